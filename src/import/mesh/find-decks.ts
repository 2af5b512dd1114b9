import type { Vec3 } from "../../geometry/frame.ts";
import { areaOf } from "../../geometry/polygon.ts";
import { InputError } from "../../input/input-error.ts";
import { roundUp } from "../../rf/units.ts";
import { freeId } from "../../site/edits.ts";
import type { Deck } from "../../site/vessel.ts";
import { placeName, type Box } from "../../site/model-grid/box.ts";
import { columnsReached, floorsOf } from "../../site/model-grid/floors.ts";
import type { HeightField } from "../../site/model-grid/height-field.ts";
import { outlinesOf } from "../../site/model-grid/outline.ts";
import { patchesOf } from "../../site/model-grid/patches.ts";

const MAX_DECKS = 2000;
const PLATFORM_M2 = 15;

/** Level surfaces that did not become decks. */
export interface LeftOut {
  /** Too small or narrow to stand on, the largest first. `at` is a point on each. */
  small: { at: Vec3; areaM2: number }[];
  /** Inside the hull or a closed house. */
  enclosedM2: number;
}

/** The walkable decks from the lowest up, all open to anyone. The largest is called the main deck. */
export function findDecks(field: HeightField, box: Box): { decks: Deck[]; leftOut: LeftOut } {
  const { origin, cellM, perRow } = field;
  const { floors, enclosedCells } = floorsOf(field);
  const { decks: patches, scraps, bilgeCells } = patchesOf(floors, field);
  if (patches.length > MAX_DECKS) {
    throw new InputError(
      `${patches.length} decks were found; the most is ${MAX_DECKS}. Check the units, or export the ship without its cargo.`,
    );
  }
  const shapes = patches
    // A tenth of a millimetre is the noise of 32-bit numbers, not height.
    .flatMap((patch) =>
      outlinesOf(columnsReached(patch.cells, field), field).map((shape) => ({
        ...shape,
        z: roundUp(patch.z - 1e-4, 2),
      })),
    )
    .sort((a, b) => areaOf([b]) - areaOf([a]));

  const decks: Deck[] = [];
  for (const [rank, shape] of shapes.entries()) {
    const kind = areaOf([shape]) < PLATFORM_M2 ? "Platform" : "Deck";
    const name = rank === 0 ? "Main deck" : `${kind} at ${shape.z.toFixed(1)} m, ${placeName(shape, box)}`;
    const stem = name.toLowerCase().replace(/ at | m, | /g, "-");
    const id = freeId(stem, decks);
    const copy = id === stem ? "" : ` (${id.slice(stem.length + 1)})`;
    decks.push({
      id,
      name: name + copy,
      z: shape.z,
      access: "general",
      outline: shape.outline,
      holes: shape.holes,
    });
  }
  const small = scraps.map(({ cells }) => {
    const { column, z } = cells[cells.length >> 1]!;
    const at: Vec3 = [
      origin[0] + ((column % perRow) + 0.5) * cellM,
      origin[1] + (Math.floor(column / perRow) + 0.5) * cellM,
      z,
    ];
    return { at, areaM2: cells.length * cellM ** 2 };
  });
  return {
    decks: decks.sort((a, b) => a.z - b.z),
    leftOut: {
      small: small.sort((a, b) => b.areaM2 - a.areaM2),
      enclosedM2: (enclosedCells + bilgeCells) * cellM ** 2,
    },
  };
}

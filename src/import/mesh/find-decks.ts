import { grow } from "../../geometry/clip.ts";
import { clamp, type Vec3 } from "../../geometry/frame.ts";
import { areaOf } from "../../geometry/polygon.ts";
import { InputError } from "../../input/input-error.ts";
import type { Box } from "../../site/model-grid/box.ts";
import { floorsOf } from "../../site/model-grid/floors.ts";
import type { HeightField } from "../../site/model-grid/height-field.ts";
import { patchesOf } from "../../site/model-grid/patches.ts";
import { surfaceOf } from "../../site/model-grid/spaces.ts";
import { isDecked } from "../../site/model-places.ts";
import type { Deck } from "../../site/vessel.ts";
import { joinSurfaces, meet, type Joined } from "./join-surfaces.ts";
import { nameDecks } from "./name-decks.ts";

const MAX_SURFACES = 2000;
/** A main deck covers this share of the ship's length times her beam, within bounds. */
const MAIN = { share: 0.015, leastM2: 4, mostM2: 100 };
/** And this share of it lies this far from any edge, which rules out a long ledge or the top of a bulwark. */
const MIDDLE = { share: 0.1, fromEdgeM: 1 };

/** Level surfaces that did not become decks. */
export interface LeftOut {
  /** How many are checked as places of the model instead. */
  places: number;
  /** Too small or narrow to stand on, the largest first. `at` is a point on each. */
  small: { at: Vec3; areaM2: number }[];
  /** Inside the hull or a closed house. */
  enclosedM2: number;
}

const isMain = (shape: Joined, { size }: Box): boolean =>
  areaOf([shape]) >= clamp(MAIN.share * size[0] * size[1], MAIN.leastM2, MAIN.mostM2) &&
  areaOf(grow([shape], -MIDDLE.fromEdgeM)) >= MIDDLE.share * areaOf([shape]);

/** Joined surfaces are checked from the floor of the lowest to the head of a person on the highest. */
const deckOf = ({ z, topZ, outline, holes }: Joined, personHeightM: number): Deck => ({
  id: "deck",
  z,
  access: "general",
  outline,
  holes,
  ...(topZ > z && { headroomM: +(personHeightM + topZ - z).toFixed(6) }),
});

/**
 * The shapes that become decks. The check takes a surface whole only if no deck lies on it or just over it, so any other
 * surface becomes a deck too. `places` is how many are left.
 */
function chooseDecks(surfaces: ReturnType<typeof surfaceOf>[], box: Box, personHeightM: number) {
  const shapes = joinSurfaces(
    surfaces.flatMap(({ polygons, z }) => polygons.map((each) => ({ ...each, z }))),
  );
  const chosen = new Set(shapes.filter((shape, rank) => rank === 0 || isMain(shape, box)));
  const left = new Set(surfaces);
  // A set's loop also visits what is added on the way.
  for (const shape of chosen) {
    const decks = [deckOf(shape, personHeightM)];
    for (const surface of left) {
      if (!isDecked(surface, decks, personHeightM)) continue;
      left.delete(surface);
      const { z, polygons } = surface;
      for (const other of shapes)
        if (other.z <= z && z <= other.topZ && polygons.some((each) => meet(each, other))) chosen.add(other);
    }
  }
  return { shapes: [...chosen].sort((a, b) => a.z - b.z), places: left.size };
}

/** The main decks from the lowest up, all open to anyone, and the level of the lowest surface of any size. */
export function findDecks(
  field: HeightField,
  box: Box,
  personHeightM: number,
): { decks: Deck[]; leftOut: LeftOut; lowestZ: number } {
  const { origin, cellM, perRow } = field;
  const { floors, enclosedCells } = floorsOf(field);
  const { decks: patches, scraps, bilgeCells } = patchesOf(floors, field);
  if (patches.length > MAX_SURFACES) {
    throw new InputError(
      `${patches.length} surfaces to stand on were found; the most is ${MAX_SURFACES}. Check the units, or export the ship without its cargo.`,
    );
  }
  const surfaces = patches.map((patch) => surfaceOf(patch, field));
  const { shapes, places } = chooseDecks(surfaces, box, personHeightM);
  const decks = nameDecks(shapes, box).map((name, i) => ({
    ...deckOf(shapes[i]!, personHeightM),
    id: name.toLowerCase().replace(" ", "-"),
    name,
  }));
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
    decks,
    lowestZ: Math.min(...surfaces.map(({ z }) => z)),
    leftOut: {
      places,
      small: small.sort((a, b) => b.areaM2 - a.areaM2),
      enclosedM2: (enclosedCells + bilgeCells) * cellM ** 2,
    },
  };
}

import { grow } from "../../geometry/clip.ts";
import type { Vec3 } from "../../geometry/frame.ts";
import { boundsOf, ringsOf, type Bounds, type Polygon } from "../../geometry/polygon.ts";
import { roundUp } from "../../rf/units.ts";
import type { TriangleMesh } from "../mesh-text.ts";
import type { Part } from "../vessel.ts";
import { boxOf, placeName } from "./box.ts";
import { columnsReached, floorsOf } from "./floors.ts";
import { heightFieldOf, type HeightField } from "./height-field.ts";
import { outlinesOf } from "./outline.ts";
import { patchesOf, type Patch } from "./patches.ts";
import { roomsOf } from "./rooms.ts";

/** A surface to stand on, or a room, as a model draws it. */
export interface ModelSpace {
  part: Part;
  polygons: Polygon[];
  bounds: Bounds;
  z: number;
  /** Infinite for a surface. */
  ceilingZ: number;
  /** "Room", "Flat top" or "Ledge". */
  noun: string;
  /** Such as "forward port". */
  where: string;
  /** A point on its floor, which no other space of its part has. */
  at: Vec3;
}

/** A tenth of a millimetre is the noise of 32-bit numbers, not height. */
const levelOf = (z: number): number => roundUp(z - 1e-4, 2);

/** The shape and level of a patch, for the import and the check alike. */
export function surfaceOf(
  { cells, z }: Patch,
  field: HeightField,
): Pick<ModelSpace, "polygons" | "bounds" | "z"> {
  const polygons = outlinesOf(columnsReached(cells, field), field);
  return { polygons, bounds: boundsOf(ringsOf(polygons).flat()), z: levelOf(z) };
}

/** A surface that is nowhere this wide is called a ledge. */
const LEDGE_M = 1.6;

const nounFor = (part: Part, polygons: Polygon[]): string =>
  part === "inside" ? "Room" : grow(polygons, -LEDGE_M / 2).length > 0 ? "Flat top" : "Ledge";

/** Numbers the spaces that would have the same name. */
function numbered(spaces: ModelSpace[]): ModelSpace[] {
  const counts = new Map<string, number>();
  return spaces.map((space) => {
    const key = `${space.noun} ${space.z.toFixed(1)} ${space.where}`;
    const count = (counts.get(key) ?? 0) + 1;
    counts.set(key, count);
    return count > 1 ? { ...space, where: `${space.where} (${count})` } : space;
  });
}

/** A column that has all of `around` beside it, or else any. */
function innerColumn(columns: Set<number>, around: number[]): number {
  for (const column of columns) if (around.every((step) => columns.has(column + step))) return column;
  return columns.values().next().value!;
}

function measure(mesh: TriangleMesh): ModelSpace[] {
  const box = boxOf(mesh);
  const field = heightFieldOf(mesh, box);
  const { origin, cellM, perRow } = field;
  function spaceOf(
    part: Part,
    columns: Set<number>,
    polygons: Polygon[],
    z: number,
    ceilingZ: number,
  ): ModelSpace {
    const corners = ringsOf(polygons).flat();
    const around = [1, perRow].flatMap((step) => [step, -step, 2 * step, -2 * step]);
    const column = innerColumn(columns, around);
    return {
      part,
      polygons,
      bounds: boundsOf(corners),
      z: levelOf(z),
      ceilingZ,
      noun: nounFor(part, polygons),
      where: placeName({ outline: corners, holes: [] }, box),
      at: [
        origin[0] + ((column % perRow) + 0.5) * cellM,
        origin[1] + (Math.floor(column / perRow) + 0.5) * cellM,
        levelOf(z),
      ],
    };
  }
  const surfaces = patchesOf(floorsOf(field).floors, field).decks.map((patch) =>
    spaceOf(
      "top",
      new Set(patch.cells.map(({ column }) => column)),
      surfaceOf(patch, field).polygons,
      patch.z,
      Infinity,
    ),
  );
  // A room reaches into the columns that hold its walls.
  const rooms = roomsOf(field).map(({ columns, z, ceilingZ }) =>
    spaceOf("inside", columns, grow(outlinesOf(columns, field), cellM), z, levelOf(ceilingZ)),
  );
  return numbered([...surfaces, ...rooms]);
}

const known = new WeakMap<TriangleMesh, ModelSpace[]>();

/** The same list each time. The surfaces are measured as the import measures its decks, so the two agree. */
export function spacesOf(mesh: TriangleMesh): ModelSpace[] {
  if (!known.has(mesh)) known.set(mesh, measure(mesh));
  return known.get(mesh)!;
}

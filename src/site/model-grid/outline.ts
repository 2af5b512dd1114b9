import { fill } from "../../geometry/clip.ts";
import { findSelfCrossing, ringsOf, signedArea, type Polygon, type Ring } from "../../geometry/polygon.ts";
import { simplifyOutward } from "../../geometry/simplify-outward.ts";
import { SquareUnion } from "../../geometry/square-union.ts";
import type { HeightField } from "./height-field.ts";

/** A smaller hole, round a winch or a vent, is counted as deck. */
export const LEAST_HOLE_M2 = 8;
const DENT_M = 0.6;

const worthKeeping = (ring: Ring): boolean => signedArea(ring) > 0.01 || signedArea(ring) < -LEAST_HOLE_M2;

/** The shape of some columns, with few corners. Tidying only ever adds to it. */
export function outlinesOf(columns: Iterable<number>, field: HeightField): Polygon[] {
  const { origin, cellM, perRow } = field;
  const squares = new SquareUnion(origin, cellM);
  for (const column of columns) {
    const [x, y] = [(column % perRow) + 0.5, Math.floor(column / perRow) + 0.5];
    squares.add(origin[0] + x * cellM, origin[1] + y * cellM, cellM / 2);
  }
  let polygons = fill(squares.rings().filter(worthKeeping));
  for (const dentM of [1.5 * cellM, Math.max(DENT_M, 1.5 * cellM)]) {
    const tidier = fill(ringsOf(polygons).map((ring) => simplifyOutward(fromExtreme(ring), dentM)));
    if (!ringsOf(tidier).some(findSelfCrossing)) polygons = tidier;
  }
  return polygons
    .filter(({ outline }) => worthKeeping(outline))
    .map(({ outline, holes }) => ({ outline, holes: holes.filter(worthKeeping) }));
}

/** A ring's first corner is always kept, so it had better be a true one. */
function fromExtreme(ring: Ring): Ring {
  const start = ring.reduce((best, [x, y], i) => (x + y < ring[best]![0] + ring[best]![1] ? i : best), 0);
  return [...ring.slice(start), ...ring.slice(0, start)];
}

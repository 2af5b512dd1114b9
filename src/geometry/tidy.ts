import { grow } from "./clip.ts";
import { findSelfCrossing, ringsOf, signedArea, type Polygon, type Ring } from "./polygon.ts";

export const SLIVER_M = 0.0004;
const LEAST_AREA_M2 = 1e-4;

/** Removes the slivers that rounding leaves between two cuts; they can make an outline cross itself. */
export function tidy(piece: Polygon): Polygon[] {
  const hasArea = (ring: Ring) => Math.abs(signedArea(ring)) > LEAST_AREA_M2;
  const crosses = ringsOf([piece]).some(findSelfCrossing);
  return (crosses ? grow(grow([piece], -SLIVER_M), SLIVER_M) : [piece])
    .filter(({ outline }) => hasArea(outline))
    .map(({ outline, holes }) => ({ outline, holes: holes.filter(hasArea) }));
}

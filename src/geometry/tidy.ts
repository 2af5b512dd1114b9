import { grow } from "./clip.ts";
import { findSelfCrossing, ringsOf, signedArea, type Polygon, type Ring } from "./polygon.ts";

export const HAIR_M = 0.0004;
const DUST_M2 = 1e-4;

/** Sheds the hairlines that rounding leaves between two cuts; they can make an outline cross itself. */
export function tidy(piece: Polygon): Polygon[] {
  const sound = (ring: Ring) => Math.abs(signedArea(ring)) > DUST_M2;
  const crosses = ringsOf([piece]).some(findSelfCrossing);
  return (crosses ? grow(grow([piece], -HAIR_M), HAIR_M) : [piece])
    .filter(({ outline }) => sound(outline))
    .map(({ outline, holes }) => ({ outline, holes: holes.filter(sound) }));
}

import { fill, grow, overlaps } from "../../geometry/clip.ts";
import {
  areaOf,
  boundsMeet,
  boundsOf,
  contains,
  ringsOf,
  signedArea,
  type Polygon,
} from "../../geometry/polygon.ts";
import { LEAST_HOLE_M2 } from "../../site/model-grid/outline.ts";
import { Deck } from "../../site/vessel.ts";

/** Levels, which are whole centimetres, are one if they differ by less. More would bury the zones that are painted on the deck. */
const ONE_LEVEL_M = 0.035;
/** A gap this wide, as under a rail or a wall, does not part two surfaces. */
const GAP_M = 0.6;

export interface Surface extends Polygon {
  z: number;
}

/** Surfaces that are joined. `z` is the level of the lowest, and `topZ` that of the highest. */
export interface Joined extends Surface {
  topZ: number;
}

const DeckShape = Deck.pick({ outline: true, holes: true });

export const meet = (a: Polygon, b: Polygon): boolean =>
  boundsMeet(boundsOf(a.outline), boundsOf(b.outline)) && overlaps([a], [b]);

/** Joins the surfaces within `reach`, which is their outline grown by half a gap. It only ever adds to them. */
function join(members: Surface[], reach: Polygon): Joined[] {
  const apart = members.map((member) => ({ ...member, topZ: member.z }));
  if (members.length === 1) return apart;
  const shapes = fill(ringsOf([...members, ...grow([reach], -GAP_M / 2)])).map(({ outline, holes }) => ({
    outline,
    holes: holes.filter((hole) => signedArea(hole) < -LEAST_HOLE_M2),
  }));
  if (!shapes.every((shape) => DeckShape.safeParse(shape).success)) return apart;
  return shapes.flatMap((shape) => {
    const levels = members.filter((member) => meet(member, shape)).map(({ z }) => z);
    return levels.length > 0 ? [{ ...shape, z: Math.min(...levels), topZ: Math.max(...levels) }] : [];
  });
}

/** The surfaces with the neighbours at one level joined, the largest first. */
export function joinSurfaces(surfaces: Surface[]): Joined[] {
  const largestFirst = (a: Polygon, b: Polygon) => areaOf([b]) - areaOf([a]);
  const waiting = new Set(surfaces.toSorted(largestFirst));
  const joined: Joined[] = [];
  for (const { z } of waiting) {
    const near = [...waiting].filter((other) => Math.abs(other.z - z) < ONE_LEVEL_M);
    const lowestZ = Math.min(...near.map((other) => other.z));
    const level = near.filter((other) => other.z - lowestZ < ONE_LEVEL_M);
    for (const reach of grow(fill(ringsOf(level)), GAP_M / 2)) {
      const members = level.filter(({ outline }) => contains([reach], outline[0]!));
      for (const member of members) waiting.delete(member);
      joined.push(...join(members, reach));
    }
  }
  return joined.sort(largestFirst);
}

import type { Vec3 } from "../geometry/frame.ts";
import { boundsOf, contains, type Polygon } from "../geometry/polygon.ts";
import { perTier } from "../rf/limits.ts";
import type { Plate } from "../steel/plates.ts";
import { inFreeSpace, type Emitter } from "./emitter.ts";
import { fieldOf, overTest } from "./field.ts";
import { findPeak } from "./find-peak.ts";
import type { JudgedSpace } from "./judged-spaces.ts";

const FINE_GRID = 12;
/** An antenna that would give less than this share of the limit is not why a plate matters. */
const NOTABLE_RATIO = 0.25;

/** A grid over each piece, with some of its corners. */
function pointsIn(places: Polygon[], z0: number, z1: number, across: number): Vec3[] {
  return places.flatMap((piece) => {
    const { minX, minY, maxX, maxY } = boundsOf(piece.outline);
    const grid = Array.from({ length: across * across }, (_, i): [number, number] => [
      minX + ((maxX - minX) * ((i % across) + 0.5)) / across,
      minY + ((maxY - minY) * (Math.floor(i / across) + 0.5)) / across,
    ]).filter((point) => contains([piece], point));
    const corners = piece.outline.filter((_, i) => i % Math.ceil(piece.outline.length / across) === 0);
    return [...grid, ...corners].flatMap(([x, y]): Vec3[] => [
      [x, y, z1],
      [x, y, (z0 + z1) / 2],
    ]);
  });
}

export interface Shelter {
  plate: Plate;
  /** The first place found that it shelters. */
  name: string;
  at: Vec3;
}

/**
 * The plates that keep parts of the spaces within their limit under the `sheltered` emitters, where they would be
 * over it under the `exposed` ones. They are found at sample points, the one that shelters most first.
 */
export function sheltersOf(
  spaces: JudgedSpace[],
  sheltered: Emitter[],
  exposed = sheltered.map(inFreeSpace),
  pointsAcross = FINE_GRID,
): Shelter[] {
  const [before, after] = [exposed, sheltered].map((emitters) => perTier((tier) => fieldOf(emitters, tier)));
  const found = new Map<Plate, Shelter & { count: number }>();
  for (const space of spaces) {
    const { tier, name, places, z0, z1 } = space;
    const peak = findPeak(before![tier], space, Infinity);
    if (peak.ratio <= 1) continue;
    const [wasOver, isOver] = [overTest(before![tier]), overTest(after![tier])];
    for (const at of [peak.at, ...pointsIn(places, z0, z1, pointsAcross)]) {
      if (!wasOver(at) || isOver(at)) continue;
      const shares = sheltered.map(({ x, y, z, free, pattern, weight }) => {
        const offset: Vec3 = [at[0] - x, at[1] - y, at[2] - z];
        return { plate: pattern.pathAt?.(...offset).behind, ratio: free.at(...offset) * weight[tier] };
      });
      const most = Math.max(...shares.map(({ plate, ratio }) => (plate ? ratio : 0)));
      for (const { plate, ratio } of shares) {
        if (!plate || ratio < Math.min(most, NOTABLE_RATIO)) continue;
        if (!found.has(plate)) found.set(plate, { plate, name, at, count: 0 });
        found.get(plate)!.count++;
      }
    }
  }
  return [...found.values()].sort((a, b) => b.count - a.count);
}

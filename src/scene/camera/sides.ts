import { cross, directionOf, stepped, toRad, type Vec3 } from "../../geometry/frame.ts";
import type { AttachedModel } from "../../site/model.ts";

import { covers, levelUnder, type Surface } from "../surfaces.ts";
import type { Side } from "./framing.ts";

/** Never from straight ahead or astern, where a ship is hard to know as one. */
const BEARINGS_DEG = [18, 28, 40, 55, 70, 90, 110, 125, 140, 152, 162].flatMap((deg) => [deg, 360 - deg]);
/** From low down heights can be seen, and from higher up the decks. */
const HEIGHTS: [elevationDeg: number, costFactor: number][] = [
  [19, 1],
  [26, 1.08],
  [33, 1.22],
  [42, 1.45],
];

/** The sides from which a ship may be seen. Those from which the beams are seen end on are worse. */
export const sidesAcross = (beams: Vec3[]): Side[] =>
  HEIGHTS.flatMap(([elevationDeg, forHeight]) =>
    BEARINGS_DEG.map((azimuthDeg) => {
      const from = directionOf({ azimuthDeg, elevationDeg });
      const seen = beams.map((way) => Math.max(0.3, Math.hypot(...cross(way, from))));
      const length = seen.length > 0 ? seen.reduce((sum, each) => sum + each) / seen.length : 1;
      // Plans and profiles have the bow to the right, as it is from starboard.
      const forSide = (azimuthDeg > 180 ? 1.06 : 1) * (1 + 0.08 * Math.cos(toRad(azimuthDeg)) ** 2);

      return { from, costFactor: (forHeight * forSide) / length };
    }),
  );

const SIGHT_STEPS_M = [1.2, 2, 3, 4, 5, 6.5, 8, 10, 12, 14, 17, 20, 24, 28, 33, 39, 46, 54];

/** Roughly, whether the ship hides a point from a side. All that is under a surface counts as solid. */
export function isHidden(at: Vec3, from: Vec3, surfaces: Surface[], model?: AttachedModel): boolean {
  // What a point is mounted on, or stands under, would hide it from every side.
  const others = surfaces.filter((surface) => surface.z > at[2] && !covers(surface, [at[0], at[1]]));
  return SIGHT_STEPS_M.some((metres) => {
    const [x, y, z] = stepped(at, from, metres);
    return (levelUnder(others, [x, y, Infinity], model) ?? -Infinity) > z;
  });
}

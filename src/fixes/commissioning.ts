import { isMuted } from "../beam/beam-floor.ts";
import { wrapDeg, type Pointing } from "../geometry/frame.ts";
import { isDish, MIN_ELEVATION_DEG, type DishAntenna } from "../site/antenna.ts";
import type { Site } from "../site/site.ts";
import { widthOf } from "../exposure/arcs.ts";

/* How an installer proves, on a level ship, that a dish mutes where the site says. */

/** How far to each side of an edge the dish is pointed. */
export const STEP_DEG = 1;

const hasRaisedMinimum = (dish: DishAntenna): boolean => dish.minElevationDeg > MIN_ELEVATION_DEG;

export const dishesToCommission = ({ antennas }: Site): DishAntenna[] =>
  antennas.filter(isDish).filter((dish) => dish.noTransmitZones.length > 0 || hasRaisedMinimum(dish));

export const aimed = (azimuthDeg: number, elevationDeg: number): Pointing => ({
  azimuthDeg: wrapDeg(+wrapDeg(azimuthDeg).toFixed(2)),
  elevationDeg: Math.min(90, +elevationDeg.toFixed(2)),
});

/** A patch of sky that one setting mutes. */
export interface MutedPatch {
  name: string;
  startDeg: number;
  widthDeg: number;
  lowDeg: number;
  highDeg: number;
}

/** A zone that lies wholly under the minimum elevation has none: on a level ship it cannot be told from that. */
export function mutedPatches(dish: DishAntenna): MutedPatch[] {
  const lowDeg = dish.minElevationDeg;
  const zones = dish.noTransmitZones.map((zone, i) => ({
    name: `Zone ${i + 1}`,
    startDeg: zone.startDeg,
    widthDeg: widthOf(zone),
    lowDeg,
    highDeg: zone.maxElevationDeg,
  }));
  const minimum = {
    name: "Minimum elevation",
    startDeg: 0,
    widthDeg: 360,
    lowDeg: MIN_ELEVATION_DEG,
    highDeg: lowDeg,
  };
  return [...zones.filter(({ highDeg }) => highDeg > lowDeg), ...(hasRaisedMinimum(dish) ? [minimum] : [])];
}

/** Whether the dish is live just above an elevation, clear of any zone's edge. */
export const isLiveAbove = (dish: DishAntenna, bearingDeg: number, elevationDeg: number): boolean =>
  [-STEP_DEG, 0, STEP_DEG].every((deg) => !isMuted(dish, aimed(bearingDeg + deg, elevationDeg + STEP_DEG)));

export const describePointing = ({ azimuthDeg, elevationDeg }: Pointing): string =>
  `Az ${azimuthDeg}°, El ${elevationDeg}°`;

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

export interface Trial extends Pointing {
  muted: boolean;
}

export interface EdgeCheck {
  edge: string;
  inside: Trial;
  /** Muted too, where another zone adjoins. */
  outside: Trial;
}

/** Whether the dish is live just above an elevation, clear of any zone's edge. */
export const isLiveAbove = (dish: DishAntenna, bearingDeg: number, elevationDeg: number): boolean =>
  [-STEP_DEG, 0, STEP_DEG].every((deg) => !isMuted(dish, aimed(bearingDeg + deg, elevationDeg + STEP_DEG)));

/** The bearing, nearest the patch's middle, at which the dish is live just above it. Failing that, the middle. */
function openBearing(dish: DishAntenna, { startDeg, widthDeg, highDeg }: MutedPatch): number {
  const middle = startDeg + widthDeg / 2;
  const offsets = Array.from({ length: Math.floor(widthDeg / 2) }, (_, deg) => [deg, -deg]).flat();
  return middle + (offsets.find((deg) => isLiveAbove(dish, middle + deg, highDeg)) ?? 0);
}

export function edgeChecks(dish: DishAntenna): EdgeCheck[] {
  const trial = (azimuthDeg: number, elevationDeg: number): Trial => {
    const pointing = aimed(azimuthDeg, elevationDeg);
    return { ...pointing, muted: isMuted(dish, pointing) };
  };
  return mutedPatches(dish).flatMap((patch) => {
    const { name, startDeg, widthDeg, lowDeg, highDeg } = patch;
    const inDeg = Math.min(STEP_DEG, widthDeg / 2);
    const underDeg = Math.min(STEP_DEG, (highDeg - lowDeg) / 2);
    const side = (edge: string, bearingDeg: number, inward: 1 | -1): EdgeCheck => ({
      edge: `${name}, ${edge}`,
      inside: trial(bearingDeg + inward * inDeg, lowDeg + underDeg),
      outside: trial(bearingDeg - inward * STEP_DEG, lowDeg + underDeg),
    });
    const sides = widthDeg < 360 ? [side("start", startDeg, 1), side("stop", startDeg + widthDeg, -1)] : [];
    if (highDeg >= 90 && sides.length > 0) return sides;
    const bearingDeg = openBearing(dish, patch);
    const top = {
      edge: highDeg === dish.minElevationDeg ? name : `${name}, top`,
      inside: trial(bearingDeg, highDeg - underDeg),
      outside: trial(bearingDeg, highDeg + STEP_DEG),
    };
    return [...sides, top];
  });
}

export const describePointing = ({ azimuthDeg, elevationDeg }: Pointing): string =>
  `Az ${azimuthDeg}°, El ${elevationDeg}°`;

import { horizonElevationFor, levelAxes, type Motion } from "../beam/attitude.ts";
import { directionOf, dot, pointingAlong } from "../geometry/frame.ts";
import type { DishAntenna } from "../site/antenna.ts";
import { BEARINGS } from "./zone-cover.ts";

/** Covers the margin that the check itself adds to a leaning zone. */
const LEAN_MARGIN_DEG = 0.6;

/** How far to each side a deck bearing can read in the level plane, from `topDeg` down to where the dish stops. */
function leanOf(azimuthDeg: number, topDeg: number, leastDeg: number, motion: Motion): [number, number] {
  if (motion.rollDeg + motion.pitchDeg === 0) return [0, 0];
  const shares = [-1, -0.5, 0, 0.5, 1];
  const frames = shares.flatMap((r) =>
    [-1, 0, 1].map((p) => levelAxes(r * motion.rollDeg, p * motion.pitchDeg)),
  );
  const leans = [0];
  for (
    let elevationDeg = topDeg;
    elevationDeg > leastDeg - motion.rollDeg - motion.pitchDeg;
    elevationDeg -= 5
  ) {
    const direction = directionOf({ azimuthDeg, elevationDeg });
    for (const [ahead, port, up] of frames) {
      const level = pointingAlong([dot(direction, ahead), dot(direction, port), dot(direction, up)]);
      if (level.elevationDeg > leastDeg - 5) leans.push(((level.azimuthDeg - azimuthDeg + 540) % 360) - 180);
    }
  }
  return [Math.min(...leans) - LEAN_MARGIN_DEG, Math.max(...leans) + LEAN_MARGIN_DEG];
}

/**
 * The ceiling that a dish's controller needs on each degree of bearing, −∞ where it needs none, so that during the
 * motion the beam stays above the deck elevation given for each degree.
 */
export function ceilingsFor(aboveDeg: ArrayLike<number>, dish: DishAntenna, motion: Motion): number[] {
  const horizonElevation = horizonElevationFor(motion);
  const fromDeck = dish.zoneReference === "deck";
  const needDeg = Array<number>(BEARINGS).fill(-Infinity);
  for (let bearing = 0; bearing < BEARINGS; bearing++) {
    const elevationDeg = aboveDeg[bearing]!;
    if (elevationDeg === -Infinity) continue;
    const fromHorizon = Math.max(
      ...[bearing, bearing + 1].map((azimuthDeg) =>
        horizonElevation(directionOf({ azimuthDeg, elevationDeg })),
      ),
    );
    if (fromHorizon <= dish.minElevationDeg) continue;
    const ceilingDeg = Math.min(90, Math.ceil((fromDeck ? elevationDeg : fromHorizon) - 1e-9) + 0);
    const [left, right] = fromDeck
      ? [0, 0]
      : leanOf(bearing + 0.5, elevationDeg, dish.minElevationDeg, motion);
    for (let step = Math.floor(left); step <= Math.ceil(right); step++) {
      const bin = (bearing + step + BEARINGS) % BEARINGS;
      needDeg[bin] = Math.max(needDeg[bin]!, ceilingDeg);
    }
  }
  return needDeg;
}

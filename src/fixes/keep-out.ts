import { horizonElevationFor, levelAxes } from "../beam/attitude.ts";
import { directionOf, dot, pointingAlong, subtract, toDeg, toRad, type Vec3 } from "../geometry/frame.ts";
import { densityAt } from "../rf/density.ts";
import { modelDish, type Dish } from "../rf/dish.ts";
import { controllerOf, type DishAntenna } from "../site/antenna.ts";
import type { Motion } from "../site/site.ts";
import { BEARINGS, coverWithZones } from "../sky/zone-cover.ts";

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

/** The directions that one dish must not transmit in, gathered point by point. */
export class KeepOut {
  private readonly antenna: DishAntenna;
  private readonly dish: Dish;
  /** The deck elevation to stay above, for each degree of bearing. */
  private readonly aboveDeg = new Float64Array(BEARINGS).fill(-Infinity);

  constructor(antenna: DishAntenna) {
    this.antenna = antenna;
    this.dish = modelDish(antenna);
  }

  /** The density at a point with the dish facing away: as low as zones can bring it. */
  leastMWcm2At(at: Vec3): number {
    return densityAt(this.dish, Math.hypot(...subtract(at, this.antenna.position)), -1);
  }

  /** Rules out every direction that gives a point more than `allowedMWcm2`. */
  protect(at: Vec3, allowedMWcm2: number): void {
    const offset = subtract(at, this.antenna.position);
    const rangeM = Math.hypot(...offset);
    let [tooNear, clear] = [0, toRad(91)];
    for (let step = 0; step < 14; step++) {
      const middle = (tooNear + clear) / 2;
      if (densityAt(this.dish, rangeM, rangeM * Math.cos(middle)) > allowedMWcm2) tooNear = middle;
      else clear = middle;
    }
    const { azimuthDeg, elevationDeg } = pointingAlong(offset);
    const [up, out] = [Math.sin(toRad(elevationDeg)), Math.cos(toRad(elevationDeg))];
    // The top of the cone round the point, on each bearing that cuts it, going out both ways.
    for (const way of [1, -1]) {
      for (let step = 0; step <= BEARINGS / 2; step++) {
        const bearing = Math.floor(azimuthDeg) + way * step;
        const ahead = out * Math.cos(toRad(Math.max(0, bearing - azimuthDeg, azimuthDeg - bearing - 1)));
        const slack = Math.cos(clear) / Math.hypot(up, ahead);
        const topDeg = toDeg(Math.atan2(up, ahead) + Math.acos(Math.max(-1, slack)));
        if (!(topDeg > -90)) break;
        const bin = (bearing + BEARINGS) % BEARINGS;
        this.aboveDeg[bin] = Math.max(this.aboveDeg[bin]!, Math.min(90, topDeg));
      }
    }
  }

  /** The dish with zones that hold under the motion, and that still mute all that its present zones do. */
  zoned(motion: Motion): DishAntenna {
    const { antenna } = this;
    if (this.aboveDeg.every((deg) => deg === -Infinity)) return antenna;
    const horizonElevation = horizonElevationFor(motion);
    const needDeg = Array.from(this.aboveDeg, (_, bearing) => {
      const present = antenna.noTransmitZones.filter(({ startDeg, stopDeg }) => {
        const [afterStart, beforeStop] = [bearing + 1 > startDeg, bearing < stopDeg];
        return startDeg < stopDeg ? afterStart && beforeStop : afterStart || beforeStop;
      });
      return Math.ceil(Math.max(...present.map(({ maxElevationDeg }) => maxElevationDeg))) + 0;
    });
    for (const [bearing, elevationDeg] of this.aboveDeg.entries()) {
      if (elevationDeg === -Infinity) continue;
      const fromHorizon = Math.max(
        ...[bearing, bearing + 1].map((azimuthDeg) =>
          horizonElevation(directionOf({ azimuthDeg, elevationDeg })),
        ),
      );
      if (fromHorizon <= antenna.minElevationDeg) continue;
      const fromDeck = antenna.zoneReference === "deck";
      const ceilingDeg = Math.min(90, Math.ceil(fromDeck ? elevationDeg : fromHorizon) + 0);
      const [left, right] = fromDeck
        ? [0, 0]
        : leanOf(bearing + 0.5, elevationDeg, antenna.minElevationDeg, motion);
      for (let step = Math.floor(left); step <= Math.ceil(right); step++) {
        const bin = (bearing + step + BEARINGS) % BEARINGS;
        needDeg[bin] = Math.max(needDeg[bin]!, ceilingDeg);
      }
    }
    const floorDeg = Math.min(
      antenna.minElevationDeg,
      ...needDeg.filter(Number.isFinite).map((deg) => deg - 1),
    );
    return { ...antenna, noTransmitZones: coverWithZones(needDeg, controllerOf(antenna), floorDeg) };
  }
}

import { pointingAlong, toDeg, toRad, type Vec3 } from "../geometry/frame.ts";
import { densityAt } from "../rf/density.ts";
import { modelDish, type Dish } from "../rf/dish.ts";
import { controllerOf, type DishAntenna } from "../site/antenna.ts";
import type { Motion } from "../site/site.ts";
import { BEARINGS, fewestZones } from "../sky/zone-cover.ts";
import { ceilingsFor } from "../sky/zone-needs.ts";
import { widened } from "./stress.ts";

/** The directions that one dish must not transmit in, gathered point by point. Points are taken from its centre. */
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
  leastMWcm2At(offset: Vec3): number {
    return densityAt(this.dish, Math.hypot(...offset), -1);
  }

  /** Rules out every direction that gives a point more than `allowedMWcm2`. */
  protect(offset: Vec3, allowedMWcm2: number): void {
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
        this.keepAbove((bearing + BEARINGS) % BEARINGS, topDeg);
      }
    }
  }

  /** Rules out every direction below a deck elevation, on one whole degree of bearing. */
  keepAbove(bearing: number, elevationDeg: number): void {
    this.aboveDeg[bearing] = Math.max(this.aboveDeg[bearing]!, Math.min(90, elevationDeg));
  }

  /** The dish with zones that hold under the motion with each edge `edgeDeg` further in, and that still mute all that its present zones do. */
  zoned(motion: Motion, edgeDeg: number): DishAntenna {
    const { antenna } = this;
    if (this.aboveDeg.every((deg) => deg === -Infinity)) return antenna;
    const needDeg = ceilingsFor(this.aboveDeg, antenna, motion).map((ceilingDeg, bearing) => {
      const present = antenna.noTransmitZones.filter(({ startDeg, stopDeg }) => {
        const [afterStart, beforeStop] = [bearing + 1 > startDeg, bearing < stopDeg];
        return startDeg < stopDeg ? afterStart && beforeStop : afterStart || beforeStop;
      });
      const topDeg = Math.max(ceilingDeg, ...present.map(({ maxElevationDeg }) => maxElevationDeg));
      // A top below zero saves no sky on a level ship, and a controller may refuse it.
      return topDeg === -Infinity
        ? topDeg
        : Math.max(Math.min(0, Math.ceil(antenna.minElevationDeg)), Math.ceil(topDeg)) + 0;
    });
    const floorDeg = Math.min(
      antenna.minElevationDeg,
      ...needDeg.filter(Number.isFinite).map((deg) => deg - 1),
    );
    return {
      ...antenna,
      noTransmitZones: widened(
        fewestZones(needDeg, controllerOf(antenna), floorDeg, 2 * edgeDeg, antenna.minElevationDeg),
        Math.ceil(edgeDeg),
      ),
    };
  }
}

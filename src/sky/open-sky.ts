import { LEVEL } from "../beam/attitude.ts";
import { beamFloor } from "../beam/beam-floor.ts";
import { toRad } from "../geometry/frame.ts";
import type { DishAntenna } from "../site/antenna.ts";

const above = (elevationDeg: number): number => 1 - Math.sin(toRad(elevationDeg));

/** The share of the sky above its minimum elevation, by solid angle, that a dish's zones leave it on a level ship. */
export const openSkyShare = (dish: DishAntenna): number =>
  beamFloor(dish, LEVEL).reduce(
    (sum, { startDeg, stopDeg, leastDeg }) => sum + (stopDeg - startDeg) * above(leastDeg),
    0,
  ) /
  (360 * above(dish.minElevationDeg));

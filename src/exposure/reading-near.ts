import type { Vec3 } from "../geometry/frame.ts";
import type { Reading } from "../site/reading.ts";
import type { Site } from "../site/site.ts";

const NEAR_M = 3;

/** The highest meter reading that was taken within a few paces of a standing person, at about that person's level. */
export const highestReadingNear = (
  { readings = [], personHeightM }: Site,
  [x, y, z]: Vec3,
): Reading | undefined =>
  readings
    .filter(
      ({ at }) =>
        Math.hypot(at[0] - x, at[1] - y) <= NEAR_M && at[2] >= z && at[2] <= z + personHeightM + 0.5,
    )
    .sort((a, b) => b.mWcm2 - a.mWcm2)[0];

import type { Reflection } from "../exposure/assessment.ts";
import { fill } from "../geometry/clip.ts";
import type { Vec3 } from "../geometry/frame.ts";
import type { Polygon } from "../geometry/polygon.ts";
import { rectangleBetween } from "../geometry/reshape.ts";

const SPOT_HALF_M = 0.5;

/** The patch of deck that some points of a reflection stand for. */
export const patchOf = (spots: Vec3[]): Polygon[] =>
  fill(
    spots.map(([x, y]) =>
      rectangleBetween([x - SPOT_HALF_M, y - SPOT_HALF_M], [x + SPOT_HALF_M, y + SPOT_HALF_M]),
    ),
  );

/** The reflections that land between two levels, with their points there. */
export const reflectionsBetween = (reflections: Reflection[], lowZ: number, highZ: number): Reflection[] =>
  reflections
    .map((each) => ({ ...each, spots: each.spots.filter(([, , z]) => z >= lowZ && z <= highZ) }))
    .filter(({ spots }) => spots.length > 0);

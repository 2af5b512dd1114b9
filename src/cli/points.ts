import { InvalidArgumentError } from "commander";
import type { Vec3 } from "../geometry/frame.ts";
import { Point3 } from "../input/fields.ts";
import { parseNumber } from "../input/parse-number.ts";
import { parseFrame, typedFrameX } from "../site/frames.ts";
import type { Site } from "../site/site.ts";

/** A point whose x may still be a frame, which only the site can place. */
export type TypedPoint = [x: number | string, y: number, z: number];

export function pointArgument(typed: string): TypedPoint {
  const [x = "", ...rest] = typed.split(",");
  const isFrame = parseNumber(x) === undefined && parseFrame(x) !== undefined;
  const point = Point3.safeParse([isFrame ? 0 : parseNumber(x), ...rest.map(parseNumber)]).data;
  if (!point)
    throw new InvalidArgumentError(
      'Give X,Y,Z in metres, such as --at=10,-5,12.5 or --at="Fr. 42+300,-5,12.5".',
    );
  return [isFrame ? x : point[0], point[1], point[2]];
}

export function placed(site: Site, [typed, y, z]: TypedPoint): Vec3 {
  const x = typeof typed === "number" ? typed : typedFrameX(site, typed);
  if (typeof x !== "number") throw x;
  return [x, y, z];
}

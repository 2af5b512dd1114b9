import type { Vec3 } from "../../geometry/frame.ts";
import { boundsOf, type Polygon } from "../../geometry/polygon.ts";
import type { TriangleMesh } from "../mesh-text.ts";

export interface Box {
  min: Vec3;
  max: Vec3;
  size: Vec3;
}

/** The box round the triangles; a vertex that none uses does not count. */
export function boxOf({ positions, indices }: TriangleMesh): Box {
  const min: Vec3 = [Infinity, Infinity, Infinity];
  const max: Vec3 = [-Infinity, -Infinity, -Infinity];
  for (let i = 0; i < indices.length; i++) {
    for (let axis = 0; axis < 3; axis++) {
      const value = positions[3 * indices[i]! + axis]!;
      if (value < min[axis]!) min[axis] = value;
      if (value > max[axis]!) max[axis] = value;
    }
  }
  return { min, max, size: max.map((value, axis) => value - min[axis]!) as Vec3 };
}

/** Where on the ship a shape lies, such as "forward port". */
export function placeName({ outline }: Polygon, { min, size }: Box): string {
  const { minX, minY, maxX, maxY } = boundsOf(outline);
  const along = ((minX + maxX) / 2 - min[0]) / size[0];
  const across = ((minY + maxY) / 2 - min[1]) / size[1];
  const side = across > 0.62 ? " port" : across < 0.38 ? " starboard" : "";
  return (along > 0.62 ? "forward" : along < 0.38 ? "aft" : "midships") + side;
}

import { clamp, directionOf, type Pointing, type Vec3 } from "../geometry/frame.ts";

/** The directions in which a dish may transmit. Points are given relative to the dish centre. */
export interface Beam {
  /** r·cos θ, where θ is the least angle from the point to any of the directions. Convex in the point. */
  along(x: number, y: number, z: number): number;
  /** The direction, of any length, that gives `along`. */
  aimAt(x: number, y: number, z: number): Vec3;
  /** The height from `z0` to `z1` at which a vertical line is nearest to the beam. */
  nearestZ(x: number, y: number, z0: number, z1: number): number;
}

/** A beam in one direction. */
export function pointedBeam(pointing: Pointing): Beam {
  const direction = directionOf(pointing);
  const [vx, vy, vz] = direction;
  const slope = vz / (vx * vx + vy * vy);
  return {
    along: (x, y, z) => x * vx + y * vy + z * vz,
    aimAt: () => direction,
    nearestZ: (x, y, z0, z1) => clamp(Math.max(0, x * vx + y * vy) * slope, z0, z1),
  };
}

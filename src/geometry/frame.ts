/** The ship frame: metres; x forward, y to port, z up. */
export type Vec2 = [x: number, y: number];
export type Vec3 = [x: number, y: number, z: number];

/** Relative bearing, clockwise from the bow seen from above, and elevation. */
export interface Pointing {
  azimuthDeg: number;
  elevationDeg: number;
}

export const toRad = (deg: number): number => (deg * Math.PI) / 180;
export const toDeg = (rad: number): number => (rad * 180) / Math.PI;
export const clamp = (value: number, min: number, max: number): number => Math.min(max, Math.max(min, value));

/** The same bearing, from 0 up to but not including 360. */
export const wrapDeg = (deg: number): number => (deg >= 0 && deg < 360 ? deg : ((deg % 360) + 360) % 360);

/** The unit vector of a pointing. */
export function directionOf({ azimuthDeg, elevationDeg }: Pointing): Vec3 {
  const azimuth = toRad(azimuthDeg);
  const elevation = toRad(elevationDeg);
  const level = Math.cos(elevation);
  return [level * Math.cos(azimuth), -level * Math.sin(azimuth), Math.sin(elevation)];
}

/** The pointing of a vector of any length. */
export function pointingAlong([x, y, z]: Vec3): Pointing {
  return {
    azimuthDeg: wrapDeg(toDeg(Math.atan2(-y, x))),
    elevationDeg: toDeg(Math.atan2(z, Math.hypot(x, y))),
  };
}

/** A point seen from above. */
export const flat = ([x, y]: Vec3): Vec2 => [x, y];

export const subtract = (a: Vec3, b: Vec3): Vec3 => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
/** The point that is `times` a vector away from another. */
export const stepped = (from: Vec3, way: Vec3, times: number): Vec3 => [
  from[0] + times * way[0],
  from[1] + times * way[1],
  from[2] + times * way[2],
];
export const dot = (a: Vec3, b: Vec3): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const cross = (a: Vec3, b: Vec3): Vec3 => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

/** The point that is a share of the way from `p` to `q`. */
export const between = (p: Vec3, q: Vec3, share: number): Vec3 => [
  p[0] + (q[0] - p[0]) * share,
  p[1] + (q[1] - p[1]) * share,
  p[2] + (q[2] - p[2]) * share,
];

export function unitOf([x, y, z]: Vec3): Vec3 {
  const length = Math.sqrt(x * x + y * y + z * z);
  return [x / length, y / length, z / length];
}

import { clamp, dot, subtract, type Vec3 } from "../geometry/frame.ts";
import type { Extent } from "./box-tree.ts";
import type { Face } from "./faces.ts";

/*
 * All the rays that leave an antenna on one bearing lie in one plane, and so do their reflections off any flat face.
 * So they are followed together, as a fan, and no elevation is skipped. In a fan's plane a point is `out` along the
 * bearing and `up`, from the antenna, as if the path were unfolded. A ray is known by its slope, up over out.
 */

/** The points of a fan's plane where `a`·out + `b`·up is `c`. */
export interface Line {
  a: number;
  b: number;
  c: number;
}

/** The rays of a fan between two slopes. */
export interface Wedge {
  low: number;
  high: number;
}

export interface Fan extends Wedge {
  bearingDeg: number;
  /** Where the antenna seems to be, and the directions of out, up and left from there. */
  origin: Vec3;
  out: Vec3;
  up: Vec3;
  left: Vec3;
  /** The direction of `out` at the antenna itself. */
  ahead: Vec3;
  /** How far along its path the nearest part of it starts. */
  startM: number;
  /** Holds all of it that is followed. Set with `ends`. */
  box?: Extent;
  /** Absent until the first bounce. */
  from?: { parent: Fan; face: Face; line: Line };
  /** Its wedges in order, each with the solid face that stops it, if any. */
  ends: (Wedge & { line?: Line })[];
}

/** Where a face cuts a fan. */
export interface Cut extends Wedge, Line {
  face: Face;
}

/** How far out the ray of a slope meets a line. */
export const outAt = ({ a, b, c }: Line, slope: number): number => c / (a + b * slope);

export const pointOf = ({ origin, out, up }: Fan, outM: number, upM: number): Vec3 => [
  origin[0] + outM * out[0] + upM * up[0],
  origin[1] + outM * out[1] + upM * up[1],
  origin[2] + outM * out[2] + upM * up[2],
];

/** Where a point by a fan seems to be, from the antenna. */
export function unfolded({ origin, out, up, left, ahead }: Fan, point: Vec3): Vec3 {
  const offset = subtract(point, origin);
  const outM = dot(offset, out);
  const leftM = dot(offset, left);
  return [outM * ahead[0] - leftM * ahead[1], outM * ahead[1] + leftM * ahead[0], dot(offset, up)];
}

/** A box that holds a fan out to a range. */
export function boxOf(fan: Fan, rangeM: number): Extent {
  const box = {
    minX: Infinity,
    minY: Infinity,
    maxX: -Infinity,
    maxY: -Infinity,
    z0: Infinity,
    z1: -Infinity,
  };
  const { origin, out, up, from } = fan;
  for (let corner = 0; corner < 4; corner++) {
    const slope = corner & 1 ? fan.high : fan.low;
    const startM = from ? outAt(from.line, slope) : 0;
    const outM = corner & 2 ? Math.max(startM, rangeM) : startM;
    const x = origin[0] + outM * (out[0] + slope * up[0]);
    const y = origin[1] + outM * (out[1] + slope * up[1]);
    const z = origin[2] + outM * (out[2] + slope * up[2]);
    box.minX = Math.min(box.minX, x);
    box.maxX = Math.max(box.maxX, x);
    box.minY = Math.min(box.minY, y);
    box.maxY = Math.max(box.maxY, y);
    box.z0 = Math.min(box.z0, z);
    box.z1 = Math.max(box.z1, z);
  }
  return box;
}

/** Whether a fan that has its `box` may meet another box within a range. */
export function mayReach(fan: Fan, rangeM: number, box: Extent): boolean {
  const { origin, out, up, left, low, high } = fan;
  const own = fan.box!;
  if (box.z1 < own.z0 || box.z0 > own.z1 || box.maxX < own.minX || box.minX > own.maxX) return false;
  if (box.maxY < own.minY || box.minY > own.maxY) return false;
  const hx = (box.maxX - box.minX) / 2;
  const hy = (box.maxY - box.minY) / 2;
  const hz = (box.z1 - box.z0) / 2;
  const cx = box.minX + hx - origin[0];
  const cy = box.minY + hy - origin[1];
  const cz = box.z0 + hz - origin[2];
  const across = cx * left[0] + cy * left[1] + cz * left[2];
  if (Math.abs(across) > hx * Math.abs(left[0]) + hy * Math.abs(left[1]) + hz * Math.abs(left[2]))
    return false;
  for (let side = -1; side <= 1; side += 2) {
    const slope = side < 0 ? high : low;
    const x = side * (up[0] - slope * out[0]);
    const y = side * (up[1] - slope * out[1]);
    const z = side * (up[2] - slope * out[2]);
    if (cx * x + cy * y + cz * z + hx * Math.abs(x) + hy * Math.abs(y) + hz * Math.abs(z) < 0) return false;
  }
  const gx = Math.max(0, Math.abs(cx) - hx);
  const gy = Math.max(0, Math.abs(cy) - hy);
  const gz = Math.max(0, Math.abs(cz) - hz);
  return gx * gx + gy * gy + gz * gz <= rangeM * rangeM;
}

/** Nothing this near the upright through the antenna has a slope. */
const LEAST_OUT_M = 1e-4;

/** Adds the wedges in which a face cuts a fan. */
export function addCuts(fan: Fan, face: Face, cuts: Cut[]): void {
  const { origin, out, up, left } = fan;
  const c = face.offsetM - dot(face.normal, origin);
  if ((c > 0 && !face.twoSided) || face === fan.from?.face) return;
  const a = dot(face.normal, out);
  const b = dot(face.normal, up);
  const leftM = dot(origin, left);
  const outM = dot(origin, out);
  const upM = dot(origin, up);
  const wedges: Wedge[] = [];
  for (const rings of face.pieces) {
    const crossings: { along: number; u: number; v: number }[] = [];
    for (const ring of rings) {
      let p = ring.at(-1)!;
      let pSide = dot(p, left) - leftM;
      for (const q of ring) {
        const qSide = dot(q, left) - leftM;
        if (pSide > 0 !== qSide > 0) {
          const share = pSide / (pSide - qSide);
          const u = dot(p, out) * (1 - share) + dot(q, out) * share - outM;
          const v = dot(p, up) * (1 - share) + dot(q, up) * share - upM;
          crossings.push({ along: a * v - b * u, u, v });
        }
        p = q;
        pSide = qSide;
      }
    }
    if (crossings.length > 2) crossings.sort((p, q) => p.along - q.along);
    for (let i = 1; i < crossings.length; i += 2) {
      const [p, q] = [crossings[i - 1]!, crossings[i]!];
      if (p.u < LEAST_OUT_M && q.u < LEAST_OUT_M) continue;
      const slopeAt = ({ u, v }: typeof p) =>
        u < LEAST_OUT_M ? (c - a * LEAST_OUT_M) / (b * LEAST_OUT_M) : v / u;
      const low = Math.max(fan.low, Math.min(slopeAt(p), slopeAt(q)));
      const high = Math.min(fan.high, Math.max(slopeAt(p), slopeAt(q)));
      if (low < high) wedges.push({ low, high });
    }
  }
  if (wedges.length > 1) wedges.sort((p, q) => p.low - q.low);
  let last: Cut | undefined;
  for (const { low, high } of wedges) {
    if (last && low <= last.high + 1e-9) last.high = Math.max(last.high, high);
    else cuts.push((last = { low, high, a, b, c, face }));
  }
}

/** The part of a fan that a face sends on. */
export function reflected(parent: Fan, { face, a, b, c }: Cut, { low, high }: Wedge): Fan {
  const { normal } = face;
  const moved = (point: Vec3, byM: number): Vec3 => [
    point[0] + byM * normal[0],
    point[1] + byM * normal[1],
    point[2] + byM * normal[2],
  ];
  // The nearest point of a line is where the ray is square to it.
  const square = a === 0 ? Math.sign(b * c) * Infinity : b / a;
  const line = { a, b, c };
  const pathM = (slope: number) => outAt(line, slope) * Math.sqrt(1 + slope * slope);
  const startM = Math.min(pathM(low), pathM(high), pathM(clamp(square, low, high)));
  return {
    low,
    high,
    bearingDeg: parent.bearingDeg,
    ahead: parent.ahead,
    startM,
    box: undefined,
    origin: moved(parent.origin, 2 * c),
    out: moved(parent.out, -2 * a),
    up: moved(parent.up, -2 * b),
    left: moved(parent.left, -2 * dot(normal, parent.left)),
    from: { parent, face, line },
    ends: [],
  };
}

/** The corners of the path from the antenna to a point of a fan, and the faces that it comes off. */
export function pathTo(fan: Fan, point: Vec3): { corners: Vec3[]; faces: Face[] } {
  const offset = point.map((value, axis) => value - fan.origin[axis]!) as Vec3;
  const slope = dot(offset, fan.up) / dot(offset, fan.out);
  const [corners, faces] = [[point], [] as Face[]];
  let leg = fan;
  for (; leg.from; leg = leg.from.parent) {
    const outM = outAt(leg.from.line, slope);
    corners.unshift(pointOf(leg, outM, outM * slope));
    faces.unshift(leg.from.face);
  }
  return { corners: [leg.origin, ...corners], faces };
}

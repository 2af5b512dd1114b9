import { dot, type Vec3 } from "../geometry/frame.ts";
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

/** Tells whether a fan, `asideM` thick each way, may meet a box within a range. */
export function reachTest(fan: Fan, rangeM: number, asideM = 0): (box: Extent) => boolean {
  const { out, up, left, low, high, from } = fan;
  const [x, y, z] = fan.origin;
  const mixed = (byOut: number, byUp: number): Vec3 => [
    byOut * out[0] + byUp * up[0],
    byOut * out[1] + byUp * up[1],
    byOut * out[2] + byUp * up[2],
  ];
  const [overLow, underHigh] = [mixed(-low, 1), mixed(high, -1)];
  const side = from ? Math.sign(from.line.c) : 0;
  const beyond: Vec3 = from ? mixed(side * from.line.a, side * from.line.b) : out;
  const startM = from ? Math.abs(from.line.c) : 0;
  return (box) => {
    const hx = (box.maxX - box.minX) / 2;
    const hy = (box.maxY - box.minY) / 2;
    const hz = (box.z1 - box.z0) / 2;
    const cx = box.minX + hx - x;
    const cy = box.minY + hy - y;
    const cz = box.z0 + hz - z;
    const most = (way: Vec3) =>
      cx * way[0] +
      cy * way[1] +
      cz * way[2] +
      (hx + asideM) * Math.abs(way[0]) +
      (hy + asideM) * Math.abs(way[1]) +
      hz * Math.abs(way[2]);
    const across = cx * left[0] + cy * left[1] + cz * left[2];
    if (most(left) - across < Math.abs(across)) return false;
    if (most(overLow) < 0 || most(underHigh) < 0 || most(beyond) < startM) return false;
    const gap = (centre: number, half: number) => Math.max(0, Math.abs(centre) - half) ** 2;
    return gap(cx, hx) + gap(cy, hy) + gap(cz, hz) <= (rangeM + asideM) ** 2;
  };
}

/** Nothing this near the upright through the antenna has a slope. */
const LEAST_OUT_M = 1e-4;

/** Adds the wedges in which a face cuts a fan. */
export function addCuts(fan: Fan, face: Face, cuts: Cut[]): void {
  const { origin, out, up, left } = fan;
  const c = face.offsetM - dot(face.normal, origin);
  if (c > 0 && !face.twoSided) return;
  const [a, b] = [dot(face.normal, out), dot(face.normal, up)];
  const [leftM, outM, upM] = [dot(origin, left), dot(origin, out), dot(origin, up)];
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
  return {
    low,
    high,
    bearingDeg: parent.bearingDeg,
    origin: moved(parent.origin, 2 * c),
    out: moved(parent.out, -2 * a),
    up: moved(parent.up, -2 * b),
    left: moved(parent.left, -2 * dot(normal, parent.left)),
    from: { parent, face, line: { a, b, c } },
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

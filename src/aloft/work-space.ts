import FlatQueue from "flatqueue";
import { mostIn, ratioAt, type Box, type Term } from "../exposure/field.ts";
import { clamp, type Vec3 } from "../geometry/frame.ts";
import type { Work } from "../site/work.ts";

/**
 * The point of the work, or of the way to it, that is nearest to an upright line `riseM` above and below a point.
 * The work may lie anywhere in its range of height.
 */
export function nearestOfWork(
  { at, to = at, heightRangeM }: Work,
  [x, y, z]: Vec3,
  riseM = 0,
): { at: Vec3; gapM: number } {
  const [dx, dy, dz] = [to[0] - at[0], to[1] - at[1], to[2] - at[2]];
  const [ox, oy, oz] = [x - at[0], y - at[1], z - at[2]];
  const slackM = heightRangeM + riseM;
  const gapAt = (t: number) =>
    Math.hypot(ox - t * dx, oy - t * dy, Math.max(0, Math.abs(oz - t * dz) - slackM));
  // The squared gap is one of three parabolas: under, within or over the range of height.
  const plan = ox * dx + oy * dy;
  const planSquared = dx * dx + dy * dy;
  const shares = [
    plan / planSquared,
    ...[-slackM, slackM].flatMap((by) => [(plan + (oz + by) * dz) / (planSquared + dz * dz), (oz + by) / dz]),
  ].map((t) => clamp(t || 0, 0, 1));
  const t = shares.reduce((a, b) => (gapAt(b) < gapAt(a) ? b : a));
  const level = at[2] + t * dz;
  return {
    at: [at[0] + t * dx, at[1] + t * dy, clamp(z, level - heightRangeM, level + heightRangeM)],
    gapM: gapAt(t),
  };
}

export interface WorkPeak {
  /** Nowhere within reach is above this. */
  ratio: number;
  /** A box at least partly within reach, whose own bound is `ratio`. */
  box: Box;
}

const TOLERANCE = 0.01;
const NEGLIGIBLE_RATIO = 0.05;
const SMALLEST_HALF_M = 0.0005;
/** Stopping early leaves a looser bound, never a wrong one. */
const MAX_SPLITS = 6000;

/** The highest exposure within reach of the work, bounded from above: to 1 %, and until it is plain which side of `threshold` it is. */
export function peakNear(
  field: Term[],
  work: Work,
  threshold: number,
  countEffort: (bounds: number) => void,
): WorkPeak {
  const { at, to = at, reachM, heightRangeM } = work;
  const queue = new FlatQueue<Box>();
  function add(x: number, y: number, z: number, half: number): void {
    if (nearestOfWork(work, [x, y, z]).gapM > reachM + half * Math.sqrt(3)) return;
    const box = { x, y, half, z0: z - half, z1: z + half };
    countEffort(field.length);
    queue.push(box, -mostIn(field, box));
  }
  const [x, y, z] = at.map((value, axis) => (value + to[axis]!) / 2) as Vec3;
  add(x, y, z, Math.max(...at.map((value, axis) => Math.abs(value - to[axis]!))) / 2 + heightRangeM + reachM);

  for (let found = 0, splits = 0; ; splits++) {
    const ratio = -queue.peekValue()!;
    const box = queue.pop()!;
    const centre: Vec3 = [box.x, box.y, box.z0 + box.half];
    const nearest = nearestOfWork(work, centre);
    const share = Math.min(1, reachM / nearest.gapM);
    const sample = nearest.at.map((value, axis) => value + share * (centre[axis]! - value)) as Vec3;
    found = Math.max(found, ratioAt(field, ...sample));
    const tight =
      ratio - found <= TOLERANCE * Math.max(found, NEGLIGIBLE_RATIO) &&
      ratio > threshold === found > threshold;
    if (tight || box.half < SMALLEST_HALF_M || splits === MAX_SPLITS)
      return { ratio: Math.max(ratio, found), box };
    const half = box.half / 2;
    for (let corner = 0; corner < 8; corner++)
      add(
        centre[0] + (corner & 1 ? half : -half),
        centre[1] + (corner & 2 ? half : -half),
        centre[2] + (corner & 4 ? half : -half),
        half,
      );
  }
}

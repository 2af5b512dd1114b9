import type { Pattern } from "../beam/pattern.ts";
import { directionOf, pointingAlong, subtract, toDeg, wrapDeg, type Vec3 } from "../geometry/frame.ts";
import { axisDensity, safeDistanceM } from "../rf/density.ts";
import type { Dish } from "../rf/dish.ts";
import type { BoxTree } from "./box-tree.ts";
import type { Face } from "./faces.ts";
import { addCuts, outAt, reachTest, reflected, type Cut, type Fan, type Line, type Wedge } from "./fan.ts";

/** Every reflected part of one main beam. */
export interface FollowedBeam {
  fans: Fan[];
  /** How far along its path it is followed. */
  rangeM: number;
  /** The most by which neighbouring fans differ in bearing. */
  stepDeg: number;
  /** Set where there were too many paths to follow all of them. */
  unfinished: boolean;
}

/** 89°. */
const STEEPEST = 57.3;
const WIDEST_STEP_DEG = 2;
/** Where two neighbouring bearings meet different faces, the gap between them is halved this many times. */
const HALVINGS = 3;
const MOST_FANS = 60_000;
/** Faces this close along a ray are one face. */
const SAME_M = 0.005;

/** Whether the main beam, at over `leastMWcm2`, may be anywhere on a straight stretch. Its ends are taken from the antenna. */
export function mostInBeam(free: Pattern, dish: Dish, p: Vec3, q: Vec3, leastMWcm2: number): number {
  const half = Math.max(Math.abs(p[0] - q[0]), Math.abs(p[1] - q[1])) / 2;
  const [z0, z1] = p[2] < q[2] ? [p[2], q[2]] : [q[2], p[2]];
  const most = free.most((p[0] + q[0]) / 2, (p[1] + q[1]) / 2, half, z0, z1, leastMWcm2);
  const farthestM = Math.sqrt(Math.max(p[0] ** 2 + p[1] ** 2 + p[2] ** 2, q[0] ** 2 + q[1] ** 2 + q[2] ** 2));
  return most > leastMWcm2 && most >= 0.999 * axisDensity(dish, farthestM) ? most : 0;
}

const crossingOf = (p: Line, q: Line): number => (q.c * p.a - p.c * q.a) / (p.c * q.b - q.c * p.b);

/** The slopes at which what a ray meets, or in which order, can change. */
function slopesOf(fan: Fan, cuts: Cut[]): number[] {
  const slopes = [fan.low, fan.high];
  for (const [i, cut] of cuts.entries()) {
    slopes.push(cut.low, cut.high);
    const atStart = fan.from ? crossingOf(cut, fan.from.line) : NaN;
    if (atStart > cut.low && atStart < cut.high) slopes.push(atStart);
    for (let j = 0; cut.face.solid && j < cuts.length; j++) {
      const slope = j === i ? NaN : crossingOf(cut, cuts[j]!);
      if (slope > Math.max(cut.low, cuts[j]!.low) && slope < Math.min(cut.high, cuts[j]!.high))
        slopes.push(slope);
    }
  }
  return slopes.sort((a, b) => a - b);
}

/**
 * Finds where a fan ends, and the wedges of it that each face reflects. A face that is not solid lets it through as
 * well. Of a model only the first face met reflects: a beam that is behind that face is inside the ship's own plate.
 */
function meet(fan: Fan, cuts: Cut[], leastAcrossM: number): (Wedge & { cut: Cut })[] {
  const mirrors: (Wedge & { cut: Cut })[] = [];
  const open = new Map<Cut, Wedge>();
  const slopes = slopesOf(fan, cuts);
  for (let i = 1; i < slopes.length; i++) {
    const [low, high] = [slopes[i - 1]!, slopes[i]!];
    if (high - low < 1e-9) continue;
    const slope = (low + high) / 2;
    const sameM = SAME_M / Math.sqrt(1 + slope * slope);
    const startM = fan.from ? outAt(fan.from.line, slope) : 0;
    const met = cuts
      .filter((cut) => cut.low < slope && cut.high > slope && outAt(cut, slope) > startM + sameM)
      .sort((p, q) => outAt(p, slope) - outAt(q, slope));
    const stop = met.find(({ face }) => face.solid);
    const stopM = stop ? outAt(stop, slope) + sameM : Infinity;
    let [lastM, inModel] = [-Infinity, false];
    for (const cut of met) {
      const outM = outAt(cut, slope);
      if (outM > stopM) break;
      const mirrored =
        cut.face.acrossM >= leastAcrossM && outM > lastM + sameM && !(inModel && cut.face.ofModel);
      inModel ||= cut.face.ofModel && cut.face.acrossM >= leastAcrossM;
      if (!mirrored) continue;
      lastM = outM;
      const before = open.get(cut);
      if (before && low - before.high < 1e-8) before.high = high;
      else open.set(cut, mirrors[mirrors.push({ low, high, cut }) - 1]!);
    }
    const last = fan.ends.at(-1);
    if (last && last.line === stop) last.high = high;
    else fan.ends.push({ low, high, line: stop });
  }
  return mirrors;
}

/** The bearings of the faces that are too narrow to be sure of meeting with a step. */
function narrowBearings(
  faces: BoxTree<Face>,
  from: Vec3,
  rangeM: number,
  dish: Dish,
  stepDeg: number,
): number[] {
  const [x, y, z] = from;
  const near = faces.where(
    (box) =>
      box.z1 > z - rangeM &&
      Math.hypot(Math.max(0, box.minX - x, x - box.maxX), Math.max(0, box.minY - y, y - box.maxY)) < rangeM,
  );
  const bearings = near.flatMap(({ minX, minY, maxX, maxY, acrossM }) => {
    const middle = subtract([(minX + maxX) / 2, (minY + maxY) / 2, z], from);
    const wideDeg = toDeg(Math.hypot(maxX - minX, maxY - minY) / Math.hypot(...middle));
    return acrossM >= dish.diameterM / 2 && wideDeg < 2 * stepDeg ? [pointingAlong(middle).azimuthDeg] : [];
  });
  const finestDeg = stepDeg / 2 ** HALVINGS;
  return bearings.map((deg) => Math.round(deg / finestDeg) * finestDeg);
}

/**
 * Follows a main beam, in every direction that its pattern allows, off each flat face that is at least half as wide
 * as it, until it is down to `leastMWcm2`. Every elevation is followed, on bearings no further apart than the beam is wide.
 */
export function followBeam(
  free: Pattern,
  dish: Dish,
  from: Vec3,
  faces: BoxTree<Face>,
  leastMWcm2: number,
): FollowedBeam {
  const rangeM = safeDistanceM(dish, leastMWcm2);
  const steps = Math.ceil(360 / Math.min(WIDEST_STEP_DEG, toDeg(dish.diameterM / dish.widensFromM)));
  const stepDeg = 360 / steps;
  const fans: Fan[] = [];

  /** Follows one bearing, and gives a number that differs between bearings that meet different faces. */
  function follow(unwrappedDeg: number): number {
    // Off the whole degree, so that no fan lies in a wall that runs along the ship.
    const bearingDeg = wrapDeg(unwrappedDeg + 1e-3);
    const out = directionOf({ azimuthDeg: bearingDeg, elevationDeg: 0 });
    const unfolded = (outM: number, slope: number): Vec3 => [outM * out[0], outM * out[1], outM * slope];
    const root: Fan = {
      low: -STEEPEST,
      high: STEEPEST,
      bearingDeg,
      origin: from,
      out,
      up: [0, 0, 1],
      left: [-out[1], out[0], 0],
      ends: [],
    };
    const queue = [{ fan: root, mark: 0 }];
    const marks = new Set<number>();
    for (const { fan, mark } of queue) {
      const cuts: Cut[] = [];
      for (const face of faces.where(reachTest(fan, rangeM))) addCuts(fan, face, cuts);
      for (const { cut, ...wedge } of meet(fan, cuts, dish.diameterM / 2)) {
        const [p, q] = [wedge.low, wedge.high].map((slope) => unfolded(outAt(cut, slope), slope));
        if (fans.length >= MOST_FANS || mostInBeam(free, dish, p!, q!, leastMWcm2) === 0) continue;
        const next = { fan: reflected(fan, cut, wedge), mark: Math.imul(mark + cut.face.id + 1, 0x9e3779b1) };
        queue.push(next);
        fans.push(next.fan);
        marks.add(next.mark);
      }
    }
    return [...marks].reduce((sum, mark) => sum + mark, 0);
  }

  function between(fromDeg: number, fromMark: number, toDeg: number, toMark: number, halvings: number): void {
    if (fromMark === toMark || halvings === 0) return;
    const middleDeg = (fromDeg + toDeg) / 2;
    const mark = follow(middleDeg);
    between(fromDeg, fromMark, middleDeg, mark, halvings - 1);
    between(middleDeg, mark, toDeg, toMark, halvings - 1);
  }

  if (rangeM > dish.diameterM / 2) {
    const marks = Array.from({ length: steps }, (_, i) => follow(i * stepDeg));
    for (const [i, mark] of marks.entries())
      between(i * stepDeg, mark, (i + 1) * stepDeg, marks[(i + 1) % steps]!, HALVINGS);
    for (const bearingDeg of new Set(narrowBearings(faces, from, rangeM, dish, stepDeg))) follow(bearingDeg);
  }
  return { fans, rangeM, stepDeg, unfinished: fans.length >= MOST_FANS };
}

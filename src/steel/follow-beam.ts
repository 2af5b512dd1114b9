import { partInBeam, type MainBeam } from "../beam/in-beam.ts";
import { clamp, directionOf, pointingAlong, subtract, toDeg, wrapDeg, type Vec3 } from "../geometry/frame.ts";
import { safeDistanceM, sleeveRadiusM } from "../rf/density.ts";
import type { Dish } from "../rf/dish.ts";
import { BoxTree } from "./box-tree.ts";
import type { Face } from "./faces.ts";
import {
  addCuts,
  boxOf,
  mayReach,
  outAt,
  reflected,
  type Cut,
  type Fan,
  type Line,
  type Wedge,
} from "./fan.ts";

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

/** The cuts that the ray of a slope meets further out than `pastM`, the nearest first. They are too few to need `sort`. */
function cutsAlong(cuts: Cut[], slope: number, pastM: number): Cut[] {
  const met: Cut[] = [];
  for (const cut of cuts) {
    const outM = cut.low < slope && cut.high > slope ? outAt(cut, slope) : -Infinity;
    if (!(outM > pastM)) continue;
    let i = met.length;
    for (; i > 0 && outAt(met[i - 1]!, slope) > outM; i--) met[i] = met[i - 1]!;
    met[i] = cut;
  }
  return met;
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
    const met = cutsAlong(cuts, slope, startM + sameM);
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

/** The faces that are within a range, and not wholly under the lowest that the sleeve of the beam can be. */
function facesInReach(
  faces: BoxTree<Face>,
  [x, y, z]: Vec3,
  rangeM: number,
  { dish, directions }: MainBeam,
): Face[] {
  const sine = clamp(-directions.along(0, 0, -1), -1, 1);
  const cosine = Math.sqrt(1 - sine * sine);
  return faces.where(({ minX, minY, maxX, maxY, z0, z1 }) => {
    const nearestM = Math.hypot(x - clamp(x, minX, maxX), y - clamp(y, minY, maxY));
    const farthestM = Math.min(
      rangeM,
      Math.hypot(Math.max(x - minX, maxX - x), Math.max(y - minY, maxY - y)),
    );
    const underM = (sine < 0 ? farthestM : nearestM) * sine - (z1 - z) * cosine;
    const sleeveM = sleeveRadiusM(dish, Math.min(rangeM, Math.hypot(farthestM, Math.max(z - z0, z1 - z))));
    return Math.hypot(nearestM, z - clamp(z, z0, z1)) < rangeM && underM < sleeveM;
  });
}

/** The bearings of the faces that are too narrow to be sure of meeting with a step. */
function narrowBearings(near: Face[], from: Vec3, dish: Dish, stepDeg: number): number[] {
  const z = from[2];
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
  mainBeam: MainBeam,
  from: Vec3,
  faces: BoxTree<Face>,
  leastMWcm2: number,
): FollowedBeam {
  const { dish } = mainBeam;
  const rangeM = safeDistanceM(dish, leastMWcm2);
  const steps = Math.ceil(360 / Math.min(WIDEST_STEP_DEG, toDeg(dish.diameterM / dish.widensFromM)));
  const stepDeg = 360 / steps;
  const fans: Fan[] = [];
  const near = facesInReach(faces, from, rangeM, mainBeam);
  const firstFaces = new BoxTree(near);

  /** Follows one bearing, and gives a number that differs between bearings that meet different faces. */
  function follow(unwrappedDeg: number): number {
    if (fans.length >= MOST_FANS) return 0;
    // Off the whole degree, so that no fan lies in a wall that runs along the ship.
    const bearingDeg = wrapDeg(unwrappedDeg + 1e-3);
    const out = directionOf({ azimuthDeg: bearingDeg, elevationDeg: 0 });
    const unfolded = (outM: number, slope: number): Vec3 => [outM * out[0], outM * out[1], outM * slope];
    const root: Fan = {
      low: -STEEPEST,
      high: STEEPEST,
      bearingDeg,
      ahead: out,
      startM: 0,
      box: undefined,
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
      fan.box = boxOf(fan, rangeM);
      for (const face of (fan.from ? faces : firstFaces).where((box) => mayReach(fan, rangeM, box)))
        addCuts(fan, face, cuts);
      if (cuts.length === 0) fan.ends.push({ low: fan.low, high: fan.high, line: undefined });
      else
        for (const { cut, low, high } of meet(fan, cuts, dish.diameterM / 2)) {
          // A ray that is outside the beam here stays outside it.
          const [lowM, highM] = [outAt(cut, low), outAt(cut, high)];
          const part = partInBeam(mainBeam, unfolded(lowM, low), unfolded(highM, high), rangeM);
          if (!(part.from < part.to) || fans.length >= MOST_FANS) continue;
          const slopeAt = (share: number) =>
            (lowM * low * (1 - share) + highM * high * share) / (lowM * (1 - share) + highM * share);
          const wedge = { low: slopeAt(part.from), high: slopeAt(part.to) };
          const next = {
            fan: reflected(fan, cut, wedge),
            mark: Math.imul(mark + cut.face.id + 1, 0x9e3779b1),
          };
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

  if (rangeM > dish.diameterM / 2 && near.length > 0) {
    const marks = Array.from({ length: steps }, (_, i) => follow(i * stepDeg));
    for (const [i, mark] of marks.entries())
      between(i * stepDeg, mark, (i + 1) * stepDeg, marks[(i + 1) % steps]!, HALVINGS);
    for (const bearingDeg of new Set(narrowBearings(near, from, dish, stepDeg))) follow(bearingDeg);
  }
  return { fans, rangeM, stepDeg, unfinished: fans.length >= MOST_FANS };
}

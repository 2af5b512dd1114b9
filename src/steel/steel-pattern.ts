import type { Pattern } from "../beam/pattern.ts";
import { subtract, unitOf, type Vec3 } from "../geometry/frame.ts";
import { wavelengthM } from "../rf/power.ts";
import { Line } from "./box-tree.ts";
import { byCell } from "./by-cell.ts";
import { mirrorsOf, type Mirror } from "./mirrors.ts";
import type { Body, Plate } from "./plates.ts";
import { bodiesBetween, inShadow } from "./shadow.ts";
import type { Steel } from "./steel.ts";
import { firstHit } from "./trace.ts";
import { blankEnd, type End } from "./tube.ts";

/** What is left behind plate: 20 dB less, and no more. */
export const SHADOW_SHARE = 0.01;
/** Longer waves bend round a ship's structures. */
export const LEAST_SHADOWED_MHZ = 1000;
/** Feet stand on a deck, not in it. */
const LIFT_M = 0.001;

/** How an antenna's share gets to a point. */
export interface Path {
  behind?: Plate;
  off?: Plate;
}

export interface SteelPattern extends Pattern {
  pathAt(x: number, y: number, z: number): Path;
  /** Where the strongest path to a point seems to go, from the antenna. */
  unfolded(x: number, y: number, z: number): Vec3;
}

/** What the mirrors of one plane have given so far, and the number of the sum in which they gave it. */
interface Plane {
  sum: number;
  mWcm2: number;
}

interface Bounce {
  mirror: Mirror;
  plane: Plane;
  /** The most that it can give. */
  most: number;
  /** The cell that this is for, and once they are needed, the bodies that may shadow the way in and the way on. */
  cell: End | undefined;
  legs: [Body[], Body[]] | undefined;
}

/** Among very many plates, later bounces go without their shadows. That only errs high. */
const MOST_FOLLOWED = 6;
const CELL_M = 4;
const WIDE_CELL_M = 17;

const gapM = (a: End, b: End): number =>
  Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2 + (a.z - b.z) ** 2) +
  2 * (a.half + b.half) +
  a.rise +
  b.rise +
  a.ball;

/**
 * A free-space pattern among steel: the highest of its direct path and its single bounces, or their sum where
 * `pathsAdd`, each less any shadow. A path that gives no more than `faintMWcm2` may go without its shadow.
 */
export function amongSteel(
  free: Pattern,
  source: End,
  frequencyMHz: number,
  steel: Steel,
  faintMWcm2: number,
  pathsAdd = false,
): SteelPattern {
  const lambda = wavelengthM(frequencyMHz);
  const shades = frequencyMHz >= LEAST_SHADOWED_MHZ;
  const [box, patch, image] = [blankEnd(), blankEnd(), blankEnd()];
  let strongestMirror: Mirror | undefined;
  const { at: freeAt, most: freeMostIn } = free;

  const freeMost = ({ x, y, z, half, rise }: End, slight: number) =>
    freeMostIn(x - source.x, y - source.y, half, z - rise - source.z, z + rise - source.z, slight);

  // Density never rises along a ray, so nothing comes off a mirror stronger than it arrives.
  const reachM = 2 * (source.ball + source.rise);
  const planes = new Map<string, Plane>();
  let sums = 0;
  const bounces = steel.plates
    .flatMap((plate, i) => mirrorsOf(plate, steel.walls[i]!, source))
    .map((mirror): Bounce => {
      const { x, y, z, half, rise } = mirror.whole;
      const most = freeMost({ x, y, z, half: half + reachM, rise: rise + reachM, ball: 0 }, 0);
      const name = pathsAdd ? mirror.plane() : "";
      if (!planes.has(name)) planes.set(name, { sum: 0, mWcm2: 0.5 });
      return { mirror, plane: planes.get(name)!, most, cell: undefined, legs: undefined };
    })
    .sort((a, b) => b.most - a.most);
  const mostOffAny = bounces[0]?.most ?? 0;

  const shadeIn = byCell(CELL_M, steel.levels, (cell) => {
    const bodies = bodiesBetween(steel.bodies, source, cell, lambda);
    return { bodies, hidden: inShadow(bodies, source, cell, lambda) };
  });
  function shaded(): boolean {
    if (!shades) return false;
    const known = shadeIn(box);
    return (
      known?.hidden ||
      inShadow(known?.bodies ?? bodiesBetween(steel.bodies, source, box, lambda), source, box, lambda)
    );
  }

  /** These two are for the `patch` last found. */
  const legsTo = (to: End): [Body[], Body[]] =>
    shades
      ? [
          bodiesBetween(steel.bodies, source, patch, lambda, 0, gapM(patch, to)),
          bodiesBetween(steel.bodies, patch, to, lambda, gapM(source, patch), 0),
        ]
      : [[], []];
  const stopped = (to: End, legs: [Body[], Body[]]) =>
    (legs[0].length > 0 && inShadow(legs[0], source, patch, lambda, 0, gapM(patch, to))) ||
    (legs[1].length > 0 && inShadow(legs[1], patch, to, lambda, gapM(source, patch), 0));

  function legsOf(bounce: Bounce): [Body[], Body[]] {
    const { mirror, cell } = bounce;
    if (!cell) return legsTo(box);
    if (!bounce.legs) {
      mirror.serves(cell, patch, image);
      bounce.legs = legsTo(cell).map((leg) => leg.filter((body) => mirror.faces(body))) as [Body[], Body[]];
      mirror.serves(box, patch, image);
    }
    return bounce.legs;
  }

  function serving(cell: End, among: Bounce[]): Bounce[] {
    const found: Bounce[] = [];
    for (const { mirror, plane, most } of among)
      if (mirror.serves(cell, patch, image))
        found.push({ mirror, plane, most: Math.min(most, freeMost(image, 0)), cell, legs: undefined });
    return found.sort((a, b) => b.most - a.most);
  }
  const bouncesAbout = byCell(WIDE_CELL_M, [], (cell) => serving(cell, bounces));
  const bouncesIn = byCell(CELL_M, steel.levels, (cell) => serving(cell, bouncesAbout(cell) ?? bounces));

  function enter(x: number, y: number, z: number, half: number, rise: number): void {
    box.x = source.x + x;
    box.y = source.y + y;
    box.z = source.z + z + LIFT_M;
    box.half = half;
    box.rise = rise;
  }

  /** For the `box` entered. The answer may be up to `slight` too high. */
  function strongest(direct: number, slight: number): number {
    const followed = Math.max(slight, faintMWcm2);
    let best = direct > followed && shaded() ? direct * SHADOW_SHARE : direct;
    strongestMirror = undefined;
    if (mostOffAny <= Math.max(best, slight)) return Math.max(best, mostOffAny);
    let spare = MOST_FOLLOWED;
    for (const bounce of bouncesIn(box) ?? bouncesAbout(box) ?? bounces) {
      const { mirror, most } = bounce;
      if (most <= best) break;
      if (most <= slight) return most;
      if (!mirror.serves(box, patch, image)) continue;
      if (spare < 0 && box.half > 1) return most;
      let mWcm2 =
        box.half + box.rise === 0
          ? freeAt(image.x - source.x, image.y - source.y, image.z - source.z)
          : freeMost(image, Math.max(slight, best));
      if (box.half > 1) spare--;
      if (mWcm2 <= best) continue;
      if (mWcm2 > followed && spare-- > 0 && stopped(box, legsOf(bounce))) mWcm2 *= SHADOW_SHARE;
      if (mWcm2 <= best) continue;
      best = mWcm2;
      strongestMirror = mirror;
    }
    return best;
  }

  /** The same, for paths that add. */
  function summed(direct: number, slight: number): number {
    const followed = Math.max(slight, faintMWcm2);
    let best = direct > followed && shaded() ? direct * SHADOW_SHARE : direct;
    let sum = best;
    strongestMirror = undefined;
    const candidates = bouncesIn(box) ?? bouncesAbout(box) ?? bounces;
    if (candidates.length === 0) return sum;
    let rest = 0;
    for (const { most } of candidates) rest += most;
    let spare = MOST_FOLLOWED;
    sums++;
    for (const bounce of candidates) {
      const { mirror, most, plane } = bounce;
      if (rest <= slight) return sum + Math.max(0, rest);
      rest -= most;
      if (!mirror.serves(box, patch, image)) continue;
      let mWcm2 = freeMost(image, 0);
      if (mWcm2 > followed && spare-- > 0 && stopped(box, legsOf(bounce))) mWcm2 *= SHADOW_SHARE;
      const counted = plane.sum === sums ? plane.mWcm2 : 0;
      if (mWcm2 <= counted) continue;
      plane.sum = sums;
      plane.mWcm2 = mWcm2;
      sum += mWcm2 - counted;
      if (mWcm2 <= best) continue;
      best = mWcm2;
      strongestMirror = mirror;
    }
    return sum;
  }
  const combined = pathsAdd ? summed : strongest;

  function atPoint(x: number, y: number, z: number): number {
    enter(x, y, z, 0, 0);
    return combined(freeAt(x, y, z), 0);
  }

  function unfolded(x: number, y: number, z: number): Vec3 {
    atPoint(x, y, z);
    return strongestMirror?.serves(box, patch, image)
      ? [image.x - source.x, image.y - source.y, image.z - source.z]
      : [x, y, z];
  }

  return {
    at: atPoint,
    most(x, y, half, z0, z1, slight) {
      enter(x, y, (z0 + z1) / 2, half, (z1 - z0) / 2);
      return combined(freeMostIn(x, y, half, z0, z1, slight), slight);
    },
    least(x, y, z, radius) {
      const line = new Line().run(source.x, source.y, source.z, x, y, z + LIFT_M);
      const clear = !shades || steel.bodies.near(line, radius, 0).length === 0;
      return free.least(x, y, z, radius) * (clear ? 1 : SHADOW_SHARE);
    },
    strongestZ: (x, y, z0, z1) => free.strongestZ(x, y, z0, z1),
    aimAt: free.aimAt && ((x, y, z) => free.aimAt!(...unfolded(x, y, z))),
    unfolded,
    pathAt(x, y, z) {
      atPoint(x, y, z);
      if (strongestMirror) return { off: strongestMirror.plate };
      if (!shaded()) return {};
      const from: Vec3 = [source.x, source.y, source.z];
      const way = subtract([box.x, box.y, box.z], from);
      return { behind: firstHit(steel.plateTree, from, unitOf(way), Math.hypot(...way))?.plate };
    },
  };
}

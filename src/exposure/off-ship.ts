import FlatQueue from "flatqueue";
import { LEVEL } from "../beam/attitude.ts";
import { fill } from "../geometry/clip.ts";
import { boundsOf, contains, distanceToEdges, edgesOf, ringsOf } from "../geometry/polygon.ts";
import { toDb } from "../rf/power.ts";
import { roundDown, roundUp } from "../rf/units.ts";
import { elementLengthM } from "../site/mounting.ts";
import { isKeptClear } from "../site/roles.ts";
import type { Motion, Site } from "../site/site.ts";
import type { Vessel } from "../site/vessel.ts";
import type { Mode, OffShip, OffShipReach } from "./assessment.ts";
import { basisOf, emitterOf, reachOf } from "./emitter.ts";
import { fieldOf, type Box } from "./field.ts";

/** A cube, with how far its centre is outside the ship's side; negative inside. */
interface Cube extends Box {
  outsideM: number;
}

/** A cube is small enough at this half-width, or at a share of its distance from the side. */
const SMALLEST_HALF_M = 0.06;
const SMALLEST_SHARE = { distance: 0.02, height: 0.004 };
/** Cubes times antennas. Stopping early leaves a looser bound, never a wrong one. */
const MAX_WORK = 30_000;

/** How far a point is outside the hull or, with no hull, outside the decks and structures. */
function sideOf({ hull, decks, structures }: Vessel): (x: number, y: number) => number {
  const shapes = hull ? [hull] : [...decks, ...structures];
  const plan = fill(shapes.flatMap(({ outline }) => ringsOf(fill([outline]))));
  const edges = ringsOf(plan).flatMap(edgesOf);
  return (x, y) => distanceToEdges(edges, [x, y]) * (contains(plan, [x, y]) ? -1 : 1);
}

/** Tells whether a box may hold a point that is over the public limit in free space, or too near to MF/HF. */
function exposureTest(site: Site, mode: Mode, motion: Motion): (box: Box) => boolean {
  const unmarked = <T>(shape: T): T => ({ ...shape, solid: false });
  const vessel = { decks: site.vessel.decks.map(unmarked), structures: site.vessel.structures.map(unmarked) };
  const emitters = site.antennas.flatMap((antenna) =>
    emitterOf(antenna, { motion, vessel }, mode, basisOf(antenna, site)),
  );
  const field = fieldOf(emitters, "general");
  const radios = site.antennas.filter(isKeptClear).map((antenna) => ({
    position: antenna.position,
    halfM: elementLengthM(antenna, vessel) / 2,
    reachM: reachOf(antenna, site).general,
  }));
  return (box) => {
    const gap = (metres: number) => Math.max(0, Math.abs(metres) - box.half);
    const near = ({ position: [x, y, z], halfM, reachM }: (typeof radios)[number]) =>
      Math.hypot(gap(box.x - x), gap(box.y - y), Math.max(0, box.z0 - z - halfM, z - halfM - box.z1)) <
      reachM;
    let sum = 0;
    return radios.some(near) || field.some((term) => (sum += term.most(box, 0.02 / field.length)) > 1);
  };
}

/** A cube that holds every point over the limit: outside it, each of n antennas gives under 1/n of the limit. */
function wholeReach(site: Site, floorZ: number): Box {
  const shared = { ...site, marginDb: site.marginDb + toDb(site.antennas.length) };
  const corners = site.antennas.flatMap((antenna) => {
    const radiusM = 1 + reachOf(antenna, shared).general + elementLengthM(antenna, site.vessel);
    const [x, y, z] = antenna.position;
    return [-radiusM, radiusM].map((step) => [x + step, y + step, z + step] as const);
  });
  const { minX, minY, maxX, maxY } = boundsOf(corners);
  const levels = corners.map(([, , z]) => z);
  const z0 = Math.max(floorZ, Math.min(...levels));
  const half = Math.max(maxX - minX, maxY - minY, Math.max(...levels) - z0) / 2;
  return { x: (minX + maxX) / 2, y: (minY + maxY) / 2, half, z0, z1: z0 + 2 * half };
}

const farthestM = ({ outsideM, half }: Cube): number => outsideM + half * Math.SQRT2;

/** How far off the ship, and how low, people could be over the public limit. Both are bounds on the safe side. */
export function offShipOf(site: Site, mode: Mode): OffShip {
  const { hull, decks } = site.vessel;
  const datumZ = hull?.waterlineZ ?? Math.min(...decks.map(({ z }) => z));
  const outside = sideOf(site.vessel);
  const root = wholeReach(site, hull ? datumZ : -Infinity);

  /** An upper bound of a score over the exposed points off the ship. Always splits the cube that could score most. */
  function highest(
    scoreOf: (cube: Cube) => number,
    share: number,
    mayBeOver: (box: Box) => boolean,
  ): number | undefined {
    const queue = new FlatQueue<Cube>();
    // Of cubes that score alike, the smallest goes first.
    const add = (cube: Cube) => farthestM(cube) > 0 && queue.push(cube, 1e-6 * cube.half - scoreOf(cube));
    add({ ...root, outsideM: outside(root.x, root.y) });
    for (let work = 0, cube = queue.pop(); cube; cube = queue.pop()) {
      work += site.antennas.length;
      if (!mayBeOver(cube)) continue;
      if (cube.half <= Math.max(SMALLEST_HALF_M, share * cube.outsideM) || work > MAX_WORK)
        return scoreOf(cube);
      const half = cube.half / 2;
      for (let quarter = 0; quarter < 4; quarter++) {
        const [x, y] = [cube.x + (quarter & 1 ? half : -half), cube.y + (quarter & 2 ? half : -half)];
        const outsideM = outside(x, y);
        for (const z0 of [cube.z0, cube.z0 + 2 * half]) add({ x, y, half, z0, z1: z0 + 2 * half, outsideM });
      }
    }
    return undefined;
  }

  function reachWith(motion: Motion): OffShipReach | null {
    const mayBeOver = exposureTest(site, mode, motion);
    const distanceM = highest(farthestM, SMALLEST_SHARE.distance, mayBeOver);
    const depthM = distanceM && highest(({ z0 }) => datumZ - z0, SMALLEST_SHARE.height, mayBeOver);
    if (distanceM === undefined || depthM === undefined) return null;
    return { distanceM: roundUp(distanceM, 0), fromHeightM: roundDown(-depthM, 1) };
  }

  const level = reachWith(LEVEL);
  const moves = mode === "envelope" && (site.motion.rollDeg > 0 || site.motion.pitchDeg > 0);
  return {
    datum: hull ? "waterline" : "lowest-deck",
    withMotion: moves ? reachWith(site.motion) : level,
    level,
  };
}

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
import { allRoundEmitter } from "./all-round-emitter.ts";
import type { Mode, OffShip, OffShipReach } from "./assessment.ts";
import { basisOf, emitterOf, reachOf } from "./emitter.ts";
import { fieldOf, type Box } from "./field.ts";

/** A box, with how far its centre is outside the ship's side; negative inside. */
interface PlacedBox extends Box {
  outsideM: number;
}

/** What a search looks for, and the shape of box that finds it soonest. */
interface Goal {
  /** The most that any point of the box could score. */
  scoreOf(box: PlacedBox): number;
  /** A box is cut in height while it is higher than this many half-widths. */
  slenderness: number;
}

/** A box is small enough at this half-width, or at this share of its distance from the side. */
const SMALLEST = { halfM: 0.15, share: 0.02 };
/** Boxes in one search. Stopping early leaves a looser bound, never a wrong one. */
const MOST_BOXES = 3000;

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
  const bare = { ...site, vessel };
  const emitters = site.antennas.flatMap((antenna) =>
    mode === "envelope"
      ? allRoundEmitter(antenna, bare, motion)
      : emitterOf(antenna, bare, mode, basisOf(antenna, site)),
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

const farthestM = ({ outsideM, half }: PlacedBox): number => outsideM + half * Math.SQRT2;

/** How far off the ship, and how low, people could be over the public limit. Both are bounds on the safe side. */
export function offShipOf(site: Site, mode: Mode): OffShip {
  const { hull, decks } = site.vessel;
  const datumZ = hull?.waterlineZ ?? Math.min(...decks.map(({ z }) => z));
  const outside = sideOf(site.vessel);
  const root = wholeReach(site, hull ? datumZ : -Infinity);

  /** An upper bound of a score over the exposed points off the ship. Always splits the box that could score most. */
  function highest({ scoreOf, slenderness }: Goal, mayBeOver: (box: Box) => boolean): number | undefined {
    const queue = new FlatQueue<PlacedBox>();
    function add(x: number, y: number, half: number, z0: number, z1: number, outsideM = outside(x, y)): void {
      const box = { x, y, half, z0, z1, outsideM };
      // Of boxes that score alike, the smallest goes first.
      if (farthestM(box) > 0) queue.push(box, 1e-6 * (half + z1 - z0) - scoreOf(box));
    }
    add(root.x, root.y, root.half, root.z0, root.z1);
    for (let count = 0, box = queue.pop(); box; box = queue.pop(), count++) {
      if (!mayBeOver(box)) continue;
      const { x, y, half, z0, z1, outsideM } = box;
      if (half <= Math.max(SMALLEST.halfM, SMALLEST.share * outsideM) || count > MOST_BOXES)
        return scoreOf(box);
      if (z1 - z0 > slenderness * half) {
        add(x, y, half, z0, (z0 + z1) / 2, outsideM);
        add(x, y, half, (z0 + z1) / 2, z1, outsideM);
      } else {
        for (const dx of [-half / 2, half / 2])
          for (const dy of [-half / 2, half / 2]) add(x + dx, y + dy, half / 2, z0, z1);
      }
    }
    return undefined;
  }

  const moves = mode === "envelope" && (site.motion.rollDeg > 0 || site.motion.pitchDeg > 0);
  const withMotion = exposureTest(site, mode, moves ? site.motion : LEVEL);
  // Motion only adds directions to a beam, and hardly lengthens its reach, so one distance serves for both.
  const distanceM = highest({ scoreOf: farthestM, slenderness: 16 }, withMotion);
  function reachBy(mayBeOver: (box: Box) => boolean): OffShipReach | null {
    if (distanceM === undefined) return null;
    const depthM = highest({ scoreOf: ({ z0 }) => datumZ - z0, slenderness: 0.3 }, mayBeOver);
    return depthM === undefined
      ? null
      : { distanceM: roundUp(distanceM, 1), fromHeightM: roundDown(-depthM, 1) };
  }
  const moving = reachBy(withMotion);
  return {
    datum: hull ? "waterline" : "lowest-deck",
    withMotion: moving,
    level: moves ? reachBy(exposureTest(site, mode, LEVEL)) : moving,
  };
}

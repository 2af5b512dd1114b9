import { grow } from "../geometry/clip.ts";
import { between, clamp, dot, flat, subtract, unitOf, type Vec2, type Vec3 } from "../geometry/frame.ts";
import { boundsOf, contains, nearestOnEdge, ringsOf, type Polygon } from "../geometry/polygon.ts";
import { partInBeam, wherePositive } from "../beam/in-beam.ts";
import { axisDensity, safeDistanceM, sleeveRadiusM } from "../rf/density.ts";
import type { Dish } from "../rf/dish.ts";
import type { Tier } from "../rf/limits.ts";
import type { Extent } from "../steel/box-tree.ts";
import { facesOf } from "../steel/faces.ts";
import { partsOver, shapesOf, stretchesOverEdges } from "../steel/fan-stretches.ts";
import { mayReach, unfolded, type Fan } from "../steel/fan.ts";
import { followBeam, type FollowedBeam } from "../steel/follow-beam.ts";
import { steelFor } from "../steel/steel.ts";
import { firstHit } from "../steel/trace.ts";
import type { DeckSpace } from "./deck-cell.ts";
import type { Emitter } from "./emitter.ts";
import { fieldOf, mayExceed, ratioAt } from "./field.ts";

/* Where the reflections of a main beam reach people. */

/** No beam is followed further than to this share of the limit. */
export const FOLLOWED_RATIO = 1 / 20;
/** Along a reflected beam, points are tried down to this far apart. */
const FINEST_M = 0.2;
/** Where a beam is over the limit by itself but may be hidden, a stretch is tried in this many parts. */
const HIDDEN_PARTS = 8;
const STEP = 0.8;

/** A point at which a reflected main beam puts people over their limit. */
export interface Bounce {
  emitter: Emitter;
  beam: FollowedBeam;
  fan: Fan;
  /** Where the person is, and the point of the fan that is beside or over them. */
  at: Vec3;
  via: Vec3;
  /** How far on from `via` the same edge of the fan is strong enough by itself, unless plate hides it. */
  onTo: Vec3;
  /** Where the person seems to be, from the antenna. */
  unfolded: Vec3;
  /** With all that the other antennas give there. */
  ratio: number;
}

/** A space in which to look for reflections. */
export interface Target extends DeckSpace {
  tier: Tier;
  /** A reflection that is under this share of the limit cannot matter there. */
  leastRatio: number;
  /** The antennas whose direct shares add to a reflection. */
  among: Emitter[];
}

/** A space that gets at most `ratio` of its limit directly from the emitters, to which a reflection adds. */
export const targetAmong = (
  { places, z0, z1, tier }: DeckSpace & { tier: Tier },
  ratio: number,
  among: Emitter[],
): Target => ({ places, z0, z1, tier, leastRatio: 1 - ratio, among });

const followed = new WeakMap<Emitter, Map<number, FollowedBeam>>();

const leastIn = ({ tier, leastRatio }: Target, { weight }: Emitter): number =>
  Math.max(FOLLOWED_RATIO, leastRatio) / weight[tier];

const boxes = new WeakMap<Polygon[], ReturnType<typeof boundsOf>>();

function boxOf({ places, z0, z1 }: DeckSpace, asideM: number): Extent {
  if (!boxes.has(places)) boxes.set(places, boundsOf(places.flatMap(({ outline }) => outline)));
  const { minX, minY, maxX, maxY } = boxes.get(places)!;
  return { minX: minX - asideM, minY: minY - asideM, maxX: maxX + asideM, maxY: maxY + asideM, z0, z1 };
}

/** A path is never shorter than the straight line. */
function inRange(target: Target, emitter: Emitter, dish: Dish): boolean {
  const { minX, minY, maxX, maxY, z0, z1 } = boxOf(target, 0);
  const { x, y, z } = emitter;
  const gapM = Math.hypot(x - clamp(x, minX, maxX), y - clamp(y, minY, maxY), z - clamp(z, z0, z1));
  return target.places.length > 0 && gapM < safeDistanceM(dish, leastIn(target, emitter));
}

/** An emitter's main beam, followed as far as any of the targets needs. Only a dish or a panel has one. */
export function beamOf(emitter: Emitter, targets: Target[]): FollowedBeam | undefined {
  const { free, x, y, z, ship, weight } = emitter;
  const { mainBeam } = free;
  const near = mainBeam ? targets.filter((target) => inRange(target, emitter, mainBeam.dish)) : [];
  if (!mainBeam || near.length === 0) return undefined;
  const needed = weight.general * Math.min(...near.map((target) => leastIn(target, emitter)));
  // In steps, so that one answer serves many questions.
  const ratio = Math.max(FOLLOWED_RATIO, STEP ** Math.ceil(Math.log(needed) / Math.log(STEP) - 1e-9));
  if (!followed.has(emitter)) followed.set(emitter, new Map());
  const known = followed.get(emitter)!;
  if (!known.has(ratio))
    known.set(ratio, followBeam(mainBeam, [x, y, z], facesOf(ship), ratio / weight.general));
  return known.get(ratio);
}

const widened = new WeakMap<Polygon[], Map<number, Polygon[]>>();

/** The places, and as far round them as a beam can pass and still touch them. */
function widenedFor(places: Polygon[], { diameterM }: Dish): Polygon[] {
  if (!widened.has(places)) widened.set(places, new Map());
  const known = widened.get(places)!;
  if (!known.has(diameterM)) known.set(diameterM, grow(places, diameterM / 2));
  return known.get(diameterM)!;
}

/** Over 0 for a point on the side of its last mirror that a fan is on. */
function frontOf({ from }: Fan, point: Vec3): number {
  const { face, line } = from!;
  return (face.offsetM - dot(face.normal, point)) * Math.sign(line.c) + 1e-6;
}

const rangeOf = ({ origin }: Fan, point: Vec3): number =>
  Math.sqrt((point[0] - origin[0]) ** 2 + (point[1] - origin[1]) ** 2 + (point[2] - origin[2]) ** 2);

function nearestPlace(places: Polygon[], point: Vec2): Vec2 {
  if (contains(places, point)) return point;
  let [nearest, least] = [point, Infinity];
  for (const ring of ringsOf(places))
    for (let i = 0; i < ring.length; i++) {
      const near = nearestOnEdge([ring[i]!, ring[(i + 1) % ring.length]!], point);
      const squared = (near[0] - point[0]) ** 2 + (near[1] - point[1]) ** 2;
      if (squared >= least) continue;
      nearest = near;
      least = squared;
    }
  return nearest;
}

/**
 * The points of a target at which one emitter's reflections, with what the others give directly, are over `overRatio`
 * of the limit: the nearest on each edge of each fan's part in it. A person is in a reflected beam if any ray of it passes
 * within the sleeve's radius over them, or half the dish's width beside them. The density is that at their own unfolded place.
 */
export function* bouncesOf(
  emitter: Emitter,
  beam: FollowedBeam,
  target: Target,
  overRatio = 1,
): Generator<Bounce> {
  const { free, ship, antenna, x, y, z } = emitter;
  const mainBeam = free.mainBeam!;
  const { dish } = mainBeam;
  if (beam.fans.length === 0 || !inRange(target, emitter, dish)) return;
  const { places, z0, z1, tier, among } = target;
  const weight = emitter.weight[tier];
  const leastMWcm2 = leastIn(target, emitter);
  const rangeM = safeDistanceM(dish, leastMWcm2);
  const aloneM = Math.min(rangeM, safeDistanceM(dish, overRatio / weight));
  const apart = (other: Emitter) =>
    other.antenna.id !== antenna.id &&
    (!antenna.transmitGroup || other.antenna.transmitGroup !== antenna.transmitGroup);
  const rest = fieldOf(among.filter(apart), tier);
  // A little wider than the beam can pass, so that a fan is not cut off just at the edge of a place.
  const box = boxOf(target, dish.diameterM / 2 + 0.01);
  const plates = steelFor(ship.vessel, { x, y, z, half: 0, rise: 0, ball: 0 })?.plateTree;
  const lowered = (point: Vec3): Vec3 => [point[0], point[1], clamp(point[2], z0, z1)];

  function bounceAt(fan: Fan, via: Vec3): Bounce | undefined {
    const [px, py] = nearestPlace(places, flat(via));
    const at: Vec3 = [px, py, clamp(via[2], z0, z1)];
    const way = subtract(at, via);
    const gapM = Math.sqrt(dot(way, way));
    // A person beside the fan is in the beam wherever it is, so the density is taken in the fan.
    const seen = unfolded(fan, lowered(via));
    const pathM = Math.sqrt(dot(seen, seen));
    const mWcm2 = axisDensity(dish, pathM);
    if (gapM > sleeveRadiusM(dish, pathM) + 1e-6 || free.at(...seen) < 0.999 * mWcm2 || frontOf(fan, at) <= 0)
      return undefined;
    const ratio = mWcm2 * weight + ratioAt(rest, ...at);
    if (ratio <= overRatio || (plates && gapM > 1e-3 && firstHit(plates, via, unitOf(way), gapM - 1e-3)))
      return undefined;
    return { emitter, beam, fan, at, via, onTo: via, unfolded: seen, ratio };
  }

  function search(fan: Fan, near: Vec3, far: Vec3, shortestM: number, nearTried = false): Bounce | undefined {
    const lengthM = Math.hypot(far[0] - near[0], far[1] - near[1], far[2] - near[2]);
    const nearM = rangeOf(fan, lowered(near));
    const nearestM = Math.min(nearM, (nearM + rangeOf(fan, lowered(far)) - lengthM) / 2);
    const own = weight * axisDensity(dish, nearestM);
    const half = (lengthM + dish.diameterM) / 2;
    const around = { x: (near[0] + far[0]) / 2, y: (near[1] + far[1]) / 2, half, z0, z1 };
    if (!mayExceed(rest, around, own, overRatio)) return undefined;
    const found = nearTried ? undefined : bounceAt(fan, near);
    if (found) return found;
    if (lengthM < FINEST_M || (own > overRatio && lengthM < shortestM)) return bounceAt(fan, far);
    const middle = between(near, far, 0.5);
    return search(fan, near, middle, shortestM, true) ?? search(fan, middle, far, shortestM);
  }

  /** The part of a stretch of a fan at which people can be in the beam. */
  function inBeam(fan: Fan, first: Vec3, last: Vec3): [Vec3, Vec3] | undefined {
    const a = lowered(first);
    const b = lowered(last);
    const part = partInBeam(mainBeam, unfolded(fan, a), unfolded(fan, b), rangeM);
    const { from, to } = wherePositive(part, frontOf(fan, a), frontOf(fan, b));
    const inset = (to - from) * 1e-4;
    return from < to ? [between(first, last, from + inset), between(first, last, to - inset)] : undefined;
  }

  /** In the part of a fan between two levels. Its strongest point is on one of its own edges, or over one of the places'. */
  function bouncesBetween(fan: Fan, low: number, high: number): Bounce[] {
    const found: Bounce[] = [];

    function searchAlong([p, q]: [Vec3, Vec3]): void {
      const shortestM = (1.01 * Math.hypot(...subtract(p, q))) / HIDDEN_PARTS;
      const [near, far] = rangeOf(fan, p) < rangeOf(fan, q) ? [p, q] : [q, p];
      const bounce = search(fan, near, far, shortestM);
      if (!bounce) return;
      const [fromM, toM] = [rangeOf(fan, bounce.via), rangeOf(fan, far)];
      const share = toM > fromM ? clamp((aloneM - fromM) / (toM - fromM), 0, 1) : 0;
      found.push({ ...bounce, onTo: between(bounce.via, far, share) });
    }
    for (const shape of shapesOf(fan, rangeM, {
      minX: box.minX,
      minY: box.minY,
      maxX: box.maxX,
      maxY: box.maxY,
      z0: low,
      z1: high,
    })) {
      const edges = shape
        .map((corner, i) => inBeam(fan, corner, shape[(i + 1) % shape.length]!))
        .filter((edge) => edge !== undefined);
      // A beam that is anywhere in the shape has come in by one of its edges.
      if (edges.length === 0) continue;
      const reached = widenedFor(places, dish);
      for (const edge of edges) partsOver(edge[0], edge[1], reached).forEach(searchAlong);
      for (const stretch of stretchesOverEdges(shape, reached)) {
        const entry = inBeam(fan, ...stretch);
        if (entry) searchAlong(entry);
      }
    }
    return found;
  }

  const topM = z1 + sleeveRadiusM(dish, rangeM);
  const withSleeve = boxOf({ places, z0, z1: topM }, dish.diameterM / 2 + 0.01);
  for (const fan of beam.fans) {
    const { minX, minY, maxX, maxY, z0: low, z1: high } = fan.box!;
    if (fan.startM > rangeM || low > topM || high < z0) continue;
    if (minX > box.maxX || maxX < box.minX || minY > box.maxY || maxY < box.minY) continue;
    if (!mayReach(fan, Infinity, withSleeve)) continue;
    let found = low <= z1 ? bouncesBetween(fan, z0, z1) : [];
    for (const overM of topM > z1 + dish.diameterM ? [z1 + dish.diameterM, topM] : [topM])
      if (found.length === 0 && high > z1 && low <= overM) found = bouncesBetween(fan, z1, overM);
    yield* found;
  }
}

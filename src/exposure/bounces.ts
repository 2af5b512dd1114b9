import { grow } from "../geometry/clip.ts";
import { clamp, directionOf, dot, flat, subtract, unitOf, type Vec2, type Vec3 } from "../geometry/frame.ts";
import {
  boundsOf,
  contains,
  distance,
  edgesOf,
  nearestOnEdge,
  ringsOf,
  type Polygon,
} from "../geometry/polygon.ts";
import { spansAlong } from "../geometry/section.ts";
import { sleeveRadiusM } from "../rf/density.ts";
import type { Dish } from "../rf/dish.ts";
import type { Tier } from "../rf/limits.ts";
import { facesOf } from "../steel/faces.ts";
import { outAt, pointOf, reachTest, type Fan } from "../steel/fan.ts";
import { followBeam, mostInBeam, type FollowedBeam } from "../steel/follow-beam.ts";
import { steelFor } from "../steel/steel.ts";
import { firstHit } from "../steel/trace.ts";
import type { DeckSpace } from "./deck-cell.ts";
import type { Emitter } from "./emitter.ts";
import { fieldOf, mostIn, ratioAt } from "./field.ts";

/* Where the reflections of a main beam reach people. */

/** A beam is followed until it is down to this share of the public limit. */
export const FOLLOWED_RATIO = 1 / 20;
/** Along a reflected beam, points are tried down to this far apart. */
const FINEST_M = 0.2;

/** A point at which a reflected main beam puts people over their limit. */
export interface Bounce {
  emitter: Emitter;
  fan: Fan;
  /** Where the person is, and the point of the fan that is beside or over them. */
  at: Vec3;
  via: Vec3;
  /** Where the person seems to be, from the antenna. */
  unfolded: Vec3;
  /** With all that the other antennas give there. */
  ratio: number;
}

export type Space = DeckSpace & { tier: Tier };

const followed = new WeakMap<Emitter, FollowedBeam>();

/** Only a dish or a panel has one. */
export function beamOf(emitter: Emitter): FollowedBeam | undefined {
  const { free, x, y, z, ship, weight } = emitter;
  if (free.dish && !followed.has(emitter))
    followed.set(
      emitter,
      followBeam(free, free.dish, [x, y, z], facesOf(ship), FOLLOWED_RATIO / weight.general),
    );
  return followed.get(emitter);
}

const between = (p: Vec3, q: Vec3, share: number): Vec3 => [
  p[0] + (q[0] - p[0]) * share,
  p[1] + (q[1] - p[1]) * share,
  p[2] + (q[2] - p[2]) * share,
];

/** The part of a flat convex shape that is above a level, or below it for a `side` of −1. */
function clipped(corners: Vec3[], z: number, side: number): Vec3[] {
  return corners.flatMap((q, i) => {
    const p = corners.at(i - 1)!;
    const [pIn, qIn] = [(p[2] - z) * side >= 0, (q[2] - z) * side >= 0];
    return [...(pIn === qIn ? [] : [between(p, q, (z - p[2]) / (q[2] - p[2]))]), ...(qIn ? [q] : [])];
  });
}

/** The edges of the part of a fan that lies between two levels and over some places. The strongest point is on one of them. */
function* stretchesOf(
  fan: Fan,
  rangeM: number,
  z0: number,
  z1: number,
  places: Polygon[],
): Generator<[Vec3, Vec3]> {
  const rings = ringsOf(places);
  for (const { low, high, line } of fan.ends) {
    const at = (slope: number, outM: number) => pointOf(fan, outM, outM * slope);
    const [lowStart, highStart] = [outAt(fan.from!.line, low), outAt(fan.from!.line, high)];
    const [lowEnd, highEnd] = line
      ? [outAt(line, low), outAt(line, high)]
      : [rangeM + lowStart, rangeM + highStart];
    const shape = [at(low, lowStart), at(low, lowEnd), at(high, highEnd), at(high, highStart)];
    const corners = clipped(clipped(shape, z0, 1), z1, -1);
    for (const [i, q] of corners.entries()) {
      const p = corners.at(i - 1)!;
      const lengthM = distance(flat(p), flat(q));
      if (lengthM < 1e-3) {
        if (contains(places, flat(p))) yield [p, q];
        continue;
      }
      const way: Vec2 = [(q[0] - p[0]) / lengthM, (q[1] - p[1]) / lengthM];
      for (const [from, to] of spansAlong(rings, flat(p), way))
        if (to > 0 && from < lengthM)
          yield [between(p, q, Math.max(0, from) / lengthM), between(p, q, Math.min(lengthM, to) / lengthM)];
    }
  }
}

const widened = new WeakMap<Polygon[], Map<number, Polygon[]>>();

/** The places, and as far round them as a beam can pass and still touch them. */
function widenedFor(places: Polygon[], { diameterM }: Dish): Polygon[] {
  if (!widened.has(places)) widened.set(places, new Map());
  const known = widened.get(places)!;
  if (!known.has(diameterM)) known.set(diameterM, grow(places, diameterM / 2));
  return known.get(diameterM)!;
}

function nearestPlace(places: Polygon[], point: Vec2): Vec2 {
  if (contains(places, point)) return point;
  return ringsOf(places)
    .flatMap(edgesOf)
    .map((edge) => nearestOnEdge(edge, point))
    .reduce((a, b) => (distance(b, point) < distance(a, point) ? b : a));
}

/**
 * The points of a space at which one emitter's reflections, with all that `others` give directly, are over `overRatio`
 * of the limit: the nearest on each stretch of each fan. A person is in a reflected beam if any ray of it passes within the
 * sleeve's radius over them, or half the dish's width beside them. The density is that at their own unfolded place.
 */
export function* bouncesOf(
  emitter: Emitter,
  space: Space,
  others: Emitter[] = [],
  overRatio = 1,
): Generator<Bounce> {
  const beam = beamOf(emitter);
  const { free, ship, antenna } = emitter;
  const { dish } = free;
  if (!beam || !dish || beam.fans.length === 0 || space.places.length === 0) return;
  const { z0, z1, tier } = space;
  const weight = emitter.weight[tier];
  const leastMWcm2 = FOLLOWED_RATIO / emitter.weight.general;
  const apart = (other: Emitter) =>
    other.antenna.id !== antenna.id &&
    (!antenna.transmitGroup || other.antenna.transmitGroup !== antenna.transmitGroup);
  const rest = fieldOf(others.filter(apart), tier);
  const box = {
    ...boundsOf(space.places.flatMap(({ outline }) => outline)),
    z0,
    z1: z1 + sleeveRadiusM(dish, beam.rangeM),
  };
  const plates = steelFor(ship.vessel, {
    x: emitter.x,
    y: emitter.y,
    z: emitter.z,
    half: 0,
    rise: 0,
    ball: 0,
  })?.plateTree;

  for (const fan of beam.fans) {
    if (!reachTest(fan, beam.rangeM, dish.diameterM / 2)(box)) continue;
    const [ahead, { face }] = [directionOf({ azimuthDeg: fan.bearingDeg, elevationDeg: 0 }), fan.from!];
    const lowered = (point: Vec3): Vec3 => [point[0], point[1], clamp(point[2], z0, z1)];
    function unfold(point: Vec3): Vec3 {
      const offset = subtract(point, fan.origin);
      const [outM, leftM] = [dot(offset, fan.out), dot(offset, fan.left)];
      return [outM * ahead[0] - leftM * ahead[1], outM * ahead[1] + leftM * ahead[0], dot(offset, fan.up)];
    }

    function bounceAt(via: Vec3): Bounce | undefined {
      const at: Vec3 = [...nearestPlace(space.places, flat(via)), clamp(via[2], z0, z1)];
      const unfolded = unfold(at);
      const mWcm2 = mostInBeam(free, dish!, unfolded, unfolded, leastMWcm2) && free.at(...unfolded);
      const ratio = mWcm2 && mWcm2 * weight + ratioAt(rest, ...at);
      if (ratio <= overRatio) return undefined;
      const way = subtract(at, via);
      const gapM = Math.hypot(...way);
      const behindMirror =
        (dot(face.normal, at) - face.offsetM) * (dot(face.normal, fan.origin) - face.offsetM) > 1e-6;
      const hidden =
        gapM > sleeveRadiusM(dish!, Math.hypot(...unfolded)) + 1e-6 ||
        (plates && gapM > 1e-3 && firstHit(plates, via, unitOf(way), gapM - 1e-3));
      return behindMirror || hidden ? undefined : { emitter, fan, at, via, unfolded, ratio };
    }

    function search(near: Vec3, far: Vec3, nearTried = false): Bounce | undefined {
      const [p, q] = [lowered(near), lowered(far)];
      const own = weight * mostInBeam(free, dish!, unfold(p), unfold(q), leastMWcm2);
      if (own === 0) return undefined;
      const half = Math.max(Math.abs(p[0] - q[0]), Math.abs(p[1] - q[1])) / 2 + dish!.diameterM / 2;
      const around = { x: (p[0] + q[0]) / 2, y: (p[1] + q[1]) / 2, half, z0, z1 };
      if (own <= overRatio && own + mostIn(rest, around) <= overRatio) return undefined;
      const found = nearTried ? undefined : bounceAt(near);
      if (found) return found;
      if (Math.hypot(...subtract(far, near)) < FINEST_M) return bounceAt(far);
      const middle = between(near, far, 0.5);
      return search(near, middle, true) ?? search(middle, far);
    }

    const rangeOf = (point: Vec3) => Math.hypot(...subtract(point, fan.origin));
    const farthestM = Math.max(
      ...[box.minX, box.maxX].flatMap((x) => [box.minY, box.maxY].map((y) => rangeOf([x, y, z1]))),
    );
    const liftsM = new Set([0, dish.diameterM, sleeveRadiusM(dish, Math.min(beam.rangeM, farthestM))]);
    for (const liftM of liftsM) {
      let found = false;
      for (const [p, q] of stretchesOf(fan, beam.rangeM, z0, z1 + liftM, widenedFor(space.places, dish))) {
        const bounce = rangeOf(p) < rangeOf(q) ? search(p, q) : search(q, p);
        if (bounce) yield bounce;
        found ||= !!bounce;
      }
      if (found) break;
    }
  }
}

/** Whether every main beam was followed to its end, and none comes back to put a space over its limit. */
export const staysAway = (spaces: Space[], emitters: Emitter[]): boolean =>
  emitters.every(
    (emitter) =>
      !beamOf(emitter)?.unfinished &&
      spaces.every((space) => bouncesOf(emitter, space, emitters).next().done),
  );

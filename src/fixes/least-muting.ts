import { transmitGroupsOf, type Emitter } from "../exposure/emitter.ts";
import { flat, subtract, type Vec2, type Vec3 } from "../geometry/frame.ts";
import {
  boundsOf,
  contains,
  distance,
  edgesOf,
  pointBetween,
  ringsOf,
  type Polygon,
} from "../geometry/polygon.ts";
import type { Tier } from "../rf/limits.ts";
import { isDish } from "../site/antenna.ts";
import { nameOf, stressOf } from "../site/site.ts";
import { openSkyShare } from "../sky/open-sky.ts";
import { KeepOut } from "./keep-out.ts";
import {
  describeUnfollowed,
  isOver,
  stressedEmitters,
  violationsIn,
  type Found,
  type Problem,
} from "./problem.ts";

const MOST_ROUNDS = 14;
/** Zones that leave a dish less of its sky than this are no fix: they switch it off. */
const LEAST_SKY = 0.02;

/** Points along a zone's edges and across it. */
function samplesOf(zone: Polygon, areaM2: number): Vec2[] {
  const stepM = Math.max(0.4, Math.sqrt(areaM2 / 150));
  const points = ringsOf([zone])
    .flatMap(edgesOf)
    .flatMap(([a, b]) => {
      const count = Math.ceil((2 * distance(a, b)) / stepM);
      return Array.from({ length: count }, (_, i) => pointBetween(a, b, i / count));
    });
  const { minX, minY, maxX, maxY } = boundsOf(zone.outline);
  for (let x = minX + stepM / 2; x < maxX; x += stepM) {
    for (let y = minY + stepM / 2; y < maxY; y += stepM) if (contains([zone], [x, y])) points.push([x, y]);
  }
  return points;
}

/** Where an antenna must aim to reach a point, by way of a mirror if that is its strongest path. */
function seenFrom({ x, y, z, pattern }: Emitter, at: Vec3): Vec3 {
  const offset = subtract(at, [x, y, z]);
  return pattern.unfolded?.(...offset) ?? offset;
}

/**
 * Shares the limit at one point among the antennas. Dishes that are over it alone go first, since muting them
 * may leave room for the rest; otherwise the strongest gives way. Returns an antenna that is too strong here
 * however the dishes point, if there is one.
 */
function shareLimitAt(
  at: Vec3,
  tier: Tier,
  groups: Emitter[][],
  keepOutOf: (emitter: Emitter) => KeepOut | undefined,
  target: number,
): Emitter | undefined {
  const terms = groups.map((group) =>
    group.map((emitter) => {
      const { x, y, z, pattern, weight } = emitter;
      const ratio = weight[tier] * pattern.at(at[0] - x, at[1] - y, at[2] - z);
      return {
        emitter,
        ratio,
        least: Math.min(
          ratio,
          weight[tier] * (keepOutOf(emitter)?.leastMWcm2At(subtract(at, [x, y, z])) ?? Infinity),
        ),
      };
    }),
  );
  const most = (term: (typeof terms)[number], key: "ratio" | "least") =>
    Math.max(...term.map((member) => member[key]));
  const total = (key: "ratio" | "least") => terms.reduce((sum, term) => sum + most(term, key), 0);
  const [sum, leastSum] = [total("ratio"), total("least")];
  if (sum <= target) return undefined;
  if (leastSum > 1) return terms.flat().reduce((a, b) => (b.least > a.least ? b : a)).emitter;

  const spare = (term: (typeof terms)[number]) => most(term, "ratio") - most(term, "least");
  const overAlone = terms.filter((term) => most(term, "ratio") > 1);
  for (const term of overAlone.length > 0
    ? overAlone
    : [terms.reduce((a, b) => (spare(b) > spare(a) ? b : a))]) {
    const others = overAlone.length > 1 ? leastSum - most(term, "least") : sum - most(term, "ratio");
    const halfway = most(term, "least") + (Math.min(1, most(term, "ratio")) - most(term, "least")) / 2;
    const allowed = Math.max(target - others, halfway);
    for (const { emitter, ratio } of term)
      if (ratio > allowed) keepOutOf(emitter)?.protect(seenFrom(emitter, at), allowed / emitter.weight[tier]);
  }
  return undefined;
}

/**
 * No-transmit zones that clear the spaces and mute little sky. Each round protects the points that are still over
 * their limit, fits zones to what each controller takes, and checks again.
 */
export function leastMuting(problem: Problem): Found {
  const { site, others } = problem;
  const keepOuts = new Map(problem.antennas.filter(isDish).map((dish) => [dish.id, new KeepOut(dish)]));
  const keepOutOf = ({ antenna }: Emitter) => keepOuts.get(antenna.id);
  let { antennas, violations } = problem;
  let emitters = [...stressedEmitters(site, antennas), ...others];
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const groups = transmitGroupsOf(emitters);
    // The check counts a near miss as a hit, so each round leaves a little more room, in level and in height.
    const target = 0.995 - 0.02 * round;
    const overheadM = 0.002 + 0.01 * round;

    for (const { space, worstAt, zones, bounces } of violations) {
      const { name, tier, z0, z1 } = space;
      for (const { emitter, unfolded } of bounces) {
        const keepOut = keepOutOf(emitter);
        // The person must end up outside the main beam, with a little more room each round.
        const [x, y, z] = unfolded;
        if (keepOut) keepOut.protect([x, y, z + 10 * overheadM], emitter.free.at(x, y, z) / 2);
        else if (zones.length === 0)
          return {
            reason: `The beam of ${nameOf(emitter.antenna)} bounces onto ${name}, and these zones cannot stop that.`,
          };
      }
      const points = zones
        .flatMap((zone) => samplesOf(zone, zone.areaM2))
        .flatMap(([x, y]) => [1, 0.6, 0.2].map((share): Vec3 => [x, y, z0 + share * (z1 - z0 + overheadM)]));
      for (const at of [worstAt, ...points]) {
        if (!shareLimitAt(at, tier, groups, keepOutOf, target)) continue;
        // A point overhead or off the deck may be in another dish's beam, and is no reason to give up.
        if (at !== worstAt && !contains(space.places, flat(at))) continue;
        const obstacle = shareLimitAt(
          [at[0], at[1], Math.min(at[2], z1)],
          tier,
          groups,
          keepOutOf,
          target,
        )?.antenna;
        if (!obstacle) continue;
        return {
          reason: isDish(obstacle)
            ? `People at ${name} can come so near ${nameOf(obstacle)} that they are over the limit wherever it points.`
            : `${nameOf(obstacle)} puts ${name} over its limit, and only a dish can have no-transmit zones.`,
        };
      }
    }
    antennas = problem.antennas.map(
      (antenna) => keepOuts.get(antenna.id)?.zoned(site.motion, stressOf(site).zoneEdgeDeg) ?? antenna,
    );
    const silenced = antennas.find(
      (antenna, i) => antenna !== problem.antennas[i] && isDish(antenna) && openSkyShare(antenna) < LEAST_SKY,
    );
    if (silenced)
      return {
        reason: `The zones that its controller takes would mute ${nameOf(silenced)} over nearly the whole sky.`,
      };
    emitters = [...stressedEmitters(site, antennas), ...others];
    // Wider zones never add exposure, so only what was over can still be.
    violations = violationsIn(
      problem.violations.map(({ space }) => space),
      emitters,
    );
    if (violations.length === 0) return { antennas };
    if (!violations.some(isOver)) return { reason: describeUnfollowed(violations[0]!) };
  }
  return {
    reason: `${violations.find(isOver)!.space.name} cannot be cleared by muting: people come too near a dish, or the side lobes together are too strong.`,
  };
}

import { distance, contains } from "../geometry/polygon.ts";
import { between, clamp, dot, flat, subtract, type Vec3 } from "../geometry/frame.ts";
import { axisDensity } from "../rf/density.ts";
import { unfolded } from "../steel/fan.ts";
import { beamOf, bouncesOf, type Bounce, type Target } from "./bounces.ts";
import { transmitGroupsOf, type Emitter } from "./emitter.ts";
import { fieldOf, ratioAt } from "./field.ts";

/* The reflections of all the antennas together. */

/** Reflections are added where one of them gives at least this share of what the direct exposure leaves. */
const LEAST_PART = 1 / 3;
export const SQUARE_M = 1;

/** The middle of the square of deck that a point is in. */
export const squareOf = ([x, y]: Vec3, z: number): Vec3 => [
  (Math.floor(x / SQUARE_M) + 0.5) * SQUARE_M,
  (Math.floor(y / SQUARE_M) + 0.5) * SQUARE_M,
  z,
];

/** The points of a target along a bounce, close enough to meet each square that it crosses. */
export function* pointsAlong(
  { at, via, onTo }: Bounce,
  { places, z0, z1 }: Pick<Target, "places" | "z0" | "z1">,
): Generator<Vec3> {
  yield at;
  const steps = Math.ceil((2 * distance(flat(via), flat(onTo))) / SQUARE_M);
  for (let step = 1; step <= steps; step++) {
    const [x, y, z] = between(via, onTo, step / steps);
    if (contains(places, [x, y])) yield [x, y, clamp(z, z0, z1)];
  }
}

/** The target for reflections that count however faint they are. */
const forSums = (target: Target): Target => ({ ...target, leastRatio: 0, among: [] });

/** A number for the square that a point is in, which no other square within 30,000 km has. */
const keyOf = (at: Vec3): number => Math.floor(at[0] / SQUARE_M) * 2 ** 26 + Math.floor(at[1] / SQUARE_M);

/** A point along a bounce, and the share of the limit that the bounce alone gives there. */
interface Spot {
  bounce: Bounce;
  at: Vec3;
  ratio: number;
}

type Squares = Map<number, Spot>;

/** A search tries many layouts in which most emitters stay as they are. */
const known = new WeakMap<Emitter, WeakMap<Target["places"], Map<string, Squares>>>();

/** For each square of a target, an emitter's strongest reflection, however faint. */
function squaresOf(emitter: Emitter, target: Target): Squares {
  const { places, z0, z1, tier } = target;
  if (!known.has(emitter)) known.set(emitter, new WeakMap());
  const byPlaces = known.get(emitter)!;
  if (!byPlaces.has(places)) byPlaces.set(places, new Map());
  const [byLevel, level] = [byPlaces.get(places)!, [z0, z1, tier].join()];
  if (byLevel.has(level)) return byLevel.get(level)!;

  const alone = forSums(target);
  const beam = beamOf(emitter, [alone]);
  const squares: Squares = new Map();
  for (const bounce of beam ? bouncesOf(emitter, beam, alone, 0) : [])
    for (const at of pointsAlong(bounce, target)) {
      const path = subtract(at, bounce.fan.origin);
      const ratio =
        emitter.weight[tier] * axisDensity(emitter.free.mainBeam!.dish, Math.sqrt(dot(path, path)));
      const key = keyOf(at);
      if (ratio > (squares.get(key)?.ratio ?? 0)) squares.set(key, { bounce, at, ratio });
    }
  byLevel.set(level, squares);
  return squares;
}

/** The same for the strongest of some emitters. */
function strongestOn(emitters: Emitter[], target: Target): Squares {
  const squares: Squares = new Map();
  for (const emitter of emitters)
    for (const [key, spot] of squaresOf(emitter, target))
      if (spot.ratio > (squares.get(key)?.ratio ?? 0)) squares.set(key, spot);
  return squares;
}

/** Where reflections of several antennas meet, and with what the rest give directly are over the limit. */
function* sumsOn(groups: Emitter[][], target: Target): Generator<Bounce> {
  const all = groups.map((group) => strongestOn(group, target));
  const direct = groups.map((group) => fieldOf(group, target.tier));
  const whole = fieldOf(target.among, target.tier);
  for (const key of new Set(all.flatMap((squares) => [...squares.keys()]))) {
    const meeting = all.flatMap((squares) => squares.get(key) ?? []).sort((a, b) => b.ratio - a.ratio);
    const [first, second] = meeting;
    if (!first || !second) continue;
    // A group gives the greater of its reflection and its direct share.
    const ratio = direct.reduce(
      (sum, field, i) => sum + Math.max(0, (all[i]!.get(key)?.ratio ?? 0) - ratioAt(field, ...first.at)),
      ratioAt(whole, ...first.at),
    );
    // Only those count as causes without which the sum would be within the limit.
    let left = ratio;
    for (const { bounce, at, ratio: own } of meeting) {
      if (left <= 1) break;
      left -= own;
      const via = at === bounce.at ? bounce.via : at;
      yield { ...bounce, at, via, onTo: via, unfolded: unfolded(bounce.fan, at), ratio };
    }
  }
}

/** Each point at which reflections put a target over its limit, with that target's index. Also each beam that has too many paths to follow. */
export function* bouncesAmong(
  emitters: Emitter[],
  targets: Target[],
): Generator<{ index: number; bounce: Bounce } | { unfollowed: Emitter }> {
  const dishes = emitters.filter(({ free }) => free.mainBeam);
  const groups = transmitGroupsOf(dishes);
  const part = Math.max(LEAST_PART, 1 / groups.length);
  const lowered = targets.map((target) =>
    target.among.length > 0 ? { ...target, leastRatio: part * target.leastRatio } : target,
  );
  const beams = dishes.flatMap((emitter) => {
    const beam = beamOf(emitter, lowered);
    return beam ? [{ emitter, beam }] : [];
  });
  const unfollowed = new Set<Emitter>();
  function* newlyUnfollowed(needs: Target[]) {
    for (const emitter of dishes) {
      if (unfollowed.has(emitter) || !beamOf(emitter, needs)?.unfinished) continue;
      unfollowed.add(emitter);
      yield { unfollowed: emitter };
    }
  }
  yield* newlyUnfollowed(lowered);
  for (const [index, target] of targets.entries()) {
    const summed = part < 1 && target.among.length > 0;
    const alone = { ...lowered[index]!, among: [] };
    const reaching = summed
      ? beams.filter(({ emitter, beam }) => !bouncesOf(emitter, beam, alone, alone.leastRatio).next().done)
      : beams;
    for (const { emitter, beam } of reaching)
      for (const bounce of bouncesOf(emitter, beam, target)) yield { index, bounce };
    if (!summed || reaching.length === 0) continue;
    // A sum follows each beam further, where it may have too many paths.
    yield* newlyUnfollowed([forSums(target)]);
    for (const bounce of sumsOn(groups, target)) yield { index, bounce };
  }
}

import { beamOf, bouncesOf, type Target } from "../exposure/bounces.ts";
import { hasMainBeam, type Emitter } from "../exposure/emitter.ts";
import { fill } from "../geometry/clip.ts";
import type { Ring } from "../geometry/polygon.ts";
import type { Tier } from "../rf/limits.ts";
import type { Work } from "../site/work.ts";

const SIDES = 16;
/** A climb that also goes sideways is taken in parts that are this long in plan. */
const PART_M = 1;

/** Upright prisms that between them hold all that is within reach of the work. */
function spacesOf({ at, to = at, reachM, heightRangeM }: Work, tier: Tier): Target[] {
  const planM = Math.hypot(to[0] - at[0], to[1] - at[1]);
  const parts = Math.max(1, Math.ceil(planM / Math.max(PART_M, reachM / 2)));
  const radiusM = (reachM + planM / parts / 2) / Math.cos(Math.PI / SIDES);
  const along = (share: number) => at.map((value, axis) => value + share * (to[axis]! - value));
  return Array.from({ length: parts }, (_, part) => {
    const [x, y] = along((part + 0.5) / parts);
    const levels = [part, part + 1].map((end) => along(end / parts)[2]!);
    const ring: Ring = Array.from({ length: SIDES }, (_, i) => [
      x! + radiusM * Math.cos((2 * Math.PI * i) / SIDES),
      y! + radiusM * Math.sin((2 * Math.PI * i) / SIDES),
    ]);
    const slackM = reachM + heightRangeM;
    return {
      tier,
      leastRatio: 0,
      among: [],
      places: fill([ring]),
      z0: Math.min(...levels) - slackM,
      z1: Math.max(...levels) + slackM,
    };
  });
}

/** The most that an antenna's main beam gives within reach of the work after it has bounced, as a share of the limit. */
export function reflectedRatio(emitters: Emitter[], work: Work, tier: Tier): number {
  const targets = hasMainBeam(emitters) ? spacesOf(work, tier) : [];
  let most = 0;
  for (const emitter of emitters) {
    const beam = beamOf(emitter, targets);
    if (beam?.unfinished) return Infinity;
    for (const target of beam ? targets : [])
      for (const { ratio } of bouncesOf(emitter, beam!, target, 0)) most = Math.max(most, ratio);
  }
  return most;
}

import { toRad, type Vec2 } from "../geometry/frame.ts";
import { perTier, type PerTier } from "../rf/limits.ts";
import type { Antenna } from "../site/antenna.ts";
import { elementLengthM } from "../site/mounting.ts";
import type { Site } from "../site/site.ts";
import { basisOf, emitterOf, reachOf } from "./emitter.ts";

const STEP_DEG = 5;
const HALVINGS = 16;
const UPWARD = Array.from({ length: 90 / STEP_DEG + 1 }, (_, i) => toRad(i * STEP_DEG));

/**
 * For an antenna that is alike on every bearing, the edge of the space where it alone is over each limit, in free
 * space. Points are [out, up] from its position, from straight below to straight above. Empty where it is never over.
 */
export function reachOutlines(
  antenna: Antenna,
  site: Pick<Site, "motion" | "vessel" | "standard" | "marginDb">,
): PerTier<Vec2[]> {
  const reachM = reachOf(antenna, site);
  const halfM = elementLengthM(antenna, site.vessel) / 2;
  const [emitter] = emitterOf(antenna, site, "envelope", basisOf(antenna, site));
  return perTier((tier) => {
    function edgeAt(angle: number, fromZ: number): Vec2 {
      const pointAt = (rangeM: number): Vec2 => [rangeM * Math.cos(angle), fromZ + rangeM * Math.sin(angle)];
      let [over, within] = [0, reachM[tier]];
      for (let step = 0; emitter && step < HALVINGS; step++) {
        const middle = (over + within) / 2;
        const [out, up] = pointAt(middle);
        if (emitter.free.at(out, 0, up) * emitter.weight[tier] > 1) over = middle;
        else within = middle;
      }
      return pointAt(within);
    }
    if (reachM[tier] === 0) return [];
    return [
      ...UPWARD.map((angle) => edgeAt(-angle, -halfM)).reverse(),
      ...UPWARD.slice(halfM > 0 ? 0 : 1).map((angle) => edgeAt(angle, halfM)),
    ];
  });
}

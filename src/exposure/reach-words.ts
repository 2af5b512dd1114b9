import { perTier, type PerTier } from "../rf/limits.ts";
import { formatSafeDistance, type Units } from "../rf/units.ts";
import { kindOf, type Antenna } from "../site/antenna.ts";
import { elementLengthM } from "../site/mounting.ts";
import type { Site } from "../site/site.ts";
import { reachOf } from "./emitter.ts";
import { reachOutlines } from "./reach-outline.ts";

/** Above and below a whip, a reach under this share of the sideways one is worth its own figure. */
const MUCH_LESS = 0.8;

/**
 * How far to keep from an antenna that is no dish, for each limit: "3.1 m", "9.7 m stopped" and "0.7 m turning", or
 * "3.1 m sideways" and "1.3 m above or below". The label, the report and the page all print these. Empty for none.
 */
export function reachPhrases(antenna: Antenna, site: Site, units: Units): PerTier<string[]> {
  const states = kindOf(antenna).words.states?.(antenna);
  const reachM = reachOf(states?.[0]![1] ?? antenna, site);
  const halfM = elementLengthM(antenna, site.vessel) / 2;
  const outlines = halfM > 0 ? reachOutlines(antenna, site) : undefined;
  return perTier((tier) => {
    if (reachM[tier] === 0) return [];
    if (states)
      return states.map(
        ([name, each]) => `${formatSafeDistance(reachOf(each, site)[tier], units)} ${name.toLowerCase()}`,
      );
    const side = formatSafeDistance(reachM[tier], units);
    const aboveM = outlines ? Math.max(...outlines[tier].map(([, up]) => up)) - halfM : Infinity;
    return aboveM < MUCH_LESS * reachM[tier]
      ? [`${side} sideways`, `${formatSafeDistance(aboveM, units)} above or below`]
      : [side];
  });
}

/** What those distances count from. */
export const reachOrigin = (antenna: Antenna, { vessel }: Site): string =>
  elementLengthM(antenna, vessel) > 0 ? "any part of the antenna" : "the antenna's centre";

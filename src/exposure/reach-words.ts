import { safeDistance, say, type Message } from "../language/message.ts";
import { perTier, type PerTier } from "../rf/limits.ts";
import { formatSafeDistance, type Units } from "../rf/units.ts";
import { kindOf, type Antenna } from "../site/antenna.ts";
import { elementLengthM } from "../site/mounting.ts";
import type { Site } from "../site/site.ts";
import { reachOf } from "./emitter.ts";
import { reachOutlines } from "./reach-outline.ts";

/** Above and below a whip, a reach under this share of the sideways one is worth its own figure. */
const MUCH_LESS = 0.8;

/** A sentence of the label, with each of its distances in metres. */
type Reach = [id: Message["id"], metres: Partial<Record<keyof typeof AFTER_FIGURE, number>>];

/** What follows each distance in the report and on the page. */
const AFTER_FIGURE = {
  distance: "",
  stopped: " stopped",
  turning: " turning",
  side: " sideways",
  above: " above or below",
};

/** How far to keep from an antenna that is no dish. The label, the report and the page all print these figures. */
function reachesOf(antenna: Antenna, site: Site): PerTier<Reach> {
  const states = kindOf(antenna).words.states?.(antenna) ?? [];
  const [reachM = reachOf(antenna, site), turningM] = states.map(([, each]) => reachOf(each, site));
  const halfM = elementLengthM(antenna, site.vessel) / 2;
  const outlines = halfM > 0 ? reachOutlines(antenna, site) : undefined;
  return perTier((tier): Reach => {
    if (reachM[tier] === 0) return ["label.onlyTouching", {}];
    if (turningM) return ["label.withinRadar", { stopped: reachM[tier], turning: turningM[tier] }];
    const aboveM = outlines ? Math.max(...outlines[tier].map(([, up]) => up)) - halfM : Infinity;
    return aboveM < MUCH_LESS * reachM[tier]
      ? ["label.withinWhip", { side: reachM[tier], above: aboveM }]
      : ["label.within", { distance: reachM[tier] }];
  });
}

/** For each limit: "3.1 m", "9.7 m stopped" and "0.7 m turning", or "3.1 m sideways" and "1.3 m above or below". Empty for none. */
export function reachPhrases(antenna: Antenna, site: Site, units: Units): PerTier<string[]> {
  const reaches = reachesOf(antenna, site);
  return perTier((tier) =>
    Object.entries(reaches[tier][1]).map(
      ([name, metres]) => formatSafeDistance(metres, units) + AFTER_FIGURE[name as keyof typeof AFTER_FIGURE],
    ),
  );
}

/** The same for the crew. */
export function reachSentences(antenna: Antenna, site: Site, units: Units): PerTier<Message> {
  const reaches = reachesOf(antenna, site);
  return perTier((tier) => {
    const [id, metres] = reaches[tier];
    const values = Object.entries(metres).map(([name, each]) => [name, safeDistance(each, units)] as const);
    return say(id, Object.fromEntries(values));
  });
}

/** Whether those distances count from any part of the antenna, and not from its centre. */
export const countsFromAnyPart = (antenna: Antenna, { vessel }: Site): boolean =>
  elementLengthM(antenna, vessel) > 0;

export const reachOrigin = (antenna: Antenna, site: Site): string =>
  countsFromAnyPart(antenna, site) ? "any part of the antenna" : "the antenna's centre";

import { antennaNames, describeReserve, listed } from "../exposure/describe.ts";
import { formatArea, formatSafeDistance, METRIC, roundUp, type Units } from "../rf/units.ts";
import type { Site } from "../site/site.ts";
import { describeAllowance, drawbackName, FIX_NAMES, formatSkyMuted, listPlaces } from "./describe.ts";
import { cures, type Option, type Plan, type Step } from "./plan.ts";

/* The plan in plain words, the same on the page and on the command line. */

export const stepName = ({ antennaId }: Step, site: Site): string => listed(antennaNames([antennaId], site));

function briefCost({ remedy, changes, closes = [] }: Option, units: Units): string {
  const most = (key: "skyMuted" | "raiseM" | "linkLossDb") =>
    Math.max(0, ...changes.map((change) => change[key] ?? 0));
  if (remedy === "zones") return `${formatSkyMuted(most("skyMuted"))} of sky`;
  if (remedy === "height") return `${formatSafeDistance(most("raiseM"), units)} up`;
  if (remedy === "power") return `${roundUp(most("linkLossDb"), 1).toFixed(1)} dB`;
  return `about ${formatArea(
    closes.reduce((sum, { areaM2 }) => sum + areaM2, 0),
    units,
  )}`;
}

/** A few words to choose by. */
export const describeOption = (option: Option, units: Units = METRIC): string =>
  `${FIX_NAMES[option.remedy]}: ${briefCost(option, units)}` +
  (drawbackName(option) ? `, ${drawbackName(option)!.toLowerCase()}` : "") +
  (option.partial ? ", fixes only part" : "");

/** What is given up, a sentence for each place. */
export const describeCloses = ({ closes = [] }: Option, units: Units = METRIC): string[] =>
  closes.map(({ name, tier, areaM2, top }) =>
    top
      ? `Declare that nobody goes on “${name}” while the antennas transmit.`
      : `Close about ${formatArea(areaM2, units)} of ${name}${tier === "occupational" ? ", to trained crew too" : ""}, with a barrier and signs.`,
  );

/** Why a step is in the plan, naming at most about `most` places. */
export function stepReasons(step: Step, site: Site, most?: number): string[] {
  const { places, onlyUnderStress, strikes = [], chosen } = step;
  const allowance =
    "No finding names this antenna as a cause. It is in the plan because of the safety allowance: " +
    `with ${describeAllowance(site)}, it would add too much there.`;
  return [
    ...(places.length > 0 ? [`For: ${listPlaces(places, most)} (counted with the safety allowance).`] : []),
    ...(onlyUnderStress ? [allowance] : []),
    ...strikes.map((strike) => (chosen ? `${strike} The zones below stop this.` : strike)),
  ];
}

/** What the engineer should know before taking a step as it stands. */
export function stepNotes({ chosen, options, refusals }: Step): string[] {
  // Zones need no steel, so whoever orders some will ask why they were not used.
  return chosen
    ? refusals
        .filter(({ remedy }) => remedy === "zones" && !chosen.partial)
        .map(({ reason }) => `Why not zones? ${reason}`)
    : [
        options.length > 0
          ? "Nothing is chosen: each fix closes a place, ruins the link or is not recommended. Choose one, or move the antenna."
          : "No fix was found. Move the antenna.",
        ...refusals.map(({ remedy, reason }) => `${FIX_NAMES[remedy]}: ${reason}`),
      ];
}

/** What the whole plan comes to: its reserve, or each place that remains and the antennas that cause it. */
export function describeOutcome(plan: Plan, site: Site): string[] {
  const { reserve } = plan.assessment;
  if (!plan.needed)
    return ["These zones only keep the beams off masts and radomes. No finding asks for them."];
  if (cures(plan))
    return [
      `Clears every place, even with the safety allowance.${reserve ? ` ${describeReserve(reserve)}.` : ""}`,
    ];
  return [
    "This plan does not make the ship comply.",
    ...plan.remaining.map(({ name, antennaIds, notFollowed }) =>
      notFollowed
        ? `Not known with the safety allowance: ${name}. The beam of ${listed(antennaNames(antennaIds, site))} has too many reflections to check.`
        : `Still over its limit with the safety allowance: ${name}, from ${listed(antennaNames(antennaIds, site))}.`,
    ),
  ];
}

import type { Assessment } from "../exposure/assessment.ts";
import { counted, describeDoubts, listed } from "../exposure/describe.ts";
import { formatLength, formatSafeDistance, METRIC, roundUp, type Units } from "../rf/units.ts";
import { controllerOf, isDish, type DishAntenna } from "../site/antenna.ts";
import { isDistressRadio } from "../site/roles.ts";
import { nameOf, stressOf, type Site } from "../site/site.ts";
import { describeArcs, widthOf, type Arc } from "../exposure/arcs.ts";
import { DISTRESS_CALLS } from "../transmitters/amplifier.ts";
import type { Fix } from "./changes.ts";
import { zoneEntries, type ZoneEntries } from "./controller-entry.ts";
import type { Change, Cost, Rank } from "./cost.ts";
import type { Remedy } from "./plan.ts";
import { isAmplified, isSetByEirp } from "./power.ts";

/* Proposals in plain words, the same on the page and on the command line. */

export const FIX_NAMES: Record<Remedy, string> = {
  zones: "No-transmit zones",
  height: "Higher mount",
  power: "Lower power",
  restrict: "Keep people away",
};

/** Guesses, readings and MF/HF, which no change to an antenna settles. Places in doubt and reflections are cured like decks. */
export const lastingDoubts = (standing: Assessment): string =>
  listed(describeDoubts({ ...standing, placesInDoubt: [], reflections: [] }));

export const ADVICE_WORDS = {
  nothingToFix: "Nothing to fix: no deck is predicted over its limit.",
  nothingAssessed: "Nothing was assessed: the ship needs decks and antennas.",
  inDoubt: (standing: Assessment) =>
    `No deck is predicted over its limit, so no fix can be worked out, but ${lastingDoubts(standing)}. ` +
    "Trust the meter, and find the cause.",
  anyOne:
    "Any one of these clears every deck, at any allowed pointing, roll and pitch, with all antennas summed.",
  noneFound: "No one kind of change clears every deck.",

  oldReadings: "Survey readings are not used to find a fix. Measure again after the change.",
  zoneOrder:
    "Relative bearings, clockwise from the bow. The dish does not transmit from start to stop, below the elevation.",
};

/** Why a plan does not take a change unasked, in a few words. */
export const drawbackName = ({ ruinsLink, notRecommended }: Rank): string | undefined =>
  ruinsLink ? "Ruins the link" : notRecommended && "Not recommended";

/** For example "A; B; 3 more". Semicolons, since the names of places hold commas. */
export const listPlaces = (names: string[], most = Infinity): string =>
  (names.length > most + 1 ? [...names.slice(0, most), `${names.length - most} more`] : names).join("; ");

/** What the code and the site file call the stress. */
export const ALLOWANCE = "Safety allowance";

export function describeAllowance(site: Site): string {
  const { rollDeg, pitchDeg, powerDb } = stressOf(site);
  return `${rollDeg}° more roll, ${pitchDeg}° more pitch and ${powerDb} dB more power`;
}

export const describeStress = (site: Site): string =>
  `Each fix must work even with ${describeAllowance(site)}. ` +
  `Each new zone must work even if it is set ${stressOf(site).zoneEdgeDeg}° too narrow at each edge.`;

export interface ChangeDescription {
  antenna: string;
  action: string;
  cost: string;
  /** The dish's whole list, as it is typed into the controller. */
  zones?: ZoneEntries;
}

export const formatSkyMuted = (share: number): string =>
  `${roundUp(+(share * 100).toFixed(6), 1).toFixed(1)} %`;

const headings = (arcs: Arc[]): string =>
  arcs.length === 0
    ? "no heading"
    : widthOf(arcs[0]!) === 360
      ? "every heading"
      : `headings ${describeArcs(arcs)}`;

/** Empty without a voyage. */
function describeHeadings({ headingsLost, headingsLostBefore = [] }: Cost): string {
  if (!headingsLost) return "";
  const [is, was] = [headings(headingsLost), headings(headingsLostBefore)];
  if (headingsLost.length + headingsLostBefore.length === 0)
    return " On this voyage, a level ship keeps the link on every heading.";
  return ` On this voyage, with the ship level, the link is lost on ${is}${is === was ? ", as now" : ` (now: ${was})`}.`;
}

function describeZones(dish: DishAntenna, cost: Cost, hadZones: boolean) {
  const { skyMuted = 0, skyMutedBefore = 0 } = cost;
  const { maxZones, minZoneWidthDeg } = controllerOf(dish);
  const zones = counted(dish.noTransmitZones.length, "zone");
  const width = minZoneWidthDeg > 1 ? `, at least ${minZoneWidthDeg}° wide` : "";
  const sky =
    skyMuted < 1e-9
      ? "Mutes it only while the ship rolls or pitches."
      : `Mutes ${formatSkyMuted(skyMuted)} of its sky${hadZones ? `, against ${formatSkyMuted(skyMutedBefore)} now` : ""}.`;
  return {
    action: `${hadZones ? `replace its zones with ${zones}` : `set ${zones}`} (its controller takes ${maxZones}${width}).`,
    cost: sky + describeHeadings(cost),
  };
}

function describeAs(fix: Fix, change: Change & Cost, site: Site, units: Units): ChangeDescription {
  const { before, after } = change;
  const antenna = nameOf(after);
  const { raiseM = 0, pedestalM, linkLossDb = 0 } = change;
  if (fix === "zones" && isDish(before) && isDish(after))
    return {
      antenna,
      ...describeZones(after, change, before.noTransmitZones.length > 0),
      zones: zoneEntries(after, site),
    };
  if (fix === "power" && isAmplified(before) && isAmplified(after)) {
    return {
      antenna,
      action: isSetByEirp(before)
        ? `cut the EIRP from ${before.eirpDbw} dBW to ${after.eirpDbw} dBW.`
        : `cut the power from ${before.powerW} W to ${after.powerW} W.`,
      cost:
        `Costs ${roundUp(linkLossDb, 1).toFixed(1)} dB of link margin.` +
        (isDistressRadio(before) ? ` This never applies to ${DISTRESS_CALLS}: use full power for them.` : ""),
    };
  }
  return {
    antenna,
    action: `raise it by ${formatSafeDistance(raiseM, units)}, to z = ${formatLength(after.position[2], units, 2)}.`,
    cost:
      (pedestalM === undefined
        ? "No deck or structure lies under it, so its pedestal height is not known."
        : `Needs a pedestal of ${formatSafeDistance(pedestalM, units)} to the antenna's centre, against ${formatSafeDistance(pedestalM - raiseM, units)} now.`) +
      (change.skyMuted === undefined ? describeHeadings(change) : ""),
  };
}

/** One description for each thing that changes: a dish can get both a higher mount and zones. */
export function describeChange(
  change: Change & Cost,
  site: Site,
  units: Units = METRIC,
): ChangeDescription[] {
  const costs: [Fix, number | undefined][] = [
    ["height", change.raiseM],
    ["power", change.linkLossDb],
    ["zones", change.skyMuted],
  ];
  return costs.flatMap(([fix, cost]) => (cost === undefined ? [] : describeAs(fix, change, site, units)));
}

import { counted } from "../exposure/describe.ts";
import { formatLength, formatSafeDistance, METRIC, roundUp, type Units } from "../rf/units.ts";
import { controllerOf, isDish, type DishAntenna } from "../site/antenna.ts";
import { nameOf, type Site } from "../site/site.ts";
import type { Fix } from "./changes.ts";
import { costOf, type Change, type Cost } from "./cost.ts";
import { isAmplified, isSetByEirp } from "./power.ts";

/* Proposals in plain words, the same on the page and on the command line. */

export const FIX_NAMES: Record<Fix, string> = {
  zones: "No-transmit zones",
  height: "Higher mount",
  power: "Lower power",
};

export const ADVICE_WORDS = {
  nothingToFix: "Nothing to fix: no deck is predicted over its limit.",
  inDoubt:
    "No deck is predicted over its limit, so no fix can be worked out, but a survey reading is over a limit. " +
    "Go by the meter, and find the cause.",
  anyOne:
    "Any one of these clears every deck, at any allowed pointing, roll and pitch, with all antennas summed.",
  noneFound: "No single change clears every deck. Move an antenna, combine changes, or restrict the decks.",
  oldReadings: "Survey readings play no part in a fix. Measure again after the change.",
  zoneOrder:
    "Relative bearings, clockwise from the bow. The dish is silent from start to stop, below the elevation.",
};

export const ZONE_COLUMNS = ["Zone", "Start", "Stop", "Elevation", "Reference"];

export interface ChangeDescription {
  antenna: string;
  action: string;
  cost: string;
  /** Rows under `ZONE_COLUMNS`: the dish's whole list, as it is typed into the controller. */
  zoneRows?: string[][];
}

const formatSkyMuted = (share: number): string => `${roundUp(+(share * 100).toFixed(6), 1).toFixed(1)} %`;

function describeZones(dish: DishAntenna, { skyMuted = 0, skyMutedBefore = 0 }: Cost, hadZones: boolean) {
  const { maxZones, minZoneWidthDeg } = controllerOf(dish);
  const zones = counted(dish.noTransmitZones.length, "zone");
  const width = minZoneWidthDeg > 1 ? `, at least ${minZoneWidthDeg}° wide` : "";
  return {
    action: `${hadZones ? `replace its zones with ${zones}` : `set ${zones}`} (its controller takes ${maxZones}${width}).`,
    cost: `Mutes ${formatSkyMuted(skyMuted)} of its sky${hadZones ? `, against ${formatSkyMuted(skyMutedBefore)} now` : ""}.`,
    zoneRows: dish.noTransmitZones.map(({ startDeg, stopDeg, maxElevationDeg }, i) => [
      String(i + 1),
      ...[startDeg, stopDeg, maxElevationDeg].map((deg) => `${deg}°`),
      dish.zoneReference,
    ]),
  };
}

export function describeChange(
  fix: Fix,
  change: Change,
  site: Site,
  units: Units = METRIC,
): ChangeDescription {
  const { before, after } = change;
  const antenna = nameOf(after);
  const cost = costOf(change, site);
  const { raiseM = 0, pedestalM, linkLossDb = 0 } = cost;
  if (fix === "zones" && isDish(before) && isDish(after))
    return { antenna, ...describeZones(after, cost, before.noTransmitZones.length > 0) };
  if (fix === "power" && isAmplified(before) && isAmplified(after)) {
    return {
      antenna,
      action: isSetByEirp(before)
        ? `cut the EIRP from ${before.eirpDbw} dBW to ${after.eirpDbw} dBW.`
        : `cut the power from ${before.powerW} W to ${after.powerW} W.`,
      cost: `Costs ${roundUp(linkLossDb, 1).toFixed(1)} dB of link margin.`,
    };
  }
  return {
    antenna,
    action: `raise it by ${formatSafeDistance(raiseM, units)}, to z = ${formatLength(after.position[2], units, 2)}.`,
    cost:
      pedestalM === undefined
        ? "No deck or structure lies under it, so its pedestal height is not known."
        : `Needs a pedestal of ${formatSafeDistance(pedestalM, units)} to the antenna's centre, against ${formatSafeDistance(pedestalM - raiseM, units)} now.`,
  };
}

import type { DeckResult } from "../exposure/assessment.ts";
import { ACCESS_NAMES } from "../exposure/describe.ts";
import { HAZARD_LOOKS } from "../exposure/hazard-state.ts";
import type { Tier } from "../rf/limits.ts";
import { formatSafeDistance, METRES_PER, roundUp, type Units } from "../rf/units.ts";
import type { SignLevel } from "../site/marking.ts";
import { judgedParts } from "../site/places.ts";
import type { MarkingPlan } from "./marking-plan.ts";
import type { RestrictionZone } from "./restriction-zones.ts";
import type { PlannedSign } from "./sign-plan.ts";

/* The marking plan in plain words and colours, the same on the page and in print. */

export const SIGN_LOOKS: Record<SignLevel, { word: string; colour: string; ink: string; meaning: string }> = {
  notice: { word: "NOTICE", colour: "#005eb8", ink: "#ffffff", meaning: HAZARD_LOOKS.general.label },
  caution: { word: "CAUTION", colour: "#ffd100", ink: "#000000", meaning: HAZARD_LOOKS.occupational.label },
  warning: { word: "WARNING", colour: "#ff8200", ink: "#000000", meaning: "Over ten times the worker limit" },
};

/** The zone that a sign stands at. The sign has a border of that zone's colour. */
export const tierOfSign = (level: SignLevel): Tier => (level === "notice" ? "general" : "occupational");

/** "NOTICE sign". */
export const signName = (level: SignLevel): string => `${SIGN_LOOKS[level].word} sign`;

export const SIGN_REASONS: Record<PlannedSign["reason"], string> = {
  approach: "At the zone's edge",
  ladder: "At a ladder",
  door: "At a door",
  "way-in": "At each way onto this deck (none is marked yet)",
  placed: "Placed by the officer",
};

export const ZONE_RULES: Record<Tier, string> = {
  general: ACCESS_NAMES.occupational,
  occupational: "No entry while antennas transmit",
};

const ZONE_STATUSES: Record<RestrictionZone["status"], string> = {
  needed: "To be closed off",
  accepted: "Restriction accepted",
  covered: "Covered by the deck's access",
};

export function describeStatus({ status, shuts, unneeded }: RestrictionZone): string {
  if (unneeded) return "No longer needed: it can be reopened";
  if (!shuts) return ZONE_STATUSES[status];
  return status === "accepted"
    ? `Accepted, but it shuts people out of ${shuts}`
    : `Do not close this: it is ${shuts}. Fix it at the antenna`;
}

/** Whether to ask the officer to close a zone off. */
export const isProposed = ({ status, shuts }: RestrictionZone): boolean => status === "needed" && !shuts;

/** Who may be on a deck, in words. Where restrictions cover it wholly, its own access no longer applies. */
export function describeAccess(
  deck: Pick<DeckResult, "access" | "restrictions" | "places">,
  zonesInWords: (count: number) => string,
): string {
  const access = deck.places.length > 0 ? (judgedParts(deck.places, deck)[0]?.tier ?? "none") : deck.access;
  const { length } = deck.restrictions.filter((each) => access !== "none" && each.access !== access);
  return ACCESS_NAMES[access] + (length > 0 ? `, but for ${zonesInWords(length)}` : "");
}

export const DRAFT_NOTE = "A figure, a place or a reflection is in doubt, so the zones may be too small.";

/** The one line on places that nobody goes to, if any of them is over the limit. */
export const describeKeepOff = ({ keepOff }: MarkingPlan, most = Infinity): string | undefined =>
  keepOff.length > 0
    ? `Over the public limit, so nobody may go there while the antennas transmit: ${[
        ...keepOff.slice(0, most),
        ...(keepOff.length > most ? [`and ${keepOff.length - most} more`] : []),
      ].join("; ")}.`
    : undefined;

/** Each zone's length is rounded up first, so that a total is the sum of the figures shown for its zones. */
export function barrierLength(zones: { barrierM: number }[], units: Units): string {
  const unitM = METRES_PER[units.length];
  const total = zones.reduce((sum, { barrierM }) => sum + roundUp(barrierM / unitM, 1), 0);
  return formatSafeDistance(unitM * total, units);
}

import type { Assessment, DeckResult } from "../exposure/assessment.ts";
import { ACCESS_NAMES } from "../exposure/describe.ts";
import type { Vec2 } from "../geometry/frame.ts";
import { ZONE_RULES } from "../marking/describe.ts";
import { accessAt } from "../marking/restricted-area.ts";
import type { RestrictionZone } from "../marking/restriction-zones.ts";
import type { SignLevel } from "../site/marking.ts";

/* What the slides, the walk, the quiz and the handout all say. Crews may have little English: keep it short. */

export const NOT_TRAINED = "This briefing alone does not make you RF-trained.";
export const IMPLANTS = "Do you have a pacemaker or other implant? Keep away and ask for advice.";

export const SIGN_RULES: Record<SignLevel, string> = {
  notice: `${ZONE_RULES.general}.`,
  caution: `${ZONE_RULES.occupational}.`,
  warning: "No entry until locked out.",
};

/** The rule that holds underfoot, which can keep people out where the reading is low. */
export function ruleAt(deck: DeckResult, zone: RestrictionZone | undefined, at: Vec2) {
  const access = accessAt(deck, at);
  return zone && (zone.tier === "occupational" || access !== "none")
    ? { rule: ZONE_RULES[zone.tier], place: `In zone ${zone.label}`, zone, restricted: true }
    : { rule: ACCESS_NAMES[access], place: deck.name, restricted: access !== "general" };
}

/** How much roll the result is good for. */
export function rollAllowance({ motion: { rollDeg }, reserve, compliant }: Assessment): string {
  const checked =
    rollDeg > 0 ? `The zones are for up to ${rollDeg}° of roll.` : "The zones are for a ship with no roll.";
  return compliant && reserve && reserve.rollDeg > rollDeg
    ? `${checked} The ship's rules are enough up to ${reserve.rollDeg}°, but no more.`
    : `${checked} With more roll, they can be too small.`;
}

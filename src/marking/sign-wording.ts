import { SIGN_REASONS, ZONE_RULES } from "./describe.ts";
import { accessAt } from "./restricted-area.ts";
import type { RestrictionZone } from "./restriction-zones.ts";
import type { PlannedSign } from "./sign-plan.ts";
import { antennaNames, listed } from "../exposure/describe.ts";
import { distanceTo } from "../geometry/polygon.ts";
import { formatLength, type Units } from "../rf/units.ts";
import { describePlace } from "../site/frames.ts";
import { markingOf, type SignLevel } from "../site/marking.ts";
import { isDistressRadio } from "../site/roles.ts";
import { nameOf, type Site } from "../site/site.ts";
import type { Access } from "../site/vessel.ts";

/** What a sign says under its signal word, from top to bottom. */
export interface SignWording {
  /** The one instruction that must be readable from afar. */
  headline: string;
  hazard: string;
  actions: string[];
  source: string;
}

const LIMIT_WORDS: Record<SignLevel, string> = {
  notice: "the limit for the public",
  caution: "the limit for workers",
  warning: "ten times the limit for workers",
};

export const contactOf = (site: Site): string | undefined => markingOf(site).contact?.trim() || undefined;

function sourceOf({ antennaIds }: PlannedSign, site: Site): string {
  return antennaIds.length > 0
    ? listed(antennaNames(antennaIds, site), Infinity)
    : "The ship's transmitting antennas";
}

/** A sign this near to a zone stands at it, with no open deck between. */
const AT_ZONE_M = 0.5;

const CLOSED = ZONE_RULES.occupational;
const WORKERS_ONLY = ZONE_RULES.general;
const KEEP_OUT = "Keep out of marked zones";
const ASK_THE_BRIDGE = "Ask the bridge first. It must keep its distress watch.";
const OBEY = "Obey all other signs and barriers.";

/** For a place that must stay open, until the exposure there is cured. */
const PASS_THROUGH = {
  headline: "Have the antennas switched off before you stay here",
  actions: [
    "In an emergency or a muster, go on at once. Never wait for this.",
    "Tell the bridge that people are here.",
  ],
};

function instructions(
  level: SignLevel,
  atZone: boolean,
  access?: Access,
): Pick<SignWording, "headline" | "actions"> {
  if (level === "notice" && access !== "none") {
    return atZone || access === "occupational"
      ? { headline: WORKERS_ONLY, actions: ["Passengers and untrained crew must stay out.", OBEY] }
      : { headline: KEEP_OUT, actions: ["Only RF-trained workers may enter them.", OBEY] };
  }
  const closed = atZone || access === "none";
  const entry = `before anyone ${closed ? "goes in" : "enters a zone with this sign"}`;
  const switchOff =
    level === "warning"
      ? `Risk of injury. Switch off, lock out and tag the transmitters ${entry}.`
      : `Have the transmitters switched off ${entry}.`;
  if (closed) return { headline: CLOSED, actions: [switchOff, "This applies to trained workers too."] };
  const others = access === "occupational" ? "Only RF-trained workers may go onto this deck." : OBEY;
  return { headline: KEEP_OUT, actions: [switchOff, others] };
}

/**
 * A sign at a zone of its level closes the way. One that stands short of its zones, as at a ladder, warns of
 * marked zones beyond, and closes the deck only if the deck's own access does.
 */
export function signWording(sign: PlannedSign, site: Site, zones: RestrictionZone[]): SignWording {
  const { level, reason, zoneLabels, deckId, at } = sign;
  const own = zones.filter((zone) => zone.level === level && zoneLabels.includes(zone.label));
  const atZone = reason === "approach" || distanceTo(own, [at[0], at[1]]) <= AT_ZONE_M;
  // A sign at a zone's edge is read from the deck outside, whose access says nothing of the zone.
  const deck = reason === "approach" ? undefined : site.vessel.decks.find(({ id }) => id === deckId);
  const access = deck && accessAt(deck, [at[0], at[1]]);
  const where = atZone
    ? "Beyond this sign"
    : reason === "placed"
      ? "In marked zones near or beyond this sign"
      : "In marked zones on the deck beyond";
  const { headline, actions } = own.some(({ shuts }) => shuts)
    ? PASS_THROUGH
    : instructions(level, atZone, access);
  const radio =
    headline !== PASS_THROUGH.headline &&
    (level !== "notice" || access === "none") &&
    site.antennas.some((antenna) => isDistressRadio(antenna) && sign.antennaIds.includes(antenna.id));
  return {
    headline,
    actions: radio ? [...actions, ASK_THE_BRIDGE] : actions,
    hazard: `${where}, exposure may exceed ${LIMIT_WORDS[level]}.`,
    source: sourceOf(sign, site),
  };
}

export function deckNameOf({ deckId }: PlannedSign, site: Site): string {
  const deck = site.vessel.decks.find(({ id }) => id === deckId);
  return deck ? nameOf(deck) : "Not on a deck";
}

/** The small print that matches a sign to its row in the schedule. */
export function signPlace(sign: PlannedSign, site: Site, units: Units): string {
  return [
    deckNameOf(sign, site),
    SIGN_REASONS[sign.reason],
    `${describePlace(site, sign.at, units)}, z ${formatLength(sign.at[2], units)}`,
    ...(sign.zoneLabels.length > 0 ? [`For ${listed(sign.zoneLabels, Infinity)}`] : []),
  ].join(" · ");
}

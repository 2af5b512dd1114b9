import { SIGN_REASONS } from "./describe.ts";
import { accessAt } from "./restricted-area.ts";
import type { RestrictionZone } from "./restriction-zones.ts";
import type { PlannedSign } from "./sign-plan.ts";
import { serviceOf } from "../aloft/standing.ts";
import { antennaNames, listed } from "../exposure/describe.ts";
import { distanceTo } from "../geometry/polygon.ts";
import { say, type Message, type MessageId } from "../language/message.ts";
import { formatLength, type Units } from "../rf/units.ts";
import { describePlace } from "../site/frames.ts";
import { markingOf, type SignLevel } from "../site/marking.ts";
import { nameOf, type Site } from "../site/site.ts";
import type { Access } from "../site/vessel.ts";

/** What a sign says under its signal word, from top to bottom. */
export interface SignWording {
  /** The one instruction that must be readable from afar. */
  headline: Message;
  hazard: Message[];
  actions: Message[];
  /** The names of the antennas. */
  source: string | Message;
}

export const signalWord = (level: SignLevel): Message => say(`common.${level}`);

/** What every sign, label and notice has at its foot. */
export const FOOT_WORDS = {
  implantsTitle: say("sign.implantsTitle"),
  implants: say("common.implants"),
  sourceTitle: say("sign.sourceTitle"),
  contactTitle: say("sign.contactTitle"),
};

export const HAZARD_NAME = say("sign.hazardName");

const OVER_LIMIT: Record<SignLevel, MessageId> = {
  notice: "sign.overPublic",
  caution: "sign.overWorker",
  warning: "sign.overTenTimes",
};

export const contactOf = (site: Site): string | undefined => markingOf(site).contact?.trim() || undefined;

/** A sign this near to a zone stands at it, with no open deck between. */
const AT_ZONE_M = 0.5;

type Instructions = [headline: MessageId, ...actions: MessageId[]];

/** For a place that must stay open, such as a muster station, until the exposure there is lowered. */
const STAYS_OPEN: Instructions = ["sign.askBeforeStaying", "sign.neverWait", "sign.tellBridge"];

/** `askBridge` is set where the bridge needs one of the antennas. */
function keepOut(level: SignLevel, atZone: boolean, askBridge: boolean, access?: Access): Instructions {
  if (level === "notice" && access !== "none") {
    return atZone || access === "occupational"
      ? ["common.workersOnly", "sign.untrainedStayOut", "sign.obeyOthers"]
      : ["sign.keepOut", "sign.workersInZones", "sign.obeyOthers"];
  }
  const ask: MessageId[] = askBridge ? ["sign.askBridge"] : [];
  const lockOut = level === "warning";
  if (atZone || access === "none")
    return ["common.noEntry", lockOut ? "sign.lockOutHere" : "sign.switchOffHere", "sign.workersToo", ...ask];
  const others = access === "occupational" ? "sign.workersOnDeck" : "sign.obeyOthers";
  return ["sign.keepOut", lockOut ? "sign.lockOutZones" : "sign.switchOffZones", ...ask, others];
}

/**
 * A sign at a zone of its level closes the way. One that stands short of its zones, as at a ladder, warns of
 * marked zones beyond, and closes the deck only if the deck's own access does.
 */
export function signWording(sign: PlannedSign, site: Site, zones: RestrictionZone[]): SignWording {
  const { level, reason, zoneLabels, deckId, at, antennaIds } = sign;
  const own = zones.filter((zone) => zone.level === level && zoneLabels.includes(zone.label));
  const atZone = reason === "approach" || distanceTo(own, [at[0], at[1]]) <= AT_ZONE_M;
  // A sign at a zone's edge is read from the deck outside, whose access says nothing of the zone.
  const deck = reason === "approach" ? undefined : site.vessel.decks.find(({ id }) => id === deckId);
  const access = deck && accessAt(deck, [at[0], at[1]]);
  const where = atZone ? "sign.beyondSign" : reason === "placed" ? "sign.inZonesNear" : "sign.inZonesBeyond";
  const askBridge = site.antennas.some((antenna) => antennaIds.includes(antenna.id) && serviceOf(antenna));
  const [headline, ...actions]: Instructions = own.some(({ shuts }) => shuts)
    ? STAYS_OPEN
    : [...keepOut(level, atZone, askBridge, access), "common.emergencyFirst"];
  return {
    headline: say(headline),
    hazard: [say(where), say(OVER_LIMIT[level])],
    actions: actions.map((id) => say(id)),
    source: antennaIds.length > 0 ? antennaNames(antennaIds, site).join("; ") : say("sign.allAntennas"),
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

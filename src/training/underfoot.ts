import type { Assessment, DeckResult } from "../exposure/assessment.ts";
import { isDraft } from "../exposure/describe.ts";
import { stateOf } from "../exposure/hazard-state.ts";
import { clearancesOf, reachTest } from "../exposure/keep-clear.ts";
import type { ProbeResult } from "../exposure/probe.ts";
import type { Vec2 } from "../geometry/frame.ts";
import { rectangleBetween } from "../geometry/reshape.ts";
import { say, type Message } from "../language/message.ts";
import { accessAt } from "../marking/restricted-area.ts";
import type { RestrictionZone } from "../marking/restriction-zones.ts";
import { restsOnGuess } from "../site/guesses.ts";
import { isSummed } from "../site/roles.ts";
import { nameOf, type Site } from "../site/site.ts";
import { isDoubted } from "./levels.ts";

/* What the walk says about the place where the walker stands. */

const ACCESS_RULES = {
  general: "common.openToAll",
  occupational: "common.workersOnly",
  none: "common.noEntry",
} as const;

/** Findings which mean that some exposure was not calculated where it may be. */
const UNFINISHED = ["beam-not-followed", "stray-antenna"];

export interface Rule {
  rule: Message;
  /** The zone, or the deck's name. */
  place: Message | string;
  /** Set where the rule is the zone's. */
  zone?: RestrictionZone;
  restricted: boolean;
}

/** The rule that holds underfoot, which can keep people out where the reading is low. */
export function ruleAt(deck: DeckResult, zone: RestrictionZone | undefined, at: Vec2): Rule {
  const access = accessAt(deck, at);
  if (!zone || (zone.tier === "general" && access === "none" && !zone.shuts))
    return { rule: say(ACCESS_RULES[access]), place: deck.name, restricted: access !== "general" };
  const rule = say(
    zone.shuts ? "walk.mustStayOpen" : ACCESS_RULES[zone.tier === "general" ? "occupational" : "none"],
  );
  return { rule, place: say("walk.inZone", { zone: zone.label }), zone, restricted: true };
}

export interface Caveats {
  notes: Message[];
  /** A danger that the meter does not count reaches this place. */
  uncounted: boolean;
  /** A low reading here proves nothing. */
  unknown: boolean;
}

/** Tells what the meter leaves out at a place. */
export function caveatsFor(site: Site, assessment: Assessment): (deck: DeckResult, at: Vec2) => Caveats {
  const radios = clearancesOf(site).map((radio) => ({ ...radio, ...reachTest(radio.antenna, site) }));
  const violations = assessment.findings.filter(({ severity }) => severity === "violation");
  const measuredHigher = isDoubted(assessment) || violations.some(({ readingId }) => readingId !== undefined);
  // Places in doubt are no decks, and a reflection casts doubt only on the decks that it reaches.
  const unsettled = isDraft({ ...assessment, placesInDoubt: [], reflections: [] });
  const inDoubt = restsOnGuess(site) || unsettled || violations.some(({ code }) => UNFINISHED.includes(code));
  const unknownEverywhere =
    inDoubt || measuredHigher || !site.antennas.some(isSummed) || radios.some(({ missing }) => missing);
  return (deck, [x, y]) => {
    const feet = [{ outline: rectangleBetween([x - 0.01, y - 0.01], [x + 0.01, y + 0.01]), holes: [] }];
    const whole = site.vessel.decks.filter(({ id }) => id === deck.id);
    const near = radios.filter(
      ({ reaches }) =>
        !whole[0]?.indoors && reaches(feet, "general", deck.z, deck.z + site.personHeightM, whole),
    );
    const avoided = radios.filter((radio) => radio.missing || near.includes(radio));
    const reflected = assessment.reflections.some(({ deckIds }) => deckIds.includes(deck.id));
    // Where the ship's rule clears the deck first, nobody stands here during a transmission.
    const uncounted = reflected || near.some(({ clearFirst }) => !clearFirst);
    const notes = [
      inDoubt && say("walk.inDoubt"),
      measuredHigher && say("walk.measuredHigher"),
      reflected && say("walk.reflection"),
      radios.length > 0 && say("walk.radioNotCounted"),
      avoided.length > 0 &&
        say("walk.radioNear", { antennas: avoided.map(({ antenna }) => nameOf(antenna)) }),
    ].filter((note) => note !== false);
    return { notes, uncounted, unknown: unknownEverywhere || uncounted };
  };
}

/** The reading in a few words. It is called low only where nothing casts doubt on it. */
export function describeReading(reading: ProbeResult, { restricted }: Rule, { unknown }: Caveats): Message {
  const state = stateOf({ general: reading.generalRatio, occupational: reading.occupationalRatio });
  if (state !== "within") return say(state === "general" ? "common.overPublic" : "common.overWorker");
  return say(unknown ? "walk.unknown" : restricted ? "walk.obeyRule" : "walk.underLimits");
}

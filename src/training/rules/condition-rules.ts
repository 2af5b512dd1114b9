import type { Condition, ConditionCode } from "../../exposure/assessment.ts";
import { clearanceOf } from "../../exposure/keep-clear.ts";
import { say, type MessageId } from "../../language/message.ts";
import { mustStayOpen } from "../../site/keep-open.ts";
import { isDistressRadio, isKeptClear } from "../../site/roles.ts";
import { nameOf, type Site } from "../../site/site.ts";
import type { TrainingInput } from "../levels.ts";
import { deckOf, namedDeck, namedPlace, placeRule, radioRules, zoneRule } from "./place-rules.ts";
import { rule, type NamedPlace, type Rule } from "./rule.ts";

type RulesFor = (condition: Condition, input: TrainingInput) => Rule[];

const PERIOD_MINUTES = 6;

const antennasOf = ({ antennaId }: Condition, site: Site) =>
  site.antennas.filter(({ id }) => id === antennaId);
const named = (antenna: Site["antennas"][number]): NamedPlace => ({
  name: nameOf(antenna),
  at: antenna.position,
});

/** A rule that names no antenna, with one as the example in the picture. */
const withExample =
  (id: MessageId): RulesFor =>
  (condition, { site }) => [{ ...rule(id), shownAt: antennasOf(condition, site).map(named) }];

const restrictedDeck: RulesFor = ({ deckId }, { site, assessment, plan }) => {
  const deck = assessment.decks.find(({ id }) => id === deckId);
  const drawn = deckOf(site, deckId);
  if (!deck || !drawn) return [];
  const place = namedDeck(site, deck.id);
  if (mustStayOpen(drawn)) return deck.zones.length > 0 ? [rule("rule.staysOpen", place)] : [];
  if (deck.access === "none") return [rule("rule.closed", place)];
  // "Only RF-trained workers" alone would invite them into a zone that is closed to everyone.
  const red = plan.zones.some((zone) => zone.deckId === deckId && zone.tier === "occupational" && !zone.shuts);
  return [rule("rule.workersOnly", place), ...(red ? [rule("rule.redZone")] : [])];
};

const nobodyGoes: RulesFor = ({ parts = [], structureId, entranceId, modelAt }, { site }) =>
  entranceId === undefined
    ? parts.map((part) => placeRule({ kind: part === "top" ? "top" : "room", structureId, modelAt, nobodyGoes: true }, site))
    : [rule("rule.closedLadders", namedPlace({ kind: "top", entranceId }, site))];

const talkTime: RulesFor = (condition, { site }) => {
  if (condition.dutyCycle === undefined) return [];
  const seconds = Math.floor(condition.dutyCycle * PERIOD_MINUTES * 60 + 1e-6);
  const text = say("rule.talkTime", { seconds, minutes: PERIOD_MINUTES });
  return [{ text, places: antennasOf(condition, site).map(named) }];
};

/** Equipment switches between dishes. Only radios are switched by people. */
const oneAtATime: RulesFor = (condition, { site }) => {
  const group = antennasOf(condition, site)[0]?.transmitGroup;
  const members = site.antennas.filter(({ transmitGroup }) => group !== undefined && transmitGroup === group);
  return members.some(isDistressRadio) ? [{ ...rule("rule.oneAtATime", ...members.map(named)), group }] : [];
};

/** `where` tells people where they may be, and so is in the induction too. `work` is for those who do that work. */
type Entry = { where: RulesFor } | { work: RulesFor } | { none: string };

/** What each condition of the verdict asks of the crew, or why it asks nothing. */
const CREW_RULES: Record<ConditionCode, Entry> = {
  "restricted-deck": { where: restrictedDeck },
  "restricted-zone": {
    where: ({ deckId }, { site, plan }) =>
      plan.zones.filter((zone) => zone.deckId === deckId).map((zone) => zoneRule(zone, site)),
  },
  "nobody-goes": { where: nobodyGoes },
  "clear-first": {
    where: (condition, { site }) =>
      antennasOf(condition, site)
        .filter(isKeptClear)
        .flatMap((antenna) => radioRules(clearanceOf(antenna, site), site)),
  },
  "not-predicted": {
    where: (condition, { site }) => [rule("rule.unknownReach", ...antennasOf(condition, site).map(named))],
  },
  "whip-pole": { where: withExample("rule.poles") },
  "permit-to-work": { none: "Every ship has the slide on work aloft, and the same rule on its handout." },
  "duty-cycle": { work: talkTime },
  "transmit-group": { work: oneAtATime },
  shadow: { work: () => [rule("rule.walls")] },
  "solid-walls": { work: () => [rule("rule.walls")] },
  "no-transmit-zone": { work: withExample("rule.settings") },
  "minimum-elevation": { none: "The dish does this itself. The slide on elevation explains it." },
  "radar-turning": { none: "The crew must never trust a stopped radar to be off." },
  "scan-limit": { none: "The maker sets it." },
  "vertical-beam": { none: "The maker sets it." },
  "line-loss": { none: "The installer sets it." },
  planned: { none: "The crew are taught the rules of the ship both before and after the work." },
};

export function conditionRules(input: TrainingInput): Record<"where" | "work", Rule[]> {
  const rules = { where: [] as Rule[], work: [] as Rule[] };
  for (const condition of input.assessment.conditions) {
    const entry = CREW_RULES[condition.code];
    if ("where" in entry) rules.where.push(...entry.where(condition, input));
    if ("work" in entry) rules.work.push(...entry.work(condition, input));
  }
  return rules;
}

import type { Tier } from "../rf/limits.ts";
import { fromDb } from "../rf/power.ts";
import { formatArea, formatPercent, METRIC, MOST_SHOWN_RATIO, type Units } from "../rf/units.ts";
import { isDish } from "../site/antenna.ts";
import { judgedParts } from "../site/places.ts";
import { pulsesOf } from "../site/roles.ts";
import { nameOf, type Site } from "../site/site.ts";
import type { Access } from "../site/vessel.ts";
import type { Assessment, DeckResult, LookUp, Mode, PlaceInDoubt, Reserve, Zone } from "./assessment.ts";
import { breachesOf } from "./check-deck.ts";
import { LIMIT_NAMES } from "./hazard-state.ts";

/* Results in plain words, the same on the page, in print and on the command line. */

export const ACCESS_NAMES: Record<Access, string> = {
  general: "Open to anyone",
  occupational: "RF-trained workers only",
  none: "No access while transmitting",
};

export const VERDICT_NAMES: Record<Assessment["verdict"], string> = {
  "not-compliant": "Not compliant",
  "in-doubt": "In doubt",
  "nothing-assessed": "Nothing assessed",
  compliant: "Compliant",
};

export const MODE_NAMES: Record<Mode, string> = { envelope: "Any pointing", pointed: "Only as aimed" };

export const CONDITIONS_HEADING = "These results hold only while";

export const GUESSED_VESSEL =
  "The decks and structures come from a template, so they are a guess. Compare their sizes and levels with the ship, then confirm them.";

/** What no figure allows for. */
export const NOT_MODELLED =
  "Scatter from masts and rails, and the standing wave right at a plate, are not modelled.";

export const counted = (count: number, noun: string, plural = `${noun}s`): string =>
  `${count} ${count === 1 ? noun : plural}`;

/** "A", "A and B", "A, B and C", "A, B and 2 more". */
export function listed(names: string[], most = 3): string {
  const shown =
    names.length > most ? [...names.slice(0, most - 1), `${names.length - most + 1} more`] : names;
  return new Intl.ListFormat("en-GB").format(shown);
}

export function antennaNames(ids: string[], site: Site): string[] {
  return [...new Set(ids)].map((id) => nameOf(site.antennas.find((antenna) => antenna.id === id) ?? { id }));
}

export function describeStanding(deck: DeckResult, site: Site) {
  if (deck.places.length === 0 || site.antennas.length === 0) return "Not assessed";
  if (isClosed(deck)) return "Closed";
  return !deck.compliant ? "Over limit" : deck.reflectionReaches ? "In doubt" : "Complies";
}

/** Whether nobody may be anywhere on a deck while the antennas transmit. */
export const isClosed = (deck: DeckResult): boolean => judgedParts(deck.places, deck).length === 0;

/** The peak where people may be, against their own limit: "80 % of the worker limit". None on a closed deck. */
export function describePeak(deck: DeckResult): string | undefined {
  const [first, second] = judgedParts(deck.places, deck);
  return (
    first &&
    `${formatPercent(deck.maxLimitRatio)} of the ${second ? "limit there" : LIMIT_NAMES[first.tier]}${deck.reflectionReaches ? ", without the reflection" : ""}`
  );
}

/** What a typical figure would do for a place: "clear it". */
export const describeSaving = ({ typicalAreaM2, typicalRatio }: LookUp, units: Units): string =>
  typicalAreaM2 > 0
    ? `leave ${formatArea(typicalAreaM2, units)}, with a peak of ${formatPercent(typicalRatio)}`
    : "clear it";

/** Follows a finding that a place is over its limit. */
export function describeLookUp(lookUp: LookUp, site: Site, units: Units = METRIC): string {
  const { figure, antennaIds, typicalAreaM2 } = lookUp;
  const saving = describeSaving(lookUp, units);
  return (
    `${typicalAreaM2 > 0 ? "Much of this" : "This"} comes from a missing figure that is taken at its worst. ` +
    `For ${listed(antennaNames(antennaIds, site))}, look up ${figure}: a typical value would ${saving}.`
  );
}

function causesIn(zones: Zone[], site: Site): string {
  const ids = zones.toSorted((a, b) => b.areaM2 - a.areaM2).flatMap((zone) => zone.antennaIds);
  const pulsed = (id: string) =>
    site.antennas.some((each) => each.id === id && pulsesOf(each, site.standard) === "govern");
  return listed(
    [...new Set(ids)].map((id) => `${pulsed(id) ? "the pulses of " : ""}${antennaNames([id], site)[0]}`),
  );
}

/** What is over which limit on a deck, without the deck's name. */
export function describeExposure(deck: DeckResult, site: Site, units: Units = METRIC): string {
  if (describeStanding(deck, site) === "Not assessed") return "not assessed";
  if (deck.zones.length === 0)
    return deck.reflectionReaches ? "in doubt, as a reflection reaches it" : "within both limits";
  if (!deck.compliant && deck.restrictions.length > 0) {
    const area = formatArea(deck.areaOverLimitM2, units);
    return `${area} over its limit despite its restriction zones, from ${causesIn(breachesOf(deck), site)}`;
  }
  const areaM2 = { general: deck.areaOverGeneralM2, occupational: deck.areaOverOccupationalM2 };
  const over = (tier: Tier) => `${formatArea(areaM2[tier], units)} over the ${LIMIT_NAMES[tier]}`;
  const tier = deck.access === "occupational" && !deck.compliant ? "occupational" : "general";
  const zones = deck.zones.filter((zone) => zone.tier === tier);
  const worse = tier === "general" && areaM2.occupational > 0 ? ` (${over("occupational")})` : "";
  return `${over(tier)}${worse}, from ${causesIn(zones, site)}`;
}

/** "Sun deck: 41 m² over the public limit, from Aft VSAT". */
export const describeDeck = (deck: DeckResult, site: Site, units: Units = METRIC): string =>
  `${deck.name}: ${describeExposure(deck, site, units)}`;

/** "Hatch cover, on top: 358 % of the public limit, from Aft VSAT". */
export const describeDoubt = ({ name, maxGeneralRatio, zones }: PlaceInDoubt, site: Site): string =>
  `${name}: ${formatPercent(maxGeneralRatio)} of the ${LIMIT_NAMES.general}, from ${causesIn(zones, site)}`;

const UNSETTLED = ["guessed", "guessed-vessel", "unlikely-height", "keep-clear-unknown", "pulse-unknown"];

/** Whether a guess, a missing figure or an unanswered place makes all that is printed from this assessment a draft. */
export const isDraft = ({ findings, placesInDoubt, reflections }: Assessment): boolean =>
  placesInDoubt.length + reflections.length > 0 || findings.some(({ code }) => UNSETTLED.includes(code));

/** What keeps a verdict from being green besides the decks, as short clauses. */
export function describeDoubts({ findings, placesInDoubt, reflections }: Assessment): string[] {
  const count = (wanted: string) =>
    findings.filter(({ code, severity }) => code === wanted && severity === "violation").length;
  const [guessed, offShip, heights] = [count("guessed"), count("stray-antenna"), count("unlikely-height")];
  const read = findings.some(
    ({ code, readingId, severity }) =>
      readingId !== undefined && severity === "violation" && code !== "not-muted",
  );
  return [
    ...(findings.some(({ code }) => code === "not-muted") ? ["a dish did not mute"] : []),
    ...(read ? ["the meter read over a limit"] : []),
    ...(placesInDoubt.length > 0
      ? [`people may be over the limit in ${counted(placesInDoubt.length, "place")}`]
      : []),
    ...(reflections.length > 0 ? ["a reflected beam can reach people"] : []),
    ...(count("beam-not-followed") > 0 ? ["a beam has too many reflections to check"] : []),
    ...(count("keep-away") > 0 ? ["people can be too near the MF/HF antenna"] : []),
    ...(count("keep-clear-unknown") > 0 ? ["the reach of MF/HF is not known"] : []),
    ...(count("pulse-unknown") > 0 ? ["a radar's pulses are not assessed"] : []),
    ...(guessed > 0 ? [`${counted(guessed, "antenna has", "antennas have")} guessed figures`] : []),
    ...(count("guessed-vessel") > 0 ? ["the decks are an unconfirmed template"] : []),
    ...(heights > 0 ? [`${counted(heights, "antenna is", "antennas are")} at an unlikely height`] : []),
    ...(offShip > 0 ? [`${counted(offShip, "antenna is", "antennas are")} far off the ship`] : []),
  ];
}

const WORST_FIRST = Object.keys(VERDICT_NAMES) as Assessment["verdict"][];

/** The verdict that sets a colour: the worse of those as planned and as fitted. */
export const verdictNow = ({ verdict, asFitted }: Pick<Assessment, "verdict" | "asFitted">) =>
  WORST_FIRST.find((each) => each === verdict || each === asFitted?.verdict)!;

/** The verdict as a sentence, or two while work is planned, with no last full stop. A green one names up to `most` of its conditions. */
export function describeVerdict(assessment: Assessment, most = 2): string {
  const { verdict, decks, mode, conditions, asFitted } = assessment;
  if (asFitted) {
    const planned = describeVerdict(
      { ...assessment, asFitted: undefined, conditions: conditions.filter(({ code }) => code !== "planned") },
      0,
    );
    return `As fitted: ${VERDICT_NAMES[asFitted.verdict]}. Once the planned work is done: ${planned}`;
  }
  const name = VERDICT_NAMES[verdict];
  const scope = mode === "pointed" ? " as pointed" : "";
  if (verdict === "nothing-assessed") return name;
  if (verdict === "in-doubt") return `${name}: ${listed(describeDoubts(assessment))}`;
  if (verdict === "compliant") {
    if (conditions.length === 0) return `${name}${scope}: no place is predicted over its limit`;
    const named = conditions.slice(0, most).map(({ message }) => message);
    if (named.length === 0) return `${name}${scope}, on ${counted(conditions.length, "condition")}`;
    const rest = conditions.length - named.length;
    return `${name}${scope} while ${listed(named, Infinity)}${rest > 0 ? `, and on ${counted(rest, "more condition")}` : ""}`;
  }
  const failing = decks.filter((deck) => !deck.compliant).length;
  return `${name}${scope}: ${failing === 1 ? "1 deck is over its limit" : `${failing} decks are over their limits`}`;
}

/** "62 % more power" or "3.1 times the power", rounded down and to no more than is of use. */
export function describeSparePower(powerDb: number): string | undefined {
  const percent = Math.floor(100 * Math.min(MOST_SHOWN_RATIO, fromDb(powerDb))) - 100;
  if (percent >= 100) return `${(Math.floor(percent / 10) + 10) / 10} times the power`;
  return percent > 0 ? `${percent} % more power` : undefined;
}

/** "Holds up to 13° of roll, or 62 % more power". */
export function describeReserve({ rollDeg, powerDb, limitedByReflection }: Reserve): string {
  const roll = rollDeg > 0 ? `up to ${rollDeg}° of roll` : "only on a level ship";
  const power = describeSparePower(powerDb);
  return `Holds ${roll}, ${power ? `${rollDeg > 0 ? "or" : "with"} ${power}` : "with no power to spare"}${limitedByReflection ? " (more would put a reflection over the limit)" : ""}`;
}

/** How low the dishes are taken to transmit. It is often a default, which the terminal may not keep to. */
function describeElevations({ antennas }: Site): string {
  const all = antennas.filter(isDish).map(({ minElevationDeg }) => minElevationDeg);
  if (all.length === 0) return "";
  const [least, most] = [Math.min(...all), Math.max(...all)];
  return `, minimum elevation ${least}°${most > least ? ` to ${most}°` : ""}`;
}

/** The mode, motion, minimum elevations and margin that a verdict rests on. */
export function describeAssumptions({ mode, motion }: Assessment, site: Site): string {
  const ship =
    motion.rollDeg === 0 && motion.pitchDeg === 0
      ? "ship level"
      : `ship rolling ±${motion.rollDeg}° and pitching ±${motion.pitchDeg}°`;
  return `${MODE_NAMES[mode]}, ${ship}${mode === "envelope" ? describeElevations(site) : ""}${site.marginDb > 0 ? `, ${site.marginDb} dB margin` : ""}`;
}

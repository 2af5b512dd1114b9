import type { DeckResult } from "../exposure/assessment.ts";
import { ACCESS_NAMES, antennaNames } from "../exposure/describe.ts";
import { LIMIT_NAMES } from "../exposure/hazard-state.ts";
import { meterFor, type ProbeResult } from "../exposure/probe.ts";
import { difference, grow, intersection } from "../geometry/clip.ts";
import type { Vec2, Vec3 } from "../geometry/frame.ts";
import { distanceTo, ringsOf, type Polygon } from "../geometry/polygon.ts";
import type { Tier } from "../rf/limits.ts";
import { formatDensity, formatPercent } from "../rf/units.ts";
import { judgedParts } from "../site/places.ts";
import { ZONE_RULES } from "../marking/describe.ts";
import { admits } from "../site/vessel.ts";
import {
  isDoubted,
  levelsOf,
  levelsWithZones,
  paintOf,
  zoneAt,
  type Level,
  type TrainingInput,
} from "./levels.ts";
import { accessAt } from "../marking/restricted-area.ts";
import type { Question } from "./question.ts";
import { spotsIn } from "../geometry/spots.ts";
import { restsOnGuess } from "../site/guesses.ts";

interface Place {
  level: Level;
  deck: DeckResult;
  at: Vec2;
}

const PEOPLE: Record<Tier, string> = { general: "a passenger", occupational: "an RF-trained worker" };
/** A "yes" is this far from anything that forbids it, and under this share of the limit. */
const CLEAR_M = 1.5;
const CLEAR_RATIO = 0.8;
/** Any nearer to an edge and the mark could be read as on its other side. */
const LEAST_ROOM_M = 0.3;
/** More room than this makes a place no clearer. */
const AMPLE_ROOM_M = 2;

const ratioFor = (reading: ProbeResult, who: Tier): number => reading[`${who}Ratio`];
const feetOf = ({ at, deck }: Place): Vec3 => [...at, deck.z];

/** The part of a deck in which to look for a place. */
type Area = (deck: DeckResult, level: Level) => Polygon[];

const over =
  (tier: Tier): Area =>
  (deck) =>
    deck.zones.filter((zone) => zone.tier === tier);
const openTo =
  (who: Tier): Area =>
  (deck) =>
    judgedParts(deck.places, deck).flatMap(({ tier, places }) => (admits(tier, who) ? places : []));
const shutTo =
  (who: Tier): Area =>
  (deck, level) =>
    difference(ringsOf(deck.places), ringsOf(openTo(who)(deck, level)));
const both =
  (a: Area, b: Area): Area =>
  (deck, level) =>
    intersection(ringsOf(a(deck, level)), ringsOf(b(deck, level)));
const amber = both(over("general"), (_, level) =>
  level.zones.filter(({ tier }) => tier === "general").flatMap((zone) => paintOf(level, zone)),
);

/** The painted zones and closed decks of a level that keep someone out. */
const closedTo = ({ zones, decks }: Level, who: Tier): Polygon[] => [
  ...zones.filter(({ tier }) => who === "general" || tier === "occupational"),
  ...decks.filter((deck) => !admits(deck.access, who)).flatMap(({ places }) => places),
];

function explain(place: Place, who: Tier, allowed: boolean, reading: ProbeResult, input: TrainingInput) {
  const zone = zoneAt(place.level, place.at);
  const [source] = antennaNames(
    reading.shares.slice(0, 1).map(({ antennaId }) => antennaId),
    input.site,
  );
  const margin = input.site.marginDb > 0 ? ` with the ${input.site.marginDb} dB margin` : "";
  const figures = source
    ? ` Exposure here can be ${formatDensity(reading.mWcm2, input.units)}. That is ` +
      `${formatPercent(ratioFor(reading, who))} of the ${LIMIT_NAMES[who]}${margin}. Most comes from ${source}.`
    : "";
  if (allowed) {
    return zone
      ? `Zone ${zone.label} is for RF-trained workers only. Passengers and untrained crew stay out.${figures}`
      : `This place is outside every zone. The deck is open to ${PEOPLE[who]}.${figures}`;
  }
  return zone && (who === "general" || zone.tier === "occupational")
    ? `This place is in zone ${zone.label}: ${ZONE_RULES[zone.tier].replace(/^No/, "no")}.${figures}`
    : `Always obey the rule for the deck: “${ACCESS_NAMES[place.deck.access]}”.${figures}`;
}

/**
 * Up to three questions of "may they stand here?". A "yes" needs the deck's access, the paint and the meter
 * all to agree with room to spare, and is never given where a reading or a guess casts doubt on the prediction.
 */
export function placeQuestions(input: TrainingInput): Question[] {
  const { site, assessment } = input;
  const meter = meterFor(site, "envelope");
  const all = levelsOf(input);
  const levels = [...new Set([...levelsWithZones(all), ...all])];

  const guessed = restsOnGuess(site);
  const mayClear = assessment.verdict !== "nothing-assessed" && !isDoubted(assessment) && !guessed;
  const asked: Place[] = [];

  function ask(who: Tier, allowed: boolean, areaOn: Area) {
    if (allowed && !mayClear) return undefined;
    for (const level of levels) {
      const closed = closedTo(level, who);
      const offM = (at: Vec2) => (closed.length > 0 ? distanceTo(closed, at) : 0);
      // An open deck first: there the zone decides the answer, and not the deck's access.
      for (const deck of level.decks.toSorted(
        (a, b) => Number(admits(b.access, who)) - Number(admits(a.access, who)),
      )) {
        const area = areaOn(deck, level);
        if (area.length === 0) continue;
        const spots = spotsIn(allowed ? difference(ringsOf(area), ringsOf(grow(closed, CLEAR_M))) : area);
        const enoughM = Math.max(LEAST_ROOM_M, Math.min(AMPLE_ROOM_M, 0.7 * (spots[0]?.roomM ?? 0)));
        const roomy = spots.filter(({ roomM }) => roomM >= enoughM);
        // A "yes" near a zone has the zone in its picture.
        if (allowed) roomy.sort((a, b) => offM(a.at) - offM(b.at));
        for (const { at } of roomy) {
          const place = { level, deck, at };
          if (asked.some((other) => other.deck === deck && other.at.join() === at.join())) continue;
          const reading = meter.standingAt(feetOf(place));
          const ratio = ratioFor(reading, who);
          if (allowed ? ratio > CLEAR_RATIO : ratio <= 1 && admits(accessAt(deck, at), who)) continue;
          asked.push(place);
          return {
            topic: "place",
            prompt: `May ${PEOPLE[who]} stand here while the antennas transmit?`,
            given: `${deck.name}. Rule for this deck: “${ACCESS_NAMES[deck.access]}”.`,
            choices: ["Yes", "No", "Only if nothing feels warm"],
            answer: allowed ? 0 : 1,
            explanation: explain(place, who, allowed, reading, input),
            figure: { kind: "place", level, at: feetOf(place), antennaId: reading.shares[0]?.antennaId },
          } satisfies Question;
        }
      }
    }
    return undefined;
  }

  const refused = (who: Tier) =>
    ask(who, false, both(over(who), openTo(who))) ??
    ask(who, false, over(who)) ??
    ask(who, false, shutTo(who));

  const passengerOut = ask("general", false, both(amber, openTo("general"))) ?? refused("general");

  const workerIn = () => ask("occupational", true, both(amber, openTo("occupational")));
  const worker =
    ask("occupational", false, over("occupational")) ??
    workerIn() ??
    ask("occupational", true, openTo("occupational")) ??
    refused("occupational");
  const last = ask("general", true, openTo("general")) ?? workerIn();
  return [passengerOut, worker, last].filter((question) => question !== undefined);
}

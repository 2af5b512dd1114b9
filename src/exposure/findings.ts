import { boundsOf } from "../geometry/polygon.ts";

import { formatPercent, formatSafeDistance } from "../rf/units.ts";
import { isDish, kindOf, type Antenna } from "../site/antenna.ts";
import { guessedWords } from "../site/guesses.ts";
import { isKeptClear, pulsesOf, transmits } from "../site/roles.ts";
import { nameOf, PERSON_HEIGHT_M, type Site } from "../site/site.ts";
import { heightQuery } from "../site/unlikely-height.ts";
import type { DeckResult, Finding, Mode, PlaceInDoubt } from "./assessment.ts";
import { creditsOf } from "./credits.ts";
import { describeDeck, GUESSED_VESSEL, listed } from "./describe.ts";
import { emittersOf, reachOf, type Emitter } from "./emitter.ts";
import { judgedSpaces, worstRatio, type JudgedSpace } from "./judged-spaces.ts";
import { keepClearFindings, type Clearance } from "./keep-clear.ts";
import { placeFindings } from "./place-findings.ts";
import { surveyFindings } from "./survey.ts";

/** An antenna this far outside the decks is probably in other coordinates. */
const STRAY_ASIDE_M = 15;
const OFF_SHIP_M = 100;

const warning = (code: string, message: string): Finding => ({ code, severity: "warning", message });
const nothing = (message: string): Finding => ({ code: "nothing-assessed", severity: "violation", message });

function deckFindings(deck: DeckResult, site: Site): Finding[] {
  if (deck.places.length === 0) {
    const message = `${deck.name}: holes or structures cover the whole deck.`;
    return [{ ...warning("deck-covered", message), deckId: deck.id }];
  }
  if (deck.compliant) return [];
  const message = describeDeck(deck, site);
  return [
    { code: "over-limit", severity: "violation", message, deckId: deck.id, at: deck.worstAt ?? undefined },
  ];
}

/** Each costs a search of the whole ship. */
const MOST_CREDITS_ASSESSED = 12;

/** Credits that are more likely slips than facts. Where the ship passes only by one, what it gets without. */
function creditFindings(site: Site, mode: Mode, emitters: Emitter[], withEffect: boolean): Finding[] {
  let spaces: JudgedSpace[] | undefined;
  function effectOf(without: Antenna): string {
    const others = emitters.filter(({ antenna }) => antenna.id !== without.id);
    spaces ??= judgedSpaces(site);
    const ratio = worstRatio(spaces, [...others, ...emittersOf({ ...site, antennas: [without] }, mode)]);
    return ratio > 1 ? ` If that is wrong, people get ${formatPercent(ratio)} of their limit.` : "";
  }
  return site.antennas
    .flatMap((antenna) => creditsOf(antenna).flatMap(({ query }) => query ?? []))
    .map(({ text, without }, i) => ({
      ...warning(
        "unlikely-credit",
        `${nameOf(without)}: ${text}${withEffect && i < MOST_CREDITS_ASSESSED ? effectOf(without) : ""}`,
      ),
      antennaId: without.id,
      at: without.position,
    }));
}

function* coverageFindings(decks: DeckResult[]): Generator<Finding> {
  if (!decks.some(({ places }) => places.length > 0)) {
    yield nothing("The ship has no deck to stand on. Add its decks.");
  } else if (decks.every(({ access }) => access === "none")) {
    yield warning(
      "no-deck-judged",
      "Every deck is closed while transmitting, so none is judged against a limit.",
    );
  }
}

function* siteFindings(site: Site, mode: Mode): Generator<Finding> {
  if (site.antennas.length === 0) yield nothing("The ship has no antennas. Add them.");
  else if (!site.antennas.some(transmits))
    yield nothing("Every antenna here only receives. Add the transmitters.");
  if (site.vessel.guessed) yield { code: "guessed-vessel", severity: "violation", message: GUESSED_VESSEL };
  if (mode === "pointed") {
    yield warning(
      "no-motion",
      "Only the present pointings on a level ship are checked, with no motion. At sea the dishes turn and " +
        "the ship rolls: plan for any pointing.",
    );
  } else if (site.motion.rollDeg === 0 && site.motion.pitchDeg === 0) {
    yield warning(
      "no-motion",
      "No ship motion is allowed for. Roll and pitch bring a stabilised beam down toward the decks: enter " +
        "the most this ship sees.",
    );
  }
  if (site.personHeightM < PERSON_HEIGHT_M) {
    yield warning(
      "low-person-height",
      `Exposure is checked only up to ${site.personHeightM} m above each deck, not the usual ${PERSON_HEIGHT_M} m.`,
    );
  }
}

/** One that is farther off than the ship is long must be a slip, and then its true place is unknown. */
function strayTest({ vessel }: Site): (antenna: Antenna) => Finding["severity"] | undefined {
  const { decks, structures, hull } = vessel;
  const drawn = [...decks, ...structures, ...(hull ? [hull] : [])];
  const { minX, minY, maxX, maxY } = boundsOf(drawn.flatMap(({ outline }) => outline));
  const topZ = Math.max(...decks.map(({ z }) => z), ...structures.map((structure) => structure.topZ));
  const lowestZ = Math.min(...decks.map(({ z }) => z));
  return ({ position: [x, y, z] }) => {
    if (decks.length === 0) return undefined;
    const asideM = Math.max(minX - x, x - maxX, minY - y, y - maxY);
    if (Math.max(asideM, z - topZ, lowestZ - z) > Math.max(OFF_SHIP_M, maxX - minX, maxY - minY))
      return "violation";
    return asideM > STRAY_ASIDE_M ? "warning" : undefined;
  };
}

/** What qualifies any figure for this site, whichever place it is for. */
function cautionsOf(site: Site, mode: Mode, emitters: Emitter[], withEffect = false): Finding[] {
  const findings = [...siteFindings(site, mode), ...creditFindings(site, mode, emitters, withEffect)];
  const transmitting = new Set(emitters.map(({ antenna }) => antenna));
  const strayOf = strayTest(site);
  for (const antenna of site.antennas) {
    const add = (code: string, text: string, severity: Finding["severity"] = "warning") =>
      findings.push({
        code,
        severity,
        message: `${nameOf(antenna)}: ${text}`,
        antennaId: antenna.id,
        at: antenna.position,
      });
    const guesses = guessedWords(antenna);
    if (guesses.length > 0) {
      const [are, them] = guesses.length > 1 ? ["are guesses", "them"] : ["is a guess", "it"];
      add("guessed", `Its ${listed(guesses, Infinity)} ${are}. Confirm or correct ${them}.`, "violation");
    }
    for (const [code, text] of kindOf(antenna).law.cautions(antenna, reachOf(antenna, site))) add(code, text);
    if (pulsesOf(antenna, site.standard) === "unknown")
      add(
        "pulse-unknown",
        "It transmits in a radar band, and these limits cover a radar's pulses. Remove it, and add it again as a radar.",
        "violation",
      );
    if (isDish(antenna) && !transmitting.has(antenna))
      add("muted", "It is muted by its no-transmit zones, and adds no exposure.");
    const stray = strayOf(antenna);
    if (stray) {
      add(
        "stray-antenna",
        "It is well away from the decks, or below them all. Check its coordinates and their origin.",
        stray,
      );
    }
    const height = stray === "violation" ? undefined : heightQuery(site, antenna);
    if (height) add("unlikely-height", `${height} Correct or confirm it.`, "violation");
  }
  return findings;
}

/** What bears on trusting the exposure at single points. */
export const probeFindings = (site: Site, mode: Mode): Finding[] => [
  ...cautionsOf(site, mode, emittersOf(site, mode)),
  ...site.antennas.filter(isKeptClear).map((antenna) => {
    const { general } = reachOf(antenna, site);
    const keep =
      general > 0 ? `Keep ${formatSafeDistance(general)} from it.` : "Its keep-clear distance is not known.";
    return {
      ...warning("keep-away", `${nameOf(antenna)}: MF/HF is not in these figures. ${keep}`),
      antennaId: antenna.id,
      at: antenna.position,
    };
  }),
];

/** Violations first, then everything that qualifies the result. */
export function findingsOf(
  site: Site,
  mode: Mode,
  { decks, doubts, clearances }: { decks: DeckResult[]; doubts: PlaceInDoubt[]; clearances: Clearance[] },
  emitters: Emitter[],
  coarse: boolean,
): Finding[] {
  const passes = doubts.length === 0 && decks.every((deck) => deck.compliant);
  return [
    ...decks.flatMap((deck) => deckFindings(deck, site)),
    ...coverageFindings(decks),
    ...surveyFindings(site),
    ...placeFindings(site, doubts),
    ...clearances.flatMap(keepClearFindings),
    ...cautionsOf(site, mode, emitters, passes && !coarse),
  ].sort((a, b) => Number(b.severity === "violation") - Number(a.severity === "violation"));
}

import type { Finding } from "../exposure/assessment.ts";
import { emittersOf } from "../exposure/emitter.ts";
import { emitterTest } from "../exposure/judged-spaces.ts";
import { reachTest } from "../exposure/keep-clear.ts";
import { tierPassedBy } from "../exposure/survey.ts";
import { intersection } from "../geometry/clip.ts";
import { flat } from "../geometry/frame.ts";
import { distanceTo, ringsOf, type Polygon } from "../geometry/polygon.ts";

import { roomToKeepOpen, shutBy } from "../site/keep-open.ts";
import { areaIn, headLevelOf, placesOn } from "../site/places.ts";
import { layoutsOf } from "../site/planned.ts";
import { isKeptClear } from "../site/roles.ts";
import { restsOnGuess } from "../site/guesses.ts";
import { nameOf, withAllowance, type Site } from "../site/site.ts";
import type { Deck } from "../site/vessel.ts";

/** A meter reading this near to a restricted area may be why it is restricted. */
const READING_M = 1;

/**
 * Whether those whom a deck lets in must be kept out of part of it: by the prediction under the
 * site's stress, by the reach of MF/HF, or by the meter.
 */
export function needsRestricting(places: Polygon[], deck: Deck, site: Site): boolean {
  const tier = deck.access === "occupational" ? "occupational" : "general";
  const [z0, z1] = [deck.z, headLevelOf(deck, site.personHeightM)];
  const isOverHere = (reading: NonNullable<Site["readings"]>[number]) =>
    reading.at[2] >= z0 - READING_M &&
    reading.at[2] <= z1 + READING_M &&
    distanceTo(places, flat(reading.at)) <= READING_M &&
    tierPassedBy(reading, site) !== undefined;
  return (
    restsOnGuess(site) ||
    !!site.readings?.some(isOverHere) ||
    site.antennas
      .filter(isKeptClear)
      .some((each) => reachTest(each, site).reaches(places, tier, z0, z1, [deck])) ||
    !emitterTest([{ name: nameOf(deck), tier, places, z0, z1 }])(emittersOf(withAllowance(site), "envelope"))
  );
}

const STAY_OPEN =
  "People must be able to go there at any time. Open it again, and fix the exposure with a change to the antenna.";

function deckNotes(deck: Deck, site: Site): Finding[] {
  const { restrictions = [], access } = deck;
  if (access === "general" && restrictions.length === 0) return [];
  const floor = placesOn(deck, site.vessel.structures);
  const parts = restrictions
    .map((each) => intersection(ringsOf(areaIn(each)), ringsOf(floor)))
    .filter((area) => area.length > 0);
  const note = (code: string, message: string, [first]: Polygon[]): Finding[] =>
    first
      ? [{ code, severity: "warning", message, deckId: deck.id, at: [...first.outline[0]!, deck.z] }]
      : [];
  const restricted = access === "general" ? parts.flat() : floor;
  const shut = shutBy(restricted, deck, site.vessel);
  const spare = parts.filter(
    (area) => !layoutsOf(site).some((layout) => needsRestricting(area, deck, layout)),
  );
  const count = spare.length > 1 ? `${spare.length} restriction zones are` : "a restriction zone is";
  const reopen = `You can reopen ${spare.length > 1 ? "them" : "it"}.`;
  return [
    ...(shut
      ? note(
          "must-stay-open",
          `${nameOf(deck)}: its restriction shuts people out of ${shut}. ${STAY_OPEN}`,
          restricted,
        )
      : []),
    ...note(
      "restriction-not-needed",
      `${nameOf(deck)}: ${count} no longer needed for these antennas. ${reopen}`,
      spare.flat(),
    ),
  ];
}

/** Queries each restriction of a place that must stay open, and tells of each that is no longer needed. */
export const restrictionFindings = (site: Site): Finding[] => [
  ...site.vessel.decks.flatMap((deck) => deckNotes(deck, site)),
  ...site.vessel.structures
    .filter((structure) => structure.nobody?.includes("inside") && roomToKeepOpen(structure))
    .map((structure): Finding => ({
      code: "must-stay-open",
      severity: "warning",
      message: `The site says that nobody goes into ${nameOf(structure)}, which is ${roomToKeepOpen(structure)}. ${STAY_OPEN}`,
      structureId: structure.id,
      at: [...structure.outline[0]!, structure.bottomZ],
    })),
];

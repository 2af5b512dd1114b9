import { areaOverM2 } from "../exposure/area-over.ts";
import type { Assessment, DeckResult, LookUp, PlaceInDoubt } from "../exposure/assessment.ts";
import { breachesOf } from "../exposure/check-deck.ts";
import { emittersOf } from "../exposure/emitter.ts";
import { judgedSpaces } from "../exposure/judged-spaces.ts";
import { clearancesOf, isUncleared, namesReached } from "../exposure/keep-clear.ts";
import { areaOf } from "../geometry/polygon.ts";
import { judgedParts } from "../site/places.ts";
import type { Deck } from "../site/vessel.ts";
import { answerPlace, answersFor } from "../site/answer-place.ts";
import { figuresOf, kindOf } from "../site/antenna.ts";
import { changeAntenna } from "../site/edits.ts";
import { shutBy } from "../site/keep-open.ts";
import { planChanges } from "../site/plan-edits.ts";
import type { Site } from "../site/site.ts";
import { changeDeck, overlap, sameLevel } from "../site/vessel-edits.ts";

import { keptAwayFrom } from "./restrict.ts";

/* What comes before any change to an antenna: questions, figures to look up, and operating rules. */

/** Put to the user, and made only once accepted. */
export type Suggestion = { id: string } & (
  | { kind: "nobody"; place: PlaceInDoubt }
  | { kind: "look-up"; lookUp: LookUp; placeName: string }
  | { kind: "talk-time"; antennaIds: string[] }
  | { kind: "trained" | "closed"; deckId: string }
  | { kind: "rope-off"; decks: (Pick<Deck, "id" | "restrictions"> & { areaM2: number })[] }
  | { kind: "clear-first"; antennaId: string; names: string[] }
) & {
    /** For a rule on exposure: the area over its limit on the whole ship, without it and with it. */
    effect?: { beforeM2: number; afterM2: number };
  };

/** Two minutes in six, as makers of VHF sets assume. */
export const TALK_DUTY = 1 / 3;
/** The rest come up as these are settled. */
const MOST_OF_A_KIND = 5;
/** A rule is worth keeping if it leaves no more than this share of the area that it bears on. */
const WORTHWHILE = 0.8;
/** No larger deck is proposed for restricting as a whole. */
const SMALL_DECK_M2 = 300;

function withSuggestion(site: Site, suggestion: Suggestion): Site {
  switch (suggestion.kind) {
    case "nobody":
      return answerPlace(site, suggestion.place, "nobody");
    case "talk-time":
      return suggestion.antennaIds.reduce(
        (before, id) => changeAntenna(before, id, { dutyCycle: TALK_DUTY }),
        site,
      );
    case "trained":
      return changeDeck(site, suggestion.deckId, { access: "occupational" });
    case "closed":
      return changeDeck(site, suggestion.deckId, { access: "none" });
    case "rope-off":
      return suggestion.decks.reduce(
        (before, { id, restrictions }) => changeDeck(before, id, { restrictions }),
        site,
      );
    case "clear-first":
      return changeAntenna(site, suggestion.antennaId, { clearFirst: true });
    case "look-up":
      return site;
  }
}

/** An answer or a rule counts at once. To close a deck or part of it takes barriers and signs, so that is planned work. */
export function acceptSuggestion(site: Site, suggestion: Suggestion): Site {
  const changed = withSuggestion(site, suggestion);
  return ["trained", "closed", "rope-off"].includes(suggestion.kind) ? planChanges(site, changed) : changed;
}

/** A monkey island, or another small deck high up that is mostly over the limit. Few people need to go there. */
function isSeldomUsed(result: DeckResult, { vessel }: Site): boolean {
  const deck = vessel.decks.find(({ id }) => id === result.id)!;
  const areaM2 = areaOf(result.places);
  if (deck.indoors || areaM2 > SMALL_DECK_M2) return false;
  if (shutBy(result.places, deck, vessel)) return false;
  return (
    /monkey|compass deck|(wheel ?house|bridge) (top|roof)|platform/i.test(result.name) ||
    vessel.structures.some(
      (each) => each.look === "wheelhouse" && sameLevel(each.topZ, deck.z) && overlap(each, deck),
    ) ||
    (vessel.decks.every(({ z }) => z <= deck.z) &&
      vessel.decks.length > 1 &&
      result.areaOverLimitM2 >= areaM2 / 2)
  );
}

function lookUpsIn({ findings, decks, placesInDoubt }: Assessment): Suggestion[] {
  const all = findings.flatMap(({ lookUp, deckId, placeId }) => {
    const place = placesInDoubt.find(({ id }) => id === placeId) ?? decks.find(({ id }) => id === deckId);
    return lookUp && place ? [{ lookUp, placeName: place.name }] : [];
  });
  return all
    .filter(({ lookUp }, i) => all.findIndex((other) => other.lookUp.figure === lookUp.figure) === i)
    .map((each, i) => ({ id: `look-up=${i + 1}`, kind: "look-up", ...each }));
}

/** The lookout and the pilot need all of the open deck round a wheelhouse. */
const isBridgeWing = ({ id, z }: DeckResult, { vessel }: Site): boolean =>
  vessel.structures.some(
    (each) =>
      each.look === "wheelhouse" &&
      sameLevel(each.bottomZ, z) &&
      overlap(
        each,
        vessel.decks.find((deck) => deck.id === id)!,
      ),
  );

/** No more than this share of a deck is proposed for roping off. */
const MOST_ROPED = 0.6;

/** Restriction zones round all that is over its limit, on the decks where they leave a useful part open. */
function ropeOff(site: Site, failing: DeckResult[]): Suggestion | undefined {
  const ids = site.antennas.map(({ id }) => id);
  const roped = failing.length > 0 ? keptAwayFrom(ids, site, site).vessel.decks : [];
  const decks = failing.flatMap((before) => {
    const after = roped.find(({ id }) => id === before.id)!;
    const openM2 = (deck: Parameters<typeof judgedParts>[1]) =>
      areaOf(judgedParts(before.places, deck).find(({ tier }) => tier === before.access)?.places ?? []);
    const areaM2 = openM2(before) - openM2(after);
    return areaM2 > 0 && areaM2 <= MOST_ROPED * openM2(before)
      ? [{ id: after.id, restrictions: after.restrictions, areaM2 }]
      : [];
  });
  return decks.length > 0 ? { id: "rope-off", kind: "rope-off", decks } : undefined;
}

/** The rules that would make less of the ship over its limit, each with how much. */
function exposureRules(site: Site, { decks, placesInDoubt }: Assessment): Suggestion[] {
  const failing = decks.filter(({ compliant }) => !compliant);
  const zones = [...failing.flatMap(breachesOf), ...placesInDoubt.flatMap((place) => place.zones)];
  const talkers = site.antennas
    .filter((each) =>
      kindOf(each)
        .law.credits(each)
        .some(({ spoken }) => spoken),
    )
    .filter((each) => (figuresOf(each).dutyCycle ?? 0) > TALK_DUTY)
    .map(({ id }) => id)
    .filter((id) => zones.some(({ antennaIds }) => antennaIds.includes(id)));
  const talked = zones.filter(({ antennaIds }) => antennaIds.some((id) => talkers.includes(id)));
  const rules: [Suggestion, bearsOnM2: number][] = failing
    .filter((deck) => isSeldomUsed(deck, site))
    .slice(0, MOST_OF_A_KIND)
    .flatMap(({ id, access, areaOverLimitM2, areaOverOccupationalM2 }) =>
      [
        ...(access === "general" ? (["trained"] as const) : []),
        ...(areaOverOccupationalM2 > 0 ? (["closed"] as const) : []),
      ].map((kind): [Suggestion, number] => [{ id: `${kind}=${id}`, kind, deckId: id }, areaOverLimitM2]),
    );
  if (talkers.length > 0)
    rules.unshift([{ id: "talk-time", kind: "talk-time", antennaIds: talkers }, areaOf(talked)]);
  const roping = ropeOff(
    site,
    failing.filter((deck) => !isBridgeWing(deck, site)),
  );
  if (roping) rules.push([roping, 0]);
  if (rules.length === 0) return [];

  const names = new Set([...failing, ...placesInDoubt].map(({ name }) => name));
  const areaOn = (changed: Site) =>
    areaOverM2(
      judgedSpaces(changed).filter(({ name }) => names.has(name)),
      emittersOf(changed, "envelope"),
    );
  const roughM2 = areaOn(site);
  const beforeM2 = areaOf(zones);
  return rules.flatMap(([rule, bearsOnM2]) => {
    const afterM2 = Math.min(beforeM2, areaOn(withSuggestion(site, rule)));
    return roughM2 - afterM2 >= (1 - WORTHWHILE) * bearsOnM2
      ? [{ ...rule, effect: { beforeM2, afterM2 } }]
      : [];
  });
}

/** In the order in which to take them. `standing` is the site's review under any pointing. */
export const suggest = (site: Site, standing: Assessment): Suggestion[] => [
  ...standing.placesInDoubt
    .filter((place) => answersFor(site, place).includes("nobody"))
    .slice(0, MOST_OF_A_KIND)
    .map((place): Suggestion => ({
      id: `nobody=${place.structureId === undefined ? place.id : `${place.kind}:${place.structureId}`}`,
      kind: "nobody",
      place,
    })),
  ...lookUpsIn(standing).slice(0, MOST_OF_A_KIND),
  ...exposureRules(site, standing),
  ...clearancesOf(site)
    .filter(isUncleared)
    .map((clearance): Suggestion => {
      const antennaId = clearance.antenna.id;
      return {
        id: `clear-first=${antennaId}`,
        kind: "clear-first",
        antennaId,
        names: namesReached(clearance),
      };
    }),
];

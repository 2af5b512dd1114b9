import { areaOf, type Polygon } from "../geometry/polygon.ts";
import { roomToKeepOpen } from "./keep-open.ts";
import { hasWindows, usageOf } from "./looks.ts";
import { markingOf } from "./marking.ts";
import type { ModelAnswer } from "./model.ts";
import type { OtherPlace } from "./other-places.ts";
import { placesOn, SAME_LEVEL_M } from "./places.ts";
import type { Site } from "./site.ts";
import { addDeck, changeDeck, changeStructure } from "./vessel-edits.ts";
import type { Part } from "./vessel.ts";

/** To "can anyone be here?": yes, so it is a deck; nobody goes there; or it is behind solid walls. */
export type Answer = "deck" | "nobody" | "solid";

const structureOf = ({ vessel }: Site, place: OtherPlace) =>
  vessel.structures.find(({ id }) => id === place.structureId);

/**
 * The answers that settle a place. Walls do nothing for a top, and a balcony lies outside them. A wheelhouse is
 * never empty, and has windows.
 */
export function answersFor(site: Site, place: OtherPlace): Answer[] {
  if (place.modelAt && place.kind === "room") return ["deck", "nobody", "solid"];
  const structure = structureOf(site, place);
  if (structure && place.kind === "room" && roomToKeepOpen(structure))
    return hasWindows(structure) ? ["deck"] : ["deck", "solid"];
  if (!structure || place.kind === "top" || structure.solid || hasWindows(structure))
    return ["deck", "nobody"];
  const deck = site.vessel.decks.find(({ id }) => id === place.deckId);
  const walled = deck
    ? place.headZ <= structure.topZ && placesOn(deck, site.vessel.structures).length > 0
    : usageOf(structure) === "room";
  return walled ? ["deck", "nobody", "solid"] : ["deck", "nobody"];
}

/** The answers that settle every one of the places. */
export const sharedAnswers = (site: Site, places: OtherPlace[]): Answer[] =>
  places.length === 0
    ? ["deck", "nobody"]
    : places
        .map((place) => answersFor(site, place))
        .reduce((a, b) => a.filter((answer) => b.includes(answer)));

/** The name, with a number if a deck has it already. */
function freeName({ vessel }: Site, name: string): string {
  const names = new Set(vessel.decks.map((deck) => deck.name));
  let free = name;
  for (let copy = 2; names.has(free); copy++) free = `${name} (${copy})`;
  return free;
}

function asDeck(site: Site, place: OtherPlace, name?: string): Site {
  const heightM = +(place.headZ - place.z).toFixed(6);
  const taller = heightM > site.personHeightM + SAME_LEVEL_M;
  const space = {
    ...((place.kind !== "top" || taller) && { indoors: true }),
    ...(taller && { headroomM: heightM }),
  };
  const buried = site.vessel.decks.find(({ id }) => id === place.deckId);
  if (buried && areaOf(place.places) >= 0.9 * areaOf([buried]))
    return changeDeck(site, buried.id, { ...space, ...(name && { name: freeName(site, name) }) });
  const add = (before: Site, polygon: Polygon) =>
    addDeck(before, {
      name: name ? freeName(before, name) : place.name.slice(0, 200),
      z: place.z,
      access: buried?.access ?? (place.workersOnly ? "occupational" : "general"),
      ...polygon,
      ...space,
    });
  return place.places.reduce(add, site);
}

/** How an answer for a part of the 3D model is stored. */
export const modelAnswerFor = (
  { kind, modelAt }: OtherPlace,
  answer: ModelAnswer["answer"],
): ModelAnswer | undefined => modelAt && { at: modelAt, part: kind === "top" ? "top" : "inside", answer };

/** Says whether a ladder is closed while the antennas transmit. */
export function closeLadder(site: Site, id: string, closed: boolean): Site {
  const marking = markingOf(site);
  const entrances = marking.entrances.map((each) =>
    each.id === id ? { ...each, closed: closed || undefined } : each,
  );
  return { ...site, marking: { ...marking, entrances } };
}

export const withModelAnswers = (site: Site, answers: ModelAnswer[]): Site => ({
  ...site,
  model: site.model && { ...site.model, answers: answers.length > 0 ? answers : undefined },
});

/** Stores the answer in the site. A deck that it makes is called `deckName`, or else as the place is. */
export function answerPlace(site: Site, place: OtherPlace, answer: Answer, deckName?: string): Site {
  if (answer === "deck") return asDeck(site, place, deckName);
  if (place.entranceId !== undefined) return closeLadder(site, place.entranceId, true);
  const ofModel = modelAnswerFor(place, answer);
  if (ofModel) return withModelAnswers(site, [...(site.model?.answers ?? []), ofModel]);
  const structure = structureOf(site, place);
  const { hull } = site.vessel;
  if (!structure) return { ...site, vessel: { ...site.vessel, hull: hull && { ...hull, nobody: ["top"] } } };
  if (answer === "solid") return changeStructure(site, structure.id, { solid: true });
  const reachesTop = place.headZ >= structure.topZ + site.personHeightM - SAME_LEVEL_M;
  const parts: Part[] = place.kind === "top" ? ["top"] : reachesTop ? ["top", "inside"] : ["inside"];
  return changeStructure(site, structure.id, {
    nobody: [...new Set([...(structure.nobody ?? []), ...parts])],
  });
}

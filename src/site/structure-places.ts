import { difference, fill, intersection } from "../geometry/clip.ts";
import { areaOf, boundsMeet, boundsOf, ringsOf, type Bounds, type Polygon } from "../geometry/polygon.ts";
import { isPlate, usageOf } from "./looks.ts";
import {
  roomHeadLevel,
  SITTING_M,
  standsFor,
  STEP_M,
  undecked,
  wideEnough,
  type OtherPlace,
  type BoxFilter,
} from "./other-place.ts";
import { areaIn, headLevelOf, placesOn, SAME_LEVEL_M, structuresOn } from "./places.ts";
import { nameOf, type Site } from "./site.ts";
import type { Deck, Part, Structure, Vessel } from "./vessel.ts";

/** A mast that covers this much is taken as legs with floor between them. */
const WIDE_MAST_M2 = 12;

/** Whether people may be within a mast or funnel on a floor: it takes half of the floor, or it is a wide mast. */
function mayBeOpenFrame(structure: Structure, floor: Polygon[]): boolean {
  if (usageOf(structure) !== "permit" || structure.solid || structure.nobody?.includes("inside"))
    return false;
  const hiddenM2 = areaOf(intersection(ringsOf(floor), ringsOf(fill([structure.outline]))));
  return hiddenM2 >= Math.min(areaOf(floor) / 2, structure.look === "mast" ? WIDE_MAST_M2 : Infinity);
}

/** Where a person can stand on a level surface that is no deck. */
export function placesOnSurface(surface: Polygon[], z: number, structures: Structure[]): Polygon[] {
  const bounds = boundsOf(ringsOf(surface).flat());
  const footprints = structures
    .filter(({ bottomZ, topZ }) => bottomZ <= z + SAME_LEVEL_M && topZ > z + SAME_LEVEL_M)
    .filter((each) => boundsMeet(bounds, boundsOf(each.outline)) && !mayBeOpenFrame(each, surface))
    .flatMap(({ outline }) => ringsOf(fill([outline])));
  return difference(ringsOf(surface), footprints);
}

export function partName({ look, ...named }: Pick<Structure, "id" | "name" | "look">, part: Part): string {
  const name = nameOf(named);
  if (part === "inside") return `${name}, ${look === "balconies" ? "cabins and balconies" : "inside"}`;
  return look === "pool" ? name : `${name}, on top`;
}

/** What lies within the plan bounds of one structure. */
interface Surroundings {
  decks: Deck[];
  structures: Structure[];
  personHeightM: number;
  isCovered: (deck: Deck) => boolean;
}

/**
 * Whether a structure hides a deck that someone may have meant to be in use. A deck that runs through a room is
 * asked about as the room.
 */
function buries(structure: Structure, deck: Deck, { isCovered }: Surroundings): boolean {
  if (isCovered(deck) || mayBeOpenFrame(structure, areaIn(deck))) return true;
  return usageOf(structure) === "block" && !structure.solid && structure.bottomZ < deck.z - SAME_LEVEL_M;
}

function* placesOf(structure: Structure, near: Surroundings): Generator<OtherPlace> {
  const { id: structureId, outline, bottomZ, topZ, nobody = [] } = structure;
  const { decks, structures, personHeightM } = near;
  const footprint = fill([outline]);
  const usage = usageOf(structure);
  const hasTop = usage !== "permit" && !nobody.includes("top");
  const unanswered = (places: Polygon[], z: number, headZ: number) =>
    undecked({ places, z, headZ }, decks, personHeightM);
  const asked: Polygon[] = [];

  if (!nobody.includes("inside")) {
    for (const deck of decks) {
      if (deck.access === "none" || structuresOn(deck, [structure]).length === 0) continue;
      if (!buries(structure, deck, near)) continue;
      const hidden = intersection(ringsOf(areaIn(deck)), ringsOf(footprint));
      const withTop = hasTop && topZ - deck.z <= STEP_M;
      const headZ = Math.max(headLevelOf(deck, personHeightM), withTop ? topZ + personHeightM : -Infinity);
      const places = unanswered(hidden, deck.z, headZ);
      if (withTop) asked.push(...places);
      const name = `${nameOf(deck)}, buried in ${nameOf(structure)}`;
      const id = `buried:${JSON.stringify([structureId, deck.id])}`;
      yield { id, kind: "buried", name, structureId, deckId: deck.id, places, z: deck.z, headZ };
    }
    if (usage === "room" && !isPlate(structure) && topZ - bottomZ >= SITTING_M) {
      // Nothing says where the floor of a lifeboat is.
      const headZ = structure.look === "lifeboat" ? topZ : roomHeadLevel(bottomZ, topZ, personHeightM);
      const places = unanswered(footprint, bottomZ, headZ);
      const name = partName(structure, "inside");
      yield { id: `room:${structureId}`, kind: "room", name, structureId, places, z: bottomZ, headZ };
    }
  }
  if (hasTop) {
    const top = placesOnSurface(footprint, topZ, structures);
    const over = decks.filter((deck) => standsFor(deck, topZ)).flatMap(areaIn);
    const [z, headZ] = [structure.look === "pool" ? bottomZ : topZ, topZ + personHeightM];
    const places = unanswered(difference(ringsOf(top), ringsOf([...over, ...asked])), z, headZ);
    yield {
      id: `top:${structureId}`,
      kind: "top",
      name: partName(structure, "top"),
      structureId,
      places,
      z,
      headZ,
    };
  }
}

type PlaceFinder = (mayMatter: BoxFilter) => OtherPlace[];

/** It works out the places of a structure when they first pass a filter, and keeps them. */
function placeFinder({ vessel, personHeightM }: Site): PlaceFinder {
  const boxed = <T extends Deck | Structure>(items: T[]) =>
    items.map((item) => ({ item, bounds: boundsOf(item.outline) }));
  const [decks, structures] = [boxed(vessel.decks), boxed(vessel.structures)];
  const covered = new Map<Deck, boolean>();
  function isCovered(deck: Deck): boolean {
    if (!covered.has(deck)) covered.set(deck, wideEnough(placesOn(deck, vessel.structures)).length === 0);
    return covered.get(deck)!;
  }
  const tallestM = vessel.decks.reduce((most, { headroomM = 0 }) => Math.max(most, headroomM), personHeightM);

  const found: OtherPlace[][] = [];
  return (mayMatter) =>
    structures.flatMap(({ item, bounds }, i) => {
      if (!mayMatter(bounds, item.bottomZ - SAME_LEVEL_M, item.topZ + tallestM)) return [];
      const near = <T>(items: { item: T; bounds: Bounds }[]) =>
        items.filter((other) => boundsMeet(bounds, other.bounds)).map((other) => other.item);
      return (found[i] ??= [
        ...placesOf(item, { decks: near(decks), structures: near(structures), personHeightM, isCovered }),
      ]);
    });
}

const finders = new WeakMap<Vessel, { personHeightM: number; find: PlaceFinder }>();

/** The tops and rooms of the structures, and the decks that they bury. */
export function structurePlaces(site: Site, mayMatter: BoxFilter): OtherPlace[] {
  const { vessel, personHeightM } = site;
  if (finders.get(vessel)?.personHeightM !== personHeightM)
    finders.set(vessel, { personHeightM, find: placeFinder(site) });
  return finders.get(vessel)!.find(mayMatter);
}

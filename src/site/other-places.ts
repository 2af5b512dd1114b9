import { difference, fill, grow, intersection } from "../geometry/clip.ts";
import { areaOf, boundsMeet, boundsOf, ringsOf, type Bounds, type Polygon } from "../geometry/polygon.ts";
import { usageOf } from "./looks.ts";
import { areaIn, headLevelOf, placesOn, SAME_LEVEL_M, structuresOn } from "./places.ts";
import { nameOf, type Site } from "./site.ts";
import type { Deck, Part, Structure } from "./vessel.ts";

/** Somewhere that a person could be, though the site has no deck there. Names play no part in finding one. */
export interface OtherPlace {
  id: string;
  /** `top`: a roof, hatch, load or pool. `room`: behind glass, or on a balcony. `buried`: a deck inside a structure. */
  kind: "top" | "room" | "buried";
  name: string;
  /** Absent for the part of the hull that has no deck. */
  structureId?: string;
  /** The deck that is buried. */
  deckId?: string;
  places: Polygon[];
  /** The levels between which people can be. */
  z: number;
  headZ: number;
}

/** Room to stand or sit: this far across, and indoors this high. */
const FOOTING_M = 0.45;
const SITTING_M = 1;
/** A room this high may have a second floor, so it is checked up to its ceiling. */
const TWO_FLOORS_M = 3.5;
/** A deck up to this far above a top stands for it, and a top up to this far above a deck is one place with it. */
const STEP_M = 0.5;

/** Drops ledges and slivers. */
function roomy(polygons: Polygon[]): Polygon[] {
  const core = polygons.length > 0 ? grow(polygons, -FOOTING_M / 2) : [];
  return core.length > 0 ? intersection(ringsOf(polygons), ringsOf(grow(core, FOOTING_M))) : [];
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
 * asked about as the room, and one round a mast or funnel only if most of it is lost, as a crane's cab is.
 */
function buries(structure: Structure, deck: Deck, hidden: Polygon[], { isCovered }: Surroundings): boolean {
  if (isCovered(deck)) return true;
  if (structure.solid || structure.bottomZ >= deck.z - SAME_LEVEL_M) return false;
  const usage = usageOf(structure);
  return usage === "block" || (usage === "permit" && areaOf(hidden) >= areaOf([deck]) / 2);
}

function* placesOf(structure: Structure, near: Surroundings): Generator<OtherPlace> {
  const { id: structureId, outline, bottomZ, topZ, nobody = [] } = structure;
  const { decks, structures, personHeightM } = near;
  const footprint = fill([outline]);
  const usage = usageOf(structure);
  const hasTop = usage !== "permit" && !nobody.includes("top");
  /** Less the indoor decks that already reach from `z` to `headZ`. */
  const undecked = (polygons: Polygon[], z: number, headZ: number) => {
    const floors = decks.filter(
      (deck) =>
        deck.indoors &&
        deck.z <= z + SAME_LEVEL_M &&
        headLevelOf(deck, personHeightM) >= headZ - SAME_LEVEL_M,
    );
    return roomy(difference(ringsOf(polygons), ringsOf(floors.flatMap(areaIn))));
  };
  const asked: Polygon[] = [];

  if (!nobody.includes("inside")) {
    for (const deck of decks) {
      if (deck.access === "none" || structuresOn(deck, [structure]).length === 0) continue;
      const hidden = intersection(ringsOf(areaIn(deck)), ringsOf(footprint));
      if (!buries(structure, deck, hidden, near)) continue;
      const withTop = hasTop && topZ - deck.z <= STEP_M;
      const headZ = Math.max(headLevelOf(deck, personHeightM), withTop ? topZ + personHeightM : -Infinity);
      const places = undecked(hidden, deck.z, headZ);
      if (withTop) asked.push(...places);
      const name = `${nameOf(deck)}, buried in ${nameOf(structure)}`;
      const id = `buried:${JSON.stringify([structureId, deck.id])}`;
      yield { id, kind: "buried", name, structureId, deckId: deck.id, places, z: deck.z, headZ };
    }
    if (usage === "room" && !structure.solid && topZ - bottomZ >= SITTING_M) {
      // Nothing says where the floor of a lifeboat is.
      const oneFloor = topZ - bottomZ < TWO_FLOORS_M - 1e-9 && structure.look !== "lifeboat";
      const headZ = oneFloor ? Math.min(topZ, bottomZ + personHeightM) : topZ;
      const places = undecked(footprint, bottomZ, headZ);
      const name = partName(structure, "inside");
      yield { id: `room:${structureId}`, kind: "room", name, structureId, places, z: bottomZ, headZ };
    }
  }
  if (hasTop) {
    const top = placesOn({ id: structureId, outline, z: topZ, holes: [], access: "none" }, structures);
    const over = decks.filter(({ z }) => z >= topZ - SAME_LEVEL_M && z <= topZ + STEP_M).flatMap(areaIn);
    const [z, headZ] = [structure.look === "pool" ? bottomZ : topZ, topZ + personHeightM];
    const places = undecked(difference(ringsOf(top), ringsOf([...over, ...asked])), z, headZ);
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

export const BARE_HULL_NAME = "The hull where no deck is drawn";

/** Tells whether a box of the ship is worth working out. */
export type Sieve = (bounds: Bounds, z0: number, z1: number) => boolean;

/**
 * Every place besides the decks where a person could stand or sit, less those that the site says nobody goes to.
 * A sieve saves the work for structures that it rules out.
 */
export function otherPlaces({ vessel, personHeightM }: Site, sieve: Sieve = () => true): OtherPlace[] {
  const boxed = <T extends Deck | Structure>(items: T[]) =>
    items.map((item) => ({ item, bounds: boundsOf(item.outline) }));
  const [decks, structures] = [boxed(vessel.decks), boxed(vessel.structures)];
  const covered = new Map<Deck, boolean>();
  function isCovered(deck: Deck): boolean {
    if (!covered.has(deck)) covered.set(deck, roomy(placesOn(deck, vessel.structures)).length === 0);
    return covered.get(deck)!;
  }
  const tallestM = vessel.decks.reduce((most, { headroomM = 0 }) => Math.max(most, headroomM), personHeightM);

  const found = structures.flatMap(({ item, bounds }) => {
    if (!sieve(bounds, item.bottomZ - SAME_LEVEL_M, item.topZ + tallestM)) return [];
    const near = <T>(items: { item: T; bounds: Bounds }[]) =>
      items.filter((other) => boundsMeet(bounds, other.bounds)).map((other) => other.item);
    return [
      ...placesOf(item, { decks: near(decks), structures: near(structures), personHeightM, isCovered }),
    ];
  });

  const { hull } = vessel;
  if (
    hull &&
    !hull.nobody?.includes("top") &&
    sieve(boundsOf(hull.outline), hull.topZ, hull.topZ + personHeightM)
  ) {
    const drawn = [...vessel.decks, ...vessel.structures].flatMap(({ outline }) => ringsOf(fill([outline])));
    const places = roomy(difference([hull.outline], drawn));
    const headZ = hull.topZ + personHeightM;
    found.push({ id: "hull", kind: "top", name: BARE_HULL_NAME, places, z: hull.topZ, headZ });
  }
  return found.filter(({ places }) => places.length > 0);
}

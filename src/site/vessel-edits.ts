import { fill, intersection } from "../geometry/clip.ts";
import { areaOf, ringsOf, type Ring } from "../geometry/polygon.ts";
import { reflected } from "../geometry/reshape.ts";
import { setDeckView, viewOfDeck, type SheetView } from "./drawing-edits.ts";
import { freeId } from "./edits.ts";
import { SAME_LEVEL_M } from "./places.ts";
import { redrawnDeck, tidy } from "./relocate.ts";
import { nameOf, type Site } from "./site.ts";
import type { Datum, Deck, Hull, Structure, Vessel } from "./vessel.ts";

/* Like those in edits.ts, these return a new site and do not validate. What is added goes last in its list. */

export const USUAL_DECK_HEIGHT_M = 2.8;

export const sameLevel = (a: number, b: number): boolean => Math.abs(a - b) <= SAME_LEVEL_M;
const withVessel = (site: Site, change: Partial<Vessel>): Site => ({
  ...site,
  vessel: { ...site.vessel, ...change },
});
const suffixed = (item: Deck | Structure, suffix: string): string =>
  `${nameOf(item).slice(0, 180)} ${suffix}`;

export const sharedAreaM2 = (a: Ring, b: Ring): number =>
  areaOf(intersection(ringsOf(fill([a])), ringsOf(fill([b]))));
export const overlap = (a: { outline: Ring }, b: { outline: Ring }): boolean =>
  sharedAreaM2(a.outline, b.outline) > 1e-4;

/** The highest deck under a structure's foot. */
export const deckUnder = ({ decks }: Vessel, structure: Structure): Deck | undefined =>
  decks
    .filter(({ z }) => z <= structure.bottomZ + SAME_LEVEL_M)
    .sort((a, b) => b.z - a.z)
    .find((deck) => overlap(deck, structure));

/** Whether decks at the level of a structure's top cover all but a hundredth of it. */
export function roofIsDeck({ decks }: Vessel, { outline, topZ }: Structure): boolean {
  const roof = fill([outline]);
  const level = decks.filter(({ z }) => sameLevel(z, topZ)).flatMap((deck) => ringsOf(fill([deck.outline])));
  return areaOf(intersection(ringsOf(roof), level)) >= 0.99 * areaOf(roof);
}

/** The hull follows a deck that is its top. Any other change to a deck within it drops it, so that one is fitted. */
function hullAfter(hull: Hull | undefined, before: Deck, after: Deck): Hull | undefined {
  if (!hull || Math.min(before.z, after.z) > hull.topZ + SAME_LEVEL_M) return hull;
  if (before.z === after.z && before.outline === after.outline) return hull;
  const isTop = sameLevel(before.z, hull.topZ) && String(before.outline) === String(hull.outline);
  return isTop && after.z > hull.waterlineZ ? { ...hull, outline: after.outline, topZ: after.z } : undefined;
}

export function changeDeck(site: Site, id: string, change: Partial<Deck>): Site {
  const before = site.vessel.decks.find((deck) => deck.id === id);
  if (!before) return site;
  const after = { ...before, ...change };
  return withVessel(site, {
    decks: site.vessel.decks.map((deck) => (deck === before ? after : deck)),
    hull: hullAfter(site.vessel.hull, before, after),
  });
}

/** The user has compared a template's decks and structures with the ship. */
export const confirmVessel = (site: Site): Site => withVessel(site, { guessed: undefined });

export const nameDatum = (site: Site, datum: Datum | undefined): Site => withVessel(site, { datum });

export const changeStructure = (site: Site, id: string, change: Partial<Structure>): Site =>
  withVessel(site, {
    structures: site.vessel.structures.map((each) => (each.id === id ? { ...each, ...change } : each)),
  });

/** A structure, a deck, or with neither id the hull. */
export interface PlateId {
  structureId?: string;
  deckId?: string;
}

/** Says whether these are unbroken metal plate. `undefined` leaves the question open. */
export function markPlate(site: Site, plates: PlateId[], solid: boolean | undefined): Site {
  const { hull, decks, structures } = site.vessel;
  const marked = <Shape extends Deck | Structure>(shapes: Shape[], key: keyof PlateId) => {
    const ids = new Set(plates.map((plate) => plate[key]));
    return shapes.map((shape) => (ids.has(shape.id) ? { ...shape, solid } : shape));
  };
  const ofHull = plates.some(({ structureId, deckId }) => structureId === undefined && deckId === undefined);
  return withVessel(site, {
    decks: marked(decks, "deckId"),
    structures: marked(structures, "structureId"),
    ...(hull && ofHull && { hull: { ...hull, solid } }),
  });
}

export function addDeck(site: Site, deck: Omit<Deck, "id">, view?: SheetView): Site {
  const id = freeId("deck", site.vessel.decks);
  return setDeckView(withVessel(site, { decks: [...site.vessel.decks, { ...deck, id }] }), id, view);
}

export const addStructure = (site: Site, structure: Omit<Structure, "id">): Site =>
  withVessel(site, {
    structures: [
      ...site.vessel.structures,
      { ...structure, id: freeId("structure", site.vessel.structures) },
    ],
  });

export const removeDeck = (site: Site, id: string): Site =>
  setDeckView(withVessel(site, { decks: site.vessel.decks.filter((deck) => deck.id !== id) }), id, undefined);

export const removeStructure = (site: Site, id: string): Site =>
  withVessel(site, { structures: site.vessel.structures.filter((structure) => structure.id !== id) });

/** A copy one deck higher, or at the same level on the other side of the ship. */
export function copyDeck(site: Site, deck: Deck, where: "above" | "opposite"): Site {
  const change =
    where === "above"
      ? { name: suffixed(deck, "copy"), z: tidy(deck.z + USUAL_DECK_HEIGHT_M) }
      : { ...redrawnDeck(deck, reflected), name: suffixed(deck, "mirrored") };
  return addDeck(site, { ...deck, ...change }, viewOfDeck(site, deck.id));
}

/** A copy standing on the original, or on the other side of the ship. Whether anyone goes there is asked anew. */
export function copyStructure(site: Site, structure: Structure, where: "above" | "opposite"): Site {
  const { bottomZ, topZ, outline } = structure;
  const change =
    where === "above"
      ? { name: suffixed(structure, "copy"), bottomZ: topZ, topZ: tidy(2 * topZ - bottomZ) }
      : { name: suffixed(structure, "mirrored"), outline: reflected(outline) };
  return addStructure(site, { ...structure, ...change, nobody: undefined });
}

/** Enters a structure's roof as a deck, open to anyone until the user says otherwise. */
export const addRoofDeck = (site: Site, structure: Structure): Site =>
  addDeck(
    site,
    {
      name: suffixed(structure, "roof"),
      z: structure.topZ,
      access: "general",
      outline: structure.outline,
      holes: [],
    },
    viewOfDeck(site, deckUnder(site.vessel, structure)?.id),
  );

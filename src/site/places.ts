import { difference, fill, intersection } from "../geometry/clip.ts";
import { boundsMeet, boundsOf, ringsOf, type Polygon } from "../geometry/polygon.ts";
import { TIERS, type Tier } from "../rf/limits.ts";
import type { Access, Deck, Restriction, Structure } from "./vessel.ts";

/** Levels this close count as the same. */
export const SAME_LEVEL_M = 0.01;

/** The structures that stand on a deck or pass through it. */
export const structuresOn = (deck: Deck, structures: Structure[]): Structure[] =>
  deck.indoors
    ? []
    : structures.filter(
        ({ bottomZ, topZ }) => bottomZ <= deck.z + SAME_LEVEL_M && topZ > deck.z + SAME_LEVEL_M,
      );

/** An outline less its holes, each in either winding. */
export const areaIn = ({ outline, holes }: Polygon): Polygon[] =>
  difference(
    [outline],
    holes.flatMap((ring) => ringsOf(fill([ring]))),
  );

/** The last worked out for each deck. One check asks many times. */
const known = new WeakMap<Deck, { structures: Structure[]; places: Polygon[] }>();

/** Where a person can stand on a deck: its outline less its holes and the structures on it. */
export function placesOn(deck: Deck, structures: Structure[]): Polygon[] {
  const last = known.get(deck);
  if (last?.structures === structures) return last.places;
  const bounds = boundsOf(deck.outline);
  const footprints = structuresOn(deck, structures)
    .map(({ outline }) => outline)
    .filter((outline) => boundsMeet(bounds, boundsOf(outline)));
  const places = areaIn({ outline: deck.outline, holes: [...deck.holes, ...footprints] });
  known.set(deck, { structures, places });
  return places;
}

/** The level up to which a deck is checked. */
export const headLevelOf = ({ z, headroomM = 0 }: Deck, personHeightM: number): number =>
  z + Math.max(personHeightM, headroomM);

/** A deck's places by the limit that applies to them. What is closed is left out. */
export function judgedParts(
  places: Polygon[],
  { access, restrictions = [] }: { access: Access; restrictions?: Restriction[] },
): { tier: Tier; places: Polygon[] }[] {
  if (access === "none" || places.length === 0) return [];
  if (restrictions.length === 0) return [{ tier: access, places }];
  const kept = (to: Access) => ringsOf(restrictions.filter((each) => each.access === to).flatMap(areaIn));
  const open = difference(ringsOf(places), kept("none"));
  const parts =
    access === "occupational"
      ? { general: [], occupational: open }
      : {
          general: difference(ringsOf(open), kept("occupational")),
          occupational: intersection(ringsOf(open), kept("occupational")),
        };
  return TIERS.map((tier) => ({ tier, places: parts[tier] })).filter((part) => part.places.length > 0);
}

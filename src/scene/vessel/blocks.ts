import { difference, fill, intersection } from "../../geometry/clip.ts";
import { areaOf, boundsMeet, boundsOf, ringsOf, type Bounds, type Polygon } from "../../geometry/polygon.ts";
import { isPlate, type Look } from "../../site/looks.ts";
import type { Deck, Hull, Structure, Vessel } from "../../site/vessel.ts";
import { frameOf } from "./mesher.ts";

/** A structure ready to draw. */
export interface Block extends Polygon {
  bounds: Bounds;
  bottomZ: number;
  topZ: number;
  look: Look;
  /** Unbroken plate, which has no windows. */
  solid?: boolean;
}

/** A deck with its slab: the outline less the holes. */
export interface Slab {
  deck: Deck;
  polygons: Polygon[];
  bounds: Bounds;
}

/** The space left open over a deck that has another far above it. */
const HEADROOM_M = 3;

export function slabOf(deck: Deck): Slab {
  const holes = deck.holes.flatMap((hole) => ringsOf(fill([hole])));
  return { deck, polygons: difference([deck.outline], holes), bounds: boundsOf(deck.outline) };
}

/** Both looks that a size can give count as rooms in the check, as a structure with no look does. */
function lookOf(structure: Structure): Look {
  if (structure.look) return structure.look;
  const { lengthM, widthM } = frameOf(structure.outline);
  const heightM = structure.topZ - structure.bottomZ;
  return heightM < 2 || Math.min(lengthM, widthM) < 3 ? "plain" : "house";
}

const blocksFrom = (polygons: Polygon[], bottomZ: number, topZ: number, look: Look): Block[] =>
  polygons.map((polygon) => ({ ...polygon, bounds: boundsOf(polygon.outline), bottomZ, topZ, look }));

/** Deckhouses that carry a deck down to the hull, without taking up any place on a lower deck. */
function housesUnder({ deck, bounds }: Slab, highestFirst: Slab[], given: Block[], hull: Hull): Block[] {
  const houses: Block[] = [];
  const carriers = given.filter(
    (block) => block.bottomZ < deck.z && block.topZ > deck.z - 0.5 && boundsMeet(block.bounds, bounds),
  );
  let left = difference([deck.outline], ringsOf(carriers));
  for (const lower of highestFirst) {
    if (left.length === 0) break;
    if (lower.deck.z >= deck.z || !boundsMeet(lower.bounds, bounds)) continue;
    const covered = ringsOf(fill([lower.deck.outline]));
    if (deck.z - lower.deck.z > 2.5 * HEADROOM_M) {
      const over = intersection(ringsOf(left), covered);
      houses.push(...blocksFrom(over, lower.deck.z + HEADROOM_M, deck.z, "house"));
    }
    left = difference(ringsOf(left), covered);
  }
  if (deck.z > hull.topZ) houses.push(...blocksFrom(left, hull.topZ, deck.z, "house"));
  return houses.filter((house) => areaOf([house]) > 1);
}

/** The vessel's structures and, when it describes no hull, the deckhouses that its decks imply. */
export function blocksOf(vessel: Vessel, slabs: Slab[], hull: Hull): Block[] {
  const given = vessel.structures.flatMap((structure) =>
    blocksFrom(fill([structure.outline]), structure.bottomZ, structure.topZ, lookOf(structure)).map(
      (block) => ({ ...block, solid: isPlate(structure) }),
    ),
  );
  if (vessel.hull) return given;
  const highestFirst = slabs.toSorted((a, b) => b.deck.z - a.deck.z);
  return [
    ...given,
    ...slabs
      .filter(({ deck }) => !deck.indoors)
      .flatMap((slab) => housesUnder(slab, highestFirst, given, hull)),
  ];
}

/** The part of a top at level `z` that no deck lies on. */
export function bareTop(top: Polygon, z: number, slabs: Slab[]): Polygon[] {
  const bounds = boundsOf(top.outline);
  const on = slabs.filter((slab) => Math.abs(slab.deck.z - z) < 0.1 && boundsMeet(slab.bounds, bounds));
  return difference(ringsOf([top]), ringsOf(on.flatMap(({ polygons }) => polygons)));
}

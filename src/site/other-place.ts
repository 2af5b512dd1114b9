import { difference, grow, intersection } from "../geometry/clip.ts";
import { ringsOf, type Bounds, type Polygon } from "../geometry/polygon.ts";
import { areaIn, headLevelOf, SAME_LEVEL_M } from "./places.ts";
import type { Deck } from "./vessel.ts";
import type { Vec3 } from "../geometry/frame.ts";

/* What a place that is no deck is, and the rules that hold for all of them. */

/** Somewhere that a person could be, though the site has no deck there. Names play no part in finding one. */
export interface OtherPlace {
  id: string;
  /**
   * `top`: in the open air, as on a roof, hatch, load, pool or ladder. `room`: behind glass, or on a balcony.
   * `buried`: a deck inside a structure.
   */
  kind: "top" | "room" | "buried";
  name: string;
  /** Absent for a ladder, a part of the 3D model, and the part of the hull that has no deck. */
  structureId?: string;
  /** The deck that is buried. */
  deckId?: string;
  /** Set for a ladder: one of the site's `marking.entrances`. */
  entranceId?: string;
  /** Set for a part of the 3D model: the point on its floor by which an answer names it. */
  modelAt?: Vec3;
  /** Set where only trained workers can come, as on a ladder from their deck. */
  workersOnly?: true;
  places: Polygon[];
  /** The levels between which people can be. */
  z: number;
  headZ: number;
}

/** Tells whether a box of the ship is worth working out. */
export type BoxFilter = (bounds: Bounds, z0: number, z1: number) => boolean;

/** Room to stand or sit: this far across, and indoors this high. */
export const FOOTING_M = 0.45;
export const SITTING_M = 1;
/** A deck up to this far above a top stands for it, and a top up to this far above a deck is one place with it. */
export const STEP_M = 0.5;
/** A room this high may have a second floor. */
const TWO_FLOORS_M = 3.5;

/** Drops ledges and slivers. */
export function wideEnough(polygons: Polygon[]): Polygon[] {
  const core = polygons.length > 0 ? grow(polygons, -FOOTING_M / 2) : [];
  return core.length > 0 ? intersection(ringsOf(polygons), ringsOf(grow(core, FOOTING_M))) : [];
}

/** The level up to which a room is checked. */
export const roomHeadLevel = (floorZ: number, ceilingZ: number, personHeightM: number): number =>
  ceilingZ - floorZ < TWO_FLOORS_M - 1e-9 ? Math.min(ceilingZ, floorZ + personHeightM) : ceilingZ;

/** Whether a deck answers for a top at a level. */
export const standsFor = ({ z }: Deck, topZ: number): boolean =>
  z >= topZ - SAME_LEVEL_M && z <= topZ + STEP_M;

/** A place, less the indoor decks that already reach from `z` to `headZ`, and less what is too narrow. */
export function undecked(
  { places, z, headZ }: Pick<OtherPlace, "places" | "z" | "headZ">,
  decks: Deck[],
  personHeightM: number,
): Polygon[] {
  const floors = decks.filter(
    (deck) =>
      deck.indoors && deck.z <= z + SAME_LEVEL_M && headLevelOf(deck, personHeightM) >= headZ - SAME_LEVEL_M,
  );
  return wideEnough(difference(ringsOf(places), ringsOf(floors.flatMap(areaIn))));
}

import type { Assessment, PlaceInDoubt } from "../../../exposure/assessment.ts";
import { grow } from "../../../geometry/clip.ts";
import type { Vec3 } from "../../../geometry/frame.ts";
import { contains, type Polygon } from "../../../geometry/polygon.ts";
import { placesOn, SAME_LEVEL_M } from "../../../site/places.ts";
import type { Deck, Vessel } from "../../../site/vessel.ts";

/** A worst point often lies on an edge, and a tap on a wall just outside it. */
const EDGE_M = 0.1;

const reaches = (places: Polygon[], [x, y]: Vec3): boolean => contains(grow(places, EDGE_M), [x, y]);

/** The decks on which a person at this point stands. */
export const decksAt = ({ decks, structures }: Vessel, at: Vec3): Deck[] =>
  decks.filter((deck) => Math.abs(deck.z - at[2]) <= SAME_LEVEL_M && reaches(placesOn(deck, structures), at));

/** The place in doubt that holds a point. Its ceiling belongs to whatever lies above. */
export const doubtAt = (assessment: Assessment | undefined, at: Vec3): PlaceInDoubt | undefined =>
  assessment?.placesInDoubt.find(
    ({ z, headZ, places }) => at[2] >= z - EDGE_M && at[2] < headZ - SAME_LEVEL_M && reaches(places, at),
  );

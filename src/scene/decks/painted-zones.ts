import { reflectionsBetween } from "../../drawing/reflection-patch.ts";
import { paintedZones } from "../../drawing/painted-zones.ts";
import type { Assessment, DeckResult, PlaceInDoubt, Reflection } from "../../exposure/assessment.ts";
import { SAME_LEVEL_M } from "../../site/places.ts";

export const hasQuietZones = (decks: DeckResult[]): boolean =>
  decks.some((deck) => paintedZones(deck, false).length > 0);

/** The reflections that a view shows, which leaves out those that land above an isolated deck. */
export const reflectionsUpTo = (assessment: Assessment | undefined, ceilingZ = Infinity): Reflection[] =>
  reflectionsBetween(assessment?.reflections ?? [], -Infinity, ceilingZ + SAME_LEVEL_M);

/** The places in doubt that a view shows, which leaves out what is above an isolated deck. */
export const doubtsUpTo = (assessment: Assessment | undefined, ceilingZ = Infinity): PlaceInDoubt[] =>
  assessment?.placesInDoubt.filter(({ z }) => z <= ceilingZ + SAME_LEVEL_M) ?? [];

import { difference, fill } from "../geometry/clip.ts";
import { boundsOf, ringsOf } from "../geometry/polygon.ts";
import { spacesOf } from "./model-grid/spaces.ts";
import { meshOf } from "./model.ts";
import { standsFor, wideEnough, type OtherPlace, type BoxFilter } from "./other-place.ts";
import type { Site } from "./site.ts";
import { placesOnSurface } from "./structure-places.ts";
import type { Deck } from "./vessel.ts";

export const BARE_HULL_NAME = "The hull where no deck is drawn";

/** The top of the hull, where no deck takes its place and no structure stands on it. */
export function hullPlaces({ vessel, model, personHeightM }: Site, mayMatter: BoxFilter): OtherPlace[] {
  const { hull, decks, structures } = vessel;
  if (!hull || hull.nobody?.includes("top")) return [];
  const [z, headZ] = [hull.topZ, hull.topZ + personHeightM];
  if (!mayMatter(boundsOf(hull.outline), z, headZ)) return [];
  // An open deck that is sunk in the hull has no lid. What lies under a higher deck or surface, a model shows for itself.
  const replacesTop = (deck: Deck) => standsFor(deck, z) || (deck.z < z ? !deck.indoors : !!model);
  const decked = decks.filter(replacesTop).flatMap(({ outline }) => ringsOf(fill([outline])));
  const modelled = model ? spacesOf(meshOf(model)).filter((each) => each.part === "top" && each.z >= z) : [];
  decked.push(...modelled.flatMap(({ polygons }) => polygons.map(({ outline }) => outline)));
  const places = wideEnough(
    difference(ringsOf(placesOnSurface(fill([hull.outline]), z, structures)), decked),
  );
  return [{ id: "hull", kind: "top", name: BARE_HULL_NAME, places, z, headZ }];
}

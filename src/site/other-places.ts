import { hullPlaces } from "./hull-place.ts";
import { ladderPlaces } from "./ladder-places.ts";
import { modelPlaces } from "./model-places.ts";
import type { OtherPlace, BoxFilter } from "./other-place.ts";
import type { Site } from "./site.ts";
import { structurePlaces } from "./structure-places.ts";

export type { OtherPlace, BoxFilter };
export { partName } from "./structure-places.ts";

/**
 * Every place besides the decks where a person could stand or sit, less those that the site says nobody goes to.
 * The filter saves the work for places that it rules out. What this leaves out, `exposure/not-checked.ts` names.
 */
export const otherPlaces = (site: Site, mayMatter: BoxFilter = () => true): OtherPlace[] =>
  [structurePlaces, hullPlaces, ladderPlaces, modelPlaces]
    .flatMap((placesOf) => placesOf(site, mayMatter))
    .filter(({ places }) => places.length > 0);

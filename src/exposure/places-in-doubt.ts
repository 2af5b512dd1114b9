import { otherPlaces, type BoxFilter } from "../site/other-places.ts";
import type { Site } from "../site/site.ts";
import type { PlaceInDoubt } from "./assessment.ts";
import { zonesIn, type Detail } from "./check-deck.ts";
import type { Emitter } from "./emitter.ts";
import { fieldOf, mayExceed } from "./field.ts";
import { findPeak } from "./find-peak.ts";
import { spaceAt } from "./judged-spaces.ts";

/** Past this many places that may be over, their peaks and zones are found less closely. That only errs high. */
const CROWDED = { places: 1000, peakTolerance: 0.25, leafM: 0.4 };

/** The places that are no decks and are over the limit of those who can come there, the worst first. */
export function placesInDoubt(site: Site, emitters: Emitter[], detail: Detail): PlaceInDoubt[] {
  const field = fieldOf(emitters, "general");
  const mayBeOver: BoxFilter = ({ minX, minY, maxX, maxY }, z0, z1) => {
    const half = Math.max(maxX - minX, maxY - minY) / 2;
    return mayExceed(field, { x: (minX + maxX) / 2, y: (minY + maxY) / 2, half, z0, z1 }, 0, 1);
  };
  const places = otherPlaces(site, mayBeOver);
  const rough = places.length > CROWDED.places && detail.leafM < CROWDED.leafM ? CROWDED : detail;
  return places
    .flatMap((place): PlaceInDoubt[] => {
      const space = spaceAt(place);
      const { ratio, at } = findPeak(field, space, rough.peakTolerance, 1);
      const over =
        ratio > 1 && (!place.workersOnly || zonesIn(space, "occupational", emitters, detail).length > 0);
      const zones = over ? zonesIn(space, "general", emitters, rough) : [];
      return zones.length > 0 ? [{ ...place, maxGeneralRatio: ratio, worstAt: at, zones }] : [];
    })
    .sort((a, b) => b.maxGeneralRatio - a.maxGeneralRatio);
}

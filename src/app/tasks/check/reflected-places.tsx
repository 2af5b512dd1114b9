import { useMemo } from "react";
import type { Reflection } from "../../../exposure/assessment.ts";
import { modelPlaces } from "../../../site/model-places.ts";
import type { Site } from "../../../site/site.ts";
import { PlaceAnswers } from "../../shared/verdict/place-answers.tsx";

/** Asks about the places of the 3D model that a reflection reaches. They have no form under Decks in which to answer. */
export function ReflectedPlaces({ site, reflection }: { site: Site; reflection: Reflection }) {
  const places = useMemo(() => {
    const { places: names, deckIds } = reflection;
    // Measuring the model takes a while, so it is spared where only decks are reached.
    if (names.length <= deckIds.length) return [];
    return modelPlaces(site, () => true).filter(({ name }) => names.includes(name));
  }, [site, reflection]);
  return places.map((place) => (
    <div key={place.id}>
      {place.name}. Can anyone be here?
      <PlaceAnswers places={[place]} />
    </div>
  ));
}

import type { Assessment } from "../exposure/assessment.ts";
import { FULL_DETAIL } from "../exposure/check-deck.ts";
import { emittersOf } from "../exposure/emitter.ts";
import { placesInDoubt } from "../exposure/places-in-doubt.ts";
import type { Site } from "../site/site.ts";

/** The names of the places that the site says nobody goes to, and that may be over the public limit. */
export function placesToKeepOff(site: Site, { mode, placesInDoubt: unanswered }: Assessment): string[] {
  const { hull, structures } = site.vessel;
  if (![hull, ...structures].some((each) => each?.nobody?.length)) return [];
  const vessel = {
    ...site.vessel,
    hull: hull && { ...hull, nobody: [] },
    structures: structures.map((structure) => ({ ...structure, nobody: [] })),
  };
  return placesInDoubt({ ...site, vessel }, emittersOf(site, mode), FULL_DETAIL)
    .filter((place) => !unanswered.some(({ id }) => id === place.id))
    .map(({ name }) => name);
}

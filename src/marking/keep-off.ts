import type { Assessment } from "../exposure/assessment.ts";
import { FULL_DETAIL } from "../exposure/check-deck.ts";
import { emittersOf } from "../exposure/emitter.ts";
import { placesInDoubt } from "../exposure/places-in-doubt.ts";
import { withModelAnswers } from "../site/answer-place.ts";
import { markingOf } from "../site/marking.ts";
import type { Site } from "../site/site.ts";

/** The names of the places that the site says nobody goes to, and that may be over the public limit. */
export function placesToKeepOff(site: Site, { mode, placesInDoubt: unanswered }: Assessment): string[] {
  const { hull, structures } = site.vessel;
  const [marking, answers] = [markingOf(site), site.model?.answers ?? []];
  const answered =
    [hull, ...structures].some((each) => each?.nobody?.length) ||
    marking.entrances.some(({ closed }) => closed) ||
    answers.some(({ answer }) => answer === "nobody");
  if (!answered) return [];
  const vessel = {
    ...site.vessel,
    hull: hull && { ...hull, nobody: [] },
    structures: structures.map((structure) => ({ ...structure, nobody: [] })),
  };
  const entrances = marking.entrances.map((entrance) => ({ ...entrance, closed: false }));
  const opened = withModelAnswers(
    { ...site, vessel, marking: { ...marking, entrances } },
    answers.filter(({ answer }) => answer !== "nobody"),
  );
  return placesInDoubt(opened, emittersOf(site, mode), FULL_DETAIL)
    .filter((place) => !unanswered.some(({ id }) => id === place.id))
    .map(({ name }) => name);
}

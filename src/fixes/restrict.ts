import { assess } from "../exposure/assess.ts";
import { overlaps } from "../geometry/clip.ts";
import { acceptRestrictions } from "../marking/accept-restriction.ts";
import { restrictionZones } from "../marking/restriction-zones.ts";
import { answerPlace } from "../site/answer-place.ts";
import type { Site } from "../site/site.ts";
import { adviceInputs } from "./changes.ts";
import { narrowed, rougher } from "./stress.ts";

/**
 * `changed` with people kept from wherever the named antennas put them over their limit under stress: restriction
 * zones on decks, and nobody on tops. A room cannot be given up so, and stays in doubt.
 */
export function keptAwayFrom(antennaIds: string[], site: Site, changed: Site): Site {
  const stressed = adviceInputs({
    ...rougher(changed),
    antennas: changed.antennas.map((antenna) => narrowed(antenna, site)),
  });
  const assessment = assess(stressed);
  const theirs = (zone: { antennaIds: string[] }) => zone.antennaIds.some((id) => antennaIds.includes(id));
  const all = restrictionZones(stressed, assessment);
  const chosen = all.filter(
    (zone) =>
      theirs(zone) ||
      all.some((other) => other.deckId === zone.deckId && theirs(other) && overlaps([other], [zone])),
  );
  return assessment.placesInDoubt
    .filter(({ kind, zones }) => kind === "top" && zones.some(theirs))
    .reduce(
      (before, place) => answerPlace(before, place, "nobody"),
      acceptRestrictions(changed, chosen, all),
    );
}

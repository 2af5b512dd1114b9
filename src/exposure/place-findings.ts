import { usageOf } from "../site/looks.ts";
import { BARE_HULL_NAME } from "../site/other-places.ts";
import { nameOf, type Site } from "../site/site.ts";
import type { Condition, Finding, PlaceInDoubt } from "./assessment.ts";
import { describeDoubt } from "./describe.ts";
import type { Shelter } from "./shelter.ts";

/* What the verdict says of the places that are no decks. */

const DOUBT_CODES = { top: "roof-not-assessed", room: "room-not-assessed", buried: "deck-buried" };

const doubtFinding = (place: PlaceInDoubt, site: Site): Finding => ({
  code: DOUBT_CODES[place.kind],
  severity: "violation",
  message: `${describeDoubt(place, site)}. Can anyone be here?`,
  placeId: place.id,
  deckId: place.deckId,
  at: place.worstAt,
});

export const placeFindings = (site: Site, doubts: PlaceInDoubt[]): Finding[] =>
  doubts.map((place) => doubtFinding(place, site));

export function* structureConditions(
  { vessel: { structures, hull } }: Site,
  shelters: Shelter[],
): Generator<Condition> {
  for (const structure of structures) {
    const { id: structureId, nobody = [] } = structure;
    if (
      structure.solid &&
      usageOf(structure) === "room" &&
      !shelters.some(({ plate }) => plate.structureId === structureId)
    )
      yield {
        code: "solid-walls",
        message: `${nameOf(structure)} has metal walls with no windows`,
        structureId,
      };
    if (nobody.length === 0) continue;
    const where = [...new Set(nobody)]
      .map((part) => (part === "inside" ? "into" : structure.look === "lifeboat" ? "on top of" : "on"))
      .join(" or ");
    yield { code: "nobody-goes", message: `nobody goes ${where} ${nameOf(structure)}`, structureId };
  }
  if (hull?.nobody?.includes("top"))
    yield { code: "nobody-goes", message: `nobody goes on ${BARE_HULL_NAME.toLowerCase()}` };
  if (structures.some((structure) => usageOf(structure) === "permit"))
    yield { code: "permit-to-work", message: "masts and funnels are climbed only under a permit" };
}

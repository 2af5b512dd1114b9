import { BARE_HULL_NAME } from "../site/hull-place.ts";
import { roomToKeepOpen } from "../site/keep-open.ts";
import { ladderName } from "../site/ladder-places.ts";
import { hasWindows, isPlate, usageOf } from "../site/looks.ts";
import { markingOf } from "../site/marking.ts";
import { modelSpaceName, spaceAnswered } from "../site/model-places.ts";
import { nameOf, type Site } from "../site/site.ts";
import type { Structure } from "../site/vessel.ts";
import type { Condition, Finding, PlaceInDoubt } from "./assessment.ts";
import { describeDoubt } from "./describe.ts";
import type { Shelter } from "./shelter.ts";

/* What the verdict says of the places that are no decks. */

const DOUBT_CODES = { top: "roof-not-assessed", room: "room-not-assessed", buried: "deck-buried" };

const doubtFinding = (place: PlaceInDoubt, site: Site): Finding => ({
  code: place.entranceId === undefined ? DOUBT_CODES[place.kind] : "ladder-not-assessed",
  severity: "violation",
  message: `${describeDoubt(place, site)}. Can anyone be here?`,
  placeId: place.id,
  deckId: place.deckId,
  at: place.worstAt,
});

/** Queries `solid` on what has windows. A look overrules the mark; a name only questions it. */
function windowFindings(structure: Structure): Finding[] {
  const named = usageOf(structure) === "room" && roomToKeepOpen(structure) === "the wheelhouse";
  if (!structure.solid || !(hasWindows(structure) || named)) return [];
  const text = hasWindows(structure)
    ? `but ${structure.look === "balconies" ? "cabins with balconies have" : "a wheelhouse has"} windows. The mark is ignored: ` +
      "the inside is checked, and the walls do not count as a shield. Remove the mark, or change the look."
    : "so its inside is not checked. If it is the wheelhouse, it has windows: remove the mark.";
  return [
    {
      code: "solid-with-windows",
      severity: "warning",
      message: `${nameOf(structure)} is marked as solid metal, ${text}`,
      structureId: structure.id,
      at: [...structure.outline[0]!, structure.bottomZ],
    },
  ];
}

export const placeFindings = (site: Site, doubts: PlaceInDoubt[]): Finding[] => [
  ...doubts.map((place) => doubtFinding(place, site)),
  ...site.vessel.structures.flatMap(windowFindings),
];

function* answerConditions({ marking, model, vessel }: Site): Generator<Condition> {
  for (const ladder of markingOf({ marking }).entrances) {
    if (ladder.kind === "ladder" && ladder.closed)
      yield { code: "nobody-goes", message: `${ladderName(ladder)} is closed at both ends`, entranceId: ladder.id };
  }
  if (!model) return;
  for (const each of model.answers ?? []) {
    const space = spaceAnswered(model, each);
    if (!space) continue;
    const name = `“${modelSpaceName(space, vessel)}”`;
    yield each.answer === "solid"
      ? { code: "solid-walls", message: `${name} has metal walls with no windows` }
      : { code: "nobody-goes", message: `nobody goes ${each.part === "top" ? "on" : "into"} ${name}`, parts: [each.part], modelAt: each.at };
  }
}

export function* structureConditions(site: Site, shelters: Shelter[]): Generator<Condition> {
  const { structures, hull } = site.vessel;
  for (const structure of structures) {
    const { id: structureId, nobody = [] } = structure;
    if (
      isPlate(structure) &&
      usageOf(structure) === "room" &&
      !shelters.some(({ plate }) => plate.structureId === structureId)
    )
      yield {
        code: "solid-walls",
        message: `${nameOf(structure)} has metal walls with no windows`,
        structureId,
      };
    if (nobody.length === 0) continue;
    const parts = [...new Set(nobody)];
    const where = parts
      .map((part) => (part === "inside" ? "into" : structure.look === "lifeboat" ? "on top of" : "on"))
      .join(" or ");
    yield { code: "nobody-goes", message: `nobody goes ${where} ${nameOf(structure)}`, structureId, parts };
  }
  if (hull?.nobody?.includes("top"))
    yield { code: "nobody-goes", message: `nobody goes on ${BARE_HULL_NAME.toLowerCase()}`, parts: ["top"] };
  yield* answerConditions(site);
  if (structures.some((structure) => usageOf(structure) === "permit"))
    yield { code: "permit-to-work", message: "masts and funnels are climbed only under a permit" };
}

import type { Assessment, DeckResult, Finding } from "../exposure/assessment.ts";
import { breachesOf, detailFor } from "../exposure/check-deck.ts";
import { emittersOf, inFreeSpace } from "../exposure/emitter.ts";
import { fieldOf } from "../exposure/field.ts";
import { findZones } from "../exposure/find-zones.ts";
import { spaceAt } from "../exposure/judged-spaces.ts";
import { sheltersOf } from "../exposure/shelter.ts";
import { areaOf } from "../geometry/polygon.ts";
import { TIERS } from "../rf/limits.ts";
import { mayBePlate } from "../site/looks.ts";
import { headLevelOf } from "../site/places.ts";
import type { Site } from "../site/site.ts";
import { MAX_SOLID, solidCount } from "../site/vessel.ts";
import { hasSolid } from "../steel/plates.ts";

/** The decks with their areas over the public limit as a licence filing takes them: with no steel at all. */
export function withFreeSpaceAreas(site: Site, { decks, mode }: Assessment): DeckResult[] {
  if (!hasSolid(site.vessel)) return decks;
  const { leafM } = detailFor(site);
  const field = fieldOf(emittersOf(site, mode).map(inFreeSpace), "general");
  return decks.map((deck, i) => {
    const space = {
      places: deck.places,
      z0: deck.z,
      z1: headLevelOf(site.vessel.decks[i]!, site.personHeightM),
    };
    return { ...deck, freeSpaceAreaOverGeneralM2: areaOf(findZones(field, space, leafM)) };
  });
}

/** The largest zones are enough to start on; the rest come up as these are cleared. */
const MOST_SPACES = 20;
/** A plate that this coarse a grid misses would clear too little to be worth a question. */
const POINTS_ACROSS = 6;

/** One warning for each deck or structure that would clear part of a zone, if it were marked solid. */
export function unmarkedFindings(site: Site, { decks, placesInDoubt, mode }: Assessment): Finding[] {
  const { vessel } = site;
  const spaces = [
    ...decks.flatMap((deck, i) => {
      const breaches = deck.compliant ? [] : breachesOf(deck);
      const z1 = headLevelOf(vessel.decks[i]!, site.personHeightM);
      return TIERS.map((tier) => ({
        name: deck.name,
        tier,
        places: breaches.filter((zone) => zone.tier === tier),
        z0: deck.z,
        z1,
      }));
    }),
    // A room's own question offers its walls.
    ...placesInDoubt
      .filter(({ kind }) => kind === "top")
      .map((place) => ({ ...spaceAt(place), places: place.zones })),
  ]
    .filter(({ places }) => places.length > 0)
    .sort((a, b) => areaOf(b.places) - areaOf(a.places))
    .slice(0, MOST_SPACES);
  if (spaces.length === 0) return [];

  const marked = {
    hull: vessel.hull && { ...vessel.hull, solid: true },
    decks: vessel.decks.map((deck) => ({ ...deck, solid: deck.solid ?? !deck.indoors })),
    structures: vessel.structures.map((each) => ({ ...each, solid: each.solid ?? mayBePlate(each) })),
  };
  if (solidCount(marked) > MAX_SOLID) return [];
  const isMarked = ({ structureId, deckId }: { structureId?: string; deckId?: string }) =>
    (structureId === undefined && deckId === undefined
      ? vessel.hull
      : (vessel.structures.find(({ id }) => id === structureId) ??
        vessel.decks.find(({ id }) => id === deckId))
    )?.solid !== undefined;
  return sheltersOf(
    spaces,
    emittersOf({ ...site, vessel: marked }, mode),
    emittersOf(site, mode),
    POINTS_ACROSS,
  )
    .filter(({ plate }) => !isMarked(plate))
    .map(({ plate, name, at }) => ({
      code: "behind-unmarked",
      severity: "warning",
      message: `Part of the zone at ${name} lies behind ${plate.name}. If that is unbroken metal plate, mark it solid.`,
      structureId: plate.structureId,
      deckId: plate.deckId,
      at,
    }));
}

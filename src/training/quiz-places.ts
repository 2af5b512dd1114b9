import { difference, intersection } from "../geometry/clip.ts";
import { ringsOf } from "../geometry/polygon.ts";
import { spotsIn } from "../geometry/spots.ts";
import type { RestrictionZone } from "../marking/restriction-zones.ts";
import type { Site } from "../site/site.ts";
import { levelsOf, levelsWithZones, paintOf, type Level, type TrainingInput } from "./levels.ts";
import type { Figure } from "./question.ts";

/** Any nearer to an edge and the mark could be read as on its other side. */
const LEAST_ROOM_M = 0.3;

/** Release 1.0.0 kept a zone as a deck of its own, whose outline would show where the zone is. */
function withoutMarking(level: Level, { vessel }: Site): Level {
  const zoneIds = new Set(vessel.decks.filter(({ restricted }) => restricted).map(({ id }) => id));
  const decks = level.decks.filter(({ id }) => !zoneIds.has(id));
  return {
    ...level,
    zones: [],
    decks: (decks.length > 0 ? decks : level.decks).map((deck) => ({
      ...deck,
      access: "general",
      restrictions: [],
      zones: [],
    })),
  };
}

/** A place well inside the most important zone that must stay open, or the most important one that need not. */
export function placeInZone(
  input: TrainingInput,
  mustStayOpen: boolean,
): { zone: RestrictionZone; figure: Figure } | undefined {
  for (const level of levelsWithZones(levelsOf(input))) {
    const ofKind = ({ shuts }: RestrictionZone) => !!shuts === mustStayOpen;
    const keptOpen = mustStayOpen ? [] : level.zones.filter((zone) => !ofKind(zone));
    const places = difference(ringsOf(level.decks.flatMap((deck) => deck.places)), ringsOf(keptOpen));
    const zones = level.zones
      .filter((zone) => ofKind(zone) && !zone.unneeded)
      .sort((a, b) => Number(a.status === "covered") - Number(b.status === "covered") || b.areaM2 - a.areaM2);
    for (const zone of zones) {
      const [spot] = spotsIn(intersection(ringsOf(paintOf(level, zone)), ringsOf(places)));
      if (!spot || spot.roomM < LEAST_ROOM_M) continue;
      const plainLevel = withoutMarking(level, input.site);
      const [antennaId] = zone.antennaIds;
      return { zone, figure: { kind: "place", level, plainLevel, at: [...spot.at, zone.z], antennaId } };
    }
  }
  return undefined;
}

import type { Assessment } from "../../../exposure/assessment.ts";
import { breachesOf } from "../../../exposure/check-deck.ts";
import { meterFor } from "../../../exposure/probe.ts";
import { isDish } from "../../../site/antenna.ts";
import type { Site } from "../../../site/site.ts";

/**
 * The antenna that adds most on the deck that fails most widely, or else in a place in doubt or for a reflection. On a ship that
 * complies, the dish that exposes a judged deck most.
 */
export function mainCause(
  site: Site,
  { decks, placesInDoubt, reflections, mode }: Assessment,
): string | undefined {
  const [widest] = decks
    .filter(({ compliant }) => !compliant)
    .sort((a, b) => b.areaOverLimitM2 - a.areaOverLimitM2);
  const zones = widest ? breachesOf(widest) : placesInDoubt.flatMap((place) => place.zones);
  const [largest] = zones.toSorted((a, b) => b.areaM2 - a.areaM2);
  if (largest) return largest.antennaIds[0];
  if (reflections[0]) return reflections[0].antennaId;

  const dishIds = site.antennas.filter(isDish).map(({ id }) => id);
  const meter = meterFor(site, mode);
  return decks
    .flatMap(({ access, worstAt }) => (worstAt && access !== "none" ? meter.atPoint(worstAt).shares : []))
    .filter(({ antennaId }) => dishIds.includes(antennaId))
    .sort((a, b) => b.generalRatio - a.generalRatio)[0]?.antennaId;
}

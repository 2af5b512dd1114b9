import { areaOverM2 } from "../exposure/area-over.ts";
import type { Assessment, Finding, LookUp, Mode, Zone } from "../exposure/assessment.ts";
import { breachesOf } from "../exposure/check-deck.ts";
import { describeLookUp } from "../exposure/describe.ts";
import { emittersOf } from "../exposure/emitter.ts";
import { spaceAt, worstRatio, type JudgedSpace } from "../exposure/judged-spaces.ts";
import { TIERS } from "../rf/limits.ts";
import { MOST_SHOWN_RATIO } from "../rf/units.ts";
import type { Antenna } from "../site/antenna.ts";
import { headLevelOf } from "../site/places.ts";
import type { Site } from "../site/site.ts";
import { typicalsOf } from "../transmitters/saving.ts";

/** A figure is worth looking up if a typical one leaves no more than this share of the area, or of the peak. */
const WORTHWHILE = { area: 0.7, peak: 0.5 };
/** Each costs a search. The rest come up as these are settled. */
const MOST_PLACES = 12;

/** The one figure, of the antennas that cause some zones, that would shrink them most if it were typical. */
function lookUpFor(zones: Zone[], spaces: JudgedSpace[], site: Site, mode: Mode): LookUp | undefined {
  const causes = new Set(zones.flatMap(({ antennaIds }) => antennaIds));
  const byFigure = new Map<string, Antenna[]>();
  for (const { figure, antenna } of site.antennas.filter(({ id }) => causes.has(id)).flatMap(typicalsOf))
    byFigure.set(figure, [...(byFigure.get(figure) ?? []), antenna]);
  if (byFigure.size === 0) return undefined;
  function resultWith(typical: Antenna[]) {
    const antennas = site.antennas.map((antenna) => typical.find(({ id }) => id === antenna.id) ?? antenna);
    const emitters = emittersOf({ ...site, antennas }, mode);
    return { typicalAreaM2: areaOverM2(spaces, emitters), typicalRatio: worstRatio(spaces, emitters) };
  }
  const now = resultWith([]);
  return [...byFigure]
    .map(([figure, typical]) => ({ figure, antennaIds: typical.map(({ id }) => id), ...resultWith(typical) }))
    .filter(
      ({ typicalAreaM2, typicalRatio }) =>
        typicalAreaM2 <= WORTHWHILE.area * now.typicalAreaM2 ||
        typicalRatio <= Math.min(MOST_SHOWN_RATIO, WORTHWHILE.peak * now.typicalRatio),
    )
    .sort((a, b) => a.typicalAreaM2 - b.typicalAreaM2 || a.typicalRatio - b.typicalRatio)[0];
}

/** The findings, with a figure to look up added to each where a bound is what puts the place over its limit. */
export function withLookUps(site: Site, { findings, decks, placesInDoubt, mode }: Assessment): Finding[] {
  let left = MOST_PLACES;
  function lookUpOf({ code, deckId, placeId }: Finding): LookUp | undefined {
    if (left <= 0) return undefined;
    const place = placesInDoubt.find(({ id }) => id === placeId);
    const index = code === "over-limit" ? decks.findIndex(({ id }) => id === deckId) : -1;
    if (!place && index < 0) return undefined;
    left--;
    if (place) return lookUpFor(place.zones, [{ ...spaceAt(place), places: place.zones }], site, mode);
    const { name, z } = decks[index]!;
    const breaches = breachesOf(decks[index]!);
    const z1 = headLevelOf(site.vessel.decks[index]!, site.personHeightM);
    const spaces = TIERS.map((tier) => ({
      name,
      tier,
      places: breaches.filter((zone) => zone.tier === tier),
      z0: z,
      z1,
    }));
    return lookUpFor(
      breaches,
      spaces.filter(({ places }) => places.length > 0),
      site,
      mode,
    );
  }
  return findings.map((finding) => {
    const lookUp = lookUpOf(finding);
    if (!lookUp) return finding;
    return {
      ...finding,
      lookUp,
      message: `${finding.message.replace(/[^.?]$/, "$&.")} ${describeLookUp(lookUp, site)}`,
    };
  });
}

import { intersection } from "../geometry/clip.ts";
import type { Vec2 } from "../geometry/frame.ts";
import { areaOf, boundsOf, contains, ringsOf, type Polygon } from "../geometry/polygon.ts";
import { perTier, TIERS, type Tier } from "../rf/limits.ts";
import { headLevelOf, judgedParts, placesOn } from "../site/places.ts";
import { nameOf, type Site } from "../site/site.ts";
import type { Deck } from "../site/vessel.ts";
import { hasSolid } from "../steel/plates.ts";
import type { DeckResult, Zone } from "./assessment.ts";
import type { DeckSpace } from "./deck-cell.ts";
import type { Emitter } from "./emitter.ts";
import { fieldOf } from "./field.ts";
import { findPeak } from "./find-peak.ts";
import { findZones } from "./find-zones.ts";

/** How closely a check follows the exact answer. Every detail errs on the safe side only. */
export interface Detail {
  leafM: number;
  peakTolerance: number;
}

export const FULL_DETAIL: Detail = { leafM: 0.1, peakTolerance: 0.01 };
/** Its peaks are found only so far as to tell which side of the limit they are on. */
const COARSE_DETAIL: Detail = { leafM: 0.8, peakTolerance: Infinity };
const LARGE_M2 = 10_000;

const MANY_ANTENNAS = 100;

/** Boxes cost more among steel or many antennas, so a large ship with either makes do with wider ones, and so does a drag. */
export function detailFor({ vessel, antennas }: Site, coarse = false): Detail {
  const [large, solid] = [areaOf(vessel.decks) > LARGE_M2, hasSolid(vessel)];
  const costly = large && (solid || antennas.length > MANY_ANTENNAS);
  if (!coarse) return costly ? { ...FULL_DETAIL, leafM: 2 * FULL_DETAIL.leafM } : FULL_DETAIL;
  return { ...COARSE_DETAIL, leafM: COARSE_DETAIL.leafM * (large ? 2 : 1) * (solid ? 2 : 1) };
}

const spaceOf = (deck: Deck, site: Site): DeckSpace => ({
  places: placesOn(deck, site.vessel.structures),
  z0: deck.z,
  z1: headLevelOf(deck, site.personHeightM),
});

/** Some corners of a zone, and a grid of points inside it. */
function samplesOf(zone: Polygon): Vec2[] {
  const { minX, minY, maxX, maxY } = boundsOf(zone.outline);
  const stride = Math.ceil(zone.outline.length / 12);
  const grid = Array.from({ length: 25 }, (_, i): Vec2 => [
    minX + ((maxX - minX) * ((i % 5) + 0.5)) / 5,
    minY + ((maxY - minY) * (Math.floor(i / 5) + 0.5)) / 5,
  ]);
  return [
    ...zone.outline.filter((_, i) => i % stride === 0),
    ...grid.filter((point) => contains([zone], point)),
  ];
}

/** The antennas that give a quarter of the limit somewhere in a zone, or half of what the strongest gives. */
function causesOf(
  zone: Polygon,
  tier: Tier,
  emitters: Emitter[],
  { z0, z1 }: DeckSpace,
  leafM: number,
): string[] {
  const samples = samplesOf(zone);
  const shares = emitters
    .map(({ antenna, x, y, z, pattern, weight }) => {
      const points: Vec2[] = contains([zone], [x, y]) ? [...samples, [x, y]] : samples;
      const most = points.map((point) =>
        pattern.most(
          point[0] - x,
          point[1] - y,
          Math.min(0.8, 2 * leafM),
          z0 - z,
          z1 - z,
          0.02 / weight[tier],
        ),
      );
      return { id: antenna.id, ratio: Math.max(...most) * weight[tier] };
    })
    .sort((a, b) => b.ratio - a.ratio);
  return shares.filter(({ ratio }) => ratio >= Math.min(0.25, shares[0]!.ratio / 2)).map(({ id }) => id);
}

function peaksOf(emitters: Emitter[], space: DeckSpace, tolerance: number) {
  if (space.places.length === 0 || emitters.length === 0) return { general: 0, occupational: 0, at: null };
  const { ratio, at } = findPeak(fieldOf(emitters, "general"), space, tolerance);
  const scales = emitters.map(({ weight }) => weight.occupational / weight.general);
  // Where the two limits keep one proportion, the first search answers for both unless it is a close call.
  const scaled = ratio * Math.max(...scales);
  const proportional = Math.max(...scales) - Math.min(...scales) < 1e-9;
  const occupational =
    proportional && (scaled <= 1 || scaled > 1 + tolerance)
      ? scaled
      : findPeak(fieldOf(emitters, "occupational"), space, tolerance).ratio;
  return { general: ratio, occupational, at };
}

/** The patches of a space that are over one limit. */
export const zonesIn = (space: DeckSpace, tier: Tier, emitters: Emitter[], { leafM }: Detail): Zone[] =>
  findZones(fieldOf(emitters, tier), space, leafM).map((zone) => ({
    tier,
    ...zone,
    areaM2: areaOf([zone]),
    antennaIds: causesOf(zone, tier, emitters, space, leafM),
  }));

/** The parts of a deck's zones that are over the limit that applies there. */
export function breachesOf(deck: Pick<DeckResult, "places" | "access" | "restrictions" | "zones">): Zone[] {
  return judgedParts(deck.places, deck).flatMap(({ tier, places }) => {
    const zones = deck.zones.filter((zone) => zone.tier === tier);
    if (places === deck.places) return zones;
    return zones.flatMap((zone) =>
      intersection(ringsOf([zone]), ringsOf(places))
        .map((part) => ({ ...zone, ...part, areaM2: areaOf([part]) }))
        .filter(({ areaM2 }) => areaM2 > 0),
    );
  });
}

export function checkDeck(deck: Deck, site: Site, emitters: Emitter[], detail: Detail): DeckResult {
  const space = spaceOf(deck, site);
  const peaks = peaksOf(emitters, space, detail.peakTolerance);
  const over = perTier((tier) => (peaks[tier] > 1 ? zonesIn(space, tier, emitters, detail) : []));
  const { access, restrictions = [] } = deck;
  const judged = { access, restrictions, zones: TIERS.flatMap((tier) => over[tier]), places: space.places };
  const breaches = breachesOf(judged);
  // Each search is a proof, so a place that either one clears is clear.
  const proved = (ratio: number, zones: Zone[]) => (zones.length > 0 ? ratio : Math.min(1, ratio));
  const limitRatios = judgedParts(space.places, deck).map(({ tier, places }) =>
    places === space.places
      ? peaks[tier]
      : findPeak(fieldOf(emitters, tier), { ...space, places }, detail.peakTolerance).ratio,
  );
  const maxLimitRatio = proved(Math.max(0, ...limitRatios), breaches);
  return {
    id: deck.id,
    name: nameOf(deck),
    z: deck.z,
    compliant: maxLimitRatio <= 1,
    maxGeneralRatio: proved(peaks.general, over.general),
    maxOccupationalRatio: proved(peaks.occupational, over.occupational),
    maxLimitRatio,
    worstAt: peaks.at,
    areaOverGeneralM2: areaOf(over.general),
    areaOverOccupationalM2: areaOf(over.occupational),
    areaOverLimitM2: maxLimitRatio > 1 ? areaOf(breaches) : 0,
    ...judged,
  };
}

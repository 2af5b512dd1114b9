import { reflectionsBetween } from "../../drawing/reflection-patch.ts";
import { paintedZones } from "../../drawing/painted-zones.ts";
import type { Assessment, DeckResult, PlaceInDoubt, Reflection, Zone } from "../../exposure/assessment.ts";
import type { Vec3 } from "../../geometry/frame.ts";
import { spotsIn } from "../../geometry/spots.ts";
import { TIERS } from "../../rf/limits.ts";
import { SAME_LEVEL_M } from "../../site/places.ts";

export const hasQuietZones = (decks: DeckResult[]): boolean =>
  decks.some((deck) => paintedZones(deck, false).length > 0);

interface LargestZone {
  zone: Zone;
  /** False where the deck's access allows it. */
  breach: boolean;
  /** Points in it, those furthest from its edge first. */
  spots: Vec3[];
}

const MOST_SPOTS = 5;
const largest = new WeakMap<DeckResult, LargestZone | undefined>();

/** The zone that stands for a deck: a violation if it has one, over the worker limit if any is, and the largest of those. */
export function largestZoneOf(deck: DeckResult): LargestZone | undefined {
  if (largest.has(deck)) return largest.get(deck);
  const breach = !deck.compliant;
  const zones = paintedZones(deck, breach).toSorted((a, b) => b.areaM2 - a.areaM2);
  // Of a limit's zones, those of the antenna that the verdict names come first.
  const named = ({ antennaIds }: Zone) => Number(antennaIds[0] === zones[0]!.antennaIds[0]);
  const [zone] = zones.toSorted(
    (a, b) => TIERS.indexOf(b.tier) - TIERS.indexOf(a.tier) || named(b) - named(a),
  );
  const all = zone ? spotsIn([zone]).map(({ at }) => at) : [];
  const step = Math.ceil(all.length / MOST_SPOTS);
  const spread = [...all.filter((_, i) => i % step === 0), ...(zone?.outline.slice(0, 1) ?? [])];
  largest.set(deck, zone && { zone, breach, spots: spread.map((at): Vec3 => [...at, deck.z + 0.1]) });
  return largest.get(deck);
}

/** The reflections that a view shows, which leaves out those that land above an isolated deck. */
export const reflectionsUpTo = (assessment: Assessment | undefined, ceilingZ = Infinity): Reflection[] =>
  reflectionsBetween(assessment?.reflections ?? [], -Infinity, ceilingZ + SAME_LEVEL_M);

/** The places in doubt that a view shows, which leaves out what is above an isolated deck. */
export const doubtsUpTo = (assessment: Assessment | undefined, ceilingZ = Infinity): PlaceInDoubt[] =>
  assessment?.placesInDoubt.filter(({ z }) => z <= ceilingZ + SAME_LEVEL_M) ?? [];

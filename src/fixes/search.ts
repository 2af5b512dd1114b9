import type { Assessment, Zone } from "../exposure/assessment.ts";
import { breachesOf } from "../exposure/check-deck.ts";
import type { Vec3 } from "../geometry/frame.ts";
import type { Antenna } from "../site/antenna.ts";
import { headLevelOf } from "../site/places.ts";
import type { Site } from "../site/site.ts";

/** What a search for a fix comes to: the site's antennas as changed, or why there is none. */
export type Found = { antennas: Antenna[] } | { reason: string };

export interface Violation {
  name: string;
  z0: number;
  z1: number;
  worstAt: Vec3 | null;
  zone: Zone;
}

/** The zones that break the limit of a deck, or of a place where people may be. */
export const violationsOf = ({ decks, placesInDoubt }: Assessment, site: Site): Violation[] => [
  ...decks.flatMap((deck, i) => {
    const z1 = headLevelOf(site.vessel.decks[i]!, site.personHeightM);
    const worstAt = deck.restrictions.length > 0 ? null : deck.worstAt;
    return deck.compliant
      ? []
      : breachesOf(deck).map((zone) => ({ name: deck.name, z0: deck.z, z1, worstAt, zone }));
  }),
  ...placesInDoubt.flatMap(({ name, z, headZ, worstAt, zones }) =>
    zones.map((zone) => ({ name, z0: z, z1: headZ, worstAt, zone })),
  ),
];

/** The antennas behind the violations, the one with the most area to answer for first. */
export function culpritIds(assessment: Assessment, site: Site): string[] {
  const blame = new Map<string, number>();
  for (const { zone } of violationsOf(assessment, site)) {
    for (const [rank, id] of zone.antennaIds.entries())
      blame.set(id, (blame.get(id) ?? 0) + zone.areaM2 / (rank + 1));
  }
  return [...blame].sort((a, b) => b[1] - a[1]).map(([id]) => id);
}

/**
 * Changes the named antennas together, as little as will do, and then eases each in turn, the least guilty
 * first. If they cannot do it, the other antennas join them.
 * `least` finds the smallest step up to a limit that passes a test.
 */
export function leastChange(
  antennas: Antenna[],
  ids: string[],
  changed: (antenna: Antenna, step: number) => Antenna,
  least: (passes: (step: number) => boolean, most?: number) => number | undefined,
  complies: (antennas: Antenna[]) => boolean,
): Antenna[] | undefined {
  const changedAll = (step: number) =>
    antennas.map((antenna) => (ids.includes(antenna.id) ? changed(antenna, step) : antenna));
  const common = least((step) => complies(changedAll(step)));
  if (common === undefined) {
    const everyone = [...new Set([...ids, ...antennas.map(({ id }) => id)])];
    return everyone.length > ids.length
      ? leastChange(antennas, everyone, changed, least, complies)
      : undefined;
  }
  const result = changedAll(common);
  for (const id of ids.length > 1 ? ids.toReversed() : []) {
    const i = antennas.findIndex((antenna) => antenna.id === id);
    const at = (step: number) => (step === 0 ? antennas[i]! : changed(antennas[i]!, step));
    result[i] = at(least((step) => complies(result.with(i, at(step))), common) ?? common);
  }
  return result;
}

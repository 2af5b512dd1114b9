import type { Zone } from "../exposure/assessment.ts";
import { zonesIn } from "../exposure/check-deck.ts";
import { emittersOf, type Emitter } from "../exposure/emitter.ts";
import { fieldOf } from "../exposure/field.ts";
import { findPeak } from "../exposure/find-peak.ts";
import type { JudgedSpace } from "../exposure/judged-spaces.ts";
import type { Vec3 } from "../geometry/frame.ts";
import type { Antenna } from "../site/antenna.ts";
import type { Site } from "../site/site.ts";
import { narrowed } from "./stress.ts";

export interface Violation {
  space: JudgedSpace;
  worstAt: Vec3;
  /** A little too large. */
  zones: Zone[];
}

/** Some antennas to be changed until the spaces comply under stress, with others that stay as they are. */
export interface Problem {
  /** The `rougher` site. */
  site: Site;
  spaces: JudgedSpace[];
  antennas: Antenna[];
  others: Emitter[];
  /** Of the antennas as they are. */
  violations: Violation[];
}

/** What a search comes to: the problem's antennas as changed, or why it cannot be done. */
export type Found = { antennas: Antenna[] } | { reason: string };

const DETAIL = { leafM: 0.4, peakTolerance: Infinity };

export const stressedEmitters = (site: Site, antennas: Antenna[]): Emitter[] =>
  emittersOf({ ...site, antennas: antennas.map((antenna) => narrowed(antenna, site)) }, "envelope");

export const violationsIn = (spaces: JudgedSpace[], emitters: Emitter[]): Violation[] =>
  spaces.flatMap((space) => {
    const { ratio, at } = findPeak(fieldOf(emitters, space.tier), space, 0.3, 1);
    return ratio > 1 ? [{ space, worstAt: at, zones: zonesIn(space, space.tier, emitters, DETAIL) }] : [];
  });

export const problemOf = (
  site: Site,
  spaces: JudgedSpace[],
  antennas: Antenna[],
  others: Emitter[] = [],
): Problem => ({
  site,
  spaces,
  antennas,
  others,
  violations: violationsIn(spaces, [...stressedEmitters(site, antennas), ...others]),
});

/** Every space, with those most likely to fail first. */
export const overFirst = ({ spaces, violations }: Problem): JudgedSpace[] => [
  ...new Set([...violations.map(({ space }) => space), ...spaces]),
];

/** The area that each antenna has to answer for, the greatest first. */
export function blameIn(violations: Violation[]): Map<string, number> {
  const blame = new Map<string, number>();
  for (const { antennaIds, areaM2 } of violations.flatMap(({ zones }) => zones))
    for (const [rank, id] of antennaIds.entries()) blame.set(id, (blame.get(id) ?? 0) + areaM2 / (rank + 1));
  return new Map([...blame].sort((a, b) => b[1] - a[1]));
}

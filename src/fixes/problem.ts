import type { Zone } from "../exposure/assessment.ts";
import type { Bounce } from "../exposure/bounces.ts";
import { bouncesIn } from "../exposure/reflections.ts";
import { zonesIn } from "../exposure/check-deck.ts";
import { emittersOf, type Emitter } from "../exposure/emitter.ts";
import { roughPeak, type JudgedSpace } from "../exposure/judged-spaces.ts";
import type { Vec3 } from "../geometry/frame.ts";
import type { Antenna } from "../site/antenna.ts";
import type { Site } from "../site/site.ts";
import { narrowed } from "./stress.ts";

export interface Violation {
  space: JudgedSpace;
  worstAt: Vec3;
  /** A little too large. */
  zones: Zone[];
  /** Where reflections put it over its limit, outside those zones. */
  bounces: Bounce[];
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

export function violationsIn(spaces: JudgedSpace[], emitters: Emitter[]): Violation[] {
  const checked = spaces.map((space) => {
    const { ratio, at } = roughPeak(space, emitters);
    return {
      space,
      ratio,
      worstAt: at,
      zones: ratio > 1 ? zonesIn(space, space.tier, emitters, DETAIL) : [],
    };
  });
  const { bounces } = bouncesIn(checked, emitters);
  return checked.flatMap(({ ratio, ...rest }, i) =>
    ratio > 1 || bounces[i]!.length > 0 ? [{ ...rest, bounces: bounces[i]! }] : [],
  );
}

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

/** About the area that one point of a reflection stands for. */
const BOUNCE_M2 = 0.1;

/** The area that each antenna has to answer for, the greatest first. */
export function blameIn(violations: Violation[]): Map<string, number> {
  const blame = new Map<string, number>();
  for (const { antennaIds, areaM2 } of violations.flatMap(({ zones }) => zones))
    for (const [rank, id] of antennaIds.entries()) blame.set(id, (blame.get(id) ?? 0) + areaM2 / (rank + 1));
  for (const { emitter } of violations.flatMap(({ bounces }) => bounces))
    blame.set(emitter.antenna.id, (blame.get(emitter.antenna.id) ?? 0) + BOUNCE_M2);
  return new Map([...blame].sort((a, b) => b[1] - a[1]));
}

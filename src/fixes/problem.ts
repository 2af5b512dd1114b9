import type { Zone } from "../exposure/assessment.ts";
import type { Bounce } from "../exposure/bounces.ts";
import { bouncesIn, type CheckedSpace } from "../exposure/reflections.ts";
import { zonesIn } from "../exposure/check-deck.ts";
import { emittersOf, type Emitter } from "../exposure/emitter.ts";
import { roughPeak, type JudgedSpace } from "../exposure/judged-spaces.ts";
import type { Vec3 } from "../geometry/frame.ts";
import type { Antenna } from "../site/antenna.ts";
import { nameOf, type Site } from "../site/site.ts";
import { narrowed } from "./stress.ts";

export interface Violation {
  space: JudgedSpace;
  worstAt: Vec3;
  /** A little too large. */
  zones: Zone[];
  /** Where reflections put it over its limit, outside those zones. */
  bounces: Bounce[];
  /** Those whose beams may reach it by too many paths to follow, so that it is not known to be within its limit. */
  unfollowed: Emitter[];
}

/** Some antennas to be changed until the spaces comply under stress, with others that stay as they are. */
export interface Problem {
  /** The site from `withAllowance`. */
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

/** Whether a space is found to be over its limit, and not only in doubt for a beam that was not followed. */
export const isOver = ({ zones, bounces, unfollowed }: Violation): boolean =>
  zones.length > 0 || bounces.length > 0 || unfollowed.length === 0;

/** Why nothing can be said of a space that a beam may reach unfollowed. */
export const describeUnfollowed = ({ space, unfollowed }: Violation): string =>
  `The beam of ${nameOf(unfollowed[0]!.antenna)} has too many reflections to check, and may reach ${space.name}.`;

/** For each space, those of the beams that it needs followed. One that no space needs by itself counts for them all. */
function unfollowedIn(checked: CheckedSpace[], emitters: Emitter[], unfollowed: Emitter[]): Emitter[][] {
  const needed = checked.map((each) => (unfollowed.length > 0 ? bouncesIn([each], emitters).unfollowed : []));
  const rest = unfollowed.filter((emitter) => !needed.flat().includes(emitter));
  return needed.map((own) => [...own, ...rest]);
}

/** The spaces that are over their limit, or that are not known to be within it. */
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
  const found = bouncesIn(checked, emitters);
  const doubts = unfollowedIn(checked, emitters, found.unfollowed);
  return checked.flatMap(({ ratio, ...rest }, i) => {
    const [bounces, unfollowed] = [found.bounces[i]!, doubts[i]!];
    return ratio > 1 || bounces.length > 0 || unfollowed.length > 0 ? [{ ...rest, bounces, unfollowed }] : [];
  });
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

/** The area that each antenna causes to be over a limit, the greatest first. */
export function areaByCause(violations: Violation[]): Map<string, number> {
  const causedM2 = new Map<string, number>();
  for (const { antennaIds, areaM2 } of violations.flatMap(({ zones }) => zones))
    for (const [rank, id] of antennaIds.entries())
      causedM2.set(id, (causedM2.get(id) ?? 0) + areaM2 / (rank + 1));
  for (const { bounces, unfollowed } of violations)
    for (const { antenna } of [...bounces.map(({ emitter }) => emitter), ...unfollowed])
      causedM2.set(antenna.id, (causedM2.get(antenna.id) ?? 0) + BOUNCE_M2);
  return new Map([...causedM2].sort((a, b) => b[1] - a[1]));
}

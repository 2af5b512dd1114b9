import type { Units } from "../../rf/units.ts";
import { kindOf, type Antenna } from "../../site/antenna.ts";
import type { Site } from "../../site/site.ts";
import { marked } from "./guesses.ts";
import { antennaTag } from "./words.ts";

/** Groups the antennas whose calculations would read the same, in the site's order. */
export function alike<A>(antennas: A[], calculationOf: (antenna: A) => unknown): [A, ...A[]][] {
  const groups = new Map<string, [A, ...A[]]>();
  for (const antenna of antennas) {
    const key = JSON.stringify(calculationOf(antenna));
    if (!groups.get(key)?.push(antenna)) groups.set(key, [antenna]);
  }
  return [...groups.values()];
}

export const tagIn = ({ antennas }: Site, antenna: Antenna): string => antennaTag(antennas.indexOf(antenna));

/** An antenna's figures by name, with guesses and bounds marked. */
export const parametersOf = (antenna: Antenna, units: Units): [name: string, value: string][] =>
  kindOf(antenna)
    .words.parameters(antenna, units)
    .map(([name, ...printed]) => [name, marked(antenna, ...printed)]);

import type { Vec2, Vec3 } from "../geometry/frame.ts";
import { formatLength, METRIC, type Units } from "../rf/units.ts";
import { surfaceAt } from "./mounting.ts";
import { nameOf, type Site } from "./site.ts";
import type { Datum, Vessel } from "./vessel.ts";

/* Heights in words: from the line that z counts from, and from the deck underneath. */

/** Where the ship does not name it, a waterline at z = 0 shows it. */
export const datumOf = ({ datum, hull }: Vessel): Datum | undefined =>
  datum ?? (hull?.waterlineZ === 0 ? "waterline" : undefined);

/** Follows "above": "the waterline". */
export function describeDatum(vessel: Vessel): string {
  const datum = datumOf(vessel);
  return datum ? `the ${datum}` : "level 0";
}

/** What to call the deck, top or part of the 3D model at a level over a place. */
function surfaceName(vessel: Vessel, place: Vec2, level: number): string {
  const isHere = (part: Partial<Vessel>) =>
    surfaceAt({ decks: [], structures: [], ...part }, place) === level;
  const deck = vessel.decks.find((each) => isHere({ decks: [each] }));
  if (deck) return nameOf(deck);
  const structure = vessel.structures.find((each) => isHere({ structures: [each] }));
  return structure ? `the top of ${nameOf(structure)}` : "the 3D model";
}

/** What a height is best measured from: what is under the point, or else the lowest deck. */
export function footingOf({ vessel, model }: Site, [x, y, z]: Vec3): { name: string; z: number } | undefined {
  const level = surfaceAt(vessel, [x, y], z, model);
  if (level !== undefined) return { name: surfaceName(vessel, [x, y], level), z: level };
  const [lowest] = vessel.decks.toSorted((a, b) => a.z - b.z);
  return lowest && { name: nameOf(lowest), z: lowest.z };
}

/** "4.4 m above Sun deck". */
export const describeRise = (riseM: number, from: string, units: Units = METRIC): string =>
  `${formatLength(Math.abs(riseM), units)} ${riseM < 0 ? "below" : "above"} ${from}`;

/** "16.0 m above the waterline, and 4.4 m above Sun deck". */
export function describeHeight(site: Site, at: Vec3, units: Units = METRIC): string {
  const footing = footingOf(site, at);
  const overall = describeRise(at[2], describeDatum(site.vessel), units);
  return footing ? `${overall}, and ${describeRise(at[2] - footing.z, footing.name, units)}` : overall;
}

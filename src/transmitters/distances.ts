import type * as z from "zod";
import { expecting, listOf, positive, record } from "../input/fields.ts";
import { held, type Falloff } from "../rf/other-sources.ts";
import { fromDb, WM2_PER_MWCM2 } from "../rf/power.ts";
import { formatDensity, formatLength, formatSafeDistance, type Units } from "../rf/units.ts";
import { figure } from "./common.ts";
import type { Basis, Printed, Setting } from "./kind.ts";

/* What the kinds that can be given by a maker's safe distances share. */

const Distance = record({ distanceM: positive(2000, "m"), mWcm2: positive(100, "mW/cm²") });
export type Distance = z.infer<typeof Distance>;

export const Distances = listOf(Distance, 8, "distances")
  .refine((list) => list.length > 0, expecting("at least one distance"))
  .optional()
  .describe("The maker's safe distances, each with the density that it refers to.");

export const DISTANCES_FIELD = { field: "distances", label: "Maker's safe distances", list: true } as const;

/** A stretch of the law: the density falls as 1/r^power through a point. */
type Line = Distance & { power: number };

/**
 * Between two points the law is the lower of two lines. The nearer point may lie in the near
 * field, so it is left no faster than 1/r; the farther is approached no slower than 1/r².
 */
function linesBetween(near: Distance, far: Distance): Line[] {
  const slope = Math.log(near.mWcm2 / far.mWcm2) / Math.log(far.distanceM / near.distanceM);
  return [
    { ...near, power: Math.min(1, slope) },
    { ...far, power: Math.max(2, slope) },
  ];
}

/** Nearest first, less any that a farther one outdoes. */
function pointsOf(distances: Distance[]): Distance[] {
  const points: Distance[] = [];
  for (const point of distances.toSorted((a, b) => b.distanceM - a.distanceM || b.mWcm2 - a.mWcm2))
    if (point.mWcm2 > (points[0]?.mWcm2 ?? 0)) points.unshift(point);
  return points;
}

/** A maker's distances, and what is known of the antenna that they are for. */
export interface Rating {
  distances: Distance[];
  /** The range beyond which its density is known to fall as 1/r². */
  farFieldM: number;
  radiusM?: number;
}

/** The public limit itself. The margin raises a law's result, and must never change its shape. */
export const publicLimitOf = ({ allowed, marginDb }: Basis): number => allowed.general * fromDb(marginDb);

/** Where the law beyond the last distance turns from 1/r to 1/r²: in the far field, and never over the public limit. */
function bendOf({ distances, farFieldM }: Rating, basis: Basis): Distance {
  const last = pointsOf(distances).at(-1)!;
  const distanceM = Math.max(farFieldM, last.distanceM * Math.max(1, last.mWcm2 / publicLimitOf(basis)));
  return { distanceM, mWcm2: (last.mWcm2 * last.distanceM) / distanceM };
}

const rangeOn = ({ distanceM, mWcm2, power }: Line, limit: number): number =>
  distanceM * (mWcm2 / limit) ** (1 / power);

function lawThrough(rating: Rating, basis: Basis) {
  const points = pointsOf(rating.distances);
  const stretches = [
    [{ ...points[0]!, power: 2 }],
    ...points.slice(1).map((far, i) => linesBetween(points[i]!, far)),
    [
      { ...points.at(-1)!, power: 1 },
      { ...bendOf(rating, basis), power: 2 },
    ],
  ];
  return {
    mWcm2At(rangeM: number): number {
      let passed = 0;
      while (passed < points.length && points[passed]!.distanceM < rangeM) passed++;
      let least = Infinity;
      for (const { distanceM, mWcm2, power } of stretches[passed]!)
        least = Math.min(least, mWcm2 * (distanceM / rangeM) ** power);
      return least;
    },
    lineTo: (limit: number): Line =>
      stretches[points.filter(({ mWcm2 }) => mWcm2 > limit).length]!.reduce((a, b) =>
        rangeOn(b, limit) < rangeOn(a, limit) ? b : a,
      ),
  };
}

/** The size taken for an antenna that is known only by its distances. */
const USUAL_RADIUS_M = 0.3;

/** A law through or above each of a maker's distances, extended on the safe side both ways. */
export function distancesFalloff(rating: Rating, basis: Basis): Falloff {
  const { mWcm2At, lineTo } = lawThrough(rating, basis);
  const ownM = Math.min(
    rating.radiusM ?? USUAL_RADIUS_M,
    ...rating.distances.map(({ distanceM }) => distanceM),
  );
  return held({ mWcm2At, rangeMAt: (limit) => rangeOn(lineTo(limit), limit) }, ownM, publicLimitOf(basis));
}

export function distancesMethod(rating: Rating, basis: Basis, units: Units): string {
  const { distanceM, mWcm2 } = bendOf(rating, basis);
  return (
    "Nearer than a distance R at which the density is S, it is taken to rise with the inverse square of the range, " +
    "as far as the antenna itself. Farther, it falls only as 1/r until it meets the next distance. After the last, " +
    `it falls as 1/r² only beyond ${formatSafeDistance(distanceM, units)}, where it is ${formatDensity(mWcm2, units)}: ` +
    "there the far field has begun, and the public limit is met."
  );
}

/** The working of the range to a limit. */
export function distancesRange(rating: Rating, basis: Basis, limit: number): [string, string] {
  const { distanceM, mWcm2, power } = lawThrough(rating, basis).lineTo(limit);
  const ratio = [mWcm2, limit].map((each) => figure(each * WM2_PER_MWCM2, 5)).join(" / ");
  const range = figure(distanceM);
  if (power === 1) return ["R·S/limit", `${range} × ${ratio}`];
  return power === 2
    ? ["R·√(S/limit)", `${range} × √(${ratio})`]
    : ["R·(S/limit)^(1/n)", `${range} × (${ratio})^(1/${figure(power, 5)})`];
}

export const distancesParameters = (distances: Distance[] = [], units: Units): [string, ...Printed][] =>
  distances.map(({ distanceM, mWcm2 }) => [
    `Distance to ${formatDensity(mWcm2, units)}`,
    formatLength(distanceM, units, 2),
    "distances",
  ]);

const LIKELY_BEAM_DEG = 10;

/** `plainDeg` is the height of beam that is taken when none is given. */
export const beamCredit = (deg: number | undefined, plainDeg: number): Setting => ({
  code: "vertical-beam",
  field: "verticalBeamwidthDeg",
  taken: deg !== undefined && deg < plainDeg,
  clause: `has a beam only ${deg}° high`,
  plain: undefined,
  query:
    deg !== undefined &&
    deg < LIKELY_BEAM_DEG &&
    `A beam ${deg}° high is unlikely: a ship's radar has 20° to 30°. Is this its horizontal width?`,
});

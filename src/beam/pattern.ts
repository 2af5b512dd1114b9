import { clamp, type Vec3 } from "../geometry/frame.ts";
import { axisDensity, densityAt, offBeamDensity, sleeveRadiusM } from "../rf/density.ts";
import type { Dish } from "../rf/dish.ts";

import type { Beam } from "./beam.ts";
import type { MainBeam } from "./in-beam.ts";

/** One antenna's density in mW/cm², at points given relative to the antenna. */
export interface Pattern {
  at(x: number, y: number, z: number): number;
  /**
   * An upper bound over the square of half-width `half` round x, y, from `z0` to `z1`. No work is spent on
   * tightening one that is already under `slight`.
   */
  most(x: number, y: number, half: number, z0: number, z1: number, slight: number): number;
  /** A lower bound within `radius` of the point, at its height. */
  least(x: number, y: number, z: number, radius: number): number;
  /** A height from `z0` to `z1` at which the density is at or near its highest. */
  strongestZ(x: number, y: number, z0: number, z1: number): number;
  /** The beam direction that gives the density at this point; dishes only. */
  aimAt?(x: number, y: number, z: number): Vec3;
  /** Only for a dish or a panel, whose main beam is followed off whatever reflects it. */
  mainBeam?: MainBeam;
  /** Only for a whip whose length is not known: its pattern at some length. */
  withLength?(lengthM: number): Pattern;
}

const length = (x: number, y: number, z: number): number => Math.sqrt(x * x + y * y + z * z);
const gap = (centre: number, half: number): number => Math.max(0, Math.abs(centre) - half);

export function dishPattern(dish: Dish, beam: Beam): Pattern {
  /** The squared distance from a vertical line to the beam. */
  function asideSquared(x: number, y: number, z0: number, z1: number): number {
    const z = beam.nearestZ(x, y, z0, z1);
    const along = Math.max(0, beam.along(x, y, z));
    return Math.max(0, x * x + y * y + z * z - along * along);
  }

  /**
   * The squared distance to any set, less |point|², is concave. So inside the square it is at least its
   * least value at a corner less the half-diagonal squared: tight even where a beam grazes the deck.
   */
  function asideByCorners(
    x: number,
    y: number,
    half: number,
    z0: number,
    z1: number,
    sleeve: number,
  ): number {
    const inSleeve = sleeve * sleeve + 2 * half * half;
    let least = Infinity;
    for (let corner = 0; corner < 4; corner++) {
      least = Math.min(
        least,
        asideSquared(corner & 1 ? x + half : x - half, corner & 2 ? y + half : y - half, z0, z1),
      );
      if (least < inSleeve) return 0;
    }
    return Math.sqrt(least - 2 * half * half);
  }

  function whollyBehind(x: number, y: number, half: number, z0: number, z1: number): boolean {
    for (let corner = 0; corner < 8; corner++) {
      const along = beam.along(
        corner & 1 ? x + half : x - half,
        corner & 2 ? y + half : y - half,
        corner & 4 ? z1 : z0,
      );
      if (along >= 0) return false;
    }
    return true;
  }

  return {
    mainBeam: { dish, directions: beam },
    at: (x, y, z) => densityAt(dish, length(x, y, z), beam.along(x, y, z)),

    most(x, y, half, z0, z1, slight) {
      const nearest = length(gap(x, half), gap(y, half), clamp(0, z0, z1));
      const onAxis = axisDensity(dish, nearest);
      if (onAxis <= slight) return onAxis;
      const farthest = length(Math.abs(x) + half, Math.abs(y) + half, Math.max(-z0, z1));
      const sleeve = sleeveRadiusM(dish, farthest);
      const fromCentre = Math.sqrt(asideSquared(x, y, z0, z1));
      let aside = fromCentre - half * Math.SQRT2;
      if (aside >= sleeve) {
        const rough = offBeamDensity(dish, nearest, aside, farthest);
        // The corners cost four more distances, and take at most this share off.
        if (rough * (1 - (aside * aside) / (fromCentre * fromCentre)) <= slight + 0.08 * rough) return rough;
      }
      if (fromCentre >= sleeve) aside = Math.max(aside, asideByCorners(x, y, half, z0, z1, sleeve));
      if (aside >= sleeve) return offBeamDensity(dish, nearest, aside, farthest);
      return nearest < sleeve && whollyBehind(x, y, half, z0, z1)
        ? offBeamDensity(dish, nearest, nearest)
        : onAxis;
    },

    least(x, y, z, radius) {
      const range = length(x, y, z);
      const along = beam.along(x, y, z);
      const farthest = range + radius;
      if (along <= radius) return offBeamDensity(dish, farthest, farthest);
      const aside = Math.sqrt(Math.max(0, range * range - along * along)) + radius;
      return aside < sleeveRadiusM(dish, range - radius)
        ? axisDensity(dish, farthest)
        : offBeamDensity(dish, farthest, farthest * Math.min(1, aside / (range - radius)));
    },

    strongestZ: (x, y, z0, z1) => beam.nearestZ(x, y, z0, z1),
    aimAt: (x, y, z) => beam.aimAt(x, y, z),
  };
}

/** mW/cm² at a range, and at an angle above or below the level, given by its sine. It rises with neither. */
export type AllRoundLaw = (rangeM: number, sine: number) => number;

/**
 * A source alike on every bearing. Range counts from the nearest part of an upright element `lengthM` long, and
 * the angle from the nearer end of one `heightM` long.
 */
export function allRoundPattern(law: AllRoundLaw, lengthM = 0, heightM = lengthM): Pattern {
  function density(nearestOut: number, farthestOut: number, z: number): number {
    const up = gap(z, heightM / 2);
    return law(length(nearestOut, 0, gap(z, lengthM / 2)), up && up / length(farthestOut, 0, up));
  }
  return {
    at: (x, y, z) => density(length(x, y, 0), length(x, y, 0), z),
    most: (x, y, half, z0, z1) =>
      density(length(gap(x, half), gap(y, half), 0), length(x, y, 0) + half * Math.SQRT2, clamp(0, z0, z1)),
    least: (x, y, z, radius) => density(length(x, y, 0) + radius, gap(length(x, y, 0), radius), z),
    strongestZ: (_x, _y, z0, z1) => clamp(0, z0, z1),
  };
}

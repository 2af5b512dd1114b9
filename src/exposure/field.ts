import type { Tier } from "../rf/limits.ts";
import { transmitGroupsOf, type Emitter } from "./emitter.ts";

/** A square of half-width `half` round x, y, from `z0` up to `z1`. */
export interface Box {
  x: number;
  y: number;
  half: number;
  z0: number;
  z1: number;
}

/** One term of the exposure sum, as a share of the limit: an antenna, or the worst of a transmit group. */
export class Term {
  private readonly emitters: Emitter[];
  private readonly weights: number[];

  constructor(emitters: Emitter[], tier: Tier, times: number) {
    this.emitters = emitters;
    this.weights = emitters.map(({ weight }) => weight[tier] / times);
  }

  /** An upper bound over the box, which may be up to about `slight` looser to save work. */
  most({ x, y, half, z0, z1 }: Box, slight = 0): number {
    let most = 0;
    for (let i = 0; i < this.emitters.length; i++) {
      const e = this.emitters[i]!;
      const weight = this.weights[i]!;
      const mWcm2 = e.pattern.most(x - e.x, y - e.y, half, z0 - e.z, z1 - e.z, slight / weight);
      most = Math.max(most, weight * mWcm2);
    }
    return most;
  }

  /** The value at a point or, given a radius, a lower bound over that disc. */
  least(x: number, y: number, z: number, radius = 0): number {
    let least = 0;
    for (let i = 0; i < this.emitters.length; i++) {
      const e = this.emitters[i]!;
      const mWcm2 =
        radius === 0
          ? e.pattern.at(x - e.x, y - e.y, z - e.z)
          : e.pattern.least(x - e.x, y - e.y, z - e.z, radius);
      least = Math.max(least, this.weights[i]! * mWcm2);
    }
    return least;
  }

  /** To its nearest antenna, in plan. */
  rangeM(x: number, y: number): number {
    let nearest = Infinity;
    for (const e of this.emitters) nearest = Math.min(nearest, (x - e.x) ** 2 + (y - e.y) ** 2);
    return Math.sqrt(nearest);
  }

  /** A good height at which to look for exposure above x, y: the best of those that suit each member. */
  strongestZ(x: number, y: number, z0: number, z1: number): number {
    let bestZ = z1;
    let best = -1;
    for (const e of this.emitters) {
      const z = e.z + e.pattern.strongestZ(x - e.x, y - e.y, z0 - e.z, z1 - e.z);
      if (this.emitters.length === 1) return z;
      const ratio = this.least(x, y, z);
      if (ratio <= best) continue;
      bestZ = z;
      best = ratio;
    }
    return bestZ;
  }
}

/** The terms whose sum is the exposure, as a share of `times` the tier's limit. */
export const fieldOf = (emitters: Emitter[], tier: Tier, times = 1): Term[] =>
  transmitGroupsOf(emitters).map((group) => new Term(group, tier, times));

export function mostIn(field: Term[], box: Box): number {
  let sum = 0;
  for (const term of field) sum += term.most(box);
  return sum;
}

export function ratioAt(field: Term[], x: number, y: number, z: number): number {
  let sum = 0;
  for (const term of field) sum += term.least(x, y, z);
  return sum;
}

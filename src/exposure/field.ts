import type { Pattern } from "../beam/pattern.ts";
import type { Vec3 } from "../geometry/frame.ts";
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

/** An emitter within a term. Its numbers start as fractions and its pattern is unpacked, so that V8 gives all one shape. */
class Member {
  readonly x: number = 0.5;
  readonly y: number = 0.5;
  readonly z: number = 0.5;
  readonly weight: number = 0.5;
  readonly at: Pattern["at"];
  readonly most: Pattern["most"];
  readonly least: Pattern["least"];
  readonly strongestZ: Pattern["strongestZ"];
  /** The next of its transmit group. */
  readonly next: Member | undefined;

  constructor({ x, y, z, pattern }: Emitter, weight: number, next: Member | undefined) {
    this.x = x;
    this.y = y;
    this.z = z;
    this.weight = weight;
    this.at = pattern.at;
    this.most = pattern.most;
    this.least = pattern.least;
    this.strongestZ = pattern.strongestZ;
    this.next = next;
  }
}

/** One term of the exposure sum, as a share of the limit: an antenna, or the worst of a transmit group. */
export class Term {
  private readonly first: Member | undefined;

  constructor(emitters: Emitter[], tier: Tier, times: number) {
    this.first = emitters.reduceRight<Member | undefined>(
      (next, emitter) => new Member(emitter, emitter.weight[tier] / times, next),
      undefined,
    );
  }

  /** An upper bound over the box, which may be up to about `slight` looser to save work. */
  most({ x, y, half, z0, z1 }: Box, slight = 0): number {
    let most = 0;
    for (let e = this.first; e; e = e.next)
      most = Math.max(most, e.weight * e.most(x - e.x, y - e.y, half, z0 - e.z, z1 - e.z, slight / e.weight));
    return most;
  }

  /** The value at a point or, given a radius, a lower bound over that disc. */
  least(x: number, y: number, z: number, radius = 0): number {
    let least = 0;
    for (let e = this.first; e; e = e.next) {
      const mWcm2 =
        radius === 0 ? e.at(x - e.x, y - e.y, z - e.z) : e.least(x - e.x, y - e.y, z - e.z, radius);
      least = Math.max(least, e.weight * mWcm2);
    }
    return least;
  }

  /** To its nearest antenna, in plan. */
  rangeM(x: number, y: number): number {
    let nearest = Infinity;
    for (let e = this.first; e; e = e.next) nearest = Math.min(nearest, (x - e.x) ** 2 + (y - e.y) ** 2);
    return Math.sqrt(nearest);
  }

  /** A good height at which to look for exposure above x, y: the best of those that suit each member. */
  strongestZ(x: number, y: number, z0: number, z1: number): number {
    let bestZ = z1;
    let best = -1;
    for (let e = this.first; e; e = e.next) {
      const z = e.z + e.strongestZ(x - e.x, y - e.y, z0 - e.z, z1 - e.z);
      if (!this.first!.next) return z;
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

/** Whether `mostIn` and `added` come to more than a ratio. It stops at the first term that settles it. */
export function mayExceed(field: Term[], box: Box, added: number, ratio: number): boolean {
  let sum = 0;
  for (let i = 0; i < field.length && added + sum <= ratio; i++) sum += field[i]!.most(box);
  return added + sum > ratio;
}

/**
 * Tells whether `ratioAt` is over 1. It starts with the term that settled the last point, which mostly settles a
 * neighbour alone.
 */
export function overTest(field: Term[]): (at: Vec3) => boolean {
  let first = 0;
  return ([x, y, z]) => {
    let sum = 0;
    for (let step = 0; step < field.length; step++) {
      const i = (first + step) % field.length;
      sum += field[i]!.least(x, y, z);
      if (sum <= 1) continue;
      first = i;
      return true;
    }
    return false;
  };
}

export function ratioAt(field: Term[], x: number, y: number, z: number): number {
  let sum = 0;
  for (const term of field) sum += term.least(x, y, z);
  return sum;
}

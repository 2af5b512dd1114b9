import { Line } from "./box-tree.ts";

/** One end of a path: a box, of half-width `half` and half-height `rise`, rounded out by a ball. */
export interface End {
  x: number;
  y: number;
  z: number;
  half: number;
  rise: number;
  ball: number;
}

export const blankEnd = (): End => ({ x: 0.5, y: 0.5, z: 0.5, half: 0.5, rise: 0.5, ball: 0 });

const extentOf = ({ half, rise, ball }: End): number => Math.sqrt(2 * half * half + rise * rise) + ball;

/**
 * Every straight line from one end to the other, and two first-Fresnel radii round each. Its upright section has
 * the coordinates s, out along the plan from the first end, and h, up from that end.
 */
export class Tube extends Line {
  dz = 0.5;
  /** The unit vector of s, and the lengths in plan and in all. */
  ux = 0.5;
  uy = 0.5;
  planM = 0.5;
  lengthM = 0.5;
  /** Half the size of each end's box, in plan along s or across it, and upright. */
  fromHalf = 0.5;
  toHalf = 0.5;
  fromRise = 0.5;
  toRise = 0.5;
  ball = 0.5;
  /** The greatest of the ball and the Fresnel clearance together. */
  marginM = 0.5;
  private beforeM = 0.5;
  private wholeM = 0.5;
  private wavelengthM = 0.5;

  /** `beforeM` and `afterM` are the rest of a path of which this is one leg. Only the first end may be a ball. */
  set(from: End, to: End, wavelengthM: number, beforeM: number, afterM: number): void {
    const dx = to.x - from.x;
    const dy = to.y - from.y;
    const dz = (this.dz = to.z - from.z);
    this.run(from.x, from.y, from.z, dx, dy, dz);
    const planM = (this.planM = Math.sqrt(dx * dx + dy * dy));
    this.lengthM = Math.sqrt(planM * planM + dz * dz);
    this.ux = planM > 0 ? dx / planM : 1;
    this.uy = planM > 0 ? dy / planM : 0;
    const skew = Math.abs(this.ux) + Math.abs(this.uy);
    this.fromHalf = from.half * skew;
    this.toHalf = to.half * skew;
    this.fromRise = from.rise;
    this.toRise = to.rise;
    this.ball = from.ball;
    this.wavelengthM = wavelengthM;
    this.beforeM = beforeM + extentOf(from);
    this.wholeM = this.beforeM + this.lengthM + extentOf(to) + afterM;
    this.marginM = this.marginBetween(0, 1);
  }

  private marginBetween(t0: number, t1: number): number {
    const { beforeM, lengthM, wholeM } = this;
    const d1 = Math.min(beforeM + t1 * lengthM, Math.max(beforeM + t0 * lengthM, wholeM / 2));
    return this.ball * (1 - t0) + 2 * Math.sqrt((this.wavelengthM * d1 * (wholeM - d1)) / wholeM);
  }

  /** Half its width, at most, between two shares of its length. */
  widthBetween(t0: number, t1: number): number {
    const { fromHalf, toHalf } = this;
    return fromHalf + (toHalf - fromHalf) * (toHalf > fromHalf ? t1 : t0) + this.marginBetween(t0, t1);
  }

  /** Half its width, at most, between two values of s. */
  widthOver(s0: number, s1: number): number {
    const { fromHalf, toHalf, planM, marginM } = this;
    return this.widthBetween(
      firstShare(s0 - marginM, planM, fromHalf, toHalf),
      lastShare(s1 + marginM, planM, fromHalf, toHalf),
    );
  }

  /** 1 if the level line from s0 to s1 at h lies wholly to one side of the tube, −1 if to the other, or else 0. */
  sideOf(s0: number, s1: number, h: number): number {
    const out = this.planM / this.lengthM;
    const up = this.dz / this.lengthM;
    const b0 = h * out - s0 * up;
    const b1 = h * out - s1 * up;
    if (b0 * b1 <= 0) return 0;
    const steep = Math.abs(up);
    const fromAlong = this.fromHalf * out + this.fromRise * steep;
    const toAlong = this.toHalf * out + this.toRise * steep;
    const t0 = firstShare(s0 * out + h * up - this.marginM, this.lengthM, fromAlong, toAlong);
    const t1 = lastShare(s1 * out + h * up + this.marginM, this.lengthM, fromAlong, toAlong);
    const fromAcross = this.fromHalf * steep + this.fromRise * out;
    const toAcross = this.toHalf * steep + this.toRise * out;
    const thickM =
      fromAcross + (toAcross - fromAcross) * (toAcross > fromAcross ? t1 : t0) + this.marginBetween(t0, t1);
    return Math.min(Math.abs(b0), Math.abs(b1)) >= thickM ? Math.sign(b0) : 0;
  }
}

/** The first and last shares of the way at which a box that grows from one half-size to another covers `at`. */
function firstShare(at: number, length: number, from: number, to: number): number {
  const rate = length + to - from;
  return rate > 0 ? Math.min(1, Math.max(0, (at - from) / rate)) : 0;
}

function lastShare(at: number, length: number, from: number, to: number): number {
  const rate = length - to + from;
  return rate > 0 ? Math.min(1, Math.max(0, (at + from) / rate)) : 1;
}

/** A source whose density depends on range alone and never rises with it. */
export interface Falloff {
  mWcm2At(rangeM: number): number;
  /** The range at which the density falls to this value. */
  rangeMAt(mWcm2: number): number;
}

/** Nearer than this, the density is held rather than left to run to infinity. */
export const TOUCHING_M = 0.02;

/** What is left of a rated source's density more than one full beam width above or below the deck plane. */
export const OUTSIDE_BEAM_SHARE = 0.1;

import { farFieldMWcm2 } from "./power.ts";

/** A source whose density depends on range alone and never rises with it. */
export interface Falloff {
  mWcm2At(rangeM: number): number;
  /** The range at which the density falls to this value. */
  rangeMAt(mWcm2: number): number;
}

export function inverseSquare(powerTimesGainW: number): Falloff {
  const atOneMetre = farFieldMWcm2(powerTimesGainW, 1);
  return {
    mWcm2At: (rangeM) => atOneMetre / (rangeM * rangeM),
    rangeMAt: (mWcm2) => Math.sqrt(atOneMetre / mWcm2),
  };
}

const capped = (falloff: Falloff, mostMWcm2: number): Falloff => ({
  mWcm2At: (rangeM) => Math.min(mostMWcm2, falloff.mWcm2At(rangeM)),
  rangeMAt: (mWcm2) => (mWcm2 > mostMWcm2 ? 0 : falloff.rangeMAt(mWcm2)),
});

export const higherOf = (a: Falloff, b: Falloff): Falloff => ({
  mWcm2At: (rangeM) => Math.max(a.mWcm2At(rangeM), b.mWcm2At(rangeM)),
  rangeMAt: (mWcm2) => Math.max(a.rangeMAt(mWcm2), b.rangeMAt(mWcm2)),
});

/** Well over any worker limit, so that holding a law never shortens a safe distance. */
const LEAST_HELD = 20;

/** A law that stops rising at the antenna's own size, or nearer where it is still under 20 times the public limit. */
export const held = (falloff: Falloff, radiusM: number, publicMWcm2: number): Falloff =>
  capped(falloff, Math.max(falloff.mWcm2At(radiusM), LEAST_HELD * publicMWcm2));

/** What is left of a rated source's density more than one full beam width above or below the deck plane. */
export const OUTSIDE_BEAM_SHARE = 0.1;

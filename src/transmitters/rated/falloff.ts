import { TOUCHING_M, type Falloff } from "../../rf/other-sources.ts";

/**
 * A maker's safe distance, extended on the safe side both ways. Nearer, the density rises with the inverse
 * square. Farther, the maker's figure may lie in the near field, so it falls only as 1/r until it is down to
 * the public limit, and with the inverse square from there.
 */
export function ratedFalloff(
  { safeDistanceM, referenceMWcm2 }: { safeDistanceM: number; referenceMWcm2: number },
  publicLimitMWcm2: number,
): Falloff {
  const kneeMWcm2 = Math.min(referenceMWcm2, publicLimitMWcm2);
  const kneeM = (safeDistanceM * referenceMWcm2) / kneeMWcm2;
  return {
    mWcm2At(rangeM) {
      if (rangeM > kneeM) return kneeMWcm2 * (kneeM / rangeM) ** 2;
      const nearness = safeDistanceM / Math.max(rangeM, TOUCHING_M);
      return referenceMWcm2 * nearness * Math.max(1, nearness);
    },
    rangeMAt(mWcm2) {
      if (mWcm2 < kneeMWcm2) return kneeM * Math.sqrt(kneeMWcm2 / mWcm2);
      const excess = referenceMWcm2 / mWcm2;
      return safeDistanceM * Math.max(excess, Math.sqrt(excess));
    },
  };
}

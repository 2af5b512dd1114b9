import { allRoundPattern } from "../../beam/pattern.ts";
import { farFieldStartOf } from "../../rf/dish.ts";
import { perTier } from "../../rf/limits.ts";
import { held, inverseSquare, type Falloff } from "../../rf/other-sources.ts";
import { feedPowerW, fromDb, wavelengthM } from "../../rf/power.ts";
import {
  nearestM,
  poleReachM,
  REFLECTION,
  whipMWcm2,
  whipReach,
  type UprightWhip,
} from "../../rf/upright-whip.ts";
import { amplifierCredits, dutyCredit, talkCredit } from "../amplifier.ts";
import { distancesFalloff, publicLimitOf, type Rating } from "../distances.ts";
import type { Basis, Kind } from "../kind.ts";
import { isIn, labelOf, MOST, WHIP_BANDS, type WhipAntenna } from "./schema.ts";

const LIKELY_LOSS_DB = 6;
const LEAST_RADIUS_M = 0.2;
/** AIS sends in short slots, which fill 2.2 % of a Class A station's time. Nobody can change that. */
export const AIS_DUTY = 0.05;
/** Of VHF and AIS whips. The shortest is a half-wave. */
export const LENGTH_RANGE_M = [0.9, 6] as const;

/** On other frequencies it may be a beam antenna, so it gets its full gain in every direction. */
export const isUpright = (whip: WhipAntenna): boolean => isIn(["VHF", "AIS"], whip);

/** A VHF set that someone speaks into. */
const isVoice = (whip: WhipAntenna): boolean => isIn(["VHF"], whip);

export const dutyOf = ({ band, dutyCycle }: WhipAntenna): number =>
  band === "AIS" ? Math.min(AIS_DUTY, dutyCycle) : dutyCycle;

/** Near a whip its far-field gain hardly matters, so a low one earns no credit. */
export const uprightOf = (whip: WhipAntenna): UprightWhip => ({
  powerW: feedPowerW({ ...whip, dutyCycle: dutyOf(whip) }),
  gain: fromDb(Math.max(MOST.VHF.gainDbi, whip.gainDbi)),
  wavelengthM: wavelengthM(whip.frequencyMHz),
});

/** Taken where a label's distances come with no size. */
export const LARGEST_DOME_M = 0.9;

export function labelRatingOf(whip: WhipAntenna): Rating | undefined {
  const distances = labelOf(whip);
  const sizeM = Math.max(whip.radomeDiameterM ?? LARGEST_DOME_M, whip.lengthM ?? 0);
  return distances && { distances, farFieldM: farFieldStartOf(sizeM, wavelengthM(WHIP_BANDS.L[1])) };
}

function allRoundFalloff(whip: WhipAntenna, basis: Basis): Falloff {
  const rating = labelRatingOf(whip);
  if (rating) return distancesFalloff(rating, basis);
  const radiusM = Math.max(LEAST_RADIUS_M, nearestM(wavelengthM(whip.frequencyMHz)));
  return held(
    inverseSquare(REFLECTION * feedPowerW(whip) * fromDb(whip.gainDbi)),
    radiusM,
    publicLimitOf(basis),
  );
}

export const WHIP_LAW: Kind<WhipAntenna>["law"] = {
  limitsAtMHz: (whip) => whip.frequencyMHz,
  pathsAdd: true,

  pattern(whip, basis) {
    if (!isUpright(whip)) return allRoundPattern(allRoundFalloff(whip, basis).mWcm2At, whip.lengthM);
    const upright = uprightOf(whip);
    const withLength = (lengthM: number) =>
      allRoundPattern((rangeM, sine) => whipMWcm2(upright, rangeM, sine), lengthM);
    return whip.lengthM ? withLength(whip.lengthM) : { ...withLength(LENGTH_RANGE_M[1]), withLength };
  },

  reachM: (whip, basis) =>
    perTier((tier) =>
      isUpright(whip)
        ? whipReach(uprightOf(whip), basis.allowed[tier]).reachM
        : allRoundFalloff(whip, basis).rangeMAt(basis.allowed[tier]),
    ),

  poleM: (whip, { allowed }) =>
    isVoice(whip) ? perTier((tier) => poleReachM(uprightOf(whip), allowed[tier])) : undefined,

  cautions: (whip) =>
    (whip.distances ?? whip.radomeDiameterM) && !isIn(["L"], whip)
      ? [
          [
            "not-used",
            "A label's distances and a dome's size count only in L band. This antenna is assessed by its power.",
          ],
        ]
      : [],

  credits(whip) {
    if (labelOf(whip)) return [];
    const duty = (isVoice(whip) ? talkCredit : dutyCredit)(whip.dutyCycle);
    const taken = whip.dutyCycle < dutyOf({ ...whip, dutyCycle: 1 });
    return amplifierCredits(whip, LIKELY_LOSS_DB, { ...duty, taken });
  },
};

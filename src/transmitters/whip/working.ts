import { feedPowerW, fromDb, WM2_PER_MWCM2 } from "../../rf/power.ts";
import type { Units } from "../../rf/units.ts";
import { FRESNEL_FACTOR, HALF_WAVE_GAIN, LEAST_GAIN, REFLECTION, whipReach } from "../../rf/upright-whip.ts";
import { powerWorking } from "../amplifier.ts";
import { figure } from "../common.ts";
import { distancesMethod, distancesRange } from "../distances.ts";
import type { Basis, Working } from "../kind.ts";
import { AIS_DUTY, dutyOf, isUpright, labelRatingOf, uprightOf } from "./law.ts";
import { MOST, type WhipAntenna } from "./schema.ts";

const UPRIGHT_METHOD =
  `An upright whip. S = ${REFLECTION}·Pg/(4πd²), at a distance d from its nearest point. Sideways, g is ` +
  `${FRESNEL_FACTOR}·√(d/λ), but at least ${HALF_WAVE_GAIN} and at most its gain, which is taken as ${MOST.VHF.gainDbi} dBi ` +
  `or more. Above and below the whip, g falls to ${LEAST_GAIN}. AIS sends for at most ${AIS_DUTY * 100} % of the time.`;

const ALL_ROUND_METHOD =
  "The far-field formula S = PG/(4πr²) is applied at the peak gain in every direction, from the nearest point of the " +
  `antenna. It is multiplied by ${REFLECTION} for reflection from the deck.`;

const rangeOf = (symbol: string, powerW: number, gain: number, limit: number): [string, string] => [
  `√(${REFLECTION}·P${symbol}/(4π·limit))`,
  `√(${REFLECTION} × ${figure(powerW, 5)} × ${figure(gain, 5)} / (4π × ${figure(limit * WM2_PER_MWCM2, 5)}))`,
];

export function whipWorking(whip: WhipAntenna, units: Units, basis: Basis): Working {
  const rating = labelRatingOf(whip);
  if (rating)
    return {
      method: `Assessed from the distances on its label, and not from its power. ${distancesMethod(rating, basis, units)}`,
      steps: [],
      range: (limit) => distancesRange(rating, basis, limit),
    };
  const steps = [powerWorking({ ...whip, dutyCycle: dutyOf(whip) })];
  if (!isUpright(whip))
    return {
      method: ALL_ROUND_METHOD,
      steps,
      range: (limit) => rangeOf("G", feedPowerW(whip), fromDb(whip.gainDbi), limit),
    };
  const upright = uprightOf(whip);
  return {
    method: UPRIGHT_METHOD,
    steps,
    range(limit) {
      const { reachM, gain } = whipReach(upright, limit);
      return reachM > 0 ? rangeOf("g", upright.powerW, gain, limit) : ["Not reached at the whip", "0"];
    },
  };
}

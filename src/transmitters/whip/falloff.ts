import { TOUCHING_M, type Falloff } from "../../rf/other-sources.ts";
import { farFieldMWcm2, feedPowerW, fromDb, wavelengthM, type Transmitter } from "../../rf/power.ts";

/** The far-field formula at the antenna's peak gain, in every direction. */
export function whipFalloff(whip: Transmitter & { gainDbi: number }): Falloff {
  const atOneMetre = farFieldMWcm2(feedPowerW(whip) * fromDb(whip.gainDbi), 1);
  return {
    mWcm2At: (rangeM) => atOneMetre / Math.max(rangeM, TOUCHING_M) ** 2,
    rangeMAt: (mWcm2) => Math.sqrt(atOneMetre / mWcm2),
  };
}

/** The range inside which the far-field formula is unreliable: a wavelength, or 2L²/λ if that is more. */
export function whipFarFieldStartM({
  frequencyMHz,
  lengthM = 0,
}: {
  frequencyMHz: number;
  lengthM?: number;
}): number {
  const lambda = wavelengthM(frequencyMHz);
  return Math.max(lambda, (2 * lengthM ** 2) / lambda);
}

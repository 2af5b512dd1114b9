import { InputError } from "../input/input-error.ts";
import { uplinkEdgesOf, type InBand } from "./bands.ts";
import { frequencyUnitHint, limitsAt } from "./limits.ts";
import { farFieldMWcm2, feedPowerW, fromDb, toDb, wavelengthM, WM2_PER_MWCM2 } from "./power.ts";
import type { Transmitter } from "./power.ts";

export interface DishParameters extends Transmitter, InBand {
  diameterM: number;
  gainDbi?: number;
  efficiency?: number;
  feedDiameterM?: number;
}

/** The figures of OET Bulletin 65 for one aperture antenna. */
export interface Dish {
  diameterM: number;
  wavelengthM: number;
  /** Mean power at the feed, after line loss and duty cycle. */
  feedPowerW: number;
  /** Numeric, not in dB. */
  gain: number;
  efficiency: number;
  nearFieldExtentM: number;
  farFieldStartM: number;
  /** Where the beam starts to widen: the start of the far field, at the lowest frequency that it may use. */
  widensFromM: number;
  surfaceMWcm2: number;
  nearFieldMWcm2: number;
  /** At the start of the far field. */
  farFieldMWcm2: number;
  warnings: string[];
}

/** No working dish is this poor. A slip such as 3.6 dBi for 36 would otherwise pass as harmless. */
export const MIN_EFFICIENCY = 0.05;
const LOW_EFFICIENCY = 0.3;

/** 4P/A in mW/cm², for the reflector or the feed. */
export const apertureMWcm2 = (powerW: number, diameterM: number): number =>
  (16 * powerW) / (Math.PI * diameterM ** 2) / WM2_PER_MWCM2;

export const perfectGainOf = (diameterM: number, frequencyMHz: number): number =>
  ((Math.PI * diameterM) / wavelengthM(frequencyMHz)) ** 2;

/** Where the far field of an aperture starts, by OET Bulletin 65. */
export const farFieldStartOf = (sizeM: number, lambda: number): number => (0.6 * sizeM ** 2) / lambda;

function refuseImpossible(input: DishParameters, lambda: number, perfectGain: number): void {
  const { diameterM, frequencyMHz, gainDbi, efficiency, feedDiameterM } = input;
  if (diameterM < 2 * lambda) {
    const hint = frequencyUnitHint(frequencyMHz);
    throw new InputError(
      `A ${diameterM} m dish is under two wavelengths across at ${frequencyMHz} MHz, so the dish formulas ` +
        `do not apply. It must be at least ${Math.ceil(2000 * lambda) / 1000} m.${hint}`,
      [hint ? "frequencyMHz" : "diameterM"],
    );
  }
  if (gainDbi === undefined && efficiency === undefined) {
    throw new InputError("Missing. Give the gain, the efficiency or both, from the data sheet.", ["gainDbi"]);
  }
  const implied = gainDbi === undefined ? 1 : fromDb(gainDbi) / perfectGain;
  if (implied > 1 || implied < MIN_EFFICIENCY) {
    const most = Math.floor(toDb(perfectGain) * 10) / 10;
    throw new InputError(
      `${gainDbi} dBi is ${implied > 1 ? "more than any" : "far too little for a"} ${diameterM} m dish ` +
        `${implied > 1 ? "can have " : ""}at ${frequencyMHz} MHz. The most is ${most} dBi and about ` +
        `${toDb(0.6 * perfectGain).toFixed(1)} is usual. Check the gain, the diameter and the frequency.`,
      ["gainDbi"],
    );
  }
  if (feedDiameterM !== undefined && feedDiameterM >= diameterM) {
    throw new InputError(
      `${feedDiameterM} m is not smaller than the ${diameterM} m dish. Give the feed's diameter in metres.`,
      ["feedDiameterM"],
    );
  }
}

/** With both gain and efficiency given, efficiency serves the near field and gain the far field. */
export function modelDish(input: DishParameters): Dish {
  const { diameterM, frequencyMHz } = input;
  limitsAt(frequencyMHz);
  const lambda = wavelengthM(frequencyMHz);
  const perfectGain = perfectGainOf(diameterM, frequencyMHz);
  refuseImpossible(input, lambda, perfectGain);

  const gain = input.gainDbi === undefined ? input.efficiency! * perfectGain : fromDb(input.gainDbi);
  const efficiency = input.efficiency ?? gain / perfectGain;
  const powerW = feedPowerW(input);
  const farFieldStartM = farFieldStartOf(diameterM, lambda);
  const surfaceMWcm2 = apertureMWcm2(powerW, diameterM);

  const warnings: string[] = [];
  const disagreementDb = Math.abs(toDb(gain / (efficiency * perfectGain)));
  if (disagreementDb > 0.5) {
    warnings.push(
      `Gain and efficiency disagree by ${disagreementDb.toFixed(1)} dB. Efficiency is used for the near ` +
        "field and gain for the far field; check both against the data sheet.",
    );
  }
  if (efficiency < LOW_EFFICIENCY) {
    warnings.push(
      `The efficiency, ${efficiency.toFixed(2)}, is unusually low and makes the beam look weak. Check the ` +
        "transmit gain and the diameter.",
    );
  }
  if (diameterM < 10 * lambda) {
    warnings.push("The dish is under ten wavelengths across, where the dish formulas are less accurate.");
  }

  return {
    diameterM,
    wavelengthM: lambda,
    feedPowerW: powerW,
    gain,
    efficiency,
    nearFieldExtentM: diameterM ** 2 / (4 * lambda),
    farFieldStartM,
    widensFromM: farFieldStartM * (uplinkEdgesOf(input)[0] / frequencyMHz),
    surfaceMWcm2,
    nearFieldMWcm2: efficiency * surfaceMWcm2,
    farFieldMWcm2: farFieldMWcm2(powerW * gain, farFieldStartM),
    warnings,
  };
}

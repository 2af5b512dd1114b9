import { WM2_PER_MWCM2 } from "./power.ts";
import { densityIn, roundUp } from "./units.ts";

/** What a survey meter can show. A field strength stands for the plane wave that has it: S = E² / 377 Ω. */
export const METER_UNITS = ["mW/cm²", "W/m²", "V/m"] as const;
export type MeterUnit = (typeof METER_UNITS)[number];

const FREE_SPACE_OHMS = 377;

/** A meter's figure in mW/cm², rounded up. A negative figure stays negative, so that it can be refused. */
export function fromMeter(figure: number, unit: MeterUnit): number {
  if (unit === "mW/cm²") return figure;
  const wM2 = unit === "V/m" ? (figure * Math.abs(figure)) / FREE_SPACE_OHMS : figure;
  return roundUp(wM2 / WM2_PER_MWCM2, 9);
}

/** What a meter shows for a density. A field strength is given to 0.01 V/m. */
export const onMeter = (mWcm2: number, unit: MeterUnit): number =>
  unit === "V/m"
    ? +Math.sqrt(mWcm2 * WM2_PER_MWCM2 * FREE_SPACE_OHMS).toFixed(2)
    : densityIn(mWcm2, { density: unit });

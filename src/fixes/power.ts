import { isBound } from "../transmitters/bounds.ts";
import type { Antenna } from "../site/antenna.ts";

export type Amplified = Extract<Antenna, { lineLossDb: number }>;

/** Whether a power can be set for it. A radar's is fixed, and that of MF/HF changes no result. */
export const isAmplified = (antenna: Antenna): antenna is Amplified => "lineLossDb" in antenna;

export const isSetByEirp = (antenna: Amplified): boolean =>
  antenna.eirpDbw !== undefined && isBound(antenna, "powerW");

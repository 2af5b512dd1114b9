import { isBound } from "../transmitters/bounds.ts";

import { figuresOf, type Antenna } from "../site/antenna.ts";

export type Amplified = Extract<Antenna, { lineLossDb: number }>;

/** Whether a power can be set for it. A radar's is fixed, and MF/HF and a dome with a label are judged by distances. */
export const isAmplified = (antenna: Antenna): antenna is Amplified => !!figuresOf(antenna).powerCanBeSet;

export const isSetByEirp = (antenna: Amplified): boolean =>
  antenna.eirpDbw !== undefined && isBound(antenna, "powerW");

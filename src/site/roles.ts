import { STANDARDS, type StandardId } from "../rf/limits.ts";
import { figuresOf, kindOf, type Antenna } from "./antenna.ts";

/** Whether its density is calculated, and adds to the sum at each place. */
export const isSummed = (antenna: Antenna): boolean => kindOf(antenna).law.limitsAtMHz(antenna) !== undefined;

/** Whether it is judged by a keep-clear distance instead, as MF/HF is. */
export const isKeptClear = (antenna: Antenna): boolean => kindOf(antenna).law.keepClear !== undefined;

export const transmits = (antenna: Antenna): boolean => isSummed(antenna) || isKeptClear(antenna);

/** What a limit on pulses means for it, if the standard has one. */
export const pulsesOf = (antenna: Antenna, standard: StandardId) =>
  STANDARDS[standard].pulseFactor ? kindOf(antenna).scanner?.(antenna)?.pulses : undefined;

export const isAis = (antenna: Antenna): boolean => figuresOf(antenna).band === "AIS";

/** Any radio that may be part of the distress fit: MF/HF, marine VHF or an L-band terminal. */
export function isDistressRadio(antenna: Antenna): boolean {
  if (!transmits(antenna) || isAis(antenna)) return false;
  const mhz = frequencyOf(antenna) ?? 0;
  return isKeptClear(antenna) || (mhz >= 156 && mhz <= 161.96) || (mhz >= 1610 && mhz <= 1675);
}

/** How far from straight up its beam can be, where it has such a limit. */
export const coneDegOf = (antenna: Antenna): number | undefined => figuresOf(antenna).coneDeg;

export const frequencyOf = (antenna: Antenna): number | undefined => figuresOf(antenna).frequencyMHz;

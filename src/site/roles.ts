import { kindOf, type Antenna } from "./antenna.ts";

/** Whether its exposure is calculated and judged against a limit. */
export const isPredicted = (antenna: Antenna): boolean =>
  kindOf(antenna).law.limitsAtMHz(antenna) !== undefined;

export const transmits = (antenna: Antenna): boolean =>
  isPredicted(antenna) || kindOf(antenna).law.unpredicted !== undefined;

/** The user's own distance from the body of a transmitter that is not predicted, or 0. */
export const keepAwayOf = (antenna: Antenna): number =>
  kindOf(antenna).law.unpredicted?.(antenna).keepAwayM ?? 0;

/** How far from straight up its beam can be, where it has such a limit. */
export const coneDegOf = (antenna: Antenna): number | undefined =>
  "scanLimitDeg" in antenna ? antenna.scanLimitDeg : undefined;

export const frequencyOf = (antenna: Antenna): number | undefined =>
  "frequencyMHz" in antenna ? antenna.frequencyMHz : undefined;

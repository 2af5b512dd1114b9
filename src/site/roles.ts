import { kindOf, type Antenna } from "./antenna.ts";

/** Whether its exposure is calculated and judged against a limit. */
export const isPredicted = (antenna: Antenna): boolean =>
  kindOf(antenna).law.limitsAtMHz(antenna) !== undefined;

export const transmits = (antenna: Antenna): boolean => isPredicted(antenna);

export const frequencyOf = (antenna: Antenna): number | undefined =>
  "frequencyMHz" in antenna ? antenna.frequencyMHz : undefined;

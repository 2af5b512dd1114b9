import type { Antenna } from "./antenna.ts";

const FIELD_WORDS: Record<string, string> = {
  powerW: "power",
  gainDbi: "gain",
  frequencyMHz: "frequency",
  diameterM: "size",
  safeDistanceM: "safe distance",
  referenceMWcm2: "reference level",
  minElevationDeg: "minimum elevation",
};

/** "power" for `powerW`; a field with no word of its own is spelt out, less its unit. */
const fieldWord = (field: string): string =>
  FIELD_WORDS[field] ??
  field
    .replace(/(M|Deg|Db|W)$/, "")
    .replace(/[A-Z]/g, " $&")
    .toLowerCase();

/** What is guessed about an antenna, in plain words. */
export const guessedWords = ({ guessed = [] }: Antenna): string[] => [...new Set(guessed.map(fieldWord))];

import { isBound } from "../transmitters/bounds.ts";
import { isDish, type Antenna } from "./antenna.ts";
import type { Site } from "./site.ts";
import { heightQuery } from "./unlikely-height.ts";

const FIELD_WORDS: Record<string, string> = {
  powerW: "power",
  gainDbi: "gain",
  frequencyMHz: "frequency",
  diameterM: "size",
  sizeM: "size",
  eirpDbw: "EIRP",
  peakKw: "peak power",
  keepAwayM: "keep-away distance",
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

/** Whether an antenna has a figure or a height that has yet to be confirmed. */
export const isUnsettled = (site: Site, antenna: Antenna): boolean =>
  !!antenna.guessed?.length || heightQuery(site, antenna) !== undefined;

/** Whether an antenna, or the ship itself, has yet to be confirmed. */
export const restsOnGuess = (site: Site): boolean =>
  !!site.vessel.guessed || site.antennas.some((antenna) => isUnsettled(site, antenna));

export function withGuesses<T extends Antenna>(antenna: T, fields: string[]): T {
  const guessed = [...new Set([...(antenna.guessed ?? []), ...fields])];
  return guessed.length > (antenna.guessed?.length ?? 0) ? { ...antenna, guessed } : antenna;
}

/** A frequency further off than this share is another band, where the gain differs. */
const SAME_BAND = 0.06;

/** What a dish of a new size or band has kept from the old one. */
function keptFromOld(after: Antenna, before: Antenna): string[] {
  if (!isDish(after) || !isDish(before)) return [];
  const same =
    after.diameterM === before.diameterM &&
    (after.band === before.band || !isBound(after, "frequencyMHz")) &&
    Math.abs(after.frequencyMHz / before.frequencyMHz - 1) <= SAME_BAND;
  return same
    ? []
    : (["gainDbi", "efficiency"] as const).filter(
        (field) => after[field] !== undefined && !isBound(after, field),
      );
}

/** The guesses that stand after an edit in which the user gave the fields `given`. */
export function guessesAfter(before: Antenna, after: Antenna, given: string[]): string[] | undefined {
  const left = [...new Set([...(before.guessed ?? []), ...keptFromOld(after, before)])].filter(
    (field) => !given.includes(field) && after[field as keyof Antenna] !== undefined,
  );
  return left.length > 0 ? left : undefined;
}

import { listed } from "../../exposure/describe.ts";
import type { Antenna } from "../../site/antenna.ts";
import { guessedWords } from "../../site/guesses.ts";

/** A figure as printed, marked if any of the fields that it comes from is a guess or a bound. */
export const marked = ({ guessed = [], bounded = [] }: Antenna, text: string, ...fields: string[]): string =>
  fields.some((field) => guessed.includes(field))
    ? `${text} (guess)`
    : fields.some((field) => bounded.includes(field))
      ? `${text} (worst)`
      : text;

/** Opens the sheet of an antenna with guessed figures. */
export function guessNote(antenna: Antenna): string | undefined {
  const words = guessedWords(antenna);
  if (words.length === 0) return undefined;
  return `Its ${listed(words, Infinity)} ${words.length > 1 ? "are guesses" : "is a guess"}, so the results below may be too low.`;
}

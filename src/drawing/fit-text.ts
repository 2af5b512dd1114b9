import { graphemesOf, piecesOf, wrap } from "./line-breaks.ts";

/** The width of a line of text at a type size of 1. */
export type Measure = (text: string, bold: boolean) => number;

export const LINE_HEIGHT = 1.164;
export const SMALLEST_TYPE = 6;

/** Devanagari's vowel signs stand above and below its letters, and Chinese characters fill their whole square. */
export const lineHeightOf = (text: string): number =>
  /\p{Script=Devanagari}/u.test(text) ? 1.35 : /\p{Script=Han}/u.test(text) ? 1.25 : LINE_HEIGHT;

/** The pieces between which a line may break. */
export const wordsOf = (text: string): string[] => piecesOf(text).map((piece) => piece.trimEnd());

/** Text as lines in a box, as large as fits up to `size`. What the smallest type cannot hold is cut short. */
export function fitText(
  text: string,
  box: { width: number; height: number },
  size: number,
  widthOf: (text: string) => number,
): { lines: string[]; size: number; cutShort: boolean } {
  const lines = wrap(text, box.width / size, widthOf);
  const most = Math.floor(box.height / (size * lineHeightOf(text)));
  if (lines.length <= most) return { lines, size, cutShort: false };
  if (size > SMALLEST_TYPE) return fitText(text, box, Math.max(SMALLEST_TYPE, size * 0.95), widthOf);
  const kept = lines.slice(0, Math.max(1, most));
  const last = `${graphemesOf(kept.at(-1)!).slice(0, -2).join("")}…`;
  return { lines: kept.with(-1, last), size, cutShort: true };
}

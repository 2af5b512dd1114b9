/** The width of a line of text at a type size of 1. */
export type Measure = (text: string, bold: boolean) => number;

export const LINE_HEIGHT = 1.164;
const SMALLEST_TYPE = 6;

const UNITS = "m|mm|ft|W|kW|mW|[kMG]Hz|dB[iWm]?|min|%";
const BREAKS = new RegExp(
  String.raw`(?<!\([-\d.]+,|\b(?:Fr\.|section)| ) +(?! |(?:${UNITS})(?![\p{L}\d])|\((?:worst|guess)\))`,
  "u",
);

/** The pieces between which a line may break. A figure keeps its unit and its mark, and a pair of coordinates is one. */
export const wordsOf = (text: string): string[] => text.trim().split(BREAKS);

/** Breaks between words, and within a word only if it is wider than a line. */
function wrap(text: string, room: number, widthOf: (text: string) => number): string[] {
  const lines = [""];
  let used = 0;
  for (const word of wordsOf(text).map((each) => `${each} `)) {
    for (const piece of widthOf(word.trimEnd()) > room ? Array.from(word) : [word]) {
      if (used > 0 && used + widthOf(piece.trimEnd()) > room) [lines[lines.length], used] = ["", 0];
      lines[lines.length - 1] += piece;
      used += widthOf(piece);
    }
  }
  return lines.map((line) => line.trimEnd());
}

/** Text as lines in a box, as large as fits up to `size`. What the smallest type cannot hold is cut short. */
export function fitText(
  text: string,
  box: { width: number; height: number },
  size: number,
  widthOf: (text: string) => number,
): { lines: string[]; size: number; cutShort: boolean } {
  const lines = wrap(text, box.width / size, widthOf);
  const most = Math.floor(box.height / (size * LINE_HEIGHT));
  if (lines.length <= most) return { lines, size, cutShort: false };
  if (size > SMALLEST_TYPE) return fitText(text, box, Math.max(SMALLEST_TYPE, size * 0.95), widthOf);
  const kept = lines.slice(0, Math.max(1, most));
  return { lines: kept.with(-1, kept.at(-1)!.replace(/.{0,2}$/u, "…")), size, cutShort: true };
}

const UNITS = "m|mm|ft|W|kW|mW|[kMG]Hz|dB[iWm]?|min|%";
/** Chinese characters and their full-width punctuation. */
const WIDE = String.raw`[\p{sc=Han}\u3000-\u312f\ufe30-\ufe4f\uff00-\uff60]`;
/** Marks that stay with what is before them. */
const CLOSING = String.raw`[\p{Pe}。、，．：；！？％।॥]`;
const NEVER_FIRST = String.raw`${CLOSING}|[\p{M}\p{Pf}\p{Pd}\s!"%',./:;?|°·‰′″℃…々〻ゝゞー・ヽヾ～\u200c\u200d]`;
const NEVER_LAST = String.raw`[\p{Ps}\p{Pi}\p{Sc}\s"'+±−\\]`;

const AT_SPACES = new RegExp(
  String.raw`(?<!\([-\d.]+,|\b(?:Fr\.|section)| ) +(?! |${CLOSING}|(?:${UNITS})(?![\p{sc=Latin}\d])|\((?:worst|guess)\))`,
  "u",
);
/** A quotation mark allows a break only in the midst of Chinese. */
const NOT_AT_QUOTE = String.raw`(?!\p{Pi}(?!${WIDE}))(?!(?<!${WIDE})\p{Pi})(?<!(?<!${WIDE})\p{Pf})`;
const BESIDE_WIDE = new RegExp(
  String.raw`(?:(?<=${WIDE})|(?=${WIDE}))(?<!${NEVER_LAST})(?!${NEVER_FIRST})${NOT_AT_QUOTE}(?!(?<=\d)(?:米|英尺)|(?<=%)\p{Ps})`,
  "u",
);
const HAS_WIDE = new RegExp(WIDE, "u");

/**
 * The pieces between which a line may break, each with the space that follows it, if any. A figure keeps its unit and
 * its mark, and a pair of coordinates is one. Chinese breaks between characters, where Unicode's rules (UAX 14) allow.
 */
export function piecesOf(text: string): string[] {
  const words = text
    .trim()
    .split(AT_SPACES)
    .map((word) => `${word} `);
  return HAS_WIDE.test(text) ? words.flatMap((word) => word.split(BESIDE_WIDE)) : words;
}

let segmenter: Intl.Segmenter | undefined;

/** What a reader takes for single characters: a letter keeps its accents, and a Devanagari conjunct is one. */
export const graphemesOf = (text: string): string[] =>
  /[^ -\u02ff]/.test(text)
    ? Array.from((segmenter ??= new Intl.Segmenter("en")).segment(text), ({ segment }) => segment)
    : text.split("");

/** Breaks between pieces, and within one only if it is wider than a line. */
export function wrap(text: string, room: number, widthOf: (text: string) => number): string[] {
  const lines = [""];
  let used = 0;
  for (const whole of piecesOf(text)) {
    const tooWide = widthOf(whole.trimEnd()) > room;
    for (const piece of tooWide ? keepingMarks(graphemesOf(whole)) : [whole]) {
      const bare = piece.trimEnd();
      const width = widthOf(bare);
      if (used > 0 && bare && used + width > room) [lines[lines.length], used] = ["", 0];
      lines[lines.length - 1] += piece;
      used += width + (bare === piece ? 0 : widthOf(" "));
    }
  }
  return lines.map((line) => line.trimEnd());
}

const IS_CLOSING = new RegExp(`^${CLOSING}$`, "u");

/** Joins a closing mark to the character before it. */
const keepingMarks = (graphemes: string[]): string[] =>
  graphemes.reduce<string[]>((kept, each, i) => {
    const joins = i > 0 && IS_CLOSING.test(each) && !IS_CLOSING.test(graphemes[i - 1]!);
    kept.push(joins ? kept.pop() + each : each);
    return kept;
  }, []);

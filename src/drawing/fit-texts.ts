import { fitText, lineHeightOf, SMALLEST_TYPE, wordsOf } from "./fit-text.ts";
import { wrap } from "./line-breaks.ts";

type WidthOf = (text: string) => number;

/** Between two texts, as a share of the type's size. */
const TEXT_GAP = 0.15;
/** Between two groups, such as the points of a list. */
const GROUP_GAP = 0.5;

export interface Fitted {
  /** The lines of each text of each group. */
  groups: string[][][];
  size: number;
  height: number;
  cutShort: boolean;
}

export const leadingOf = (lines: string[]): number => lineHeightOf(lines.join(""));

/** How far down each text starts, and then where the last one ends. */
export function topsOf({ groups, size }: Pick<Fitted, "groups" | "size">): { tops: number[][]; end: number } {
  let end = 0;
  const tops = groups.map((texts, group) =>
    texts.map((lines, text) => {
      const top = end + size * (text > 0 ? TEXT_GAP : group > 0 ? GROUP_GAP : 0);
      end = top + lines.length * size * leadingOf(lines);
      return top;
    }),
  );
  return { tops, end };
}

/** Groups of texts one under another, all in one size, as large as fits up to `size`. */
export function fitTexts(
  given: string[][],
  { width, height }: { width: number; height: number },
  size: number,
  widthOf: WidthOf,
): Fitted {
  const groups = given.map((texts) => texts.map((text) => wrap(text, width / size, widthOf)));
  const { end } = topsOf({ groups, size });
  if (end <= height + 1e-6) return { groups, size, height: end, cutShort: false };
  if (size > SMALLEST_TYPE)
    return fitTexts(given, { width, height }, Math.max(SMALLEST_TYPE, size * 0.95), widthOf);
  // Each text then gets an equal share, so that a long one does not push another out.
  const gaps = topsOf({ groups: groups.map((texts) => texts.map(() => [])), size }).end;
  const share = { width, height: (height - gaps) / given.flat().length };
  const cut = given.map((texts) => texts.map((text) => fitText(text, share, size, widthOf).lines));
  return { groups: cut, size, height: topsOf({ groups: cut, size }).end, cutShort: true };
}

/** The same number of lines, of about equal length. */
function evened(text: string, lines: string[], widthOf: WidthOf): string[] {
  const narrower = 0.97 * Math.max(...lines.map(widthOf));
  if (lines.length < 2 || wordsOf(text).some((word) => widthOf(word) > narrower)) return lines;
  const next = wrap(text, narrower, widthOf);
  return next.length > lines.length ? lines : evened(text, next, widthOf);
}

/** As `fitTexts`, for headlines: the lines are evened, and the type is up to a half smaller so that no word is split. */
export function fitHeadlines(
  texts: string[],
  box: { width: number; height: number },
  size: number,
  widthOf: WidthOf,
): Fitted {
  const widest = Math.max(...texts.flatMap(wordsOf).map(widthOf));
  const fitted = fitTexts(
    [texts],
    box,
    Math.min(size, Math.max(size / 2, (box.width - 1) / widest)),
    widthOf,
  );
  if (fitted.cutShort) return fitted;
  return { ...fitted, groups: [fitted.groups[0]!.map((lines, i) => evened(texts[i]!, lines, widthOf))] };
}

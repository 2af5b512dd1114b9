import { maskWhere, raysOf, strokesOf, type Mask, type Piece } from "./mask.ts";

/* Makes a sheet's lines fit for finding outlines. `gap` is half the widest break in one, in cells. */

/** Letters are from this small to this large, in gaps. */
const LETTER_GAPS = [0.6, 4.5] as const;

/** Rubs out the letters that stand alone, since a title close to a plan would be taken for part of it. */
export function withoutLetters(ink: Mask, gap: number): Mask {
  const { width, cells } = ink;
  const { labels, pieces } = strokesOf(ink);
  function strokesOn(label: number, start: number, step: number, length: number): number {
    let strokes = 0;
    for (let i = start; i < start + length * step; i += step)
      if (labels[i] === label && labels[i - step] !== label) strokes++;
    return strokes;
  }
  /** A line across the middle of a letter meets it twice. A piece of a broken outline is met once, even at a corner. */
  function isLetter({ label, left, right, top, bottom }: Piece): boolean {
    const [wide, high] = [right + 1 - left, bottom + 1 - top];
    if (Math.min(wide, high) < LETTER_GAPS[0] * gap || Math.max(wide, high) > LETTER_GAPS[1] * gap)
      return false;
    return [0.3, 0.5, 0.7].some(
      (share) =>
        strokesOn(label, (top + Math.floor(share * high)) * width + left, 1, wide) > 1 ||
        strokesOn(label, top * width + left + Math.floor(share * wide), width, high) > 1,
    );
  }
  const letters = pieces.map(isLetter);
  return maskWhere(ink, (i) => cells[i] === 1 && !letters[labels[i]! - 1]);
}

/** Draws straight lines on across their breaks and doors. A row of frame ticks is no line, and stays open. */
export function withBreaksClosed(ink: Mask, gap: number): Mask {
  const cells = ink.cells.slice();
  const [rows, , columns] = raysOf(ink);
  for (const { start, step, length } of [...rows!, ...columns!]) {
    const across = step === 1 ? ink.width : 1;
    /** Whether a longer line than any tick crosses here, as at a corner. */
    const isWall = (at: number) =>
      [-across, across].some((way) =>
        [0.5, 1, 1.5, 2, 2.5].every(
          (gaps) => ink.cells[start + at * step + Math.round(gaps * gap) * way] === 1,
        ),
      );
    let lastEnd = -Infinity;
    for (let at = 0; at < length; at++) {
      const from = at;
      while (at < length && ink.cells[start + at * step] === 1) at++;
      if (at === from) continue;
      const isLong = at - from >= Math.max(4, gap / 2);
      if (!isLong && !isWall(from) && !isWall(at - 1) && !isWall((from + at) >> 1)) continue;
      for (let i = lastEnd; from - lastEnd <= 1.6 * gap && i < from; i++) cells[start + i * step] = 1;
      lastEnd = at;
    }
  }
  return { ...ink, cells };
}

/** The lines of a sheet's border lie within this share of the sheet of each other. */
const BORDER_SHARE = 0.011;
/** The outermost ink is a border if most of it is this near to a rectangle, which allows a turn of about 2°. */
const STRAIGHT_SHARE = 0.035;

/** Rubs out the lines of a sheet's border, which would enclose everything. Undefined if it has none. */
export function withoutBorder(ink: Mask): Mask | undefined {
  const size = Math.max(ink.width, ink.height);
  const cells = ink.cells.slice();
  for (const rays of raysOf(ink)) {
    const hits = rays.flatMap(({ start, step, length }) => {
      let depth = 0;
      while (depth < length && ink.cells[start + depth * step] === 0) depth++;
      return depth < length ? [{ first: start + depth * step, step, depth }] : [];
    });
    const least = hits.reduce((depth, hit) => Math.min(depth, hit.depth), Infinity);
    const straight = hits.filter(({ depth }) => depth < least + STRAIGHT_SHARE * size);
    if (least > 0.12 * size || straight.length < 0.85 * hits.length) return undefined;
    // A line of the border is as far behind the first ink all along the side. A plan that is close to it is not.
    for (let behind = 0; behind < BORDER_SHARE * size; behind++) {
      const near = ({ first, step }: (typeof hits)[number]) =>
        [-1, 0, 1].map((by) => first + (behind + by) * step);
      const inked = straight.filter((hit) => near(hit).some((i) => ink.cells[i] === 1));
      if (inked.length >= 0.85 * straight.length) for (const i of straight.flatMap(near)) cells[i] = 0;
    }
  }
  return { ...ink, cells };
}

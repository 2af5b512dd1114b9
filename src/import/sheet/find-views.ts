import type { Vec2 } from "../../geometry/frame.ts";
import type { Ring } from "../../geometry/polygon.ts";
import { cutOut, enclosedBy, exactOutlineOf, outlineOf, type Spaces } from "./enclosed.ts";
import { inkOf, type GreyImage, type Ink } from "./ink.ts";
import { sternAndBowOf } from "./line-up.ts";
import { grown, shrunk, type Piece } from "./mask.ts";

/** What is found on a sheet before its scale is known. */
export interface SheetViews {
  ink: Ink;
  /** The outer outline of each plan, side view or table, in pixels. Each errs outward. */
  outlines: Ring[];
  /** For each, where its stern and its bow are if it is a plan of the whole ship. */
  ends: [stern: Vec2, bow: Vec2][];
}

/** Half the widest break in an outline that is closed, as a share of the sheet. It is about 0.6 m for a ship of 120 m. */
const GAP_SHARE = 1 / 260;
/** The lines of a sheet's border lie within this share of the sheet of each other. */
const BORDER_SHARE = 0.011;
/** The outermost ink is a border if most of it is this near to a rectangle, which allows a turn of about 2°. */
const STRAIGHT_SHARE = 0.035;
const MOST_VIEWS = 80;

interface Ray {
  start: number;
  step: number;
  length: number;
}

/** From each of the four edges, a ray inward along each row or column. */
function raysOf({ width, height }: Ink): Ray[][] {
  const along = (count: number, rayAt: (i: number) => Ray) =>
    Array.from({ length: count }, (_, i) => rayAt(i));
  return [
    along(height, (row) => ({ start: row * width, step: 1, length: width })),
    along(height, (row) => ({ start: (row + 1) * width - 1, step: -1, length: width })),
    along(width, (column) => ({ start: column, step: width, length: height })),
    along(width, (column) => ({ start: (height - 1) * width + column, step: -width, length: height })),
  ];
}

/** The spaces at the edge of the sheet, and those just inside its border. */
function backgroundOf(ink: Ink, gap: number, { labels, pieces }: Spaces): Set<number> {
  const size = Math.max(ink.width, ink.height);
  const isInk = ({ start, step }: Ray, depth: number) => ink.cells[start + depth * step] === 1;
  const votes = new Map<number, number>();
  /** Counts the space that begins at this depth on a ray, if one does. */
  function vote(ray: Ray, from: number): void {
    for (let depth = from; depth < from + 1.2 * gap + 2 && !isInk(ray, depth); depth++) {
      const label = labels[ray.start + depth * ray.step];
      if (label) return void votes.set(label, (votes.get(label) ?? 0) + 1);
    }
  }
  const sides = raysOf(ink).map((rays) =>
    rays.flatMap((ray) => {
      vote(ray, 0);
      let depth = 0;
      while (depth < ray.length && !isInk(ray, depth)) depth++;
      return depth < ray.length ? [{ ray, depth }] : [];
    }),
  );
  const borders = sides.map((hits) => {
    const least = hits.reduce((depth, hit) => Math.min(depth, hit.depth), Infinity);
    const straight = hits.filter(({ depth }) => depth < least + STRAIGHT_SHARE * size);
    return least < 0.12 * size && straight.length > 0.85 * hits.length ? straight : undefined;
  });
  const bordered = borders.every((hits) => hits !== undefined);
  for (const { ray, depth } of bordered ? borders.flat() : []) {
    let inner = depth;
    for (let next = depth; next < depth + BORDER_SHARE * size; next++) if (isInk(ray, next)) inner = next;
    vote(ray, inner + 1);
  }
  // A few rays can slip through a break in a line, so one vote is not enough.
  const isBackground = ({ label, left, right, top, bottom }: Piece) =>
    (votes.get(label) ?? 0) > 2 * gap ||
    (bordered && right - left > 0.75 * ink.width && bottom - top > 0.75 * ink.height);
  return new Set(pieces.filter(isBackground).map(({ label }) => label));
}

/** Draws straight lines on across their breaks and doors. A row of frame ticks is no line, and stays open. */
function withBreaksClosed(ink: Ink, gap: number): Ink {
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

export function findViews(image: GreyImage): SheetViews {
  const ink = inkOf(image);
  const gap = Math.max(3, GAP_SHARE * Math.max(ink.width, ink.height));
  const { labels, pieces } = enclosedBy(withBreaksClosed(ink, gap), gap, (spaces) =>
    backgroundOf(ink, gap, spaces),
  );
  const views = pieces

    .sort((a, b) => b.count - a.count)
    .slice(0, MOST_VIEWS)
    .flatMap((piece) => {
      const { mask, left, top } = cutOut(labels, ink.width, piece, Math.ceil(2 * gap) + 3);
      // This fills the notch that a door in an outer wall leaves, and adds a cell all round.
      const outline = outlineOf(shrunk(grown(mask, 1.5 * gap + 1), 1.5 * gap), "outward");
      const toPx = ([column, row]: Vec2): Vec2 => [
        (left + column) * ink.pxPerCell,
        (top + row) * ink.pxPerCell,
      ];
      const exact = exactOutlineOf(mask);
      return outline && exact ? [{ outline: outline.map(toPx), ends: sternAndBowOf(exact.map(toPx)) }] : [];
    });
  return { ink, outlines: views.map(({ outline }) => outline), ends: views.map(({ ends }) => ends) };
}

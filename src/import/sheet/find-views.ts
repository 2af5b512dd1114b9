import type { Vec2 } from "../../geometry/frame.ts";
import type { Ring } from "../../geometry/polygon.ts";
import { cutOut, enclosedBy, exactOutlineOf, outlineOf, type Spaces } from "./enclosed.ts";
import { inkOf, type GreyImage, type Ink } from "./ink.ts";
import { sternAndBowOf } from "./line-up.ts";
import { withBreaksClosed, withoutBorder, withoutLetters } from "./clean-lines.ts";
import { grown, shrunk } from "./mask.ts";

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
const MOST_VIEWS = 80;

/** The spaces that reach the edge of the sheet, or that go round nearly all of it inside a further border. */
const backgroundOf = ({ width, height }: Ink, { pieces }: Spaces, bordered: boolean): Set<number> =>
  new Set(
    pieces
      .filter(
        ({ left, right, top, bottom }) =>
          Math.min(left, top, width - 1 - right, height - 1 - bottom) === 0 ||
          (bordered && right - left > 0.75 * width && bottom - top > 0.75 * height),
      )
      .map(({ label }) => label),
  );

export function findViews(image: GreyImage): SheetViews {
  const ink = inkOf(image);
  const gap = Math.max(3, GAP_SHARE * Math.max(ink.width, ink.height));
  const unframed = withoutBorder(ink);
  const lines = withBreaksClosed(withoutLetters(unframed ?? ink, gap), gap);
  const { labels, pieces } = enclosedBy(lines, gap, (spaces) => backgroundOf(ink, spaces, !!unframed));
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

import { fill } from "../../geometry/clip.ts";
import { withFewerCorners } from "../../geometry/fewer-corners.ts";
import { findSelfCrossing, signedArea, type Ring } from "../../geometry/polygon.ts";
import { rectangleBetween } from "../../geometry/reshape.ts";
import { simplifyOutward } from "../../geometry/simplify-outward.ts";
import { grown, maskWhere, piecesOf, shrunk, spread, type Mask, type Piece } from "./mask.ts";

/* Finds the shapes that lines enclose, though the lines have gaps and other lines run through and out of them. */

/** The open spaces between the lines: paper that is further than `gap` cells from any ink. */
export type Spaces = ReturnType<typeof piecesOf>;

/** How far the outside goes on into a narrow place, in gaps. It is far enough to get between frame ticks. */
const REACH_IN_GAPS = 3;

/**
 * The enclosed shapes, each with its own label. A break in a line up to twice `gap` wide counts as closed. Lines
 * that enclose nothing are left out, and so two shapes that only a centreline joins are apart.
 */
export function enclosedBy(ink: Mask, gap: number, outsideOf: (spaces: Spaces) => Set<number>): Spaces {
  const paper = maskWhere(ink, (i) => ink.cells[i] === 0);
  const spaces = piecesOf(shrunk(paper, gap));
  const outside = new Uint8Array(spaces.pieces.length + 1);
  for (const label of outsideOf(spaces)) outside[label] = 1;
  spread(spaces.labels, paper, REACH_IN_GAPS * gap);
  const inside = maskWhere(ink, (i) => outside[spaces.labels[i]!] === 0);

  const line = Math.max(2, gap / 3);
  const areas = grown(shrunk(inside, line), line);
  // Each shape starts from its broad parts, and takes back the narrow ones, such as bridge wings.
  const { labels, pieces } = piecesOf(shrunk(inside, 1.25 * gap));
  const isBroad = ({ left, right, top, bottom }: Piece) => Math.min(right - left, bottom - top) >= gap;
  const broad = pieces.filter(isBroad);
  for (let i = 0; i < labels.length; i++) if (labels[i] && !isBroad(pieces[labels[i]! - 1]!)) labels[i] = 0;
  spread(labels, areas);
  for (let i = 0; i < labels.length; i++) {
    const piece = pieces[labels[i]! - 1];
    if (!piece) continue;
    const [column, row] = [i % ink.width, Math.floor(i / ink.width)];
    piece.left = Math.min(piece.left, column);
    piece.right = Math.max(piece.right, column);
    piece.top = Math.min(piece.top, row);
    piece.bottom = Math.max(piece.bottom, row);
  }
  return { labels, pieces: broad };
}

/** One labelled piece alone, with `margin` cells round it. `left` and `top` say where it was. */
export function cutOut(labels: Int32Array, width: number, piece: Piece, margin: number) {
  const [left, top] = [piece.left - margin, piece.top - margin];
  const size = { width: piece.right + margin + 1 - left, height: piece.bottom + margin + 1 - top };
  const mask = maskWhere(size, (i) => {
    const column = left + (i % size.width);
    const row = top + Math.floor(i / size.width);
    return column >= 0 && column < width && row >= 0 && labels[row * width + column] === piece.label;
  });
  return { mask, left, top };
}

const DENT_CELLS = 2.5;
/** A corner is dropped if that moves no more than this share of the area, or the outline has too many to handle. */
const SLIGHT_SHARE = 0.0002;
const MOST_CORNERS = 60;

const largestOf = (rings: Ring[]): Ring | undefined =>
  fill(rings).sort((a, b) => signedArea(b.outline) - signedArea(a.outline))[0]?.outline;

/** The outer outline of a mask in [column, row], along the sides of its cells. */
export function exactOutlineOf({ width, height, cells }: Mask): Ring | undefined {
  const runs: Ring[] = [];
  for (let row = 0; row < height; row++)
    for (let column = 0; column < width; column++) {
      const from = column;
      while (column < width && cells[row * width + column] === 1) column++;
      if (column > from) runs.push(rectangleBetween([from, row], [column, row + 1]));
    }
  return largestOf(runs);
}

/** The same with few corners. Tidying moves it only the way that is given. */
export function outlineOf(mask: Mask, errs: "outward" | "inward"): Ring | undefined {
  const exact = exactOutlineOf(mask);
  if (!exact) return undefined;
  // Tidying adds to what is on the left of a ring, which for a reversed one is the outside.
  const smooth = simplifyOutward(errs === "outward" ? exact : exact.toReversed(), DENT_CELLS);
  const slight = SLIGHT_SHARE * signedArea(exact);
  const tidy = withFewerCorners(smooth, (added, corners) => added < slight || corners > MOST_CORNERS);
  return [largestOf([tidy]), largestOf([smooth]), exact].find((ring) => ring && !findSelfCrossing(ring));
}

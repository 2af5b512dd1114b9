import type { Vec2 } from "../../geometry/frame.ts";
import { boundsOf, distanceTo, signedArea, type Ring } from "../../geometry/polygon.ts";
import { metresPerPixel, sheetToShip, shipToSheet, type Placement } from "../../geometry/sheet.ts";
import type { SheetViews } from "./find-views.ts";
import { isInked } from "./ink.ts";

/** A sheet as its first plan lies on the ship: in metres, with that plan's centreline at y = 0 and its bow forward. */
export interface LaidSheet {
  outlines: Ring[];
  /** The size of the smallest thing that can be seen. */
  cellM: number;
  isInked(at: Vec2): boolean;
}

export const laidSheet = ({ ink, outlines }: SheetViews, placement: Placement): LaidSheet => ({
  outlines: outlines.map((ring) => ring.map((px) => sheetToShip(placement, px))),
  cellM: ink.pxPerCell * metresPerPixel(placement),
  isInked: (at) => isInked(ink, shipToSheet(placement, at)),
});

/** The smallest outline that holds a point, or lies within `slack` of it. */
export const outlineAt = (outlines: Ring[], at: Vec2, slack = 0): Ring | undefined =>
  outlines
    .filter((outline) => distanceTo([{ outline, holes: [] }], at) <= slack)
    .sort((a, b) => Math.abs(signedArea(a)) - Math.abs(signedArea(b)))[0];

/** The share of a straight stretch that is inked, with `slackM` to either side. */
export function inkedShare(sheet: LaidSheet, from: Vec2, to: Vec2, slackM = 0): number {
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  const lengthM = Math.hypot(dx, dy);
  const count = Math.max(2, Math.min(60, Math.round(lengthM / sheet.cellM)));
  const asides = slackM > 0 ? [0, -slackM / lengthM, slackM / lengthM] : [0];
  let inked = 0;
  for (let i = 0.5; i < count; i++) {
    const [x, y] = [from[0] + (dx * i) / count, from[1] + (dy * i) / count];
    if (asides.some((aside) => sheet.isInked([x - aside * dy, y + aside * dx]))) inked++;
  }
  return inked / count;
}

/** A deck line is at least this long to one side of a click, which may be at its end. */
const LEAST_LINE_M = 2;

/** The y of the nearest line that runs fore and aft within `reachM` of a point. Without one, the point's own. */
export function lineNear(sheet: LaidSheet, [x, y]: Vec2, reachM: number): number {
  const step = sheet.cellM / 2;
  const isLine = (at: number) =>
    [-1, 1].some((way) => inkedShare(sheet, [x, at], [x + way * LEAST_LINE_M, at]) >= 0.8);
  for (let off = 0; off <= reachM; off += step) {
    const found = [y + off, y - off].find(isLine);
    if (found === undefined) continue;
    let [low, high] = [found, found];
    while (found - low < 6 * step && isLine(low - step)) low -= step;
    while (high - found < 6 * step && isLine(high + step)) high += step;
    return (low + high) / 2;
  }
  return y;
}

export function middleOf(ring: Ring): Vec2 {
  const { minX, minY, maxX, maxY } = boundsOf(ring);
  return [(minX + maxX) / 2, (minY + maxY) / 2];
}

import { fill, intersection } from "../../geometry/clip.ts";
import { toRad, type Vec2 } from "../../geometry/frame.ts";
import { areaOf, boundsOf, edgesOf, ringsOf, signedArea, type Ring } from "../../geometry/polygon.ts";
import { spansAlong } from "../../geometry/section.ts";
import { inkedShare, middleOf, type LaidSheet } from "./laid-sheet.ts";

/* Where a plan on a sheet belongs on the ship. Each answer is undefined where the sheet does not show it. */

/** The direction in which an area is longest, as an angle. */
function longAxisOf(ring: Ring): number {
  const [x0, y0] = middleOf(ring);
  let [area, sumX, sumY, xx, yy, xy] = [0, 0, 0, 0, 0, 0];
  for (const [from, to] of edgesOf(ring)) {
    const [ax, ay, bx, by] = [from[0] - x0, from[1] - y0, to[0] - x0, to[1] - y0];
    const twice = ax * by - bx * ay;
    area += twice / 2;
    sumX += (twice * (ax + bx)) / 6;
    sumY += (twice * (ay + by)) / 6;
    xx += (twice * (ax * ax + ax * bx + bx * bx)) / 12;
    yy += (twice * (ay * ay + ay * by + by * by)) / 12;
    xy += (twice * (2 * ax * ay + ax * by + bx * ay + 2 * bx * by)) / 24;
  }
  const central = (moment: number, a: number, b: number) => moment / area - (a * b) / area ** 2;
  return Math.atan2(2 * central(xy, sumX, sumY), central(xx, sumX, sumX) - central(yy, sumY, sumY)) / 2;
}

/** A plan that is turned less than this is taken as square to the sheet. */
const SQUARE_RAD = toRad(0.08);
/** An end of a hull is the bow, against the custom of drawing it to the right, if it is this much narrower. */
const PLAINLY_NARROWER = 0.75;

/** The breadth of an outline across it at `x`, and 0 beyond its ends. */
function breadthAt(ring: Ring, x: number): number {
  const { minY } = boundsOf(ring);
  const spans = spansAlong([ring], [x, minY - 1], [0, 1]);
  return spans.length > 0 ? spans.at(-1)![1] - spans[0]![0] : 0;
}

/** The two ends of a plan of the whole ship, on its centreline. `outline` and the answer are in pixels. */
export function sternAndBowOf(outline: Ring): [stern: Vec2, bow: Vec2] {
  const found = longAxisOf(outline);
  const square = (Math.round(found / (Math.PI / 2)) * Math.PI) / 2;
  const angle = Math.abs(found - square) < SQUARE_RAD ? square : found;
  const turn = ([x, y]: Vec2, by: number): Vec2 => [
    x * Math.cos(by) - y * Math.sin(by),
    x * Math.sin(by) + y * Math.cos(by),
  ];
  const straight = outline.map((corner) => turn(corner, -angle));
  const { minX, maxX } = boundsOf(straight);
  const fullness = (endX: number, way: number) =>
    [0.01, 0.03, 0.06].reduce(
      (sum, share) => sum + breadthAt(straight, endX + way * share * (maxX - minX)),
      0,
    );
  const [left, right] = [minX, maxX].map((x) => turn([x, middleOf(straight)[1]], angle)) as [Vec2, Vec2];
  return fullness(minX, 1) < PLAINLY_NARROWER * fullness(maxX, -1) ? [right, left] : [left, right];
}

/** A frame number or a tick that touches a plan makes a bump no larger than this. */
const BUMP = { lengthM: 1.6, breadthM: 3.5 };

/** The x of a plan's front end, leaving out a small bump on a wide front. */
export function frontOf(outline: Ring): number {
  const { maxX } = boundsOf(outline);
  for (let x = maxX - 0.05; x > maxX - BUMP.lengthM; x -= 0.05) {
    const breadthM = breadthAt(outline, x);
    if (breadthM > BUMP.breadthM) return breadthAt(outline, x - 0.4) > 2 * BUMP.breadthM ? x : maxX;
  }
  return maxX;
}

/** A centreline runs on past a plan, over about this stretch. */
const STUB_M = [0.4, 1.6] as const;
const SYMMETRIC_SHARE = 0.95;

/** The y of a plan's centreline: the one that is drawn, or else the middle of a plan whose sides are alike. */
export function centrelineOf(sheet: LaidSheet, outline: Ring): number | undefined {
  const { minX, maxX, minY, maxY } = boundsOf(outline);
  const middleY = (minY + maxY) / 2;
  const isDrawn = (y: number) =>
    inkedShare(sheet, [minX, y], [maxX, y]) >= 0.5 &&
    Math.max(
      inkedShare(sheet, [minX - STUB_M[0], y], [minX - STUB_M[1], y]),
      inkedShare(sheet, [maxX + STUB_M[0], y], [maxX + STUB_M[1], y]),
    ) >= 0.5;
  const drawn: number[] = [];
  for (let y = minY + 0.5; y < maxY - 0.5; y += sheet.cellM / 2) if (isDrawn(y)) drawn.push(y);
  const [nearest] = drawn.toSorted((a, b) => Math.abs(a - middleY) - Math.abs(b - middleY));
  if (nearest !== undefined) {
    const line = drawn.filter((y) => Math.abs(y - nearest) < 4 * sheet.cellM);
    return (line[0]! + line.at(-1)!) / 2;
  }
  const mirrored = outline.map(([x, y]): Vec2 => [x, 2 * middleY - y]);
  const shared = areaOf(intersection(ringsOf(fill([outline])), ringsOf(fill([mirrored]))));
  return shared >= SYMMETRIC_SHARE * Math.abs(signedArea(outline)) ? middleY : undefined;
}

const STEP_M = 0.1;
/** A plan fits the hull where its breadth differs by no more than this, on average. */
const FITS_M = 0.3;
/** It must fit this much worse at every place that is more than `ELSEWHERE_M` away. */
const WORSE_M = 0.12;
const ELSEWHERE_M = 1.5;

/** A plan that fits within this of where it is drawn is straight under the hull's, and differs only by rake or flare. */
const IN_LINE_M = 3;
/** A side view that reaches this far past an end of the hull's plan shows a raked end. */
const RAKE_M = 0.8;

/**
 * How far forward to move a plan so that its sides lie on the hull's. Straight sides would fit anywhere, and give no
 * answer. Nor does a deck at a raked end, which has the hull's shape but not its place: `sideView` shows those.
 */
export function fitAlong(
  outline: Ring,
  hull: Ring,
  sideView?: [aft: number, fore: number],
): number | undefined {
  const moveM = bestFit(outline, hull);
  if (moveM === undefined) return undefined;
  if (Math.abs(moveM) <= IN_LINE_M) return 0;
  const [own, whole] = [boundsOf(outline), boundsOf(hull)];
  const [aft, fore] = sideView ?? [whole.minX, whole.maxX];
  const raked =
    (own.minX + moveM < whole.minX + IN_LINE_M && aft < whole.minX - RAKE_M) ||
    (own.maxX + moveM > whole.maxX - IN_LINE_M && fore > whole.maxX + RAKE_M);
  return raked ? undefined : moveM;
}

function bestFit(outline: Ring, hull: Ring): number | undefined {
  const breadthsOf = (ring: Ring) => {
    const { minX, maxX } = boundsOf(ring);
    const length = Math.floor((maxX - minX) / STEP_M);
    return { minX, all: Array.from({ length }, (_, i) => breadthAt(ring, minX + (i + 0.5) * STEP_M)) };
  };
  const [own, whole] = [breadthsOf(outline), breadthsOf(hull)];
  const over = Math.round(ELSEWHERE_M / STEP_M);
  const misfits = Array.from({ length: whole.all.length - own.all.length + 2 * over }, (_, i) => ({
    steps: i - over,
    meanM:
      own.all.reduce((sum, m, j) => sum + Math.abs(m - (whole.all[i - over + j] ?? 0)), 0) / own.all.length,
  })).sort((a, b) => a.meanM - b.meanM);
  const [best] = misfits;
  const nextBest = misfits.find(({ steps }) => Math.abs(steps - best!.steps) > over);
  return best && best.meanM <= FITS_M && (nextBest?.meanM ?? Infinity) >= 2 * best.meanM + WORSE_M
    ? whole.minX + best.steps * STEP_M - own.minX
    : undefined;
}

import type { Vec2 } from "../../geometry/frame.ts";
import { boundsOf, ringContains, signedArea, type Ring } from "../../geometry/polygon.ts";
import { rectangleBetween } from "../../geometry/reshape.ts";
import { spansAlong } from "../../geometry/section.ts";
import { cutOut, enclosedBy, outlineOf } from "./enclosed.ts";
import { inkedShare, type LaidSheet } from "./laid-sheet.ts";
import { coveredBySquares, grown, maskWhere, piecesOf, shrunk } from "./mask.ts";

/* A structure takes deck away from the check, so each outline here lies inside the lines that are drawn. */

/** Half the width of a door. */
const GAP_M = 0.45;
/** Open deck comes at least this near to the deck's outline, across any bulwark or rail. */
const EDGE_M = 1.1;
/** Whatever joins a house by less than twice this, such as pipes or a ladder, is cut off. */
const NECK_M = 0.9;
/** Pipes and seams enclose open deck too. A shape with this share, or this area, so far from any line may be that, and not rooms. */
const BARE_M = 1.5;
const BARE_SHARE = 0.15;
const BARE_M2 = 40;
/** A larger shape of that kind is never taken. */
const MOST_BARE_M2 = 300;

/** The shape at a point that lines part from the open deck round it, with all its rooms. */
function islandAt(sheet: LaidSheet, deck: Ring, at: Vec2): { outline?: Ring; mayBeDeck?: boolean } {
  const { cellM } = sheet;
  const { minX, minY, maxX, maxY } = boundsOf(deck);
  const [x0, y0] = [minX - 2 * cellM, minY - 2 * cellM];
  const size = { width: Math.ceil((maxX - x0) / cellM) + 2, height: Math.ceil((maxY - y0) / cellM) + 2 };
  const toSheet = ([column, row]: Vec2): Vec2 => [x0 + column * cellM, y0 + row * cellM];
  const rows = Array.from({ length: size.height }, (_, row) =>
    spansAlong([deck], toSheet([0, row + 0.5]), [1, 0]),
  );
  const onDeck = maskWhere(size, (i) => {
    const alongM = ((i % size.width) + 0.5) * cellM;
    return rows[Math.floor(i / size.width)]!.some(([from, to]) => alongM > from && alongM < to);
  });
  const within = shrunk(onDeck, EDGE_M / cellM);
  const lines = shrunk(onDeck, (EDGE_M - GAP_M) / cellM);
  // The deck's own outline is rubbed out, so that the open deck and the paper round it are one.
  const ink = maskWhere(
    size,
    (i) =>
      lines.cells[i] === 1 &&
      sheet.isInked(toSheet([(i % size.width) + 0.5, Math.floor(i / size.width) + 0.5])),
  );
  const enclosed = enclosedBy(ink, GAP_M / cellM, ({ labels }) => {
    const open = new Set<number>();
    for (let i = 0; i < labels.length; i++) if (within.cells[i] === 0 && labels[i]! > 0) open.add(labels[i]!);
    return open;
  });
  const clicked = Math.floor((at[1] - y0) / cellM) * size.width + Math.floor((at[0] - x0) / cellM);
  const label = enclosed.labels[clicked];
  if (!label) return {};
  const island = maskWhere(size, (i) => enclosed.labels[i] === label);
  const { labels, pieces } = piecesOf(coveredBySquares(island, NECK_M / cellM));
  const piece = pieces[labels[clicked]! - 1];
  if (!piece) return {};
  const { mask, left, top } = cutOut(labels, size.width, piece, 2);
  const outline = outlineOf(shrunk(mask, LINE_CELLS), "inward");
  const nearInk = grown(ink, BARE_M / cellM);
  const bare = labels.reduce(
    (count, each, i) => count + Number(each === piece.label && nearInk.cells[i] === 0),
    0,
  );
  return {
    outline: outline?.map(([column, row]) => toSheet([left + column, top + row])),
    mayBeDeck: bare > Math.min(BARE_SHARE * piece.count, BARE_M2 / cellM ** 2),
  };
}

/** The most that a line is taken to be wide. */
const LINE_CELLS = 3;
const MOST_WALLS = 10;
const LEAST_SIDE_M = 0.8;
/** A wall has doors in it. */
const WALL_SHARE = 0.85;

/** The smallest rectangle of walls round a point. The centreline is no wall, and nor are the diagonals that mark a casing. */
function boxAt(sheet: LaidSheet, deck: Ring, at: Vec2, centrelineY: number): Ring | undefined {
  const { cellM } = sheet;
  const wallsToward = (axis: 0 | 1, way: number): number[] => {
    const found: number[] = [];
    for (let off = cellM, last = false; found.length < MOST_WALLS; off += cellM / 2) {
      const point = at.with(axis, at[axis] + way * off) as Vec2;
      if (!ringContains(deck, point)) break;
      const along = (metres: number) => point.with(1 - axis, point[1 - axis]! + metres) as Vec2;
      const wall = inkedShare(sheet, along(-LEAST_SIDE_M / 2), along(LEAST_SIDE_M / 2)) >= 0.6;
      if (wall && !last && (axis === 0 || Math.abs(point[1] - centrelineY) > 0.3)) found.push(point[axis]);
      last = wall;
    }
    return found;
  };
  const [aft, fore, starboard, port] = [
    wallsToward(0, -1),
    wallsToward(0, 1),
    wallsToward(1, -1),
    wallsToward(1, 1),
  ];
  const boxes = aft.flatMap((x0) =>
    fore.flatMap((x1) =>
      starboard.flatMap((y0) => port.map((y1) => ({ x0, x1, y0, y1, areaM2: (x1 - x0) * (y1 - y0) }))),
    ),
  );
  const box = boxes
    .filter(({ x0, x1, y0, y1 }) => Math.min(x1 - x0, y1 - y0) >= LEAST_SIDE_M)
    .sort((a, b) => a.areaM2 - b.areaM2)
    .find(({ x0, x1, y0, y1 }) =>
      rectangleBetween([x0, y0], [x1, y1]).every(
        (from, i, corners) => inkedShare(sheet, from, corners[(i + 1) % 4]!, cellM) >= WALL_SHARE,
      ),
    );
  return box && rectangleBetween([box.x0, box.y0], [box.x1, box.y1]);
}

/** Nothing that covers more of its deck than this is taken for a structure. */
const MOST_SHARE = 0.9;

/** The outline of the deckhouse or funnel at a point of a deck's plan, if its lines are closed. */
export function structureAt(sheet: LaidSheet, deck: Ring, at: Vec2, centrelineY: number): Ring | undefined {
  const island = islandAt(sheet, deck, at);
  const box = !island.outline || island.mayBeDeck ? boxAt(sheet, deck, at, centrelineY) : undefined;
  const tooLarge = island.mayBeDeck && island.outline && Math.abs(signedArea(island.outline)) > MOST_BARE_M2;
  const outline = box ?? (tooLarge ? undefined : island.outline);
  return outline && Math.abs(signedArea(outline)) <= MOST_SHARE * Math.abs(signedArea(deck))
    ? outline
    : undefined;
}

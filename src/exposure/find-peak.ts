import FlatQueue from "flatqueue";
import { clamp, type Vec3 } from "../geometry/frame.ts";
import { contains, nearestOnEdge } from "../geometry/polygon.ts";
import { quarterOf, rootCell, slabOf, type Cell, type DeckSpace } from "./deck-cell.ts";
import { ratioAt, type Term } from "./field.ts";

export interface Peak {
  /** No place is above this. */
  ratio: number;
  /** The most exposed point found. */
  at: Vec3;
}

/** Under this share of the limit, the tolerance stops shrinking with the peak. */
const NEGLIGIBLE_RATIO = 0.1;
const NEARBY_M = 0.02;
const SMALLEST_HALF_M = 0.0005;
/** Splits times antennas. Stopping early leaves a looser bound, never a wrong one. */
const MAX_WORK = 1_000_000;
/** Once it is known which side of the limit the peak is on, splits times antennas stop at this. */
const MAX_TIGHTENING = 60_000;

/**
 * False if the field at a point is shown to be under a ratio, given a bound on each term there. The terms with the
 * larger bounds are worked out first, since a few of those mostly settle it.
 */
function mayBeAbove(
  field: Term[],
  bounds: number[],
  x: number,
  y: number,
  z: number,
  ratio: number,
): boolean {
  let most = 0;
  for (const bound of bounds) most += bound;
  const mean = most / bounds.length;
  for (let pass = 0; pass < 2; pass++)
    for (let i = 0; i < bounds.length; i++) {
      if (bounds[i]! >= mean !== (pass === 0)) continue;
      most -= bounds[i]! - field[i]!.least(x, y, z);
      if (most < ratio * (1 - 1e-9)) return false;
    }
  return true;
}

/**
 * The highest exposure on a deck, bounded from above to within `tolerance`. Always splits the cell with the
 * highest bound, and goes on past the tolerance while it is still open whether the limit is exceeded.
 * A peak that is shown to be at most `enough` is not narrowed further.
 */
export function findPeak(field: Term[], space: DeckSpace, tolerance: number, enough = 0): Peak {
  const queue = new FlatQueue<{ cell: Cell; bounds: number[] }>();
  /** Only which side of the limit the peak is on matters. */
  const rough = tolerance === Infinity;
  let found = -1;
  /** Each term's bound may be a little loose, the more so in a large cell. One that is under that is inherited. */
  function add(cell: Cell | undefined, inherited: number[]): void {
    if (!cell) return;
    const scale = Math.max(NEGLIGIBLE_RATIO, found, rough ? 1 : enough);
    const slight = (Math.min(tolerance, 0.3) * scale * Math.min(rough ? 2 : 4, 4 * cell.half)) / field.length;
    const bounds = inherited.slice();
    let sum = 0;
    for (let i = 0; i < field.length; i++) {
      const before = bounds[i]!;
      sum += bounds[i] = before <= slight ? before : Math.min(before, field[i]!.most(cell, slight));
    }
    queue.push({ cell, bounds }, -sum);
  }
  let at: Vec3 = [0, 0, 0];

  function sample(x: number, y: number, z: number): void {
    const ratio = ratioAt(field, x, y, z);
    if (ratio <= found) return;
    found = ratio;
    at = [x, y, z];
  }

  function sampleIn(cell: Cell, bounds: number[], z: number): void {
    const [x, y] = cell.edges[0] ? nearestOnEdge(cell.edges[0], [cell.x, cell.y]) : [cell.x, cell.y];
    const inside = Math.abs(x - cell.x) <= cell.half && Math.abs(y - cell.y) <= cell.half;
    if (!inside || mayBeAbove(field, bounds, x, y, z, found)) sample(x, y, z);
  }

  /** The search can close in on the very edge of a beam from outside it. The beam is then just beside. */
  function sampleAround(cell: Cell): void {
    for (let i = 0; i < 27; i++) {
      const [dx, dy, dz] = [i, i / 3, i / 9].map((n) => ((Math.floor(n) % 3) - 1) * NEARBY_M) as Vec3;
      const [x, y] = [cell.x + dx, cell.y + dy];
      if (contains(space.places, [x, y])) sample(x, y, clamp(cell.z1 + dz, space.z0, space.z1));
    }
  }

  add(
    rootCell(space, 1),
    field.map(() => Infinity),
  );
  for (let splits = 0; ; splits++) {
    const bound = -queue.peekValue()!;
    const { cell, bounds } = queue.pop()!;
    // Beams mostly come from above, so head height is tried most often.
    if (splits % (rough ? 3 : 1) === 0)
      sampleIn(cell, bounds, splits % 4 === 3 ? (cell.z0 + cell.z1) / 2 : cell.z1);
    const tight =
      bound - found <= tolerance * Math.max(found, NEGLIGIBLE_RATIO) ||
      splits * field.length > MAX_TIGHTENING;
    const settled = tight && bound > 1 === found > 1;
    if (!settled && cell.half < SMALLEST_HALF_M) sampleAround(cell);
    if (
      settled ||
      bound <= enough ||
      cell.half < SMALLEST_HALF_M ||
      splits >= MAX_WORK / Math.max(20, field.length)
    )
      return { ratio: Math.max(bound, found), at };
    if (cell.z1 - cell.z0 > 4 * cell.half) {
      const middle = (cell.z0 + cell.z1) / 2;
      add(slabOf(cell, cell.z0, middle), bounds);
      add(slabOf(cell, middle, cell.z1), bounds);
    } else {
      for (let quarter = 0; quarter < 4; quarter++) add(quarterOf(cell, quarter, space.places), bounds);
    }
  }
}

import FlatQueue from "flatqueue";
import { clamp, type Vec2, type Vec3 } from "../geometry/frame.ts";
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
  function add(cell: Cell | undefined, inherited?: number[]): void {
    if (!cell) return;
    const scale = Math.max(NEGLIGIBLE_RATIO, found, rough ? 1 : enough);
    const slight = (Math.min(tolerance, 0.3) * scale * Math.min(rough ? 2 : 4, 4 * cell.half)) / field.length;
    const bounds: number[] = [];
    let sum = 0;
    for (let i = 0; i < field.length; i++) {
      const before = inherited?.[i] ?? Infinity;
      sum += bounds[i] = before <= slight ? before : Math.min(before, field[i]!.most(cell, slight));
    }
    queue.push({ cell, bounds }, -sum);
  }
  let at: Vec3 = [0, 0, 0];

  function sample({ x, y, edges }: Cell, z: number): void {
    const place: Vec2 = edges[0] ? nearestOnEdge(edges[0], [x, y]) : [x, y];
    const ratio = ratioAt(field, place[0], place[1], z);
    if (ratio <= found) return;
    found = ratio;
    at = [place[0], place[1], z];
  }

  /** The search can close in on the very edge of a beam from outside it. The beam is then just beside. */
  function sampleAround(cell: Cell): void {
    for (let i = 0; i < 27; i++) {
      const [dx, dy, dz] = [i, i / 3, i / 9].map((n) => ((Math.floor(n) % 3) - 1) * NEARBY_M) as Vec3;
      const [x, y] = [cell.x + dx, cell.y + dy];
      if (contains(space.places, [x, y]))
        sample({ ...cell, x, y, edges: [] }, clamp(cell.z1 + dz, space.z0, space.z1));
    }
  }

  add(rootCell(space, 1));
  for (let splits = 0; ; splits++) {
    const bound = -queue.peekValue()!;
    const { cell, bounds } = queue.pop()!;
    // Beams mostly come from above, so head height is tried most often.
    if (splits % (rough ? 3 : 1) === 0) sample(cell, splits % 4 === 3 ? (cell.z0 + cell.z1) / 2 : cell.z1);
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

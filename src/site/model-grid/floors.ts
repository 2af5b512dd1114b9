import type { HeightField } from "./height-field.ts";

/** Less than standing height, because people stoop. */
export const HEADROOM_M = 1.4;
/** A rise that is walked over. */
export const STEP_M = 0.3;
/** A lower slit is taken for a flaw in the model, not an opening. */
const OPENING_M = 0.3;

/** One cell where a person could stand. */
export interface Floor {
  column: number;
  z: number;
  covered: boolean;
  /** Nothing of the model is under it. */
  lowest: boolean;
}

/** Marks each span whose top can be reached by air from the sky. */
export function airedSpans({ solids, perRow }: HeightField): Uint8Array {
  const { first, next, top } = solids;
  const aired = new Uint8Array(solids.count);
  const waiting: number[] = [];
  function spread(from: number, bottom: number, ceiling: number): void {
    for (const column of [from - 1, from + 1, from - perRow, from + perRow]) {
      for (let span = first[column] ?? 0; span; span = next[span]!) {
        if (aired[span] || Math.min(ceiling, solids.ceiling(span)) - Math.max(bottom, top[span]!) < OPENING_M)
          continue;
        aired[span] = 1;
        waiting.push(column, span);
      }
    }
  }
  // The air beside and under the model is outside, too: it reaches a side deck beneath an overhang.
  for (const [column, span] of first.entries())
    spread(column, -Infinity, span ? solids.bottom[span]! : Infinity);
  while (waiting.length > 0) {
    const span = waiting.pop()!;
    spread(waiting.pop()!, top[span]!, solids.ceiling(span));
  }
  return aired;
}

/** The near-level cells with headroom that are open to the air, by column; and how many more are shut in. */
export function floorsOf(field: HeightField): { floors: Map<number, Floor[]>; enclosedCells: number } {
  const { solids, levels } = field;
  const aired = airedSpans(field);
  const floors = new Map<number, Floor[]>();
  let enclosedCells = 0;
  for (const [column, lowest] of solids.first.entries()) {
    const found: Floor[] = [];
    for (let span = lowest; span; span = solids.next[span]!) {
      const [top, ceiling] = [solids.top[span]!, solids.ceiling(span)];
      const z = levels.topWithin(column, Math.max(top - STEP_M, solids.bottom[span]!), top);
      if (z === undefined || ceiling - z < HEADROOM_M) continue;
      const covered = ceiling < Infinity;
      if (aired[span] || !covered) found.push({ column, z, covered, lowest: span === lowest });
      else enclosedCells++;
    }
    if (found.length > 0) floors.set(column, found);
  }
  return { floors, enclosedCells };
}

/** The columns of some cells, and those beside them where the same floor runs under a wall or a rail. */
export function columnsReached(cells: Floor[], { perRow, solids, levels }: HeightField): Set<number> {
  const columns = new Set(cells.map(({ column }) => column));
  const around = [1, perRow - 1, perRow, perRow + 1].flatMap((step) => [step, -step]);
  for (const { column, z } of cells) {
    for (const step of around) {
      const near = column + step;
      if (columns.has(near) || levels.topWithin(near, z - STEP_M, z + STEP_M) === undefined) continue;
      if (solids.topWithin(near, z + STEP_M, z + 2) !== undefined) columns.add(near);
    }
  }
  return columns;
}

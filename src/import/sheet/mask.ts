/** A black and white picture, row by row. A cell is 1 where it is set. */
export interface Mask {
  width: number;
  height: number;
  cells: Uint8Array;
}

export function maskWhere({ width, height }: Omit<Mask, "cells">, isSet: (index: number) => boolean): Mask {
  const cells = new Uint8Array(width * height);
  for (let i = 0; i < cells.length; i++) if (isSet(i)) cells[i] = 1;
  return { width, height, cells };
}

/** Steps across and along a diagonal, whose ratio is near the root of 2. */
const [ACROSS, DIAGONAL] = [5, 7];
const FAR = 60_000;

/** For each cell, `ACROSS` times its distance from the nearest one with this value, to within 8 %. */
function distancesTo({ width, height, cells }: Mask, value: number, diagonal = DIAGONAL): Uint16Array {
  const found = new Uint16Array(cells.length);
  for (let i = 0; i < cells.length; i++) found[i] = cells[i] === value ? 0 : FAR;
  for (const way of [1, -1]) {
    for (let row = 0; row < height; row++) {
      const start = way > 0 ? row * width : (height - row) * width - 1;
      for (let column = 0, i = start; column < width; column++, i += way) {
        let least = found[i]!;
        if (least === 0) continue;
        if (column > 0) least = Math.min(least, found[i - way]! + ACROSS);
        if (row > 0) {
          const before = i - way * width;
          least = Math.min(least, found[before]! + ACROSS);
          if (column > 0) least = Math.min(least, found[before - way]! + diagonal);
          if (column < width - 1) least = Math.min(least, found[before + way]! + diagonal);
        }
        found[i] = least;
      }
    }
  }
  return found;
}

export function grown(mask: Mask, byCells: number): Mask {
  const distances = distancesTo(mask, 1);
  return maskWhere(mask, (i) => distances[i]! <= byCells * ACROSS);
}

export function shrunk(mask: Mask, byCells: number): Mask {
  const distances = distancesTo(mask, 0);
  return maskWhere(mask, (i) => distances[i]! > byCells * ACROSS);
}

/** The part of a mask that squares can cover, each reaching `halfCells` from its middle. Square corners are kept. */
export function coveredBySquares(mask: Mask, halfCells: number): Mask {
  const inward = distancesTo(mask, 0, ACROSS);
  const outward = distancesTo(
    maskWhere(mask, (i) => inward[i]! > halfCells * ACROSS),
    1,
    ACROSS,
  );
  return maskWhere(mask, (i) => outward[i]! <= halfCells * ACROSS);
}

/** The cells that are joined, side by side. */
export interface Piece {
  /** From 1. */
  label: number;
  count: number;
  left: number;
  right: number;
  top: number;
  bottom: number;
}

/** Numbers each piece of a mask. An unset cell has the label 0. */
export function piecesOf({ width, cells }: Mask): { labels: Int32Array; pieces: Piece[] } {
  const labels = new Int32Array(cells.length);
  const pieces: Piece[] = [];
  const isFree = (i: number) => cells[i] === 1 && labels[i] === 0;
  for (let first = 0; first < cells.length; first++) {
    if (!isFree(first)) continue;
    const piece = { label: pieces.length + 1, count: 0, left: width, right: 0, top: Infinity, bottom: 0 };
    pieces.push(piece);
    for (const waiting = [first]; waiting.length > 0;) {
      let from = waiting.pop()!;
      if (!isFree(from)) continue;
      const row = Math.floor(from / width);
      let to = from;
      while (from > row * width && isFree(from - 1)) from--;
      while (to < (row + 1) * width - 1 && isFree(to + 1)) to++;
      labels.fill(piece.label, from, to + 1);
      piece.count += to + 1 - from;
      piece.left = Math.min(piece.left, from - row * width);
      piece.right = Math.max(piece.right, to - row * width);
      piece.top = Math.min(piece.top, row);
      piece.bottom = Math.max(piece.bottom, row);
      for (const step of [-width, width])
        for (let i = Math.max(0, from + step); i <= Math.min(cells.length - 1, to + step); i++)
          if (isFree(i) && (i === from + step || !isFree(i - 1))) waiting.push(i);
    }
  }
  return { labels, pieces };
}

/** The pieces of line work, widened by a cell so that the cells of a thin slanting line are joined side by side. */
export const strokesOf = (mask: Mask): ReturnType<typeof piecesOf> =>
  piecesOf(maskWhere(mask, (i) => mask.cells[i] === 1 || (i % mask.width > 0 && mask.cells[i - 1] === 1)));

/** Spreads labels, in place and all at one pace, into the cells of `open` that have none. */
export function spread(labels: Int32Array, { width, cells: open }: Mask, mostSteps = Infinity): void {
  let front: number[] = [];
  const reach = (i: number, label: number) => {
    if (open[i] !== 1 || labels[i] !== 0) return;
    labels[i] = label;
    front.push(i);
  };
  const isFree = (i: number) => open[i] === 1 && labels[i] === 0;
  for (let i = 0; i < labels.length; i++)
    if (labels[i] !== 0 && (isFree(i - 1) || isFree(i + 1) || isFree(i - width) || isFree(i + width)))
      front.push(i);
  for (let step = 0; step < mostSteps && front.length > 0; step++) {
    const last = front;
    front = [];
    for (const i of last) {
      const [label, column] = [labels[i]!, i % width];
      if (column > 0) reach(i - 1, label);
      if (column < width - 1) reach(i + 1, label);
      if (i >= width) reach(i - width, label);
      if (i < labels.length - width) reach(i + width, label);
    }
  }
}

interface Ray {
  start: number;
  step: number;
  length: number;
}

/** From each of the four edges, a ray inward along each row or column. */
export function raysOf({ width, height }: Mask): Ray[][] {
  const along = (count: number, rayAt: (i: number) => Ray) =>
    Array.from({ length: count }, (_, i) => rayAt(i));
  return [
    along(height, (row) => ({ start: row * width, step: 1, length: width })),
    along(height, (row) => ({ start: (row + 1) * width - 1, step: -1, length: width })),
    along(width, (column) => ({ start: column, step: width, length: height })),
    along(width, (column) => ({ start: (height - 1) * width + column, step: -width, length: height })),
  ];
}

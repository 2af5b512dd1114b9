import { CELL_DEG, COLUMNS } from "../../../../sky/grid.ts";

/* SVG paths over the sky grid, in degrees: x is the bearing and y the angle down from the zenith. */

/** Calls `visit` for each stretch of 0 to `count` over which `holds` is true. */
function forEachStretch(
  count: number,
  holds: (i: number) => boolean,
  visit: (from: number, to: number) => void,
) {
  for (let from = 0; from < count; from++) {
    if (!holds(from)) continue;
    let to = from + 1;
    while (to < count && holds(to)) to++;
    visit(from * CELL_DEG, to * CELL_DEG);
    from = to;
  }
}

export function cellsPath(rows: number, holds: (cell: number) => boolean): string {
  let path = "";
  for (let row = 0; row < rows; row++)
    forEachStretch(
      COLUMNS,
      (column) => holds(row * COLUMNS + column),
      (from, to) => (path += `M${from} ${row * CELL_DEG}H${to}v${CELL_DEG}H${from}z`),
    );
  return path;
}

/** The lines between cells of different value. */
export function bordersPath(rows: number, valueAt: (cell: number) => unknown): string {
  let path = "";
  const differs = (cell: number, step: number) => valueAt(cell) !== valueAt(cell - step);
  for (let row = 1; row < rows; row++)
    forEachStretch(
      COLUMNS,
      (column) => differs(row * COLUMNS + column, COLUMNS),
      (from, to) => (path += `M${from} ${row * CELL_DEG}H${to}`),
    );
  for (let column = 1; column < COLUMNS; column++)
    forEachStretch(
      rows,
      (row) => differs(row * COLUMNS + column, 1),
      (from, to) => (path += `M${column * CELL_DEG} ${from}V${to}`),
    );
  return path;
}

/** A line along an elevation given for each column, broken where that is 90. */
export const floorPath = (floorDeg: number[]): string =>
  floorDeg
    .map((deg, column) => {
      const move = (floorDeg[column - 1] ?? 90) === 90 ? "M" : "L";
      return deg === 90 ? "" : `${move}${(column + 0.5) * CELL_DEG} ${(90 - deg).toFixed(2)}`;
    })
    .join("");

import { toRad } from "../geometry/frame.ts";

/*
 * The sky round a dish, fixed to the ship, in square cells. Columns run clockwise from the bow. Rows run down
 * from the zenith, so a grid stops at the lowest elevation of interest. A cell's index is row × COLUMNS + column.
 */
export const CELL_DEG = 0.5;
export const COLUMNS = 360 / CELL_DEG;

export const wrapColumn = (column: number): number => ((column % COLUMNS) + COLUMNS) % COLUMNS;
export const columnAt = (bearingDeg: number): number => wrapColumn(Math.floor(bearingDeg / CELL_DEG));
export const rowAt = (elevationDeg: number): number => Math.floor((90 - elevationDeg) / CELL_DEG);
export const topOf = (row: number): number => 90 - row * CELL_DEG;
export const rowsDownTo = (elevationDeg: number): number => rowAt(Math.max(elevationDeg, -89.9)) + 1;

/** The solid angle of the part of a cell that is above `floorDeg`, where a whole hemisphere is COLUMNS. */
export const cellWeight = (row: number, floorDeg: number): number =>
  topOf(row) <= floorDeg
    ? 0
    : Math.sin(toRad(topOf(row))) - Math.sin(toRad(Math.max(topOf(row + 1), floorDeg)));

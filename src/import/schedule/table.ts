export const MAX_ROWS = 5000;
export const MAX_COLUMNS = 200;
export const TOO_LARGE = `has over ${MAX_ROWS} rows or ${MAX_COLUMNS} columns. Copy the antennas to a file of their own.`;

/** A note or comment that is attached to a cell. */
export interface Comment {
  row: number;
  column: number;
  text: string;
}

/** Cells as text. Blank rows are kept, so that row numbers are those the user sees. They count from 0. */
export interface Sheet {
  name: string;
  rows: string[][];
  /** Absent for a workbook. */
  delimiter?: string;
  guessedEncoding?: boolean;
  hiddenRows?: number[];
  /** Cells that are struck out, wholly or in part. */
  struck?: [row: number, column: number][];
  comments?: Comment[];
  /** Why it cannot be imported. Its rows are then only the first, which show whether it is a schedule. */
  refusal?: string;
}

export const letterOf = (index: number): string =>
  (index >= 26 ? letterOf(Math.floor(index / 26) - 1) : "") + String.fromCharCode(65 + (index % 26));

export const columnIndexOf = (letters: string): number =>
  Array.from(letters).reduce((sum, letter) => sum * 26 + parseInt(letter, 36) - 9, 0) - 1;

/** Rows without the empty cells and rows that trail them. */
export function trimmed(rows: string[][]): string[][] {
  const cut = rows.map((row) => row.slice(0, row.findLastIndex((cell) => cell.trim() !== "") + 1));
  return cut.slice(0, cut.findLastIndex((row) => row.length > 0) + 1);
}

import { wordsIn } from "./cells.ts";
import { readHeader } from "./headers.ts";
import { isUnit } from "./units.ts";

const ROWS_SEARCHED = 60;
const GROUP = /^(rx|receive|radome|(c|x|ku|ka)([ -]band)?)$/;

export interface Header {
  row: number;
  /** The row after the header and any row of units. */
  firstDataRow: number;
  titles: string[];
  /** How many different fields the titles name. */
  known: number;
}

const countKnown = (titles: string[]): number =>
  new Set(
    titles
      .slice(0, 200)
      .flatMap((title) => (title && readHeader(title).field) || [])
      .filter((field) => field !== "remarks"),
  ).size;

export const hasFigure = (cells: string[]): boolean => cells.some((cell) => /^[^\p{L}\d]*\d/u.test(cell));
const subtitle = (cell = ""): string => cell.replace(/^\s*(units?:?|text|[[(]?[-–—]+[\])]?)\s*$/i, "").trim();

/** Two rows of titles, joined with a third of units if they have one. */
function withUnits(header: Header, rows: string[][]): Header {
  const units = rows[header.firstDataRow] ?? [];
  if (hasFigure(units) || !units.some(isUnit)) return header;
  const titles = header.titles.map((title, i) => {
    // A title merged down through all three rows is repeated in this one.
    const merged = units[i] === rows[header.firstDataRow - 1]![i];
    return merged ? title : `${title} ${subtitle(units[i])}`.trim();
  });
  return { ...header, firstDataRow: header.firstDataRow + 1, titles, known: countKnown(titles) };
}

/** The header that starts at a row, joined with any rows of subtitles and units. */
export function headerAt(rows: string[][], row: number): Header {
  const [above = [], own = [], below = []] = [rows[row - 1], rows[row], rows[row + 1]];
  // A group title such as "Receive" changes the meaning of the title under it.
  const titles = own.map((title, i) =>
    (GROUP.test(wordsIn(above[i] ?? "")) && above[i] !== title ? `${above[i]} ${title}` : title).trim(),
  );
  const known = countKnown(titles);
  if (!hasFigure(below)) {
    // In a text file, a title that spans several columns stands in the first of them only.
    let spanning = "";
    const joined = Array.from({ length: Math.max(own.length, below.length) }, (_, i) => {
      const under = subtitle(below[i]);
      const over = titles[i] || (under && !isUnit(under) ? spanning : "");
      spanning = under ? over : "";
      return over === under ? over : `${over} ${under}`.trim();
    });
    const knownJoined = countKnown(joined);
    const parts = below.some((cell) => /^\s*tx\s*$/i.test(cell));
    const spans = own.some((title, i) => title && title === below[i]);
    if (
      below.some(isUnit) ||
      (new Set(own).size > 1 &&
        knownJoined >= countKnown(below) + (spans ? 0 : 1) &&
        knownJoined > known - (parts ? 1 : 0))
    ) {
      return withUnits({ row, firstDataRow: row + 2, titles: joined, known: knownJoined }, rows);
    }
  }
  return { row, firstDataRow: row + 1, titles, known };
}

/** The first row that names a schedule's worth of fields; else the one that names most, else the widest. */
export function findHeader(rows: string[][]): Header {
  const headers = Array.from({ length: Math.max(1, Math.min(rows.length, ROWS_SEARCHED)) }, (_, row) =>
    headerAt(rows, row),
  );
  const score = ({ known, titles }: Header) => (known > 1 ? Math.min(known, 6) : titles.length > 2 ? 1 : 0);
  return headers.toSorted((a, b) => score(b) - score(a))[0]!;
}

import { wordsOf } from "../../drawing/fit-text.ts";
import { HAZARD_LOOKS, type HazardState } from "../../exposure/hazard-state.ts";
import { LEAST_FILL, type Flow } from "./flow.ts";
import { COLOURS, leadingOf, TEXT, type TextStyle } from "./style.ts";
import { sumOf } from "./words.ts";

export interface Column {
  title: string;
  /** Its width, relative to the other columns'. */
  share: number;
  /** Figures are set to the right. */
  figures?: boolean;
}

/** Each text of a list starts a line. `leastLines` leaves room to write in the row by hand. */
export type Cell = string | { text: string | string[]; bold?: boolean; colour?: string; leastLines?: number };

export const strong = (text: string, colour?: string): Cell => ({ text, bold: true, colour });
/** Red is for the worker limit and amber for the public limit, and neither for anything else. */
export const inState = (text: string, state: HazardState): Cell =>
  state === "within" ? text : strong(text, HAZARD_LOOKS[state].ink);

const PAD = { x: 4, y: 1.7 };
const GAP = 6;
const LEADING = leadingOf(TEXT.cell);
/** A row of more lines than this may be split between pages. */
const MOST_KEPT_LINES = 14;

type Row = { lines: string[]; style: TextStyle }[];

const linesIn = (row: Row): number => Math.max(...row.map(({ lines }) => lines.length));
const heightOf = (lines: number): number => lines * LEADING + 2 * PAD.y;

function contentOf(cell: Cell): { texts: string[]; style: TextStyle } {
  const { text, ...look } = typeof cell === "string" ? { text: cell } : cell;
  return { texts: [text].flat(), style: { ...TEXT.cell, ...look } };
}

/** No column is widened for a word wider than this, which is a name and no figure. */
const MOST_WORD_WIDTH = 100;

function widestWord(flow: Flow, cell: Cell): number {
  const { texts, style } = contentOf(cell);
  const widths = texts.flatMap(wordsOf).map((word) => flow.widthOf(word, style) + 0.1);
  return Math.max(0, ...widths.filter((width) => width <= MOST_WORD_WIDTH));
}

/** Each column's share, but no less than its `least` while others have room to give. */
function widthsOf(columns: Column[], least: number[], whole: number): number[] {
  const total = sumOf(columns.map(({ share }) => share));
  const spare = columns.map(({ share }, i) => Math.max(0, (whole * share) / total - least[i]!));
  const left = whole - sumOf(least);
  return least.map((width, i) =>
    left > 0 ? width + (left * spare[i]!) / sumOf(spare) : (width * whole) / sumOf(least),
  );
}

/**
 * A table across the page, whose header is repeated on each page that it runs onto. Where a page will end
 * `endsAfter` below the table, enough rows stay with that ending for it not to stand alone.
 */
export function table(flow: Flow, columns: Column[], rows: Cell[][], endsAfter?: number): void {
  // Words that follow figures stand a little farther off.
  const insets = columns.map(({ figures }, i) => (!figures && columns[i - 1]?.figures ? 2.5 : 1) * PAD.x);
  const titles = columns.map(({ title }) => strong(title, COLOURS.accent));
  const least = insets.map(
    (inset, i) => inset + PAD.x + Math.max(...[titles, ...rows].map((row) => widestWord(flow, row[i] ?? ""))),
  );
  const widths = widthsOf(columns, least, flow.width);

  const laidOut = (cells: Cell[]): Row =>
    cells.map((cell, i) => {
      const { texts, style } = contentOf(cell);
      const lines = texts.flatMap((text) => flow.wrap(text, widths[i]! - insets[i]! - PAD.x, style));
      while (typeof cell !== "string" && lines.length < (cell.leastLines ?? 0)) lines.push("");
      return { lines, style };
    });

  function draw(row: Row, from: number, count: number): void {
    let x = flow.left;
    row.forEach(({ lines, style }, i) => {
      const { figures } = columns[i]!;
      const at = figures ? x + widths[i]! - PAD.x : x + insets[i]!;
      for (const [n, line] of lines.slice(from, from + count).entries())
        flow.write(line, at, flow.y + PAD.y + 0.8 + n * LEADING, style, figures ? 1 : 0);
      x += widths[i]!;
    });
    flow.y += heightOf(count);
    flow.rule(flow.y);
  }

  const header = laidOut(titles);
  function drawHeader(): void {
    flow.doc.rect(flow.left, flow.y, flow.width, heightOf(linesIn(header))).fill(COLOURS.tint);
    draw(header, 0, linesIn(header));
  }

  const body = rows.map(laidOut);
  let rest = sumOf(body.map((row) => heightOf(linesIn(row)))) + GAP + (endsAfter ?? Infinity);
  for (const [index, row] of body.entries()) {
    const ending = rest;
    rest -= heightOf(linesIn(row));
    if (index > 0 && rest < LEAST_FILL && ending >= LEAST_FILL && flow.need(ending)) drawHeader();
    for (let done = 0; done < linesIn(row);) {
      const opening = index === 0 && done === 0;
      const kept = heightOf(Math.min(linesIn(row) - done, MOST_KEPT_LINES));
      if (flow.need(kept + (opening ? heightOf(linesIn(header)) : 0)) || opening) drawHeader();
      const room = Math.max(1, Math.floor((flow.bottom - flow.y - 2 * PAD.y) / LEADING));
      const count = Math.min(linesIn(row) - done, room);
      draw(row, done, count);
      done += count;
    }
  }
  flow.y += GAP;
}

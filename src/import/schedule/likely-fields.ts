import { parseFrame } from "../../site/frames.ts";
import { bandsIn } from "./bands.ts";
import { allWordsIn, CENTRE, isBlank, isUnknown, plain, readingsOf, sideIn, wordsIn } from "./cells.ts";
import { FIELDS, filledBy, isPosition, type Field } from "./fields.ts";
import { mayHold, resemblance } from "./headers.ts";
import { EQUIPMENT, CHANGES_MEANING } from "./telling-words.ts";
import type { Column } from "./schedule.ts";
import { findUnit, isUnit } from "./units.ts";

/* What a column may be whose header is not known, judged by the header's words, its unit and the cells under it. */

/** The figures that are offered, with their usual sizes in the unit of the site file. Of equals, the first wins. */
const USUAL: Partial<Record<Field, [least: number, most: number]>> = {
  x: [3, 400],
  y: [0, 15],
  yStarboard: [0, 15],
  z: [4, 70],
  xAft: [3, 400],
  diameterM: [0.2, 4],
  frequencyMHz: [1, 40_000],
  powerW: [1, 60_000],
  lengthM: [0.2, 12],
  gainDbi: [0, 55],
  eirpDbw: [10, 80],
};
const OFFERED = [...Object.keys(USUAL), "frame", "band", "side", "name", "model"] as Field[];
/** These are offered only if the header or the cells point to them. */
const NEEDS_EVIDENCE = /^(lengthM|gainDbi|eirpDbw|model)$/;
const ROWS_JUDGED = 30;
const MOST_OFFERED = 4;

const PLACE_ON_BOARD = /\b(\w*mast|deck|island|wheelhouse|bridge|funnel|platform|rail|roof|wing|top|arch)\b/;
/** A column of places with one of these in its header may say how a figure is meant. */
const ABOUT_A_FIGURE = /\b(from|above|over|ref\w*|datum|origin|base|zero|rel\w*|block\w*|zones?|sectors?)\b/;

/** The first cells of a column that hold something. */
export function cellsOf({ index }: Column, body: string[][], most = Infinity): string[] {
  const cells: string[] = [];
  for (const row of body)
    if (cells.length < most && row[index] && !isBlank(row[index])) cells.push(row[index]);
  return cells;
}

/** How well a cell suits a field: 0 if it cannot be that field, 1 if it can, and more if it shows that it is. */
function suits(cell: string, field: Field, headerUnit: string): number {
  const words = wordsIn(cell);
  const [, digits, suffix = ""] =
    /^(?:ø|ca\.?|~|[ps]b?|port|stbd)? ?[+-]?(\d[\d.,]*(?: \d{3}\b)?)(?: ?[-/] ?[\d.,]+)? ?([a-z'"]*)/.exec(
      words,
    ) ?? [];
  if (field === "frame") return parseFrame(plain(cell)) ? (/^-?[\d.,]+$/.test(words) ? 0.6 : 4) : 0;
  if (field === "side") return !digits && words.length < 10 ? (sideIn(cell) ? 4 : +(words.length < 3)) : 0;
  if (field === "band") return !/\d/.test(words) && words.length < 9 && bandsIn(cell).length > 0 ? 4 : 0;
  if (field === "name" || field === "model")
    return digits || !/\p{L}{2}/u.test(words) ? 0 : EQUIPMENT.test(words) && field === "name" ? 3 : 1;
  const across = filledBy(field) === "y";
  if (!digits)
    return across ? 2 * +CENTRE.test(words) : field === "frequencyMHz" ? suits(cell, "band", "") / 2 : 0;
  if (sideIn(words.replace(/[\d.,]+ ?(m\b)?/, "").trim())) return across ? 4 : 0;

  const quantity = FIELDS[field].quantity!;
  const unit = findUnit(quantity, suffix || headerUnit);
  if (!unit && isUnit(suffix)) return 0;
  const value = readingsOf(digits.replace(" ", "")).at(-1)?.value ?? NaN;
  const isLength = quantity.units[0].name === "m";
  const stored = unit?.toStored(value) ?? (isLength && value > 400 ? value / 1000 : value);
  const [least, most] = USUAL[field]!;
  if (!(stored >= least && stored <= most)) return 0.4;
  if (words.startsWith("-") || value === 0) return across ? 3 : 0.4;
  // Sizes are often given in centimetres or inches, and places hardly ever.
  if (isLength) return !unit ? 1 : isPosition(field) && /^(cm|in)$/.test(unit.name) ? 0.6 : 1.5;
  return unit ? 3 : 0.8;
}

/** Whether a column only says where on board each antenna stands, as "main mast" does. It is read as remarks. */
export function namesPlaces(column: Column, body: string[][]): boolean {
  const first = cellsOf(column, body, ROWS_JUDGED);
  if (first.filter((cell) => PLACE_ON_BOARD.test(wordsIn(cell))).length <= first.length / 2) return false;
  const cells = cellsOf(column, body).map(allWordsIn);
  return (
    !ABOUT_A_FIGURE.test(wordsIn(column.title)) &&
    !Object.keys(USUAL).some((field) => FIELDS[field as Field].named.test(wordsIn(column.title))) &&
    !cells.some((words) => CHANGES_MEANING.test(words) || /\d[.,]\d|\d ?m\b|\bk[ua]\b/.test(words)) &&
    !cells.some((words) => EQUIPMENT.test(words.replace(/radar (mast|platform|arch)/, "")))
  );
}

/** Fields that stand in for each other have one slot, since a list needs only one of them. */
const slotOf = (field: Field): Field => (field === "band" ? "frequencyMHz" : filledBy(field));

/**
 * For each open column, the fields that it may be, the likeliest first. No two columns have the same first field: ""
 * stands first for one that is likeliest to be of no use.
 */
export function likelyFields(
  open: Column[],
  columns: Column[],
  body: string[][],
  most = MOST_OFFERED,
): Map<Column, (Field | "")[]> {
  const taken = new Set(columns.flatMap(({ field, letter }) => (letter && field ? filledBy(field) : [])));
  const scored = open
    .flatMap((column) => {
      const cells = cellsOf(column, body, ROWS_JUDGED).filter((cell) => !isUnknown(cell));
      const countsRows = cells.length > 2 && cells.every((cell, i) => +cell === i + 1);
      if (countsRows) return [];
      const headerUnit =
        wordsIn(column.title)
          .split(/[^\p{L}]+/u)
          .findLast(isUnit) ?? "";
      return OFFERED.filter((field) => !taken.has(filledBy(field)) && mayHold(column.title, field)).flatMap(
        (field) => {
          const byCells = cells.reduce((sum, cell) => sum + suits(cell, field, headerUnit), 0) / cells.length;
          const byHeader = resemblance(column.title, field);
          const spare =
            column.harmless || NEEDS_EVIDENCE.test(field) || [...taken].map(slotOf).includes(slotOf(field));
          // Bare whole numbers may be frames, and a place may lie outside its usual range.
          const least = byHeader > 0 ? 0.3 : spare ? 2 : isPosition(field) ? 0.55 : 0.7;
          return byCells >= least ? { column, field, score: byCells + byHeader } : [];
        },
      );
    })
    .toSorted((a, b) => b.score - a.score);

  const firsts: typeof scored = [];
  for (const each of scored)
    if (!firsts.some(({ column, field }) => column === each.column || slotOf(field) === slotOf(each.field)))
      firsts.push(each);
  return new Map(
    open.map((column) => {
      const first = firsts.find((each) => each.column === column);
      const own = scored.filter((each) => each.column === column && each !== first);
      // Beside a likely field, one of another quantity is offered only if something points to it.
      const others = own.filter(
        ({ field, score }) => !first || score > 1 || isPosition(field) === isPosition(first.field),
      );
      return [column, [first?.field ?? ("" as const), ...others.map(({ field }) => field)].slice(0, most)];
    }),
  );
}

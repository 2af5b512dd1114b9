import * as z from "zod";
import { allWordsIn, plain } from "./cells.ts";
import { FIELD_NAMES, FIELDS, filledBy, type Field } from "./fields.ts";
import { cellsOf, likelyFields } from "./likely-fields.ts";
import { CHANGES_MEANING } from "./telling-words.ts";
import type { Column, ColumnChoice, Schedule } from "./schedule.ts";
import { MAX_COLUMNS } from "./table.ts";

/* The answers about one yard's columns, kept by header for her next list. */

export const MOST_LAYOUTS = 200;
/** Two lists are in one layout if they have this share of their headers in common. */
const LEAST_SHARE = 0.6;

/** Every header of a list, with what was answered about it. */
export const Layout = z
  .array(
    z.object({
      header: z.string().max(200),
      field: z.enum(["", ...FIELD_NAMES]).optional(),
      unit: z.string().max(20).optional(),
    }),
  )
  .max(MAX_COLUMNS);
export type Layout = z.infer<typeof Layout>;

const headerOf = (title: string): string => plain(title).toLowerCase().slice(0, 200);

/** The layout that is most like a list's headers, in any order. Of equals, the first. */
export function layoutFor(titles: string[], layouts: Layout[]): Layout | undefined {
  const headers = new Set(titles.map(headerOf).filter(Boolean));
  const shareOf = (layout: Layout) =>
    layout.filter(({ header }) => headers.has(header)).length / Math.max(layout.length, headers.size);
  return layouts
    .filter((each) => shareOf(each) >= LEAST_SHARE)
    .toSorted((a, b) => shareOf(b) - shareOf(a))[0];
}

/** What was answered last time about a header. One that stands twice cannot be told from the other. */
export function lastAnswer(title: string, titles: string[], layout: Layout = []): ColumnChoice | undefined {
  const header = headerOf(title);
  if (!header || titles.filter((other) => headerOf(other) === header).length > 1) return undefined;
  return layout.find((each) => each.header === header);
}

/** The layouts to keep after an import. This list's comes first, if anything was answered about its columns. */
export function layoutsAfter({ columns, layout: used }: Schedule, layouts: Layout[]): Layout[] {
  const layout = columns
    .filter(({ letter, title }) => letter && headerOf(title))
    .map(({ title, field, unit, chosen, unitChosen, last }) => ({
      header: headerOf(title),
      field: chosen ? (field ?? ("" as const)) : last?.field,
      unit: unitChosen ? unit?.name : chosen && field !== last?.field ? undefined : last?.unit,
    }));
  if (!layout.some(({ field, unit }) => field !== undefined || unit)) return layouts;
  // Answers about columns that this list leaves out are kept for the next one.
  const absent = used?.filter(({ header }) => !layout.some((each) => each.header === header)) ?? [];
  const merged = [...layout, ...absent].slice(0, MAX_COLUMNS);
  return [merged, ...layouts.filter((each) => each !== used)].slice(0, MOST_LAYOUTS);
}

/**
 * The earlier answers that are taken without a question, by column index: those that this list's header and cells
 * still bear out. A column that may hold a power or a height is never left unused from memory.
 */
export function stillFitting(columns: Column[], body: string[][]): Map<number, Field | ""> {
  const open = columns.filter(({ field, chosen, last }) => !field && !chosen && last?.field !== undefined);
  const likely = likelyFields(open, columns, body, Infinity);
  const fits = (column: Column, field: Field | "") => {
    const fields = likely.get(column)!;
    // Watts that are taken as the EIRP lose the antenna's gain.
    if (field === "eirpDbw") return fields[0] === field;
    if (field && field !== "remarks") return fields.includes(field);
    return (
      !column.lookalike &&
      !fields.some((each) => each && (FIELDS[each].quantity || each === "band" || each === "side")) &&
      !/\b(k?w|watts?|db[wm]?|e?i?rp)\b/.test(allWordsIn(column.title)) &&
      !cellsOf(column, body).some((cell) => CHANGES_MEANING.test(allWordsIn(cell)))
    );
  };
  const sides = columns.filter(
    ({ field, chosen, last, title }) =>
      !chosen && field === "y" && last?.field && filledBy(last.field) === "y" && !/port/i.test(title),
  );
  const fitting = [...sides, ...open.filter((column) => fits(column, column.last!.field!))];
  return new Map(fitting.map(({ index, last }) => [index, last!.field!]));
}

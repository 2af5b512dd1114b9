import { quote } from "../../input/fields.ts";
import { isBlank, plain, splitFigure, wordsIn } from "./cells.ts";
import { FIELD_NAMES, FIELDS, filledBy, isPosition, PER_BAND, type Field } from "./fields.ts";
import type { Header } from "./find-header.ts";
import { readHeader, type HeaderReading } from "./headers.ts";
import { namesPlaces } from "./likely-fields.ts";
import { lastAnswer, layoutFor, stillFitting } from "./remembered.ts";
import type { Choices, Column, Question } from "./schedule.ts";
import { letterOf } from "./table.ts";
import { findUnit, QUANTITIES } from "./units.ts";

/** Columns that the sheet lacks are numbered from here, past any that it can have. */
const FIRST_ADDED_COLUMN = 1000;

export const addedColumn = (field: Field): Column => ({
  index: FIRST_ADDED_COLUMN + FIELD_NAMES.indexOf(field),
  letter: "",
  title: FIELDS[field].label,
  field,
});

/** `column F ("Tx gain")`, or the field's name for a column that the sheet lacks. */
export const nameColumn = ({ letter, title }: Column): string =>
  letter ? `column ${letter}${title && ` (${quote(title)})`}` : title;

/** The unit of a remark such as "All dimensions in feet". */
export function remarkedUnit(remarks: string[]): string | undefined {
  const said = /\b(?:dimensions|lengths|positions|coordinates|units)\b(?: are)?(?: in|:) ?(\w+)/i;
  return remarks
    .map((remark) => findUnit(QUANTITIES.position, said.exec(remark)?.[1] ?? "")?.name)
    .find(Boolean);
}

export const isCount = ({ title }: Column): boolean =>
  /^(qty|quantity|count|pcs|no\.? off?)\.?$/.test(wordsIn(title));

const holdsFigures = ({ index }: Column, body: string[][]): boolean =>
  body.some((row) => /^(ø ?|(buc|tx|fr|max|ca)\W{0,2}|[^\p{L}])?[.,]?\d/iu.test(plain(row[index] ?? "")));

/** The column that holds a field for all bands, or else one to be added. */
export const columnFor = (field: Field, columns: Column[]): Column =>
  columns.find((each) => each.field === field && !each.band) ?? addedColumn(field);

/** What each column is taken as: the user's choice, else what its header says, else an earlier answer. */
export function readColumns(header: Header, body: string[][], choices: Choices) {
  const width = Math.max(header.titles.length, ...body.map((row) => row.length));
  const readings: HeaderReading[] = [];
  const layout = layoutFor(header.titles, choices.layouts ?? []);
  function readColumn(index: number, remembered?: Field | ""): Column {
    const title = header.titles[index] ?? "";
    const reading = (readings[index] ??= readHeader(title));
    const chosen = choices.columns?.[index];
    const field = (chosen?.field ?? remembered ?? reading.field) || undefined;
    const quantity = field && FIELDS[field].quantity;
    // A header that is not understood can still end in a unit.
    const written =
      chosen?.unit ?? reading.unit?.name ?? /([^\s([_]+)[)\]]?$/.exec(title.slice(-40))?.[1] ?? "";
    return {
      index,
      letter: letterOf(index),
      title,
      field,
      unit: quantity && findUnit(quantity, written),
      lookalike: reading.lookalike,
      harmless: reading.harmless,
      band: field && PER_BAND.includes(field) ? reading.band : undefined,
      levelMWcm2: reading.levelMWcm2,
      unitChosen: Boolean(chosen?.unit),
      chosen: chosen?.field !== undefined,
      last: layout && lastAnswer(title, header.titles, layout),
      remembered: remembered !== undefined,
    };
  }
  const columns = Array.from({ length: width }, (_, index) => readColumn(index));
  for (const [index, field] of stillFitting(columns, body)) columns[index] = readColumn(index, field);
  const places = columns.filter(
    (column) =>
      column.title &&
      !(column.field || column.chosen || column.remembered || column.harmless || column.lookalike) &&
      namesPlaces(column, body),
  );
  for (const column of places) column.field = "remarks";

  const questions: Question[] = [];
  function rank(column: Column): number {
    const { index, field } = column;
    if (choices.columns?.[index]?.field) return 9;
    if (body.every((row) => isBlank(row[index] ?? ""))) return 0;
    if (field && FIELDS[field].quantity && !holdsFigures(column, body)) return 0;
    // No wording makes one column of power surely the greatest.
    return field === "powerW" || column.remembered ? 1 : readings[index]!.rank;
  }
  const taken = new Map<string, Column>();
  for (const column of columns.toSorted((a, b) => rank(b) - rank(a))) {
    // "Radome: yes" and "Reference: drawing 4" are not figures gone wrong.
    if (rank(column) === 0 && /^(radome|dome|reference)$/i.test(column.title))
      Object.assign(column, { field: undefined, harmless: true });
    if (!column.field || column.field === "remarks") continue;
    // Distances to port and to starboard may stand in a column each.
    const place = [
      /^(yStarboard|blockage)$/.test(column.field) ? column.field : filledBy(column.field),
      column.band,
      column.levelMWcm2,
    ].join();
    const earlier = taken.get(place);
    if (!earlier) {
      taken.set(place, column);
      continue;
    }
    const { label, quantity } = FIELDS[column.field];
    if (quantity && rank(column) > 0 && rank(earlier) === rank(column)) {
      questions.push({
        text: `Row ${header.row + 1}: ${nameColumn(earlier)} and ${nameColumn(column)} could both be ${label}. Keep one of them.`,
        answers: [
          [earlier, column],
          [column, earlier],
        ].map(([kept, other]) => ({
          label: `Use column ${kept!.letter}`,
          columns: { [kept!.index]: { field: kept!.field }, [other!.index]: { field: "" } },
        })),
      });
    }
    // Words such as a second description may still tell the kind.
    column.field =
      /^(id|name|kind|model)$/.test(column.field) || (quantity && rank(column) === 0) ? "remarks" : undefined;
    column.harmless = Boolean(quantity) || isPosition(earlier.field);
    column.unit = undefined;
  }
  return { columns, questions, layout, places };
}

/** Units that make the usual one doubtful for a bare number of this column: those written near it. */
export function unitsNear(column: Column, columns: Column[], body: string[][], remarks: string[]): string[] {
  const quantity = column.field && FIELDS[column.field].quantity;
  if (
    !quantity ||
    ![QUANTITIES.power, QUANTITIES.position, QUANTITIES.size, QUANTITIES.distance].includes(quantity)
  )
    return [];
  const inCells = body.map((row) =>
    findUnit(quantity, splitFigure(plain(row[column.index] ?? ""))?.suffix ?? ""),
  );
  const inRemarks = (remarks.join(" ").match(/\b(db[mw]|kw)\b/gi) ?? []).map((word) =>
    findUnit(quantity, word),
  );
  const inHeaders = columns
    .filter(
      ({ field, unit }) =>
        quantity.units.includes(unit!) &&
        isPosition(column.field) &&
        (isPosition(field) || unit?.name === "ft"),
    )
    .map(({ unit }) => unit);
  return [
    ...new Set(
      [...inCells, ...inHeaders, ...inRemarks].flatMap((unit) =>
        unit && unit !== quantity.units[0] ? unit.name : [],
      ),
    ),
  ];
}

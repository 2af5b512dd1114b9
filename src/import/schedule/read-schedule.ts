import { freeId, readingsFault } from "../../site/edits.ts";
import { quote } from "../../input/fields.ts";
import { nameOf, Site } from "../../site/site.ts";
import { decimalMarkOf, plain, readText } from "./cells.ts";
import { nameColumn, readColumns, remarkedUnit, unitsNear } from "./columns.ts";
import { FIELD_NAMES, FIELDS, filledBy, isPosition } from "./fields.ts";
import { findHeader, headerAt } from "./find-header.ts";
import { addedColumn, ask, askOfShape, askOfSide, checkPlace } from "./questions.ts";
import { cellOf, readRow } from "./read-row.ts";
import { cellKey, type Choices, type Column, type Context, type Row, type Schedule } from "./schedule.ts";
import type { Sheet } from "./sheet.ts";

/** A longer table cannot fit in a site, and is refused without being read. */
const MOST_ROWS_READ = 1000;
const FOOTER =
  /^(#|(sub ?|grand )?totals?\b|sum\b|notes?\b|(prepared|checked|approved|printed|generated|exported)\b|date\b|rev\b|page\b|.*:$)/i;

const filled = (cells: string[]): string[] => cells.map(plain).filter(Boolean);
const listed = (items: string[]): string =>
  items.slice(0, 30).join(", ") + (items.length > 30 ? ` and ${items.length - 30} more` : "");

/** A repeated header, a heading, a total or a footnote. Anything with an antenna's worth of figures is not one. */
function isRemark(cells: string[], columns: Column[], headerCells: string[][]): boolean {
  const texts = filled(cells);
  if (
    headerCells.some((header) => filled(header).join() === texts.join()) ||
    texts.every((text) => /^[-=_*]+$/.test(text))
  )
    return true;
  if (texts.length === 1)
    return !/(\d[^,;\t|]{0,8}[,;\t|][^,;\t|]{0,3}){4}/.test(texts[0]!) && !/^[-\d.,]+$/.test(texts[0]!);
  const placed = columns.filter(({ field, index }) => isPosition(field) && /\d/.test(cells[index] ?? ""));
  const isTotal = /^(sub ?|grand )?totals?:?$/i.test(texts[0]!) && !/\p{L}/u.test(texts.slice(1).join());
  return FOOTER.test(texts[0]!) && (placed.length < 2 || isTotal);
}

const idFrom = (name: string): string =>
  (
    name
      .normalize()
      .toLowerCase()
      .match(/[\p{L}\p{M}\p{N}]+/gu) ?? ["antenna"]
  )
    .join("-")
    .slice(0, 60);

/** Reads a sheet against a site, which it leaves alone. Pure: the dialog calls it again after every choice. */
export function readSchedule(sheet: Sheet, site: Site, choices: Choices = {}): Schedule {
  const { merge = "update", leftOut = [] } = choices;
  const header =
    choices.headerRow === undefined ? findHeader(sheet.rows) : headerAt(sheet.rows, choices.headerRow);
  const { columns, questions } = readColumns(header, sheet.rows.slice(header.firstDataRow), choices);
  const notes = new Set<string>();

  const rows: Row[] = [];
  const remarks: string[] = [];
  const headerCells = sheet.rows.slice(header.row, header.firstDataRow);
  for (const [index, cells] of sheet.rows.entries()) {
    if (filled(cells).length === 0 || (index >= header.row && index < header.firstDataRow)) continue;
    if (index < header.row || isRemark(cells, columns, headerCells)) {
      remarks.push(filled(cells).join(" "));
      notes.add(`Row ${index + 1} is not taken as an antenna: ${quote(remarks.at(-1))}.`);
    } else {
      rows.push({ index, cells: [...cells], status: leftOut.includes(index) ? "left out" : "question" });
    }
  }
  for (const [key, text] of Object.entries(choices.cells ?? {})) {
    const [index, column] = key.split(" ").map(Number);
    const row = rows.find((each) => each.index === index);
    if (row) row.cells[column!] = text;
  }
  for (const added of FIELD_NAMES.map(addedColumn)) {
    const typed = rows.some(({ index }) => choices.cells?.[cellKey(index, added.index)]);
    if (typed && !columns.some(({ field }) => field && filledBy(field) === added.field)) columns.push(added);
  }

  questions.push(...askOfSide(columns, remarks, choices));

  const wanted = rows.filter(({ status }) => status !== "left out");
  const figures = columns.filter(({ field }) => field && FIELDS[field].quantity);
  const context: Context = {
    columns,
    // From the sheet as it came, so that one correction does not change how other cells are read.
    mark: decimalMarkOf(
      rows.flatMap((row) => figures.map(({ index }) => sheet.rows[row.index]![index] ?? "")),
    ),
    semicolons: sheet.delimiter === ";",
    positionUnit: choices.positionUnit ?? remarkedUnit(remarks),
    nearUnits: columns.map((column) =>
      unitsNear(
        column,
        columns,
        wanted.map(({ index }) => sheet.rows[index]!),
        remarks,
      ),
    ),
    note: (text) => notes.add(text),
  };

  const antennas = merge === "replace" ? [] : [...site.antennas];
  const unmatched = new Set(merge === "update" ? site.antennas : []);
  const same = (a: string, b: string) => plain(a).toLowerCase() === plain(b).toLowerCase();
  for (const row of wanted.length > MOST_ROWS_READ ? [] : wanted) {
    const [id = "", name = ""] = (["id", "name"] as const).map((field) =>
      readText(cellOf(row, field, context)),
    );
    const old =
      [...unmatched].find((antenna) => antenna.id === id) ??
      [...unmatched].find(
        (antenna) => !id && name && (same(nameOf(antenna), name) || same(antenna.id, name)),
      );
    if (old) unmatched.delete(old);
    const newId = old?.id ?? freeId(id || idFrom(name), antennas);
    if (id && newId !== id)
      notes.add(`Row ${row.index + 1}: the id ${quote(id)} is taken, so this antenna is ${quote(newId)}.`);

    const read = readRow(row, newId, old, context);
    const asked = askOfShape(row, sheet, header, columns, choices);
    asked.push(
      ...(Array.isArray(read)
        ? read.map((fault) => ask(fault, row, columns))
        : checkPlace(row, read, site, context, choices)),
    );
    questions.push(...asked);
    if (Array.isArray(read) || asked.length > 0) continue;
    row.antenna = read;
    row.status = old ? "update" : "new";
    if (old) antennas[antennas.indexOf(old)] = read;
    else antennas.push(read);
  }

  if (header.known === 0 && !choices.columns) {
    questions.unshift({
      text: `No header row was found. Start the table with one such as "name, x, y, z, dish diameter, Tx freq, gain, BUC power".`,
    });
  } else if (wanted.length === 0) {
    questions.push({
      text: `There are no antennas under the header in row ${header.row + 1}. Give one row for each.`,
    });
  }
  const whole = Site.shape.antennas.safeParse(wanted.length > MOST_ROWS_READ ? wanted : antennas);
  if (whole.error) questions.unshift({ text: whole.error.issues[0]!.message });
  const lost = questions.length === 0 && readingsFault(site, antennas);
  if (lost) questions.push({ text: lost });

  const assumed = columns.flatMap((column) =>
    column.assumed ? `${column.title || column.letter} in ${column.assumed.join(" or ")}` : [],
  );
  const unused = columns.filter(
    ({ field, index }) => !field && rows.some(({ cells }) => cells[index]?.trim()),
  );
  const sideless = columns.find(({ field, title }) => field === "y" && !/port|\by|y\b/i.test(title));
  const summary = [
    assumed.length > 0 && `Units assumed: ${assumed.join(", ")}.`,
    sideless && `Figures in ${nameColumn(sideless)} are taken as positive to port.`,
    unused.length > 0 && `Ignored: ${listed(unused.map(nameColumn))}.`,
    wanted.length < rows.length &&
      `Left out: row ${listed(leftOut.toSorted((a, b) => a - b).map((index) => String(index + 1)))}.`,
    sheet.guessedEncoding &&
      "The file is not whole Unicode text, so its encoding was guessed. Check any accented names.",
  ].filter((note) => typeof note === "string");
  return {
    headerRow: header.row,
    columns,
    rows,
    questions,
    notes: [...summary, ...notes],
    antennas: questions.length === 0 ? antennas : undefined,
  };
}

/** "2 antennas added, 1 updated, 3 removed." */
export function describeChange({ rows, antennas = [] }: Schedule, site: Site): string {
  const count = (wanted: Row["status"]) => rows.filter(({ status }) => status === wanted).length;
  const [added, updated] = [count("new"), count("update")];
  const removed = site.antennas.length + added - antennas.length;
  return `${added} ${added === 1 ? "antenna" : "antennas"} added${updated ? `, ${updated} updated` : ""}${removed ? `, ${removed} removed` : ""}.`;
}

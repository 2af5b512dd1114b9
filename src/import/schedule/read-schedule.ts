import { freeId, readingsFault } from "../../site/edits.ts";
import { quote } from "../../input/fields.ts";
import { nameOf, Site } from "../../site/site.ts";
import { Frames } from "../../site/frames.ts";
import { decimalMarkOf, hasNoValue, plain, readText, sideIn } from "./cells.ts";
import { askOfColumns, askOfOverruled, askOncePerColumn, listed } from "./column-questions.ts";
import { addedColumn, nameColumn, readColumns, remarkedUnit, unitsNear } from "./columns.ts";
import { askOfComments, askOfErrors, askOfRadome } from "./doubtful-cells.ts";
import { entriesOf } from "./entries.ts";
import { FIELD_NAMES, FIELDS, filledBy } from "./fields.ts";
import { findHeader, hasFigure, headerAt } from "./find-header.ts";
import { inEnglish } from "./languages.ts";
import { ask, askOfRest, checkPlace } from "./questions.ts";
import { remarkedLevel } from "./read-height.ts";
import { wordBeside } from "./read-place.ts";
import { readRow } from "./read-row.ts";
import { filled, heedRemarks, isRemark, remarkedSpacingM, textOfRow, type Remark } from "./remarks.ts";
import { cellKey, type Choices, type Context, type Question, type Row, type Schedule } from "./schedule.ts";
import type { Sheet } from "./table.ts";

/** A longer table cannot fit in a site, and is refused without being read. */
const MOST_ROWS_READ = 1000;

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
  if (sheet.refusal) {
    const questions = [{ text: sheet.refusal }];
    return { headerRow: 0, columns: [], rows: [], questions, notes: [], added: 0, updated: 0 };
  }
  const { merge = "update", leftOut = [] } = choices;
  const header =
    choices.headerRow === undefined ? findHeader(sheet.rows) : headerAt(sheet.rows, choices.headerRow);
  const { columns, questions, layout, places } = readColumns(
    header,
    sheet.rows.slice(header.firstDataRow),
    choices,
  );
  questions.push(...askOfOverruled(columns, questions));
  const notes = new Set<string>();

  const rows: Row[] = [];
  const remarks: Remark[] = [];
  const headerTexts = sheet.rows.slice(header.row, header.firstDataRow).map(textOfRow);
  let heading: string | undefined;
  for (const [index, cells] of sheet.rows.entries()) {
    const text = textOfRow(cells);
    if (!text || (index >= header.row && index < header.firstDataRow)) continue;
    const repeated = headerTexts.includes(text);
    if (index < header.row || repeated || isRemark(cells, columns)) {
      if (!repeated)
        remarks.push({ row: index, text, words: inEnglish(text), unreadable: cells.some(hasNoValue) });
      if (!repeated && index > header.row) heading = plain(text);
      notes.add(`Row ${index + 1} is not taken as an antenna: ${quote(text)}.`);
    } else {
      rows.push({
        index,
        heading,
        cells: [...cells],
        status: leftOut.includes(index) ? "left out" : "question",
      });
    }
  }
  for (const [key, text] of Object.entries(choices.cells ?? {})) {
    const [index, column] = key.split(" ").map(Number);
    const row = rows.find((each) => each.index === index);
    if (row) row.cells[column!] = text;
  }
  for (const added of FIELD_NAMES.map(addedColumn)) {
    const typed = rows.filter(({ index }) => choices.cells?.[cellKey(index, added.index)]);
    if (typed.length === 0) continue;
    // A typed x stands in place of the row's frame, and so on for each column that fills the same field.
    for (const { field, band, index } of columns)
      if (field && !band && filledBy(field) === added.field) for (const row of typed) row.cells[index] = "";
    columns.push(added);
  }

  questions.push(...heedRemarks(columns, remarks, choices, (text) => notes.add(text)));
  questions.push(...askOfComments(sheet, rows, columns, choices, (text) => notes.add(text)));
  const said = remarks.map(({ text }) => text);
  const spacingM = choices.frameSpacingM ?? remarkedSpacingM(remarks);
  const frames = site.frames ?? Frames.safeParse({ spacingM }).data;
  if (spacingM && frames)
    notes.add(
      site.frames
        ? `The ship's own frame table is used, not the spacing of ${spacingM} m.`
        : `Frames are taken as ${spacingM} m apart, with frame 0 at x = 0.`,
    );
  const xs = site.vessel.decks.flatMap(({ outline }) => outline.map(([x]) => x));
  const fromPerpendicular =
    columns.some(({ title }) => /\bfp\b/i.test(title)) ||
    said.some((text) => /\bf\.?p\b|perpendicular/i.test(text));
  const y = columns.find(({ field }) => field === "y") ?? columns.find(({ field }) => field === "yStarboard");

  const wanted = rows.filter(({ status }) => status !== "left out");
  const figures = columns.filter(({ field }) => field && FIELDS[field].quantity);
  const judged = new Map<string, Set<string>>();
  const context: Context = {
    columns,
    // From the sheet as it came, so that one correction does not change how other cells are read.
    mark: decimalMarkOf(
      rows.flatMap((row) => figures.map(({ index }) => sheet.rows[row.index]![index] ?? "")),
    ),
    semicolons: sheet.delimiter === ";",
    positionUnit: choices.positionUnit ?? remarkedUnit(said),
    nearUnits: columns.map((column) =>
      unitsNear(
        column,
        columns,
        wanted.map(({ index }) => sheet.rows[index]!),
        said,
      ),
    ),
    signedY: wanted.some(({ cells }) => /^-\s?\d/.test(plain(cells[y?.index ?? -1] ?? ""))),
    sidedY: wanted.some(({ cells }) => sideIn(wordBeside(plain(cells[y?.index ?? -1] ?? "")))),
    frames,
    bowX:
      choices.bowX ?? (xs.length > 0 && !fromPerpendicular ? xs.reduce((a, b) => Math.max(a, b)) : undefined),
    levelZ: choices.levelZ,
    level: remarkedLevel(remarks.map(({ words }) => words)),
    vessel: site.vessel,
    kept: choices.kept ?? [],
    note: (text) => notes.add(text),
    judged: ({ index }, kind) =>
      judged.set(kind, (judged.get(kind) ?? new Set<string>()).add(String(index + 1))),
  };

  const antennas = merge === "replace" ? [] : [...site.antennas];
  const unmatched = new Set(merge === "update" ? site.antennas : []);
  const same = (a: string, b: string) => plain(a).toLowerCase() === plain(b).toLowerCase();
  let [added, updated] = [0, 0];
  const readable = wanted.length > MOST_ROWS_READ ? [] : wanted;
  for (const row of readable) {
    const errors = askOfErrors(row, columns);
    questions.push(...errors);
    if (errors.length > 0) continue;
    const entries = entriesOf(row, columns);
    if (entries.length > 1)
      notes.add(`Row ${row.index + 1} has ${entries.length} bands: each is an antenna at the same place.`);
    if (sheet.hiddenRows?.includes(row.index))
      notes.add(`Row ${row.index + 1} is hidden in the workbook, and is imported too.`);
    const bare = new Set(filled(row.cells)).size === 1;
    const faults: Question[] = [];
    for (const [place, entry] of entries.entries()) {
      const [id = "", name = ""] = (["id", "name"] as const).map((wanted) => {
        const text = readText(entry.cells.find(({ field }) => field === wanted)?.text ?? "");
        return text && place > 0 ? `${text}${wanted === "id" ? "-" : " "}${entry.band}` : text;
      });
      const old =
        [...unmatched].find((antenna) => antenna.id === id) ??
        [...unmatched].find(
          (antenna) => !id && name && (same(nameOf(antenna), name) || same(antenna.id, name)),
        );
      if (old) unmatched.delete(old);
      const newId = old?.id ?? freeId(id || idFrom(name), antennas);
      if (id && newId !== id)
        notes.add(`Row ${row.index + 1}: the id ${quote(id)} is taken, so this antenna is ${quote(newId)}.`);

      const read = readRow(entry, { id: newId, name }, old, context);
      if (Array.isArray(read)) {
        faults.push(...read.map((fault) => ask(fault, row, columns)));
        continue;
      }
      faults.push(...checkPlace(row, read, site, context), ...askOfRadome(entry, choices));
      row.antenna ??= read;
      row.status = old ? "update" : "new";
      if (old) antennas[antennas.indexOf(old)] = read;
      else antennas.push(read);
      if (old) updated++;
      else added++;
    }
    const asked = askOfRest(row, sheet, header, columns, choices);
    if (bare && faults.length > 0) {
      const text = `Row ${row.index + 1} holds only ${quote(textOfRow(row.cells))}. If it is an antenna, give its place and figures.`;
      faults.splice(0, Infinity, { row: row.index, text });
    }
    if (faults.length + asked.length > 0 || questions.some((each) => each.row === row.index))
      row.status = "question";
    for (const question of [...faults, ...asked])
      if (!questions.some(({ text }) => text === question.text)) questions.push(question);
  }

  const lacking = questions.flatMap(({ lacks }) => lacks ?? []);
  const width = sheet.delimiter === "," ? header.titles.length : Infinity;
  const body = readable.map(({ cells }) => cells);
  const ofColumns = askOfColumns(columns, body, lacking, width);
  // What a row seems to lack may be in a column that is not yet read.
  const columnsFirst = ofColumns.some(({ likeliest }) => likeliest);
  const others = questions.filter(({ row, setting }) => !columnsFirst || (row === undefined && !setting));
  questions.splice(0, Infinity, ...ofColumns, ...askOncePerColumn(others, wanted.length));
  for (const row of wanted)
    if (ofColumns.some(({ column }) => row.cells[column!]?.trim())) row.status = "question";

  if (header.known === 0 && !choices.columns && !layout && (!columnsFirst || hasFigure(header.titles))) {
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
  const remembered = columns
    .filter((column) => column.remembered)
    .map((column) => `${nameColumn(column)} is ${column.field ? FIELDS[column.field].label : "not used"}`);
  const summary = [
    remembered.length > 0 && `Remembered from an earlier list: ${listed(remembered)}.`,
    places.length > 0 &&
      `Read as remarks, since they name places on board: ${listed(places.map(nameColumn))}.`,
    assumed.length > 0 && `Units assumed: ${assumed.join(", ")}.`,
    judged.size > 0 &&
      `Kinds judged: ${[...judged].map(([kind, at]) => `${kind} in row ${listed([...at])}`).join("; ")}.`,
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
    columnsFirst,
    layout,
    notes: [...summary, ...notes],
    added,
    updated,
    frames,
    antennas: questions.length === 0 ? antennas : undefined,
  };
}

/** "2 antennas added, 1 updated, 3 removed." */
export function describeChange({ added, updated, antennas = [] }: Schedule, site: Site): string {
  const removed = site.antennas.length + added - antennas.length;
  return `${added} ${added === 1 ? "antenna" : "antennas"} added${updated ? `, ${updated} updated` : ""}${removed ? `, ${removed} removed` : ""}.`;
}

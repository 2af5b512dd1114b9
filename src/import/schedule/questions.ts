import type { Antenna } from "../../site/antenna.ts";
import { quote } from "../../input/fields.ts";
import { pedestalHeightM, surfaceAt } from "../../site/mounting.ts";
import { nameOf, type Site } from "../../site/site.ts";
import { allWordsIn, isBlank, plain } from "./cells.ts";
import { addedColumn, columnFor, isCount, nameColumn } from "./columns.ts";
import { entriesOf } from "./entries.ts";
import { filledBy } from "./fields.ts";
import type { Header } from "./find-header.ts";
import { flatten } from "./read-row.ts";
import { quoteRemark } from "./remarks.ts";
import { CHANGES_MEANING } from "./telling-words.ts";
import type { Choices, Column, Context, Fault, Question, Row } from "./schedule.ts";
import type { Sheet } from "./table.ts";

/** A name that stands for more than one transmitter. */
const SEVERAL =
  /\b(dual|tri|multi)[ -]?band|\b(c|x|ku|ka) ?[/+&] ?k[ua]\b|^[2-9] ?x |\(?\bx[2-9]\)?$|\b\d ?(&|and|\+) ?\d$/;

/** A fault as a question. A needed column that the sheet lacks is added to `columns`. */
export function ask(
  { field, detail, answers, setting, typeIn, shared, likeliest, column: at }: Fault,
  row: Row,
  columns: Column[],
): Question {
  if (setting) return { text: detail, setting };
  const found = columns.find((column) =>
    at ? column.index === at.index : column.field && !column.band && filledBy(column.field) === field,
  );
  const column = found ?? addedColumn(field);
  if (!found) columns.push(column);
  const cell = plain(row.cells[column.index] ?? "");
  const typed = typeIn && (typeIn === column.field ? column : columnFor(typeIn, columns));
  if (typed && !columns.includes(typed)) columns.push(typed);
  const where = { row: row.index, column: column.index, typeIn: typed?.index, shared, likeliest };
  if (column.letter || cell) {
    const value = cell && !detail.includes(cell.slice(0, 50)) ? `, ${quote(cell)}` : "";
    return { ...where, text: `Row ${row.index + 1}, ${nameColumn(column)}${value}: ${detail}`, answers };
  }
  const called = plain(row.cells[columns.find((other) => other.field === "name")?.index ?? -1] ?? "");
  const name = called && ` (${quote(called)})`;
  const alike = columns.filter(
    (other) => !other.field && other.lookalike && filledBy(other.lookalike.field) === field,
  );
  const why = alike
    .map((other) => ` Not used: ${nameColumn(other)}, as ${other.lookalike!.reason}.`)
    .join("");
  return {
    ...where,
    lacks: field,
    text: `Row ${row.index + 1}${name}: there is no column for ${quote(column.title)}. ${detail.replace(/^Missing\. /, "")}${why}`,
  };
}

/** Cells that are not read as figures, but may change one or add a transmitter. */
export function askOfRest(
  row: Row,
  sheet: Sheet,
  header: Header,
  columns: Column[],
  choices: Choices,
): Question[] {
  const kept = choices.kept?.includes(row.index);
  const keep = { label: "Import it as it stands", kept: [row.index] };
  const struck = sheet.struck?.some(
    ([at, index]) =>
      at === row.index &&
      columns[index]?.field &&
      !isBlank(row.cells[index] ?? "") &&
      row.cells[index] === sheet.rows[at]![index],
  );
  const hasKinds = columns.some(({ field }) => field === "kind");
  const oneBand = entriesOf(row, columns).length === 1;
  const asked = columns.flatMap((column): Question | [] => {
    const whole = row.cells[column.index] ?? "";
    const cell = plain(whole);
    // To say that a column holds the names does not say that each name is one transmitter.
    if (isBlank(cell) || (column.chosen && column.field !== "name")) return [];
    const where = { row: row.index, column: column.index };
    const place = `Row ${row.index + 1}, ${nameColumn(column)}: ${column.field === "remarks" ? quoteRemark(whole.trim()) : quote(cell)}`;
    const ignore = {
      label: `Do not use column ${column.letter}`,
      columns: { [column.index]: { field: "" as const } },
    };
    if (column.field) {
      const named = column.field === "model" && /(?<!\d)(\d+) ?w\b/i.exec(whole);
      if (named && !kept && row.antenna && +named[1]! > Number(flatten(row.antenna).powerW))
        return {
          ...where,
          text: `${place} names more power than the row gives. Correct one.`,
          answers: [keep],
        };
      const describes = column.field === "model" || (column.field === "name" && !hasKinds);
      const warningWords = column.field === "remarks" ? CHANGES_MEANING : describes && oneBand && SEVERAL;
      if (kept || !warningWords || !warningWords.test(allWordsIn(whole))) return [];
      return {
        ...where,
        text: `${place} may change a figure or add a transmitter. Put what it says into the figures.`,
        answers: [keep],
      };
    }
    if (sheet.delimiter === "," && column.index >= header.titles.length) {
      const text = `${place} has no header, so a comma inside a cell may have shifted the row. Put such cells in quotes, or give the column a header.`;
      return { ...where, text, answers: [ignore] };
    }
    const text = `${place} antennas share one row. Give each a row and a position of its own.`;
    return isCount(column) && parseFloat(cell) > 1 ? { ...where, text, answers: [ignore] } : [];
  });
  if (struck && !kept)
    asked.push({
      row: row.index,
      text: `Row ${row.index + 1} is struck out, wholly or in part. Is it still on board as written?`,
      answers: [keep],
    });
  return asked;
}

/** A height that is not called z may count from the deck; the sign of that is an antenna under its deck. */
export function checkPlace(row: Row, antenna: Antenna, { vessel }: Site, context: Context): Question[] {
  const [x, y, z] = antenna.position;
  const column = context.columns.find(({ field }) => field === "z");
  if (column?.letter && !/\bz|z\b/i.test(column.title) && z < (surfaceAt(vessel, [x, y]) ?? -Infinity)) {
    const text = `Row ${row.index + 1}, ${nameColumn(column)}: ${z} m is below the ship's top at that place. If it counts from a deck, add that deck's height`;
    const answers = [{ label: "It is z", columns: { [column.index]: { field: "z" as const } } }];
    if (column.chosen) context.note(`${text}.`);
    else
      return [
        { row: row.index, column: column.index, text: `${text}; if it is z, head the column "z".`, answers },
      ];
  }
  if (vessel.decks.length > 0 && pedestalHeightM(vessel, antenna.position) === undefined) {
    context.note(
      `Row ${row.index + 1}: no deck or structure is under ${quote(nameOf(antenna))}. Check the origin and the units.`,
    );
  }
  return [];
}

import type { Antenna } from "../../site/antenna.ts";
import { quote } from "../../input/fields.ts";
import { pedestalHeightM, surfaceAt } from "../../site/mounting.ts";
import { nameOf, type Site } from "../../site/site.ts";
import { isBlank, plain } from "./cells.ts";
import { nameColumn } from "./columns.ts";
import { FIELD_NAMES, FIELDS, filledBy, type Field } from "./fields.ts";
import type { Header } from "./find-header.ts";
import type { Fault } from "./read-row.ts";
import type { Choices, Column, Context, Question, Row } from "./schedule.ts";
import type { Sheet } from "./sheet.ts";

/** Columns that the sheet lacks are numbered from here, past any that it can have. */
const FIRST_ADDED_COLUMN = 1000;

export function addedColumn(field: Field): Column {
  return {
    index: FIRST_ADDED_COLUMN + FIELD_NAMES.indexOf(field),
    letter: "",
    title: FIELDS[field].label,
    field,
  };
}

/** A fault as a question. A needed column that the sheet lacks is added to `columns`. */
export function ask({ field, detail, answers }: Fault, row: Row, columns: Column[]): Question {
  const found = columns.find((column) => column.field && filledBy(column.field) === field);
  const column = found ?? addedColumn(field);
  if (!found) columns.push(column);
  const cell = plain(row.cells[column.index] ?? "");
  const where = { row: row.index, column: column.index };
  if (column.letter || cell) {
    const value = cell && !detail.includes(cell.slice(0, 50)) ? `, ${quote(cell)}` : "";
    return { ...where, text: `Row ${row.index + 1}, ${nameColumn(column)}${value}: ${detail}`, answers };
  }
  const alike = columns.filter(
    (other) => !other.field && other.lookalike && filledBy(other.lookalike.field) === field,
  );
  const why = alike
    .map((other) => ` Not used: ${nameColumn(other)}, as ${other.lookalike!.reason}.`)
    .join("");
  return {
    ...where,
    text: `Row ${row.index + 1}: there is no column for ${quote(column.title)}. ${detail.replace(/^Missing\. /, "")}${why}`,
  };
}

/** Faults of a row that no single figure shows. */
export function askOfShape(
  row: Row,
  sheet: Sheet,
  header: Header,
  columns: Column[],
  choices: Choices,
): Question[] {
  return columns.flatMap((column) => {
    const cell = plain(row.cells[column.index] ?? "");
    if (column.field || isBlank(cell) || choices.columns?.[column.index]) return [];
    const question = (detail: string) => ({
      row: row.index,
      column: column.index,
      text: `Row ${row.index + 1}, ${nameColumn(column)}: ${quote(cell)} ${detail}`,
      answers: [
        { label: `Do not use column ${column.letter}`, columns: { [column.index]: { field: "" as const } } },
      ],
    });
    if (sheet.delimiter === "," && column.index >= header.titles.length) {
      return question(
        "has no header, so a comma inside a cell may have shifted the row. Put such cells in quotes, or give the column a header.",
      );
    }
    const several = /^(qty|quantity|count)\.?$/i.test(column.title) && parseFloat(cell) > 1;
    return several ? question("antennas share one row. Give each a row and a position of its own.") : [];
  });
}

/** A height that is not called z may count from the deck; the sign of that is an antenna under its deck. */
export function checkPlace(
  row: Row,
  antenna: Antenna,
  { vessel }: Site,
  context: Context,
  choices: Choices,
): Question[] {
  const [x, y, z] = antenna.position;
  const column = context.columns.find(({ field }) => field === "z");
  if (column?.letter && !/\bz|z\b/i.test(column.title) && !choices.columns?.[column.index]?.field) {
    context.note(
      `Heights in ${nameColumn(column)} are taken as z, from the same level as the decks' own heights.`,
    );
    if (z < (surfaceAt(vessel, [x, y]) ?? -Infinity)) {
      const text = `Row ${row.index + 1}, ${nameColumn(column)}: ${z} m is below the ship's top at that place. If it counts from a deck, add that deck's height; if it is z, head the column "z".`;
      return [
        {
          row: row.index,
          column: column.index,
          text,
          answers: [{ label: "It is z", columns: { [column.index]: { field: "z" } } }],
        },
      ];
    }
  }
  if (vessel.decks.length > 0 && pedestalHeightM(vessel, antenna.position) === undefined) {
    context.note(
      `Row ${row.index + 1}: no deck or structure is under ${quote(nameOf(antenna))}. Check the origin and the units.`,
    );
  }
  return [];
}

/** A title or footnote may turn the y axis round where the header does not say. */
export function askOfSide(columns: Column[], remarks: string[], choices: Choices): Question[] {
  const column = columns.find(
    ({ field, title, index }) => field === "y" && !/port/i.test(title) && !choices.columns?.[index]?.field,
  );
  const remark = remarks.find(
    (text) => /\b(starboard|stbd)\b/i.test(text) && /\by\b|positive|\+/i.test(text),
  );
  if (!column || !remark) return [];
  return [
    {
      text: `The remark ${quote(remark)} may mean that ${nameColumn(column)} counts to starboard. Head it "y to port" or "y to starboard".`,
      answers: (["y", "yStarboard"] as const).map((field) => ({
        label: FIELDS[field].label,
        columns: { [column.index]: { field } },
      })),
    },
  ];
}

import { quote } from "../../input/fields.ts";
import { kindOf } from "../../site/antenna.ts";
import { allWordsIn, hasNoValue, plain, wordsIn } from "./cells.ts";
import { nameColumn } from "./columns.ts";
import { cellIn, type Entry } from "./entries.ts";
import { FIELDS, filledBy } from "./fields.ts";
import { cluesIn, withKind } from "./judge-kind.ts";
import { filled, quoteRemark } from "./remarks.ts";
import { CHANGES_MEANING } from "./telling-words.ts";
import { cellKey, type Choices, type Column, type Question, type Row } from "./schedule.ts";
import { letterOf, type Sheet } from "./table.ts";

/* Cells whose text is not, or may not be, the figure that their column asks for. */

const RECALCULATE = "Open the file in a spreadsheet, correct any error and save it";

/** Errors and formulas with no result, in the columns that are read. A row that has one is not read further. */
export function askOfErrors(row: Row, columns: Column[]): Question[] {
  const faulty = columns.filter(({ field, index }) => field && hasNoValue(row.cells[index] ?? ""));
  if (faulty.length > 1 && filled(row.cells).every(hasNoValue)) {
    const text = `Row ${row.index + 1} has no values, only ${quote(row.cells[faulty[0]!.index])} and the like. It may be an antenna. ${RECALCULATE}.`;
    return [{ row: row.index, text }];
  }
  return faulty.map((column) => ({
    row: row.index,
    column: column.index,
    text: `Row ${row.index + 1}, ${nameColumn(column)}: ${quote(plain(row.cells[column.index]!))} is not a value. ${RECALCULATE}, or give the value.`,
  }));
}

const isAnswered = (row: number, column: number, { kept, cells }: Choices): boolean =>
  Boolean(kept?.includes(row)) || cells?.[cellKey(row, column)] !== undefined;

/** A radome is larger than the dish in it, and a larger dish has a weaker beam near it. */
export function askOfRadome(unjudged: Entry, choices: Choices): Question[] {
  const entry = withKind(unjudged);
  const { row, kind } = entry;
  const size = cellIn(entry, "diameterM") ?? cellIn(entry, "sizeM");
  if (!size || !kindOf({ kind }).schedule.aperture || cellIn(entry, "radomeDiameterM")) return [];
  const { column, text } = size;
  const named = /\b(dish|reflector|aperture|panel)\b/.test(wordsIn(`${column.title} ${text}`));
  if (named || column.chosen || isAnswered(row.index, column.index, choices)) return [];
  if (!/\b(ra|sat)?dom(e|es|o)?\b/.test(cluesIn(entry).words)) return [];
  return [
    {
      row: row.index,
      column: column.index,
      typeIn: column.index,
      shared: `radome of a ${kind}`,
      text: `Row ${row.index + 1}, ${nameColumn(column)}: ${quote(plain(text))} may be the size of the radome, which the row names. Give the size of the ${kind} inside it.`,
      answers: [{ label: `It is the size of the ${kind}`, kept: [row.index] }],
    },
  ];
}

const DATE = /\b\d{1,4}([./-])\d{1,2}\1\d{2,4}\b|\b(?:in|since) (?:19|20)\d\d\b/g;
/** On a figure, any of these may say that it is another. */
const CORRECTING =
  /\d|\?|\b(db[dimw]?|[kmg]hz|k?w|[cm]m|ft|feet|inch\w*|rx|receive|radome|dome|deck|aft|starboard|stbd|k[ua]|chang\w+|replac\w+|upgrad\w+|doubl\w+|mov\w+|lower\w*|higher|wrong|old|new|now|not|guess\w*|estimat\w+|tb[acd])\b/;

/** Asks about the comments on cells that may change a figure, and reports the others. */
export function askOfComments(
  { comments = [] }: Sheet,
  rows: Row[],
  columns: Column[],
  choices: Choices,
  note: (text: string) => void,
): Question[] {
  return comments.flatMap(({ row, column, text }): Question | [] => {
    if (!text || choices.leftOut?.includes(row)) return [];
    const field = columns[column]?.field;
    const isFigure =
      field && (FIELDS[field].quantity || /^(x|band|side|noTransmitZones|distances)$/.test(filledBy(field)));
    const words = allWordsIn(text);
    const changesMeaning =
      CHANGES_MEANING.test(words) || (isFigure && CORRECTING.test(words.replace(DATE, "")));
    const said = `Cell ${letterOf(column)}${row + 1} has the note ${quoteRemark(text)}`;
    if (!changesMeaning || isAnswered(row, column, choices)) {
      note(`${said}, which is not used.`);
      return [];
    }
    return {
      ...(rows.some(({ index }) => index === row) && { row, ...(field && { column, typeIn: column }) }),
      text: `${said}, which may change a figure or add a transmitter. Put what it says into the figures.`,
      answers: [{ label: "The figures allow for it", kept: [row] }],
    };
  });
}

import { quote } from "../../input/fields.ts";
import { InputError } from "../../input/input-error.ts";
import {
  columnIndexOf,
  MAX_COLUMNS,
  MAX_ROWS,
  TOO_LARGE,
  trimmed,
  type Comment,
  type Sheet,
} from "./table.ts";
import { tooLarge, unpack } from "./unpack.ts";
import { cellReader, richText } from "./workbook-cells.ts";
import { attribute, elements, first, isOn } from "./xml.ts";

/** Of all sheets together, with the gaps between cells, and again for each merge that covers them. */
const MAX_SPANNED_CELLS = 5e6;
/** Many cells can show one stored text. */
const MAX_CHARACTERS = 20e6;
const MAX_SHEETS = 1000;
const ROWS_KEPT_IF_REFUSED = 100;

const placeOf = (name = "A1") => ({
  row: +name.replace(/\D/g, "") - 1,
  column: columnIndexOf(name.replace(/[^a-z]/gi, "")),
});

/** The parts that a part refers to. */
function linksOf(parts: Map<string, string>, path: string) {
  const listed = parts.get(path.replace(/[^/]*$/, "_rels/$&.rels"));
  return Array.from(elements(listed, "Relationship"), (link) => ({
    id: attribute(link, "Id"),
    type: attribute(link, "Type")?.split("/").at(-1),
    path: decodeURI(
      new URL(attribute(link, "Target")?.replace(/^xl\//, "/xl/") ?? "", `file:///${path}`).pathname.slice(1),
    ),
  }));
}

/** A note starts with its author's name, and a threaded comment with a notice for old versions of Excel. */
function commentsIn(xml = ""): Comment[] {
  const authors = Array.from(elements(xml, "author"), ({ content }) => `${content}:`);
  return Array.from(elements(xml, "comment"), (comment) => {
    const { text } = richText(comment.content);
    const author = authors[Number(attribute(comment, "authorId"))] ?? "";
    const said = text.startsWith(author) ? text.slice(author.length) : text;
    return {
      ...placeOf(attribute(comment, "ref")),
      text: said.replace(/^\[[^]*?linkid=870924\s*\S+:/, "").trim(),
    };
  });
}

/** A comment may stand below the last row, which is then a row that an answer can name. */
function withComments(sheet: Sheet, comments: Comment[]): Sheet {
  const length = comments.reduce((most, { row }) => Math.max(most, row + 1), sheet.rows.length);
  if (!(length <= MAX_ROWS)) return { ...sheet, refusal: `The sheet ${quote(sheet.name)} ${TOO_LARGE}` };
  return { ...sheet, rows: Array.from({ length }, (_, row) => sheet.rows[row] ?? []), comments };
}

const withoutGaps = (rows: (string[] | undefined)[], width: number): string[][] =>
  Array.from(rows, (cells) => Array.from({ length: width }, (_, i) => cells?.[i] ?? ""));

/** A sheet as it is seen, with a merged cell's text in all that it covers. */
function readSheet(
  name: string,
  xml: string,
  readCell: ReturnType<typeof cellReader>,
  count: (cells: number) => void,
): Sheet {
  const rows: string[][] = [];
  const hiddenRows: number[] = [];
  const struck: Sheet["struck"] = [];
  let [row, width] = [-1, 0];
  for (const line of elements(first(xml, "sheetData")?.content, "row")) {
    row = +(attribute(line, "r") ?? row + 2) - 1;
    if (row < MAX_ROWS && isOn(attribute(line, "hidden"))) hiddenRows.push(row);
    let column = -1;
    for (const cell of elements(line.content, "c")) {
      const place = attribute(cell, "r");
      column = place ? placeOf(place).column : column + 1;
      const shown = cell.content && readCell(cell);
      if (!shown || !shown.text) continue;
      if (!(row >= 0 && column >= 0)) throw new Error("A cell has no place");
      if (row >= MAX_ROWS || column >= MAX_COLUMNS) {
        const start = withoutGaps(rows.slice(0, ROWS_KEPT_IF_REFUSED), width);
        return { name, rows: start, refusal: `The sheet ${quote(name)} ${TOO_LARGE}` };
      }
      (rows[row] ??= [])[column] = shown.text;
      width = Math.max(width, column + 1);
      if (shown.struck) struck.push([row, column]);
    }
  }
  count(rows.length * width);
  const filled = withoutGaps(rows, width);
  for (const merge of elements(xml, "mergeCell")) {
    const [start, end = start] = (attribute(merge, "ref") ?? "A1").split(":");
    const [from, to] = [placeOf(start), placeOf(end)];
    const text = filled[from.row]?.[from.column] ?? "";
    for (const cells of filled.slice(from.row, to.row + 1)) {
      count(width);
      cells.fill(text, from.column, to.column + 1);
    }
  }
  const characters = filled.flat().reduce((sum, text) => sum + text.length, 0);
  if (characters > MAX_CHARACTERS) {
    const refusal = `The sheet ${quote(name)} shows over ${MAX_CHARACTERS / 1e6} million characters. Copy the antennas to a file of their own.`;
    return { name, rows: [], refusal };
  }
  return { name, rows: trimmed(filled), hiddenRows, struck };
}

function sheetsIn(parts: Map<string, string>): Sheet[] {
  const path = linksOf(parts, "").find(({ type }) => type === "officeDocument")?.path ?? "xl/workbook.xml";
  const workbook = parts.get(path) ?? "";
  const links = linksOf(parts, path);
  const [styles, sharedStrings] = ["styles", "sharedStrings"].map((name) =>
    parts.get(links.find(({ type }) => type === name)?.path ?? `xl/${name}.xml`),
  );
  const readCell = cellReader(workbook, styles, sharedStrings);
  let spanned = 0;
  function count(cells: number): void {
    spanned += cells;
    if (spanned > MAX_SPANNED_CELLS) throw tooLarge(`spans over ${MAX_SPANNED_CELLS / 1e6} million cells`);
  }
  const listed = [...elements(workbook, "sheet")];
  if (listed.length === 0) throw new Error("It has no sheets");
  if (listed.length > MAX_SHEETS) throw tooLarge(`has over ${MAX_SHEETS} sheets`);
  return listed.flatMap((sheet) => {
    const id = attribute(sheet, "id");
    // A hidden sheet of macros has no part.
    if (!id) return [];
    const link = links.find((each) => each.id === id);
    const xml = link && parts.get(link.path);
    if (!link || !xml) throw new Error("A sheet is missing");
    // No part is read twice, however often it is listed.
    parts.delete(link.path);
    const comments = linksOf(parts, link.path).find(({ type }) => type === "comments");
    const read = readSheet(attribute(sheet, "name") ?? "", xml, readCell, count);
    return comments ? withComments(read, commentsIn(parts.get(comments.path))) : read;
  });
}

/** Every sheet of an XLSX file. A formula gives the result that was saved with it, if that is up to date. */
export async function readWorkbook(file: Uint8Array): Promise<Sheet[]> {
  try {
    return sheetsIn(await unpack(new Uint8Array(file)));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(
      "This is not a whole XLSX workbook. Open it in a spreadsheet and save it as XLSX or CSV.",
    );
  }
}

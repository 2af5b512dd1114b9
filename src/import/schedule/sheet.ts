import Papa from "papaparse";
import { InputError } from "../../input/input-error.ts";
import { decodeSpreadsheetText } from "../../input/decode-text.ts";
import { refuseOversized } from "../../site/read-site.ts";
import { findHeader } from "./find-header.ts";
import { MAX_COLUMNS, MAX_ROWS, TOO_LARGE, trimmed, type Sheet } from "./table.ts";

export const MAX_SCHEDULE_BYTES = 10e6;

/** The delimiter under which the most headers are known; title rows would mislead a count of delimiters. */
function delimiterOf(text: string): string {
  const start = text.slice(0, 20_000);
  const scored = ["\t", ";", ",", "|"].map((delimiter) => {
    const rows = Papa.parse<string[]>(start, { delimiter, newline: "\n" }).data;
    return { delimiter, score: findHeader(rows).known + start.split(delimiter).length / 1e5 };
  });
  return scored.toSorted((a, b) => b.score - a.score)[0]!.delimiter;
}

/** CSV, TSV or pasted cells. */
export function sheetFromText(written: string): Sheet {
  refuseOversized(written.length, MAX_SCHEDULE_BYTES);
  // DOS programs end a file with Ctrl-Z.
  let text = written
    .replace(/^\uFEFF+/, "")
    .replaceAll("\x1a", "")
    .replace(/\r+\n|\r/g, "\n");
  if (text.includes("\0")) throw new InputError("This is not a table of text. Save it as CSV or XLSX.");
  const declared = /^"?sep=(.)"?[,;\t]*(?=\n)/i.exec(text);
  if (declared) text = text.slice(declared[0].length);
  const delimiter = declared?.[1] ?? delimiterOf(text);
  // A space before an opening quote would make it part of the cell.
  if (delimiter === "," || delimiter === ";") text = text.replace(/("[^"]*")|([,;]) +(?=")/g, "$1$2");
  const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: "\n" });
  const broken = errors.find(({ type }) => type === "Quotes");
  if (broken) {
    throw new InputError(
      `Row ${(broken.row ?? 0) + 1} has a quotation mark that is not closed, which would hide the rows after it. Close or remove it.`,
    );
  }
  const rows = trimmed(data);
  if (rows.length > MAX_ROWS || rows.some((row) => row.length > MAX_COLUMNS))
    throw new InputError(`The table ${TOO_LARGE}`);
  return { name: "", rows, delimiter };
}

/** The sheets of a file that hold anything. The content decides the format, not the file's name. */
export async function readSheets(bytes: Uint8Array): Promise<[Sheet, ...Sheet[]]> {
  refuseOversized(bytes.length, MAX_SCHEDULE_BYTES);
  const startsWith = (...marks: number[]) => marks.every((mark, i) => bytes[i] === mark);
  if (startsWith(0xd0, 0xcf, 0x11, 0xe0)) {
    throw new InputError(
      "This is an old XLS workbook, or one with a password. Save it as XLSX or CSV, with no password.",
    );
  }
  let sheets: Sheet[];
  if (startsWith(0x50, 0x4b, 3, 4)) {
    const { readWorkbook } = await import("./read-workbook.ts");
    sheets = await readWorkbook(bytes);
  } else {
    const { text, guessed } = decodeSpreadsheetText(bytes);
    sheets = [{ ...sheetFromText(text), guessedEncoding: guessed }];
  }
  const [first, ...rest] = sheets.filter(({ rows, refusal }) => rows.length > 0 || refusal);
  if (!first) throw new InputError("The file is empty. Give a header row, then one row for each antenna.");
  if (first.refusal && rest.length === 0) throw new InputError(first.refusal);
  return [first, ...rest];
}

/** The sheets whose headers look like those of a schedule. */
export const schedulesAmong = (sheets: Sheet[]): Sheet[] =>
  sheets.filter(({ rows }) => findHeader(rows).known >= 3);

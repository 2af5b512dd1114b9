import readXlsxFile from "read-excel-file/universal";
import { InputError } from "../../input/input-error.ts";
import type { Sheet } from "./sheet.ts";
import { columnIndexOf, looksOf, withFormat, type Looks } from "./workbook-looks.ts";

const MAX_UNPACKED_BYTES = 50e6;
/** The reader fills the gaps between cells, so one far-off cell costs as much as a full sheet. */
const MAX_SPANNED_CELLS = 5e6;

const tooLarge = (how: string) =>
  new InputError(`The workbook ${how}. Copy the antennas to a file of their own.`);

/** The XML parts of a zip, still packed, from its central directory. */
function* partsOf(bytes: Uint8Array<ArrayBuffer>) {
  const view = new DataView(bytes.buffer);
  let end = bytes.length - 22;
  while (view.getUint32(end, true) !== 0x06054b50) end--;
  let at = view.getUint32(end + 16, true);
  for (let left = view.getUint16(end + 8, true); left > 0; left--) {
    const nameEnd = at + 46 + view.getUint16(at + 28, true);
    const local = view.getUint32(at + 42, true);
    const start = local + 30 + view.getUint16(local + 26, true) + view.getUint16(local + 28, true);
    const path = new TextDecoder().decode(bytes.subarray(at + 46, nameEnd));
    if (/\.(xml|rels)$/.test(path)) {
      yield {
        path,
        deflated: view.getUint16(at + 10, true) === 8,
        statedBytes: view.getUint32(at + 24, true),
        packed: bytes.subarray(start, start + view.getUint32(at + 20, true)),
      };
    }
    at = nameEnd + view.getUint16(at + 30, true) + view.getUint16(at + 32, true);
  }
}

function spannedCells(xml: string): number {
  let [rows, columns] = [0, 1];
  for (const [, letters, row] of xml.matchAll(/\sr=["']([A-Z]{0,9})(\d+)["']/g)) {
    rows = Math.max(rows, +row!);
    columns = Math.max(columns, columnIndexOf(letters!) + 1);
  }
  return rows * columns;
}

/** Unpacks as a stream and stops at the limit, since the sizes that a zip states may be untrue. */
async function unpack(bytes: Uint8Array<ArrayBuffer>): Promise<Map<string, string>> {
  const parts = new Map<string, string>();
  let [stated, unpacked, cells] = [0, 0, 0];
  for (const { path, deflated, statedBytes, packed } of partsOf(bytes)) {
    stated += statedBytes;
    const stream = new Blob([packed]).stream();
    const reader = (
      deflated ? stream.pipeThrough(new DecompressionStream("deflate-raw")) : stream
    ).getReader();
    const decoder = new TextDecoder();
    let xml = "";
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      unpacked += chunk.value.length;
      if (Math.max(stated, unpacked) > MAX_UNPACKED_BYTES) {
        await reader.cancel();
        throw tooLarge(`unpacks to over ${MAX_UNPACKED_BYTES / 1e6} MB`);
      }
      xml += decoder.decode(chunk.value, { stream: true });
    }
    cells += spannedCells(xml);
    if (cells > MAX_SPANNED_CELLS) throw tooLarge(`spans over ${MAX_SPANNED_CELLS / 1e6} million cells`);
    parts.set(path, xml);
  }
  return parts;
}

function textOf(cell: unknown): string {
  if (cell instanceof Date) return cell.toJSON()?.slice(0, 10) ?? "a date";
  // A fourth decimal shows that the point of 1.234 is no thousands mark.
  if (typeof cell === "number")
    return String(+cell.toPrecision(15)).replace(/^-?[1-9]\d{0,2}\.\d{3}$/, "$&0");
  return typeof cell === "string" || typeof cell === "boolean" ? String(cell) : "";
}

/** A sheet as it is seen: with the words of its number formats, and a merged cell's text in all that it covers. */
function asSeen(name: string, data: unknown[][], looks?: Looks): Sheet {
  const rows = data.map((row) => row.map(textOf));
  for (const [row, column, code] of looks?.formats ?? []) {
    const value = data[row]?.[column];
    if (typeof value === "number") rows[row]![column] = withFormat(value, code, textOf);
  }
  let covered = 0;
  for (const { from, to } of looks?.merges ?? []) {
    const text = rows[from[0]]?.[from[1]] ?? "";
    for (const row of rows.slice(from[0], to[0] + 1)) {
      covered += row.length;
      if (covered > MAX_SPANNED_CELLS) throw tooLarge("has too many merged cells");
      row.fill(text, from[1], to[1] + 1);
    }
  }
  return { name, rows, hiddenRows: looks?.hiddenRows, struck: looks?.struck };
}

/** Every sheet of an XLSX file. A formula gives the value that was saved with it. */
export async function readWorkbook(file: Uint8Array): Promise<Sheet[]> {
  const bytes = new Uint8Array(file);
  try {
    const looks = looksOf(await unpack(bytes));
    const sheets = await readXlsxFile(bytes.buffer);
    return sheets.map(({ sheet, data }) => asSeen(sheet, data, looks.get(sheet)));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(
      "This is not a whole XLSX workbook. Open it in a spreadsheet and save it as XLSX or CSV.",
    );
  }
}

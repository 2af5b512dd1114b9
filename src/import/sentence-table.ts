import Papa from "papaparse";
import { decodeText } from "../input/decode-text.ts";
import { quote } from "../input/fields.ts";
import { InputError } from "../input/input-error.ts";
import type { Sentences } from "../language/languages.ts";

export const MOST_TABLE_BYTES = 5e6;

/** The header of a table of sentences. The last column is named after its language, so that it is not loaded into another. */
export const tableHeader = (tag: string): string[] => ["id", "original", `text (${tag})`];

/** A table that was saved for translating, by id. Throws `InputError`. */
export function readSentenceTable(bytes: Uint8Array, tag: string): Sentences {
  const { data, errors } = Papa.parse<string[]>(decodeText(bytes).replace(/\r\n?/g, "\n"), {
    skipEmptyLines: "greedy",
  });
  const [header = [], ...rows] = data;
  const [idTitle, , textTitle] = tableHeader(tag);
  const [idAt, textAt] = [idTitle, textTitle].map((title) =>
    header.findIndex((cell) => cell.normalize("NFKC").trim().toLowerCase() === title!.toLowerCase()),
  );
  if (idAt! < 0 || textAt! < 0)
    throw new InputError(
      `Its first row is ${quote(header.join(", "))}. It must have the columns "${idTitle}" and "${textTitle}". Start from a saved table of this language.`,
    );
  const broken = errors.find(({ type }) => type === "Quotes");
  if (broken)
    throw new InputError(
      `Row ${(broken.row ?? 0) + 1} has a quotation mark that is not closed. Correct it, and save the table again.`,
    );
  const sentences = new Map<string, string>();
  for (const [index, row] of rows.entries()) {
    const [id, text] = [row[idAt!]?.trim() ?? "", row[textAt!]];
    const where = `Row ${index + 2} (${quote(id)})`;
    if (text === undefined || row.length > header.length)
      throw new InputError(`${where} has ${row.length} cells, not ${header.length}. Correct the row.`);
    if (sentences.has(id)) throw new InputError(`${where} is in the table twice. Keep one.`);
    if (/\uFFFD|\?{3}/.test(text))
      throw new InputError(`${where} has lost its letters. Save the table as "CSV UTF-8".`);
    sentences.set(id, text.replace(/^'(?=[=+\-@])/, ""));
  }
  return Object.fromEntries(sentences);
}

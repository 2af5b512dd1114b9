import { existsSync } from "node:fs";
import * as z from "zod";
import { Layout, layoutsAfter, MOST_LAYOUTS } from "../import/schedule/remembered.ts";
import type { Schedule } from "../import/schedule/schedule.ts";
import { decodeSpreadsheetText } from "../input/decode-text.ts";
import { InputError } from "../input/input-error.ts";
import { readBytes, withFile, writeWhole } from "./files.ts";

const FORMAT = "radhaz-column-answers";
const MAX_BYTES = 10e6;
const Answers = z.object({
  format: z.literal(FORMAT),
  version: z.literal(1),
  layouts: z.array(Layout).max(MOST_LAYOUTS),
});

async function readLayouts(path: string): Promise<Layout[]> {
  const { text } = decodeSpreadsheetText(await readBytes(path, MAX_BYTES));
  try {
    return text.trim() ? Answers.parse(JSON.parse(text)).layouts : [];
  } catch (error) {
    const where =
      error instanceof z.ZodError ? `its "${error.issues[0]!.path.join(".")}" is wrong` : "it is not JSON";
    throw new InputError(
      `This is not a file of answers about columns: ${where}. Give --remember the name of a new file, or of one that it wrote.`,
    );
  }
}

/** The file of `--remember`, which need not exist yet. A file of any other kind is refused, so it is never overwritten. */
export async function openAnswers(path: string) {
  const layouts = existsSync(path) ? await withFile(path, () => readLayouts(path)) : [];
  async function keep(schedule: Schedule) {
    const kept = layoutsAfter(schedule, layouts);
    await writeWhole(path, `${JSON.stringify({ format: FORMAT, version: 1, layouts: kept }, null, 2)}\n`);
  }
  return { layouts, keep };
}

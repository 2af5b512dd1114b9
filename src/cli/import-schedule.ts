import { parse } from "node:path";
import { withAnswer, type Choices, type Merge } from "../import/schedule/schedule.ts";
import type { Sheet } from "../import/schedule/table.ts";
import { InputError } from "../input/input-error.ts";
import { quote } from "../input/fields.ts";
import { blankSite } from "../site/blank-site.ts";
import { withPlansInStep } from "../site/planned.ts";
import { parseSite } from "../site/read-site.ts";
import type { Site } from "../site/site.ts";
import { readBytes, withFile } from "./files.ts";
import { warn } from "./output.ts";

export interface ScheduleOptions {
  /** The unit of position columns that name none. */
  units?: string;
  sheet?: string;
  antennas?: Merge;
  frameSpacing?: number;
  answer?: string[];
  /** The file that keeps answers about columns. */
  remember?: string;
}

function chooseSheet(sheets: Sheet[], likely: Sheet[], wanted?: string): Sheet {
  const names = (list: Sheet[]) => list.map(({ name }) => quote(name)).join(", ");
  if (wanted === undefined || sheets[0]!.delimiter) {
    if (likely.length > 1)
      throw new InputError(`Several sheets list antennas: ${names(likely)}. Name one with --sheet.`);
    return likely[0] ?? sheets[0]!;
  }
  const sheet = sheets.find(({ name }) => name.toLowerCase() === wanted.toLowerCase());
  if (!sheet)
    throw new InputError(`There is no sheet ${quote(wanted)}. Give --sheet one of ${names(sheets)}.`);
  return sheet;
}

/** The site with a schedule's antennas. Assumptions go to standard error; open questions are thrown together. */
export async function importSchedule(
  path: string,
  into: Site | undefined,
  options: ScheduleOptions,
): Promise<Site> {
  const { MAX_SCHEDULE_BYTES, readSheets, schedulesAmong } = await import("../import/schedule/sheet.ts");
  const { describeChange, readSchedule } = await import("../import/schedule/read-schedule.ts");
  const { flagsFor, flagsOf, parseAnswer } = await import("../import/schedule/answers.ts");
  const { likeliestOfAll } = await import("../import/schedule/column-questions.ts");
  const memory =
    options.remember === undefined
      ? undefined
      : await (await import("./column-answers.ts")).openAnswers(options.remember);
  const read = await withFile(path, async () => {
    const sheets = await readSheets(await readBytes(path, MAX_SCHEDULE_BYTES));
    const sheet = chooseSheet(sheets, schedulesAmong(sheets), options.sheet);
    const name = parse(path).name.slice(0, 200);
    const site = into ?? blankSite(name);
    let choices: Choices = {
      merge: options.antennas,
      positionUnit: options.units,
      frameSpacingM: options.frameSpacing,
      layouts: memory?.layouts,
    };
    let schedule = readSchedule(sheet, site, choices);
    if (options.answer) {
      for (const typed of options.answer)
        choices = withAnswer(choices, parseAnswer(typed, schedule.columns, sheet.rows.length));
      schedule = readSchedule(sheet, site, choices);
    }
    const asked = schedule.questions.map((question) => {
      const flags = flagsFor(question);
      return question.text + (flags.length > 0 ? ` [${flags.join(" | ")}]` : "");
    });
    const next = schedule.columnsFirst ? " The cells are checked once the columns are known." : "";
    if (asked.length > 0) for (const line of schedule.notes) if (line.startsWith("Remembered")) warn(line);
    if (asked.length === 1) throw new InputError(asked[0]! + next);
    if (asked.length > 1) {
      for (const line of asked) warn(line);
      const likeliest = likeliestOfAll(schedule.questions);
      if (likeliest) warn(`The likeliest answers together, if you have checked them: ${flagsOf(likeliest)}`);
      throw new InputError(
        `${asked.length} questions are open. Correct the file, or add the flags in brackets.${next}`,
      );
    }

    if (sheets.length > 1) warn(`Only the sheet ${quote(sheet.name)} was read, of ${sheets.length}.`);
    for (const line of [...schedule.notes, describeChange(schedule, site)]) warn(line);
    const { antennas, frames } = schedule;
    return { schedule, site: parseSite(withPlansInStep({ ...site, antennas, frames })) };
  });
  await memory?.keep(read.schedule);
  return read.site;
}

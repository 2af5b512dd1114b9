import { InvalidArgumentError, Option, type Command } from "commander";
import { AXES, METRES_PER_UNIT, type Axis, type FileFrame, type Unit } from "../import/mesh/file-frame.ts";
import { MERGES } from "../import/schedule/schedule.ts";
import { InputError } from "../input/input-error.ts";
import { parseNumber } from "../input/parse-number.ts";
import { Frames } from "../site/frames.ts";
import type { Site } from "../site/site.ts";
import { writeSite } from "../site/write-site.ts";
import { loadSite, writeWhole } from "./files.ts";
import { importSchedule, type ScheduleOptions } from "./import-schedule.ts";

type Options = Partial<FileFrame> & Omit<ScheduleOptions, "units"> & { into?: string; output?: string };

function unitsArgument(typed: string): FileFrame["units"] {
  if (Object.hasOwn(METRES_PER_UNIT, typed.toLowerCase())) return typed.toLowerCase() as Unit;
  const metres = parseNumber(typed);
  if (metres !== undefined && metres > 0) return metres;
  throw new InvalidArgumentError("Give m, cm, mm, ft or in, or the number of metres in one unit.");
}

function axisArgument(typed: string): Axis {
  const axis = AXES.find((each) => each === typed.toLowerCase().replace(/^(?=[xyz])/, "+"));
  if (axis) return axis;
  throw new InvalidArgumentError(`Give one of ${AXES.join(", ")}.`);
}

function spacingArgument(typed: string): number {
  const { data } = Frames.safeParse({ spacingM: parseNumber(typed) });
  if (data) return data.spacingM;
  throw new InvalidArgumentError("Give the spacing in metres, such as 0.6 for 600 mm.");
}

async function importFile(path: string, into: Site | undefined, options: Options): Promise<Site> {
  const schedule = /\.(csv|tsv|txt|xlsx?|xlsm|ods)$/i.test(path);
  const unused = (
    schedule
      ? (["up", "bow"] as const)
      : (["sheet", "antennas", "answer", "frameSpacing", "remember"] as const)
  ).find((key) => options[key]);
  if (unused)
    throw new InputError(
      `--${unused.replace("S", "-s")} is for ${schedule ? "3D files" : "schedules"} only. Leave it out.`,
    );
  if (!schedule) return (await import("./import-model.ts")).importModel(path, into, options);
  const { units } = options;
  if (typeof units === "number")
    throw new InputError(`--units ${units} is for 3D files only. Give m, cm, mm, ft or in.`);
  return importSchedule(path, into, { ...options, units });
}

export function addImportCommand(program: Command): void {
  program
    .command("import")
    .description("print a site with decks from a 3D file, or antennas from a schedule")
    .argument("<file>", "GLB, glTF, OBJ or STL model; CSV, TSV, TXT or XLSX schedule")
    .option("--into <site>", "start from this site file, which is left as it is")
    .option("-o, --output <file>", "write the site here instead of printing it")
    .option(
      "--units <unit>",
      "of a 3D file, or of a schedule's bare positions: m, cm, mm, ft or in; for a 3D file also metres per unit",
      unitsArgument,
    )
    .option(
      "--up <axis>",
      "the 3D file's axis that points up, such as y or -z (default: guessed)",
      axisArgument,
    )
    .option("--bow <axis>", "the 3D file's axis that points forward (default: guessed)", axisArgument)
    .option("--sheet <name>", "schedule: the sheet to read, if a workbook has several")
    .option(
      "--frame-spacing <m>",
      "schedule: metres between frames, with frame 0 at x = 0, if the site has no frame table",
      spacingArgument,
    )
    .option(
      "--answer <key=value>",
      "schedule: answer a question, such as H5=8W, H=ignore or 5=skip; repeat for each",
      (answer: string, earlier?: string[]) => [...(earlier ?? []), answer],
    )
    .option(
      "--remember <file>",
      "schedule: keep the answers about columns in this file, and use those in it for a list with the same headers",
    )
    .addOption(
      new Option(
        "--antennas <how>",
        "schedule: add to the site's antennas, update those of the same id or name and add the rest (the default), or replace all",
      ).choices(MERGES),
    )
    .action(async (path: string, options: Options) => {
      const into = options.into === undefined ? undefined : await loadSite(options.into);
      const site = await importFile(path, into, options);
      if (options.output === undefined) process.stdout.write(writeSite(site));
      else await writeWhole(options.output, writeSite(site));
    });
}

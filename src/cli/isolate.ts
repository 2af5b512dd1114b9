import { InvalidArgumentError, Option, type Command } from "commander";
import { version } from "../../package.json";
import {
  assumptionsOf,
  bridgeWarnings,
  describeIsolation,
  describeRest,
  describeWork,
  linesOf,
} from "../aloft/describe.ts";
import { isolate, type Isolation } from "../aloft/isolate.ts";
import { listed } from "../exposure/describe.ts";
import { quote } from "../input/fields.ts";
import { InputError } from "../input/input-error.ts";
import { inEnglish, type Passage } from "../language/passage.ts";
import { speakerOf, type Speaker } from "../language/speaker.ts";
import { METRIC, type Units } from "../rf/units.ts";
import type { Site } from "../site/site.ts";
import { loadWording } from "../site/wording.ts";
import { Work } from "../site/work.ts";
import { loadSite, withFile, writeWhole } from "./files.ts";
import { readFonts } from "./fonts.ts";
import { jsonOption, languageOption, numberArgument, unitsOption } from "./options.ts";
import { print, printJson, table, warn } from "./output.ts";
import { placed, pointArgument, type TypedPoint } from "./points.ts";

interface Flags {
  at?: TypedPoint;
  to?: TypedPoint;
  place?: string;
  reach?: number;
  heightRange?: number;
  who?: Work["who"];
  units: Units["length"];
  lang?: string;
  json?: boolean;
  output?: string;
}

/** A second point must not silently take the place of the first. */
function onePoint(typed: string, earlier?: TypedPoint): TypedPoint {
  if (earlier) throw new InvalidArgumentError("Give it once. For a climb, give --at and --to.");
  return pointArgument(typed);
}

const lengthFor = (field: "reachM" | "heightRangeM") => (typed: string) => {
  const { data, error } = Work.shape[field].safeParse(numberArgument(typed));
  if (error) throw new InvalidArgumentError(error.issues[0]!.message);
  return data;
};

function savedPlace({ workPlaces = [] }: Site, wanted: string) {
  const named = workPlaces.filter(({ name }) => name.toLowerCase() === wanted.toLowerCase());
  const place = workPlaces.find(({ id }) => id === wanted) ?? (named.length === 1 ? named[0] : undefined);
  if (place) return place;
  const ids = listed(
    workPlaces.map(({ id }) => quote(id)),
    Infinity,
  );
  throw new InputError(
    `--place ${quote(wanted)} does not pick out a saved place. ${ids ? `The ids are ${ids}.` : "The site has none: give --at."}`,
  );
}

function workOf(site: Site, { at, to, place, reach, heightRange, who }: Flags): Work & { name?: string } {
  if (!at && place === undefined) throw new InputError("Say where the work is, with --at=X,Y,Z or --place.");
  const base = at
    ? Work.parse({ at: placed(site, at), to: to && placed(site, to) })
    : savedPlace(site, place!);
  return {
    ...base,
    reachM: reach ?? base.reachM,
    heightRangeM: heightRange ?? base.heightRangeM,
    who: who ?? base.who,
  };
}

function answerLines(site: Site, work: Work, isolation: Isolation, units: Units, speaker: Speaker): string[] {
  const english = (words: Passage) => inEnglish(words, speaker);
  const { off, on } = linesOf(site, isolation);
  const offRows = off.map(({ name, why, antenna }) => [
    name,
    english(why),
    antenna.switchedAt ?? "not noted",
  ]);
  const steps = off.flatMap(({ name, how }) => (how ? [`${name}: ${english(how)}`] : []));
  return [
    site.name,
    english(describeWork(site, work, units)),
    "",
    `${english(describeIsolation(isolation))}.`,
    ...(off.length > 0 ? ["", ...table(["Isolate", "Why", "Switched at"], offRows)] : []),
    ...(steps.length > 0 ? ["", ...steps] : []),
    ...(on.length > 0
      ? [
          "",
          ...table(
            ["May stay on", "Why"],
            on.map(({ name, why }) => [name, english(why)]),
          ),
        ]
      : []),
    "",
    ...bridgeWarnings(site, isolation).map(({ message }) => english(message)),
    english(describeRest(isolation)),
    ...assumptionsOf(work, units).map(english),
  ];
}

async function writeSheet(
  path: string,
  site: Site,
  work: Work,
  units: Units,
  lang?: string,
): Promise<Isolation> {
  if (path === "") throw new InputError("--output is empty. Name a file.");
  const { isolationSheet } = await import("../export/isolation/isolation-sheet.ts");
  const sheet = await isolationSheet(site, work, {
    fonts: await readFonts(),
    units,
    version,
    lang,
    date: new Date(),
  });
  await writeWhole(path, sheet.bytes);
  for (const warning of sheet.warnings) warn(`warning: ${warning}`);
  warn(`Wrote ${path}`);
  return sheet.isolation;
}

export function addIsolateCommand(program: Command): void {
  program
    .command("isolate")
    .description(
      "list the transmitters to switch off for work aloft or beside the ship; exit 0 once answered",
    )
    .argument("<site>", "site file")
    .option("--at <x,y,z>", "the place of work in ship coordinates, whose x may be a frame", onePoint)
    .option("--to <x,y,z>", "the other end of a climb", onePoint)
    .addOption(new Option("--place <id>", "a place saved in the site, by id or name").conflicts(["at", "to"]))
    .option("--reach <m>", "how far round the work to cover; 2 unless given", lengthFor("reachM"))
    .option("--height-range <m>", "how far tide and draught move it, each way", lengthFor("heightRangeM"))
    .addOption(
      new Option("--who <who>", "worker only if RF-trained; public unless given").choices([
        "public",
        "worker",
      ]),
    )
    .addOption(unitsOption("the text and the sheet"))
    .addOption(languageOption())
    .addOption(jsonOption())
    .option("-o, --output <pdf>", "write the isolation sheet and its tags")
    .action(async (path: string, flags: Flags) => {
      const site = await loadSite(path);
      const work = await withFile(path, async () => workOf(site, flags));
      const wording = await withFile(path, () => loadWording(site, flags.lang));
      if (wording.local && flags.lang !== undefined && flags.output === undefined)
        warn("warning: --lang is for the sheet and its tags. Give --output to write them.");
      const units = { ...METRIC, length: flags.units };
      const isolation =
        flags.output === undefined
          ? isolate(site, work)
          : await writeSheet(flags.output, site, work, units, flags.lang);
      if (flags.json)
        printJson({
          ...isolation,
          work,
          warnings: bridgeWarnings(site, isolation).map(({ message }) => inEnglish(message)),
        });
      else print(...answerLines(site, work, isolation, units, speakerOf(wording)));
    });
}

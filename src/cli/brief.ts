import { readFile, stat } from "node:fs/promises";
import { join } from "node:path";
import type { Command } from "commander";
import { version } from "../../package.json";
import { planMarking } from "../marking/marking-plan.ts";
import { coverBoth } from "../review/both-layouts.ts";
import { aloftCards } from "../training/briefing/aloft-step.ts";
import { review } from "../review/review.ts";
import { withFonts } from "../export/briefing-fonts.ts";
import { TEMPLATE_FILE } from "../export/briefing-template.ts";
import { showOf, writeBriefing } from "../export/briefing.ts";
import { counted } from "../exposure/describe.ts";
import { groupFindings } from "../exposure/group-findings.ts";
import { InputError } from "../input/input-error.ts";
import { METRIC, type Units } from "../rf/units.ts";
import { joinRestrictedDecks } from "../site/join-restricted.ts";
import { loadWording } from "../site/wording.ts";
import { pageFolder } from "./built-page.ts";
import { loadSite, withFile, writeWhole } from "./files.ts";
import { readFontFile } from "./fonts.ts";
import { languageOption, unitsOption } from "./options.ts";
import { print } from "./output.ts";
import { withProgress } from "./progress.ts";
import { verdictLines, warnOf } from "./verdict.ts";

async function isSameFile(...paths: [string, string]): Promise<boolean> {
  const [a, b] = await Promise.all(paths.map((path) => stat(path, { bigint: true }).catch(() => undefined)));
  return a !== undefined && a.isFile() && a.ino === b?.ino && a.dev === b.dev;
}

interface Options {
  output: string;
  units: Units["length"];
  lang?: string;
}

export function addBriefCommand(program: Command): void {
  program
    .command("brief")
    .description("write the crew briefing as one HTML file that needs no network; exit 0 once written")
    .argument("<site>", "site file")
    .requiredOption("-o, --output <file>", "the HTML file to write")
    .addOption(unitsOption("the briefing"))
    .addOption(languageOption())
    .action(async (path: string, { output, units, lang }: Options) => {
      if (output === "") throw new InputError("--output is empty. Name a file, such as briefing.html.");
      if (await isSameFile(path, output))
        throw new InputError(`--output ${output} is the site file. Name another, such as briefing.html.`);
      const site = joinRestrictedDecks(await loadSite(path));
      const wording = await withFile(path, () => loadWording(site, lang));
      const assessment = await withProgress("Checking", (onProgress) => review(site, { onProgress }));
      const plan = planMarking(site, assessment);
      const subject = {
        ...coverBoth(site, assessment),
        plan,
        aloft: aloftCards(site),
        units: { ...METRIC, length: units },
      };
      const show = await withFile(path, async () => showOf(subject, version, new Date(), wording));
      const player = join(pageFolder(), TEMPLATE_FILE);
      const html = writeBriefing(await withFile(player, () => readFile(player, "utf8")), show);
      await writeWhole(output, await withFonts(html, readFontFile));
      warnOf(groupFindings(assessment.findings, site));
      print(
        site.name,
        ...verdictLines(assessment, site),
        "",
        `Wrote ${output}: ${counted(show.steps.length, "step")}`,
      );
    });
}

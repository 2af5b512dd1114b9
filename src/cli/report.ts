import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Command } from "commander";
import { version } from "../../package.json";
import { InputError } from "../input/input-error.ts";
import { METRIC, type Units } from "../rf/units.ts";
import { loadSite, withFile, writeTogether } from "./files.ts";
import { readFonts } from "./fonts.ts";
import { unitsOption } from "./options.ts";
import { print, warn } from "./output.ts";
import { withProgress } from "./progress.ts";
import { verdictLines, warnOf } from "./verdict.ts";

export function addReportCommand(program: Command): void {
  program
    .command("report")
    .description(
      "write report.pdf, signs.pdf, zones.dxf, signs.csv and, if a dish needs it, commissioning.pdf; exit 0 once written, whatever the verdict",
    )
    .argument("<site>", "site file")
    .requiredOption("-o, --output <dir>", "folder for the files; made if need be")
    .addOption(unitsOption("the report, signs and schedule"))
    .action(async (path: string, { output, units }: { output: string; units: Units["length"] }) => {
      if (output === "") throw new InputError("--output is empty. Name a folder.");
      const site = await loadSite(path);
      const { makePack } = await import("../export/pack.ts");
      const fonts = await readFonts();
      const options = { fonts, units: { ...METRIC, length: units }, version, date: new Date() };
      const pack = await withFile(path, () =>
        withProgress("Making the pack", (onProgress) => makePack(site, { ...options, onProgress })),
      );
      await writeTogether(output, pack.files);
      warnOf(pack.findings);
      for (const warning of pack.warnings) warn(`warning: ${warning}`);
      const sheet = join(output, "commissioning.pdf");
      if (!pack.files.some(({ name }) => name === "commissioning.pdf") && existsSync(sheet))
        warn(`warning: ${sheet} is not of this pack: no dish needs one now. Remove it.`);
      print(
        site.name,
        ...verdictLines(pack.assessment, site),
        "",
        ...pack.files.map(({ name }) => `Wrote ${join(output, name)}`),
      );
    });
}

import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { basename, join } from "node:path";
import type { Command } from "commander";
import { version } from "../../package.json";
import type { Pack } from "../export/pack.ts";
import { describeVerdict } from "../exposure/describe.ts";
import { Name, quote } from "../input/fields.ts";
import { InputError } from "../input/input-error.ts";
import { METRIC, type Units } from "../rf/units.ts";
import { safeFileName, writeSite } from "../site/write-site.ts";
import { loadSite, withFile, writeTogether } from "./files.ts";
import { readFonts } from "./fonts.ts";
import { languageOption, unitsOption } from "./options.ts";
import { EXIT, print, table, warn } from "./output.ts";
import { withProgress } from "./progress.ts";
import { verdictLines, warnOf } from "./verdict.ts";

interface ReportOptions {
  output: string;
  units: Units["length"];
  lang?: string;
  /** The author. */
  issue?: string;
}

/** The files that only some packs have, and why an earlier one is no longer wanted. */
const OPTIONAL_FILES = {
  "commissioning.pdf": "no dish needs one now",
  "work-order.pdf": "no change is planned now",
};

/** A file's name without its ending. It can name a folder on any system. */
const stemOf = (path: string): string =>
  basename(path)
    .replace(/(\.site)?\.json$/i, "")
    .replace(/[. ]+$/, "") || "vessel";

/** Some disks do not tell upper case from lower. */
function refuseAlike(paths: string[]): void {
  const seen = new Map<string, string>();
  for (const path of paths) {
    const key = stemOf(path).normalize("NFC").toLowerCase();
    const other = seen.get(key);
    if (other !== undefined)
      throw new InputError(
        `${other} and ${path} would share the folder ${quote(stemOf(path))}. Rename one, or give it only once. No files were made.`,
      );
    seen.set(key, path);
  }
}

/** The issued site, to go beside its pack. It replaces no file: neither an original nor an earlier issue. */
async function issuedFile(path: string, folder: string, { site }: Pack) {
  const earlier = site.revisions!.map(({ id }) => `-rev-${safeFileName(id)}`);
  const stem = stemOf(path);
  const ending = earlier.find((each) => stem.endsWith(each)) ?? "";
  const name = `${stem.slice(0, stem.length - ending.length)}${earlier.at(-1)}.site.json`;
  const [target, bytes] = [join(folder, name), Buffer.from(writeSite(site))];
  if (existsSync(target) && !bytes.equals(await withFile(target, () => readFile(target))))
    throw new InputError(
      `Revision ${site.revision} is already there. Make further changes in this file and issue from it, or write to another folder. No files were made.`,
      [],
      target,
    );
  return { name, bytes };
}

/** `source` goes before each warning, where there are several sites. */
async function writePack(path: string, folder: string, { units, issue, lang }: ReportOptions, source = "") {
  const site = await loadSite(path);
  const { makePack } = await import("../export/pack.ts");
  const options = {
    fonts: await readFonts(),
    units: { ...METRIC, length: units },
    version,
    lang,
    date: new Date(),
    issue: issue === undefined ? undefined : { author: issue },
  };
  const pack = await withFile(path, () =>
    withProgress(`${source}Making the pack`, (onProgress) => makePack(site, { ...options, onProgress })),
  );
  const isNew = pack.site !== site;
  const files = [...pack.files, ...(isNew ? [await issuedFile(path, folder, pack)] : [])];
  await writeTogether(folder, files);
  warnOf(pack.findings.map((group) => ({ ...group, message: source + group.message })));
  for (const warning of pack.warnings) warn(`warning: ${source}${warning}`);
  for (const [name, reason] of Object.entries(OPTIONAL_FILES)) {
    const stale = join(folder, name);
    if (!files.some((file) => file.name === name) && existsSync(stale))
      warn(`warning: ${stale} is not of this pack: ${reason}. Remove it.`);
  }
  const outcome = isNew
    ? `Issued revision ${pack.site.revision}. Make further changes in ${join(folder, files.at(-1)!.name)}, which holds the record.`
    : `Nothing has changed since revision ${site.revision}, so it is not issued again.`;
  const lines = [
    ...files.map(({ name }) => `Wrote ${join(folder, name)}`),
    ...(issue === undefined ? [] : [outcome]),
  ];
  return { pack, lines };
}

/** A bad file gets a row like the others, and does not stop them. */
async function writePacks(paths: string[], options: ReportOptions): Promise<void> {
  refuseAlike(paths);
  const { issueStatus } = await import("../export/record/issue-status.ts");
  const rows: string[][] = [];
  for (const path of paths) {
    try {
      const { pack, lines } = await writePack(path, join(options.output, stemOf(path)), options, `${path}: `);
      print(...lines);
      const { site, assessment } = pack;
      rows.push([basename(path), site.name, issueStatus(site).mark, describeVerdict(assessment, 0)]);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      warn(`error: ${error.message}`);
      rows.push([basename(path), "-", "-", "No pack was made: see the error above"]);
      process.exitCode = EXIT.badInput;
    }
  }
  print("", ...table(["File", "Ship", "Revision", "Verdict"], rows));
}

export function addReportCommand(program: Command): void {
  program
    .command("report")
    .description(
      "write report.pdf, signs.pdf, zones.dxf, signs.csv and, where needed, commissioning.pdf and work-order.pdf; exit 0 once written, whatever the verdict",
    )
    .argument("<site...>", "site files; with several, each pack gets a folder named after its file")
    .requiredOption("-o, --output <dir>", "folder for the files; made if need be")
    .option("--issue <author>", "issue the next revision, and write the issued site file beside the pack")
    .addOption(unitsOption("the report, signs and schedule"))
    .addOption(languageOption())
    .action(async (paths: string[], options: ReportOptions) => {
      const { output, issue } = options;
      if (output === "") throw new InputError("--output is empty. Name a folder.");
      if (issue !== undefined && (!issue.trim() || !Name.safeParse(issue).success || /\.json$/i.test(issue)))
        throw new InputError(
          `--issue is ${quote(issue)}. Give the name of the person who issues the revision, in at most 200 characters.`,
        );
      if (paths.length > 1) return writePacks(paths, options);
      const { pack, lines } = await writePack(paths[0]!, output, options);
      print(pack.site.name, ...verdictLines(pack.assessment, pack.site), "", ...lines);
    });
}

import { lstat, readFile, stat } from "node:fs/promises";
import { basename, join } from "node:path";
import { counted } from "../exposure/describe.ts";
import { InputError } from "../input/input-error.ts";
import { describeNotCarriedOver, type LeadChange } from "../record/sisters-change.ts";
import { applyAndCheck, describeApplied, nameVerdicts, type Checked } from "../record/sisters.ts";
import { writeSite } from "../site/write-site.ts";
import { changeJson, verdictsJson } from "./diff-json.ts";
import { loadSite, withFile, writeTogether } from "./files.ts";
import { EXIT, print, printJson, warn } from "./output.ts";
import { progressLine } from "./progress.ts";
import { under } from "./verdict.ts";

interface Job {
  leadFiles: string[];
  sisterFiles: string[];
  folder: string;
}

type Result = { file: string } & (
  { error: string } | (Omit<Checked, "site"> & { name: string; written?: string })
);

const NOTHING_WRITTEN = "Nothing was written.";

/** The same for every link to one file. */
const identityOf = (path: string): Promise<string | undefined> =>
  stat(path, { bigint: true }).then(
    ({ dev, ino }) => `${dev} ${ino}`,
    () => undefined,
  );

async function refuseClashes({ leadFiles, sisterFiles, folder }: Job): Promise<void> {
  const inputs = new Map<string | undefined, string>();
  for (const file of [...leadFiles, ...sisterFiles]) inputs.set(await identityOf(file), file);
  inputs.delete(undefined);
  const names = new Map<string, string>();
  for (const file of sisterFiles) {
    // Some disks do not tell capitals from small letters.
    const name = basename(file).normalize("NFC").toLowerCase();
    if (names.has(name))
      throw new InputError(
        `${names.get(name)} and ${file} have the same file name. Rename one, or use a folder for each. ${NOTHING_WRITTEN}`,
      );
    names.set(name, file);
    const target = join(folder, basename(file));
    const input = inputs.get(await identityOf(target));
    if (input !== undefined)
      throw new InputError(
        `Writing ${target} would replace the original ${input}. Give another folder with -o. ${NOTHING_WRITTEN}`,
      );
  }
}

/** Whether the file is still to be written. One that is there with other contents is refused. */
async function isMissing(path: string, bytes: Buffer): Promise<boolean> {
  if (!(await lstat(path).catch(() => undefined))) return true;
  const earlier = await stat(path).catch(() => undefined);
  const sameSize = earlier?.isFile() && earlier.size === bytes.length;
  if (sameSize && bytes.equals(await withFile(path, () => readFile(path)))) return false;
  throw new InputError(
    `${path} is already there, with other contents. Move it, or give another folder with -o. ${NOTHING_WRITTEN}`,
  );
}

const messagesOf = (list: { message: string }[]): string[] => list.map(({ message }) => message);

function linesFor(result: Result): string[] {
  if ("error" in result) return under(result.file, ["Unreadable, and not changed."]);
  return under(`${result.name} (${result.file})`, [
    `${describeApplied(result)}. ${result.written ? `Written to ${result.written}.` : "No file was written."}`,
    `Before: ${nameVerdicts(result.before)}.`,
    `After: ${nameVerdicts(result.after)}.`,
    ...messagesOf(result.conflicts).map((message) => `Conflict. ${message}`),
    ...result.notes.map((message) => `Note. ${message}`),
  ]);
}

function printResults(lead: LeadChange, results: Result[]): void {
  const count = (test: (result: Result) => unknown) => results.filter(test).length;
  const notCarried = describeNotCarriedOver(lead);
  const counts = [
    `${count((each) => "written" in each && each.written)} changed`,
    `${count((each) => "conflicts" in each && each.conflicts.length)} with conflicts`,
    `${count((each) => "error" in each)} unreadable`,
  ];
  print(
    ...(lead.changes.length > 0
      ? under(`${counted(lead.changes.length, "change")} to apply:`, messagesOf(lead.changes)).slice(1)
      : ["There is no change to apply."]),
    ...(notCarried ? ["", notCarried] : []),
    ...results.flatMap(linesFor),
    "",
    `${counted(results.length, "ship")}: ${counts.join(", ")}.`,
  );
}

function sisterJson(result: Result) {
  if ("error" in result) return result;
  const { before, after, changes, ...rest } = result;
  return { ...rest, changes: changes.map(changeJson), ...verdictsJson(before, after) };
}

/** Writes every changed sister or none. With `leadJson`, the result is printed as JSON that includes it. */
export async function applyToFiles(lead: LeadChange, job: Job, leadJson?: object): Promise<void> {
  await refuseClashes(job);
  const { sisterFiles, folder } = job;
  const results: Result[] = [];
  const files: { name: string; bytes: Buffer }[] = [];
  const progress = progressLine(0);
  try {
    for (const [i, file] of sisterFiles.entries()) {
      progress.show(`Checking ship ${i + 1} of ${sisterFiles.length}`, i / sisterFiles.length);
      let checked: Checked;
      try {
        const given = await loadSite(file);
        checked = await withFile(file, async () => applyAndCheck(lead, given));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        results.push({ file, error: error.message });
        continue;
      }
      const { site, ...outcome } = checked;
      const written = outcome.changes.length > 0 ? join(folder, basename(file)) : undefined;
      results.push({ file, name: site.name, written, ...outcome });
      if (!written) continue;
      const bytes = Buffer.from(writeSite(site));
      if (await isMissing(written, bytes)) files.push({ name: basename(file), bytes });
    }
  } finally {
    progress.clear();
  }
  if (files.length > 0) await writeTogether(folder, files);
  for (const result of results) {
    if (!("error" in result)) continue;
    warn(`error: ${result.error}`);
    process.exitCode = EXIT.badInput;
  }
  if (!leadJson) return printResults(lead, results);
  const { changes, notCarriedOver } = lead;
  printJson({
    changes: changes.map(changeJson),
    ...leadJson,
    notCarriedOver,
    sisters: results.map(sisterJson),
  });
}

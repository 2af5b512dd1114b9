import { basename } from "node:path";
import { Option, type Command } from "commander";
import { VERDICT_NAMES } from "../exposure/describe.ts";
import type { FleetRow } from "../fleet/fleet-row.ts";
import {
  describeFleet,
  FLEET_COLUMNS,
  resultOf,
  unreadableRow,
  withReplaced,
  worstFirst,
} from "../fleet/fleet-table.ts";
import { InputError, messageOf } from "../input/input-error.ts";
import { findCandidates, type Candidate } from "./fleet-files.ts";
import { runInThreads } from "./fleet-pool.ts";
import type { Outcome } from "./fleet-worker.ts";
import { jsonOption } from "./options.ts";
import { EXIT, INTERNAL_ERROR, print, printJson, table, warn } from "./output.ts";
import { progressLine } from "./progress.ts";

/** The build puts it beside the command. */
const WORKER = new URL(/* @vite-ignore */ "fleet-worker.js", import.meta.url);

const HELP = `
In a folder and its subfolders, every file ending in .json is checked. One is skipped,
with a note, only if it is hidden, or if it is sound JSON that is plainly not a site and
its name does not end in .site.json.

Exit codes: 0 every vessel complies, 1 one does not, is in doubt or had nothing assessed,
2 a file was unreadable or none was found, 70 a check stopped on an internal error.

Example:
  radhaz fleet ships/ newbuild.site.json --csv > fleet.csv`;

async function checkFleet(paths: string[]): Promise<{ rows: FleetRow[]; crashed: boolean }> {
  const rows: FleetRow[] = [];
  const skipped: string[] = [];
  const onSkip = (path: string, reason: string) => void skipped.push(`Skipped ${path}: ${reason}.`);
  function onFault(file: string, error: unknown): void {
    const message = messageOf(error);
    const reason = message.startsWith(`${file}: `) ? message.slice(file.length + 2) : message;
    rows.push({ file, ...unreadableRow(basename(file), reason) });
  }

  const candidates = await findCandidates(paths, { onFault, onSkip });
  const progress = progressLine(0);
  let done = 0;
  let crashed = false;
  function record({ path }: Candidate, outcome: Outcome): void {
    if ("row" in outcome) rows.push({ file: path, ...outcome.row });
    else if ("fault" in outcome) onFault(path, outcome.fault);
    else onSkip(path, "it is not a site file");
    progress.show(`Checked ${++done} of ${candidates.length}`, done / candidates.length);
  }
  await runInThreads(WORKER, candidates, {
    onReply: record,
    onCrash(candidate, error) {
      crashed = true;
      record(candidate, { fault: `Its check stopped (${messageOf(error)}). ${INTERNAL_ERROR}` });
    },
  });
  progress.clear();
  for (const note of skipped.sort()) warn(note);
  return { rows: worstFirst(withReplaced(rows)), crashed };
}

function printTable(rows: FleetRow[]): void {
  const isPlanned = rows.some(({ asFitted }) => asFitted);
  const header = [
    "Vessel",
    "Result",
    ...(isPlanned ? ["As fitted"] : []),
    ...FLEET_COLUMNS.map(({ title }) => title),
    "Conditions",
    "Findings",
    "File",
  ];
  const cells = rows.map((row) => [
    row.name,
    resultOf(row),
    ...(isPlanned ? [row.asFitted ? VERDICT_NAMES[row.asFitted.verdict] : "-"] : []),
    ...FLEET_COLUMNS.map((column) => column.cell(row)),
    String(row.conditions.length),
    String(row.findingGroups.length),
    row.file ?? "",
  ]);
  for (const line of table(header, cells)) print(line);
  for (const { name, verdict, summary, conditions, papers, revision } of rows) {
    if (papers === "unknown" && revision !== null)
      print("", `${name}: revision ${revision} is damaged. Restore the site file from a copy.`);
    if (verdict === "in-doubt") print("", `${name}: ${summary}.`);
    if (verdict === "compliant" && conditions.length > 0)
      print("", `${name} complies only while:`, ...conditions.map(({ message }) => `  ${message}`));
  }
  print("", describeFleet(rows));
}

export function addFleetCommand(program: Command): void {
  program
    .command("fleet")
    .description("check many vessels: a row for each, worst first; exit 0 only if all comply")
    .argument("<path...>", "site files, and folders to search")
    .addOption(jsonOption())
    .addOption(new Option("--csv", "print CSV for a spreadsheet").conflicts("json"))
    .addHelpText("after", HELP)
    .action(async (paths: string[], { json, csv }: { json?: boolean; csv?: boolean }) => {
      const { rows, crashed } = await checkFleet(paths);
      if (rows.length === 0) {
        throw new InputError(
          `No site file was found in ${paths.join(", ")}. Site files in a folder must end in .json.`,
        );
      }
      for (const { file, verdict, summary, warnings } of rows) {
        if (verdict === "unreadable") warn(`error: ${file}: ${summary}`);
        for (const warning of warnings) warn(`warning: ${file}: ${warning}`);
      }
      const compliant = rows.every((row) => row.compliant);
      if (json) printJson({ compliant, vessels: rows });
      else if (csv) process.stdout.write((await import("../export/fleet-csv.ts")).fleetCsv(rows));
      else printTable(rows);
      if (crashed) process.exitCode = EXIT.internalError;
      else if (rows.some(({ verdict }) => verdict === "unreadable")) process.exitCode = EXIT.badInput;
      else process.exitCode = compliant ? EXIT.done : EXIT.notCompliant;
    });
}

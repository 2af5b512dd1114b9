import type { Command } from "commander";
import { counted, listed, VERDICT_NAMES } from "../exposure/describe.ts";
import { InputError } from "../input/input-error.ts";
import { summariseLayout } from "../record/compare.ts";
import { changesBetween } from "../record/describe-changes.ts";
import { effectOf } from "../record/effect.ts";
import { leadChange } from "../record/sisters-change.ts";
import { nameVerdicts, verdictsOf } from "../record/sisters.ts";
import { joinRestrictedDecks } from "../site/join-restricted.ts";
import type { Revision } from "../site/record.ts";
import { lastRevision, restoreRevision, stateOf, type Restored } from "../site/revisions.ts";
import { applyToFiles } from "./diff-apply.ts";
import { changeJson, verdictsJson } from "./diff-json.ts";
import { loadSite, withFile } from "./files.ts";
import { jsonOption } from "./options.ts";
import { print, printJson } from "./output.ts";
import { under } from "./verdict.ts";

const HELP = `
With one file, its last issued revision is compared with the file as it is today.

With --apply-to, the change arrives on each sister ship as planned work. A figure of her own
is reported and never overwritten. The files that you name are never changed.

Exit codes: 0 answered, whatever the verdicts, 2 bad input or an unreadable sister.

Examples:
  radhaz diff before.site.json after.site.json
  radhaz diff before.site.json after.site.json --apply-to sisters/*.json -o changed`;

interface Sides {
  before: Restored;
  after: Restored;
  /** Set where `before` is this revision of `after`. */
  revision?: Revision;
}

async function loadSide(path: string): Promise<Restored> {
  const site = joinRestrictedDecks(await loadSite(path));
  return { site, state: stateOf(site) };
}

async function loadSides(first: string, second: string | undefined): Promise<Sides> {
  const side = await loadSide(first);
  if (second !== undefined) return { before: side, after: await loadSide(second) };
  return withFile(first, async () => {
    const revision = lastRevision(side.site);
    if (!revision)
      throw new InputError("It has no issued revision to compare with. Name two files: the old and the new.");
    return { before: restoreRevision(side.site, revision), after: side, revision };
  });
}

function printDifference({ before, after, revision }: Sides): void {
  const pair = { before: before.state, after: after.state };
  const since = revision ? ` since revision ${revision.id} of ${revision.date}` : "";
  if (changesBetween(pair).length === 0) {
    const same = revision ? `Nothing has changed${since}.` : "No changes: the two sites are the same.";
    return print(same, `${nameVerdicts(verdictsOf(after.site))}.`);
  }
  const was = summariseLayout(before.site);
  const { changes, lines, papers } = effectOf(pair, was, summariseLayout(after.site));
  const issuedAs = revision && revision.verdict !== was.assessment.verdict && VERDICT_NAMES[revision.verdict];
  print(
    ...under(
      `${counted(changes.length, "change")}${since}:`,
      changes.map(({ message }) => message),
    ).slice(1),
    ...under("Effect:", [
      ...lines,
      ...(issuedAs ? [`The revision was checked again today. It was issued as: ${issuedAs}.`] : []),
    ]),
    "",
    papers.length > 0 ? `Out of date: ${listed(papers, Infinity)}.` : "No papers are out of date.",
  );
}

interface Flags {
  json?: boolean;
  applyTo?: string[];
  out?: string;
}

export function addDiffCommand(program: Command): void {
  program
    .command("diff")
    .description("say what changed between two sites and what follows, or apply that change to sister ships")
    .argument("<old>", "the site file before the change")
    .argument("[new]", "the site file after the change")
    .option("--apply-to <site...>", "the site files of sister ships")
    .option("-o, --out <dir>", "the folder for the changed sister ships")
    .addOption(jsonOption())
    .addHelpText("after", HELP)
    .action(async (first: string, second: string | undefined, { json, applyTo, out }: Flags) => {
      if (applyTo && !out)
        throw new InputError("--apply-to needs a folder for the changed sites. Add -o DIR.");
      if (!applyTo && out !== undefined)
        throw new InputError("-o is only for sister ships. Add --apply-to SITE..., or leave -o out.");
      const sides = await loadSides(first, second);
      const { before, after } = sides;
      const pair = { before: before.state, after: after.state };
      const leadVerdicts = () => verdictsJson(verdictsOf(before.site), verdictsOf(after.site));
      if (applyTo && out) {
        const leadFiles = second === undefined ? [first] : [first, second];
        const job = { leadFiles, sisterFiles: applyTo, folder: out };
        await applyToFiles(leadChange(pair), job, json ? leadVerdicts() : undefined);
      } else if (json) printJson({ changes: changesBetween(pair).map(changeJson), ...leadVerdicts() });
      else printDifference(sides);
    });
}

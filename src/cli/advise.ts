import { Option, type Command } from "commander";
import { advise, type Advice, type Proposal } from "../fixes/advise.ts";
import { applyChanges, FIXES, type Fix } from "../fixes/changes.ts";
import { ADVICE_WORDS, describeChange, FIX_NAMES, ZONE_COLUMNS } from "../fixes/describe.ts";
import { review } from "../review/review.ts";
import { formatSkyLeft, skyLeft } from "../sky/sky-left.ts";
import type { Assessment } from "../exposure/assessment.ts";
import { describeAssumptions, describeDoubts, listed } from "../exposure/describe.ts";
import { groupFindings } from "../exposure/group-findings.ts";
import { InputError } from "../input/input-error.ts";
import { isDish } from "../site/antenna.ts";
import { nameOf, type Site } from "../site/site.ts";
import { writeSite } from "../site/write-site.ts";
import { loadSite, writeWhole } from "./files.ts";
import { jsonOption } from "./options.ts";
import { EXIT, print, printJson, table, warn } from "./output.ts";
import { withProgress } from "./progress.ts";
import { questionLines, verdictLines, warnOf } from "./verdict.ts";

interface Options {
  fix?: Fix;
  output?: string;
  json?: boolean;
}

function linesOf(proposal: Proposal, site: Site): string[] {
  const { fix } = proposal;
  if (!proposal.found) return [`${FIX_NAMES[fix]}: none found. ${proposal.reason}`];
  const lines = proposal.changes.flatMap((change) => {
    const { antenna, action, cost, zoneRows } = describeChange(fix, change, site);
    const zones = zoneRows ? table(ZONE_COLUMNS, zoneRows) : [];
    return [`${antenna}: ${action}`, ...[cost, ...zones].map((line) => `  ${line}`)];
  });
  if (fix === "zones") lines.push(ADVICE_WORDS.zoneOrder);
  return [FIX_NAMES[fix], ...lines.map((line) => `  ${line}`)];
}

/** Guesses and readings, which no change to an antenna settles. Places in doubt are cured like decks. */
const lastingDoubts = (standing: Assessment): string[] => describeDoubts({ ...standing, placesInDoubt: [] });

function headlineOf({ proposals }: Advice, standing: Assessment): string {
  if (standing.compliant) return ADVICE_WORDS.nothingToFix;
  const doubts = listed(lastingDoubts(standing));
  if (proposals.length === 0) {
    return standing.findings.some(({ readingId, severity }) => readingId && severity === "violation")
      ? ADVICE_WORDS.inDoubt
      : `No fix can be worked out while ${doubts}. Enter the true figures first.`;
  }
  if (!proposals.some(({ found }) => found)) return ADVICE_WORDS.noneFound;
  return doubts
    ? `Any one of these clears the prediction, but the ship stays in doubt: ${doubts}.`
    : ADVICE_WORDS.anyOne;
}

function printAdvice(site: Site, advice: Advice, standing: Assessment, json = false): void {
  const { verdict, compliant, findings, conditions, reserve } = standing;
  const dishes = site.antennas
    .filter(isDish)
    .map((dish) => ({ id: dish.id, name: nameOf(dish), skyLeft: skyLeft(site, dish) }));
  if (json) {
    const fixes = advice.proposals.map((proposal) => {
      if (!proposal.found) return proposal;
      const { fix, found, changes } = proposal;
      return { fix, found, changes };
    });
    printJson({ verdict, compliant, fixes, dishes, findings, conditions, reserve });
  } else {
    const sky = dishes.map((dish) => [dish.name, formatSkyLeft(dish.skyLeft)]);
    print(
      site.name,
      `${describeAssumptions(standing, site)}.`,
      "",
      ...verdictLines(standing, site),
      ...questionLines(standing, site),
      "",
      headlineOf(advice, standing),
      ...advice.proposals.flatMap((proposal) => ["", ...linesOf(proposal, site)]),
      ...(sky.length > 0 ? ["", ...table(["Dish", "Sky left now"], sky)] : []),
    );
  }
  warnOf(groupFindings(findings, site));
}

async function writeFixed(site: Site, advice: Advice, standing: Assessment, output?: string): Promise<void> {
  const [proposal] = advice.proposals;
  for (const line of proposal ? linesOf(proposal, site) : [headlineOf(advice, standing)]) warn(line);
  if (!(proposal?.found ?? standing.compliant)) return;
  const fixed = proposal?.found ? applyChanges(site, proposal.changes) : site;
  const after = fixed === site ? standing : review(fixed);
  for (const line of ["", ...verdictLines(after, fixed)]) warn(line);
  warnOf(groupFindings(after.findings, fixed));
  if (output === undefined) process.stdout.write(writeSite(fixed));
  else await writeWhole(output, writeSite(fixed));
}

export function addAdviseCommand(program: Command): void {
  program
    .command("advise")
    .description("propose no-transmit zones, a mount height or a power that complies; exit 1 if none does")
    .argument("<site>", "site file")
    .addOption(new Option("--fix <fix>", "print the site with this fix made").choices(FIXES))
    .option("-o, --output <file>", "with --fix, write the site here instead of printing it")
    .addOption(jsonOption())
    .action(async (path: string, { fix, output, json }: Options) => {
      if (output !== undefined && !fix)
        throw new InputError("-o writes a changed site. Add --fix zones, height or power, or leave -o out.");
      const site = await loadSite(path);
      const advice = await withProgress("Seeking fixes", (onProgress) =>
        advise(site, fix && [fix], onProgress),
      );
      const standing = review(site);
      const found = advice.proposals.some((proposal) => proposal.found);
      if (fix) await writeFixed(site, advice, standing, output);
      else printAdvice(site, advice, standing, json);
      if (found && site.readings?.length) warn(`warning: ${ADVICE_WORDS.oldReadings}`);
      const cured = standing.compliant || (found && lastingDoubts(standing).length === 0);
      process.exitCode = cured ? EXIT.done : EXIT.notCompliant;
    });
}

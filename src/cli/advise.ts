import { Option, type Command } from "commander";
import { advise } from "../fixes/advise.ts";
import { applyChanges, FIXES, type Fix } from "../fixes/changes.ts";
import { ADVICE_WORDS, lastingDoubts } from "../fixes/describe.ts";
import { cures, recommend, type Plan } from "../fixes/plan.ts";
import { suggest } from "../fixes/suggest.ts";
import { review } from "../review/review.ts";
import { formatSkyLeft, skyLeft } from "../sky/sky-left.ts";
import type { Assessment } from "../exposure/assessment.ts";
import { describeAssumptions } from "../exposure/describe.ts";
import { groupFindings } from "../exposure/group-findings.ts";
import { InputError } from "../input/input-error.ts";
import { isDish } from "../site/antenna.ts";
import { planChanges } from "../site/plan-edits.ts";
import { parseSite } from "../site/read-site.ts";
import { nameOf, stressOf, type Site, type Stress } from "../site/site.ts";
import { writeSite } from "../site/write-site.ts";
import { planJson, proposalJson, suggestionJson } from "./advise-json.ts";
import { allowanceLine, planLines, proposalLines, suggestionLines } from "./advise-lines.ts";
import {
  checkChoices,
  choiceArgument,
  stressArgument,
  withAccepted,
  type Choices,
} from "./advise-options.ts";
import { loadSite, writeWhole } from "./files.ts";
import { jsonOption } from "./options.ts";
import { EXIT, print, printJson, table, warn } from "./output.ts";
import { withProgress } from "./progress.ts";
import { questionLines, verdictLines, warnOf } from "./verdict.ts";

interface Options {
  fix?: Fix | "best";
  choose?: Choices;
  accept?: string[];
  stress?: Stress;
  output?: string;
  json?: boolean;
}

function whyNoFix(standing: Assessment): string {
  if (standing.compliant) return ADVICE_WORDS.nothingToFix;
  if (standing.verdict === "nothing-assessed") return ADVICE_WORDS.nothingAssessed;
  if (standing.findings.every(({ code, severity }) => code === "keep-away" || severity === "warning"))
    return "No antenna needs to change.";
  return standing.findings.some(({ readingId, severity }) => readingId && severity === "violation")
    ? ADVICE_WORDS.inDoubt(standing)
    : `No fix can be worked out while ${lastingDoubts(standing)}. Enter the true figures first.`;
}

async function planFor(site: Site, choices: Choices = {}): Promise<Plan> {
  const plan = await withProgress("Working out a plan", (onProgress) =>
    recommend(site, { choices, onProgress }),
  );
  checkChoices(choices, plan);
  return plan;
}

const singleFixes = async (site: Site, fixes?: Fix[]) =>
  (await withProgress("Seeking fixes", (onProgress) => advise(site, fixes, onProgress))).proposals;

/** Returns whether a cure was found. */
async function printAdvice(site: Site, standing: Assessment, { choose, json }: Options): Promise<boolean> {
  const { verdict, compliant, findings, conditions, reserve } = standing;
  const plan = await planFor(site, choose);
  const planned = plan.steps.length > 0;
  const doubts = lastingDoubts(standing);
  const suggestions = suggest(site, standing);
  if (!json)
    print(
      site.name,
      `${describeAssumptions(standing, site)}.`,
      "",
      ...verdictLines(standing, site),
      ...questionLines(standing, site),
      "",
      ...suggestionLines(suggestions, site),
      ...(planned ? planLines(plan, site) : [whyNoFix(standing)]),
      ...(planned && doubts ? ["", `Even with a fix, the ship stays in doubt: ${doubts}.`] : []),
    );
  const proposals = await singleFixes(site);
  const found = proposals.some((proposal) => proposal.found);
  const dishes = site.antennas
    .filter(isDish)
    .map((dish) => ({ id: dish.id, name: nameOf(dish), skyLeft: skyLeft(site, dish) }));
  if (json) {
    const advice = {
      stress: stressOf(site),
      suggestions: suggestions.map((each) => suggestionJson(each, site)),
      plan: planJson(plan),
      fixes: proposals.map(proposalJson),
    };
    printJson({
      verdict,
      compliant,
      ...advice,
      dishes,
      findings,
      conditions,
      reserve,
      asFitted: standing.asFitted,
    });
  } else {
    const noted = plan.steps.some(({ chosen }) => chosen?.remedy === "zones");
    if (planned)
      print(
        "",
        `Single fixes. ${found ? ADVICE_WORDS.anyOne : ADVICE_WORDS.noneFound}`,
        ...proposals.flatMap((proposal) => ["", ...proposalLines(proposal, site, !noted)]),
      );
    const sky = dishes.map((dish) => [dish.name, formatSkyLeft(dish.skyLeft)]);
    if (sky.length > 0) print("", ...table(["Dish", "Sky left now"], sky));
  }
  warnOf(groupFindings(findings, site));
  return found || (planned && cures(plan));
}

/** What `--fix` comes to. There are no lines if there was nothing to seek, and no site if nothing was found. */
async function fixFor(site: Site, fix: Fix | "best", choose?: Choices) {
  if (fix === "best") {
    const plan = await planFor(site, choose);
    const fixed = plan.steps.some(({ chosen }) => chosen) ? plan.site : undefined;
    return { lines: plan.steps.length > 0 ? planLines(plan, site) : undefined, fixed, whole: cures(plan) };
  }
  const [proposal] = await singleFixes(site, [fix]);
  const fixed = proposal?.found ? applyChanges(site, proposal.changes) : undefined;
  return {
    lines: proposal && [allowanceLine(site), ...proposalLines(proposal, site)],
    fixed,
    whole: true,
  };
}

/** Returns whether a cure was found. */
async function writeFixed(
  site: Site,
  standing: Assessment,
  fix: Fix | "best",
  options: Options,
): Promise<boolean> {
  const { lines, fixed, whole } = await fixFor(site, fix, options.choose);
  const first = fix === "best" ? suggestionLines(suggest(site, standing), site) : [];
  for (const line of [...first, ...(lines ?? [whyNoFix(standing)])]) warn(line);
  if (!fixed && !standing.compliant && !options.accept) return false;
  const written = fixed ? planChanges(site, fixed) : site;
  const after = fixed ? review(written) : standing;
  for (const line of ["", ...verdictLines(after, written)]) warn(line);
  warnOf(groupFindings(after.findings, written));
  if (options.output === undefined) process.stdout.write(writeSite(written));
  else await writeWhole(options.output, writeSite(written));
  return !!fixed && whole;
}

export function addAdviseCommand(program: Command): void {
  program
    .command("advise")
    .description(
      "recommend rules, and a plan of zones, powers and mount heights that complies; exit 1 if none does",
    )
    .argument("<site>", "site file")
    .addOption(
      new Option("--fix <fix>", "print the site with this fix made; best is the plan").choices([
        ...FIXES,
        "best",
      ]),
    )
    .option(
      "--choose <antenna=remedy>",
      "swap a step of the plan for zones, height, power or restrict; repeatable",
      choiceArgument,
    )
    .option(
      "--accept <id>",
      "accept an answer or a rule that advise offers; repeatable",
      (id: string, before?: string[]) => [...(before ?? []), id],
    )
    .option(
      "--stress <roll,pitch,dB,edge>",
      "what a fix must also stand (the site's, or 3,1,1,2)",
      stressArgument,
    )
    .option("-o, --output <file>", "with --fix, write the site here instead of printing it")
    .addOption(jsonOption())
    .action(async (path: string, options: Options) => {
      const { fix, choose, stress, output } = options;
      if (output !== undefined && !fix)
        throw new InputError(
          "-o writes a changed site. Add --fix best, zones, height or power, or leave -o out.",
        );
      if (choose && fix && fix !== "best")
        throw new InputError(
          `--choose changes the plan, not --fix ${fix}. Use --fix best, or leave --choose out.`,
        );
      const loaded = await loadSite(path);
      const site = withAccepted(stress ? parseSite({ ...loaded, stress }) : loaded, options.accept);
      const standing = review(site);
      const found = await (fix
        ? writeFixed(site, standing, fix, options)
        : printAdvice(site, standing, options));
      if (found && site.readings?.length) warn(`warning: ${ADVICE_WORDS.oldReadings}`);
      const resolved = standing.compliant || (found && !lastingDoubts(standing));
      process.exitCode = resolved ? EXIT.done : EXIT.notCompliant;
    });
}

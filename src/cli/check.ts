import type { Command } from "commander";
import { FREE_SPACE_NOTE, steelCounts } from "../drawing/steel-words.ts";
import { review } from "../review/review.ts";
import type { Assessment, Mode } from "../exposure/assessment.ts";
import {
  antennaNames,
  describeAssumptions,
  describePeak,
  describeStanding,
  NOT_MODELLED,
} from "../exposure/describe.ts";
import { groupFindings } from "../exposure/group-findings.ts";
import { describeNotChecked, NOT_CHECKED_HEADING } from "../exposure/not-checked.ts";
import { STANDARDS } from "../rf/limits.ts";
import { formatArea, formatSafeDistance } from "../rf/units.ts";
import type { Site } from "../site/site.ts";
import { hasSolid } from "../steel/plates.ts";
import { loadSite } from "./files.ts";
import { jsonOption, modeOption } from "./options.ts";
import { EXIT, print, printJson, table } from "./output.ts";
import { withProgress } from "./progress.ts";
import { questionLines, under, verdictLines, warnOf } from "./verdict.ts";

function printAssessment(assessment: Assessment, site: Site): void {
  const free = steelCounts(assessment);
  const rows = assessment.decks.map((deck) => [
    deck.name,
    deck.access,
    describePeak(deck) ?? "",
    formatArea(deck.areaOverGeneralM2),
    ...(free ? [formatArea(deck.freeSpaceAreaOverGeneralM2 ?? 0)] : []),
    formatArea(deck.areaOverOccupationalM2),
    describeStanding(deck, site),
  ]);
  const header = [
    "Deck",
    "Access",
    "Peak where people may be",
    "Over public",
    ...(free ? ["In free space"] : []),
    "Over worker",
    "Result",
  ];
  print(
    site.name,
    `${describeAssumptions(assessment, site)}. Limits: ${STANDARDS[site.standard].name}.`,
    ...(assessment.verdict === "nothing-assessed"
      ? []
      : ["", ...(assessment.asFitted ? ["Once the planned work is done:"] : []), ...table(header, rows)]),
    ...(free ? ["", FREE_SPACE_NOTE] : []),
    ...assessment.keepClear.flatMap(({ antennaId, generalM, occupationalM }) =>
      generalM && occupationalM
        ? [
            "",
            `${antennaNames([antennaId], site)[0]}: keep ${formatSafeDistance(generalM)} clear of it, or ` +
              `${formatSafeDistance(occupationalM)} if RF-trained. Rooms, and burns from touching metal, are not assessed.`,
          ]
        : [],
    ),
    ...(hasSolid(site.vessel) ? ["", NOT_MODELLED] : []),
    ...(assessment.verdict === "nothing-assessed"
      ? []
      : under(`${NOT_CHECKED_HEADING}:`, describeNotChecked(assessment, site))),
    "",
    ...verdictLines(assessment, site),
    ...questionLines(assessment, site),
  );
}

export function addCheckCommand(program: Command): void {
  program
    .command("check")
    .description("give a verdict for each deck; exit 0 only if the ship complies")
    .argument("<site>", "site file")
    .addOption(modeOption())
    .addOption(jsonOption())
    .action(async (path: string, { mode, json }: { mode: Mode; json?: boolean }) => {
      const site = await loadSite(path);
      const assessment = await withProgress("Checking", (onProgress) => review(site, { mode, onProgress }));
      if (json) printJson(assessment);
      else printAssessment(assessment, site);
      warnOf(groupFindings(assessment.findings, site));
      process.exitCode = assessment.compliant ? EXIT.done : EXIT.notCompliant;
    });
}

import type { Command } from "commander";
import { describePath } from "../drawing/steel-words.ts";
import type { Mode } from "../exposure/assessment.ts";
import { antennaNames } from "../exposure/describe.ts";
import { probeReflections } from "../exposure/reflections.ts";
import { probeFindings } from "../exposure/findings.ts";
import { groupFindings } from "../exposure/group-findings.ts";
import { meterFor, type ProbeResult } from "../exposure/probe.ts";
import { fittedProbeFindings } from "../review/planned-probe.ts";
import { densityFigure, formatPercent } from "../rf/units.ts";
import { formatFrame } from "../site/frames.ts";
import type { Site } from "../site/site.ts";
import { loadSite } from "./files.ts";
import { jsonOption, modeOption } from "./options.ts";
import { EXIT, print, printJson, table, warn } from "./output.ts";
import { placed, pointArgument, type TypedPoint } from "./points.ts";

/** The strongest share, and any other above this much of the public limit, is worth a word on its path. */
const NOTABLE_RATIO = 0.01;

function pathLines({ at, shares }: ProbeResult, site: Site): string[] {
  const lines = shares
    .filter((share, i) => describePath(share) && (i === 0 || share.generalRatio > NOTABLE_RATIO))
    .map(
      (share) =>
        `  ${antennaNames([share.antennaId], site)[0]}: ${formatPercent(share.generalRatio)}, ${describePath(share)}`,
    );
  return lines.length > 0 ? ["", `At ${at.join(", ")}, of the public limit:`, ...lines] : [];
}

export function addProbeCommand(program: Command): void {
  program
    .command("probe")
    .description("print the exposure at points on a ship")
    .argument("<site>", "site file")
    .requiredOption(
      "--at <x,y,z>",
      "a point in ship coordinates, whose x may be a frame; repeat for more",
      (typed, points?: TypedPoint[]) => [...(points ?? []), pointArgument(typed)],
    )
    .addOption(modeOption())
    .addOption(jsonOption())
    .action(async (path: string, { at, mode, json }: { at: TypedPoint[]; mode: Mode; json?: boolean }) => {
      const site = await loadSite(path);
      const points = at.map((point) => placed(site, point)).map(meterFor(site, mode).atPoint);
      const findings = [
        ...points.flatMap((point) => probeReflections(point, site, mode)),
        ...points.flatMap((point) => fittedProbeFindings(point, site, mode)),
        ...probeFindings(site, mode),
      ];
      for (const { message } of groupFindings(findings, site)) warn(`warning: ${message}`);
      if (site.antennas.length === 0) process.exitCode = EXIT.notCompliant;
      if (json) return printJson({ mode, points, findings });
      const rows = points.map((point) => [
        point.at.join(", ") + (site.frames ? ` (${formatFrame(site.frames, point.at[0])})` : ""),
        densityFigure(point.mWcm2),
        formatPercent(point.generalRatio),
        formatPercent(point.occupationalRatio),
      ]);
      print(
        ...table(["Point (m)", "mW/cm²", "Of public limit", "Of worker limit"], rows),
        ...points.flatMap((point) => pathLines(point, site)),
      );
    });
}

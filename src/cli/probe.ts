import { InvalidArgumentError, type Command } from "commander";
import type { Mode } from "../exposure/assessment.ts";
import { emittersOf } from "../exposure/emitter.ts";
import { cautionsOf } from "../exposure/findings.ts";
import { groupFindings } from "../exposure/group-findings.ts";
import { meterFor } from "../exposure/probe.ts";
import type { Vec3 } from "../geometry/frame.ts";
import { densityFigure, formatPercent } from "../rf/units.ts";
import { Point3 } from "../input/fields.ts";
import { parseNumber } from "../input/parse-number.ts";
import { loadSite } from "./files.ts";
import { jsonOption, modeOption } from "./options.ts";
import { EXIT, print, printJson, table, warn } from "./output.ts";

function addPoint(typed: string, points: Vec3[] = []): Vec3[] {
  const point = Point3.safeParse(typed.split(",").map(parseNumber));
  if (!point.success) throw new InvalidArgumentError("Give X,Y,Z in metres, such as --at=10,-5,12.5.");
  return [...points, point.data];
}

export function addProbeCommand(program: Command): void {
  program
    .command("probe")
    .description("print the exposure at points on a ship")
    .argument("<site>", "site file")
    .requiredOption("--at <x,y,z>", "a point in ship coordinates; repeat for more", addPoint)
    .addOption(modeOption())
    .addOption(jsonOption())
    .action(async (path: string, { at, mode, json }: { at: Vec3[]; mode: Mode; json?: boolean }) => {
      const site = await loadSite(path);
      const points = at.map(meterFor(site, mode).atPoint);
      const findings = cautionsOf(site, mode, emittersOf(site, mode));
      for (const { message } of groupFindings(findings, site)) warn(`warning: ${message}`);
      if (site.antennas.length === 0) process.exitCode = EXIT.notCompliant;
      if (json) return printJson({ mode, points, findings });
      const rows = points.map((point) => [
        point.at.join(", "),
        densityFigure(point.mWcm2),
        formatPercent(point.generalRatio),
        formatPercent(point.occupationalRatio),
      ]);
      print(...table(["Point (m)", "mW/cm²", "Of public limit", "Of worker limit"], rows));
    });
}

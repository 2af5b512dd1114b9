import type { Finding, Mode } from "../exposure/assessment.ts";
import { meterFor, type ProbeResult } from "../exposure/probe.ts";
import { probeReflections } from "../exposure/reflections.ts";
import { formatPercent } from "../rf/units.ts";
import { asFitted } from "../site/planned.ts";
import type { Site } from "../site/site.ts";

/** A point's figures count planned work as done. This tells what is there until it is. */
export function fittedProbeFindings({ at }: ProbeResult, site: Site, mode: Mode): Finding[] {
  const fitted = asFitted(site);
  if (fitted === site) return [];
  const now = meterFor(fitted, mode).atPoint(at);
  const message = `These figures are for the ship as planned. As fitted, ${at.join(", ")} is at ${formatPercent(now.generalRatio)} of the public limit.`;
  return [
    { code: "planned", severity: "warning", message, at },
    ...probeReflections(now, fitted, mode).map((each) => ({
      ...each,
      message: `As fitted: ${each.message}`,
    })),
  ];
}

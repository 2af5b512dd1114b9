import { assess } from "../exposure/assess.ts";
import type { Assessment, Mode } from "../exposure/assessment.ts";
import type { Site } from "../site/site.ts";
import { strikeFindings } from "../sky/strikes.ts";

/** The assessment that every output shows: the deck check, and a warning for each beam that can strike the ship. */
export function review(
  site: Site,
  options: { mode?: Mode; onProgress?(share: number): void } = {},
): Assessment {
  const assessment = assess(site, options);
  return { ...assessment, findings: [...assessment.findings, ...strikeFindings(site)] };
}

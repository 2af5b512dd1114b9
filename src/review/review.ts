import { assess } from "../exposure/assess.ts";
import type { Assessment, Mode } from "../exposure/assessment.ts";
import type { Site } from "../site/site.ts";
import { strikeFindings } from "../sky/strikes.ts";
import { secondBounceFindings } from "./second-bounce.ts";
import { unmarkedFindings, withFreeSpaceAreas } from "./steel-notes.ts";

/** The assessment that every output shows: the deck check, with what steel does and might do to it. */
export function review(
  site: Site,
  options: { mode?: Mode; onProgress?(share: number): void } = {},
): Assessment {
  const assessment = assess(site, options);
  return {
    ...assessment,
    findings: [
      ...assessment.findings,
      ...secondBounceFindings(site),
      ...unmarkedFindings(site, assessment),
      ...strikeFindings(site),
    ],
    decks: withFreeSpaceAreas(site, assessment),
  };
}

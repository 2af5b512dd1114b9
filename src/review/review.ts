import type { Assessment, Mode } from "../exposure/assessment.ts";
import type { Site } from "../site/site.ts";

import { assessWithPlanned } from "./as-fitted.ts";
import { withLookUps } from "./look-ups.ts";
import { restrictionFindings } from "./restriction-notes.ts";

import { unmarkedFindings, withFreeSpaceAreas } from "./steel-notes.ts";

/** The assessment that every output shows: the deck check, with notes on bounds, restrictions and steel. */
export function review(
  site: Site,
  options: { mode?: Mode; verdictOnly?: boolean; onProgress?(share: number): void } = {},
): Assessment {
  const assessment = assessWithPlanned(site, { ...options, ...(options.verdictOnly && { offShip: false }) });
  return {
    ...assessment,
    findings: [
      ...withLookUps(site, assessment),
      ...restrictionFindings(site),

      ...unmarkedFindings(site, assessment),
    ],
    decks: options.verdictOnly ? assessment.decks : withFreeSpaceAreas(site, assessment),
  };
}

import type { Assessment, Finding } from "../exposure/assessment.ts";
import { assessFitted } from "../review/as-fitted.ts";
import { coverBoth } from "../review/both-layouts.ts";
import { layoutsOf } from "../site/planned.ts";
import type { Site } from "../site/site.ts";
import { placesToKeepOff } from "./keep-off.ts";
import { restrictionZones, type RestrictionZone } from "./restriction-zones.ts";
import { planSigns, type PlannedSign } from "./sign-plan.ts";

/** How to mark a ship's decks. Plain data, like the assessment it follows from. */
export interface MarkingPlan {
  zones: RestrictionZone[];
  signs: PlannedSign[];
  /** Zones and approaches left unsigned, and signs with no zone. */
  findings: Finding[];
  /** The names of places over the public limit that the site says nobody goes to. They get no zone. */
  keepOff: string[];
}

/** The part of the plan that no edit of the signs changes. */
export function planZones(site: Site, assessment: Assessment) {
  const both = coverBoth(site, assessment);
  const layouts = layoutsOf(site);
  const keepOff = layouts.flatMap((layout) =>
    placesToKeepOff(layout, layout === site ? assessment : assessFitted(site, { mode: assessment.mode })),
  );
  return {
    both,
    zones: restrictionZones(both.site, both.assessment, layouts),
    keepOff: [...new Set(keepOff)],
  };
}

/** It covers the ship as planned and as fitted. `assessment` must be the full, not the coarse, one of this site. */
export function planMarking(
  site: Site,
  assessment: Assessment,
  { both, zones, keepOff } = planZones(site, assessment),
): MarkingPlan {
  return {
    zones,
    ...planSigns({ ...both.site, marking: site.marking }, both.assessment.decks, zones),
    keepOff,
  };
}

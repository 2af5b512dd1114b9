import type { Assessment, Finding } from "../exposure/assessment.ts";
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

/** `assessment` must be the full, not the coarse, one of this site. */
export function planMarking(site: Site, assessment: Assessment): MarkingPlan {
  const zones = restrictionZones(site, assessment);
  return { zones, ...planSigns(site, assessment.decks, zones), keepOff: placesToKeepOff(site, assessment) };
}

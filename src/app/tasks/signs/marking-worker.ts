import { placesToKeepOff } from "../../../marking/keep-off.ts";
import type { MarkingPlan } from "../../../marking/marking-plan.ts";
import { restrictionZones, type RestrictionZone } from "../../../marking/restriction-zones.ts";
import { planSigns } from "../../../marking/sign-plan.ts";
import { assess } from "../../../exposure/assess.ts";
import type { DeckResult } from "../../../exposure/assessment.ts";
import type { Site } from "../../../site/site.ts";
import { serve } from "../../shared/worker/channel.ts";

let last: { revision: number; decks: DeckResult[]; zones: RestrictionZone[]; keepOff: string[] } | undefined;

/** The plan of the full envelope check. Sites of one `revision` differ only in marking, and share a check. */
function plan(site: Site, revision: number): MarkingPlan {
  if (last?.revision !== revision) {
    const assessment = assess(site);
    last = {
      revision,
      decks: assessment.decks,
      zones: restrictionZones(site, assessment),
      keepOff: placesToKeepOff(site, assessment),
    };
  }
  return { zones: last.zones, keepOff: last.keepOff, ...planSigns(site, last.decks, last.zones) };
}

const api = { plan };
export type MarkingApi = typeof api;

serve(api);

import { assess } from "../../../exposure/assess.ts";
import type { Assessment } from "../../../exposure/assessment.ts";
import { planMarking, planZones, type MarkingPlan } from "../../../marking/marking-plan.ts";
import type { Site } from "../../../site/site.ts";
import { serve } from "../../shared/worker/channel.ts";

let last: { revision: number; assessment: Assessment; zones: ReturnType<typeof planZones> } | undefined;

/** The plan of the full envelope check. Sites of one `revision` differ only in marking, and share a check. */
function plan(site: Site, revision: number): MarkingPlan {
  if (last?.revision !== revision) {
    const assessment = assess(site);
    last = { revision, assessment, zones: planZones(site, assessment) };
  }
  return planMarking(site, last.assessment, last.zones);
}

const api = { plan };
export type MarkingApi = typeof api;

serve(api);

import { adviceInputs } from "../../../fixes/changes.ts";
import { applySteps, recommend, type PlanOptions } from "../../../fixes/plan.ts";
import { summariseLayout, type LayoutSummary } from "../../../record/compare.ts";
import type { Units } from "../../../rf/units.ts";
import type { Site } from "../../../site/site.ts";
import { serve } from "../../shared/worker/channel.ts";

export interface Layout {
  site: Site;
  summary: LayoutSummary;
}

/** A site as it is or, given the user's choices, with its plan made. Survey readings do not hold for a changed ship. */
function layout(given: Site, units: Units, chosen?: PlanOptions): Layout {
  const steps = chosen ? recommend(adviceInputs(given), chosen).steps : [];
  if (steps.length === 0) return { site: given, summary: summariseLayout(given, units) };
  const site = applySteps(given, steps);
  return { site, summary: summariseLayout({ ...site, readings: undefined }, units) };
}

const api = { layout };
export type LayoutApi = typeof api;

serve(api);

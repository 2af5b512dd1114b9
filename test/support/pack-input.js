import { planMarking } from "../../src/marking/marking-plan.ts";
import { review } from "../../src/review/review.ts";
import { METRIC } from "../../src/rf/units.ts";

/** What the pack's writers take, for a site. */
export function packInputOf(site, units = METRIC) {
  const assessment = review(site);
  const plan = planMarking(site, assessment);
  return { site, assessment, plan, units, version: "1.2.3", fingerprint: "0f".repeat(32), date: new Date(0) };
}

import { expose } from "comlink";
import { planMarking } from "../../../marking/marking-plan.ts";
import { review } from "../../../review/review.ts";
import type { Site } from "../../../site/site.ts";

/** The full envelope check and its marking plan, whatever mode the page is in. */
function check(site: Site) {
  const assessment = review(site);
  return { assessment, plan: planMarking(site, assessment) };
}

const api = { check };
export type BriefingApi = typeof api;

expose(api);

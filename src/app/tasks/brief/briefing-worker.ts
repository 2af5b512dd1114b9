import { planMarking } from "../../../marking/marking-plan.ts";
import { review } from "../../../review/review.ts";
import type { Site } from "../../../site/site.ts";
import { paced, serve } from "../../shared/worker/channel.ts";
import type { OnProgress } from "../../shared/worker/client.ts";

/** The full envelope check and its marking plan, whatever mode the page is in. */
function check(site: Site, onProgress: OnProgress) {
  const assessment = review(site, { onProgress: paced(onProgress) });
  return { assessment, plan: planMarking(site, assessment) };
}

const api = { check };
export type BriefingApi = typeof api;

serve(api);

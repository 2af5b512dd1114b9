import { planMarking } from "../../../marking/marking-plan.ts";
import { coverBoth } from "../../../review/both-layouts.ts";
import { review } from "../../../review/review.ts";
import type { Site } from "../../../site/site.ts";
import { aloftCards } from "../../../training/briefing/aloft-step.ts";
import { paced, serve } from "../../shared/worker/channel.ts";
import type { OnProgress } from "../../shared/worker/client.ts";

/** The full envelope check of both layouts, its marking plan and the work aloft, whatever mode the page is in. */
function check(site: Site, onProgress: OnProgress) {
  const assessment = review(site, { onProgress: paced(onProgress) });
  return {
    assessment: coverBoth(site, assessment).assessment,
    plan: planMarking(site, assessment),
    aloft: aloftCards(site),
  };
}

const api = { check };
export type BriefingApi = typeof api;

serve(api);

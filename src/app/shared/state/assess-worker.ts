import { review } from "../../../review/review.ts";
import { assessWithPlanned } from "../../../review/as-fitted.ts";
import type { AssessOptions } from "../../../exposure/assess.ts";
import type { Mode } from "../../../exposure/assessment.ts";
import { beamClearances } from "../../../exposure/head-clearance.ts";
import { heatMap } from "../../../exposure/heat-map.ts";
import type { Site } from "../../../site/site.ts";
import { paced, serve } from "../worker/channel.ts";
import type { OnProgress } from "../worker/client.ts";
import { keepUnchanged } from "../../../input/keep-unchanged.ts";

/** Each message brings a copy. Parts that keep their identity keep what has been worked out for them. */
let last: Site | undefined;
const steady = (site: Site): Site => (last = keepUnchanged(last, site));

const api = {
  assess: (site: Site, options: AssessOptions) => assessWithPlanned(steady(site), options),
  heatMap: (site: Site, mode: Mode, cells?: number) => heatMap(steady(site), mode, cells),
  clearances: (site: Site, mode: Mode) => beamClearances(steady(site), mode),

  review: (site: Site, mode: Mode, onProgress: OnProgress) =>
    review(steady(site), { mode, onProgress: paced(onProgress) }),
};
export type AssessApi = typeof api;

serve(api);

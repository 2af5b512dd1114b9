import { review } from "../../../review/review.ts";
import { assess } from "../../../exposure/assess.ts";
import type { Mode } from "../../../exposure/assessment.ts";
import { heatMap } from "../../../exposure/heat-map.ts";
import type { Site } from "../../../site/site.ts";
import { paced, serve } from "../worker/channel.ts";
import type { OnProgress } from "../worker/client.ts";

/** The attached model is large, so it is sent when it changes and not with each site. */
let model: Site["model"];

const api = {
  assess,
  heatMap,
  attach: (given: Site["model"]) => void (model = given),
  review: (site: Site, mode: Mode, onProgress: OnProgress) =>
    review({ ...site, model }, { mode, onProgress: paced(onProgress) }),
};
export type AssessApi = typeof api;

serve(api);

import { expose } from "comlink";
import { review } from "../../../review/review.ts";
import { assess } from "../../../exposure/assess.ts";
import type { Mode } from "../../../exposure/assessment.ts";
import { heatMap } from "../../../exposure/heat-map.ts";
import type { Site } from "../../../site/site.ts";

/** The attached model is large, so it is sent when it changes and not with each site. */
let model: Site["model"];

const api = {
  assess,
  heatMap,
  attach: (given: Site["model"]) => void (model = given),
  review: (site: Site, mode: Mode) => review({ ...site, model }, { mode }),
};
export type AssessApi = typeof api;

expose(api);

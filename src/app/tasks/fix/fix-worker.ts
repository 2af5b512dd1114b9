import { recommend, type PlanOptions } from "../../../fixes/plan.ts";
import { moveAntenna, sitingAt, sitingMap, type Siting, type SitingMap } from "../../../fixes/siting-map.ts";
import { suggest } from "../../../fixes/suggest.ts";
import { assess } from "../../../exposure/assess.ts";
import { withLookUps } from "../../../review/look-ups.ts";
import { skyLeft } from "../../../sky/sky-left.ts";
import type { Vec3 } from "../../../geometry/frame.ts";
import { isDish, type Antenna } from "../../../site/antenna.ts";
import type { Site } from "../../../site/site.ts";
import { serve } from "../../shared/worker/channel.ts";

/** The least pedestal at a place and, for a dish, the sky that it would have there. */
export interface PlaceCheck {
  siting?: Siting;
  sky?: { now: number; there: number };
}

function checkPlace(site: Site, antenna: Antenna, foot: Vec3): PlaceCheck {
  const siting = sitingAt(site, antenna, foot);
  if (!siting || !isDish(antenna)) return { siting };
  const { position } = siting;
  const moved = moveAntenna(site, antenna, position);
  return { siting, sky: { now: skyLeft(site, antenna), there: skyLeft(moved, { ...antenna, position }) } };
}

const plan = (site: Site, chosen: PlanOptions, onProgress?: PlanOptions["onProgress"]) =>
  recommend(site, { ...chosen, onProgress });

const suggestions = (site: Site) => {
  const standing = assess(site);
  return suggest(site, { ...standing, findings: withLookUps(site, standing) });
};

const REDRAW_EVERY_MS = 1500;

/** The siting map, with the unfinished one passed on at once and then now and again. */
function shade(
  site: Site,
  antenna: Antenna,
  onProgress: (share: number) => void,
  onUnfinished: (map: SitingMap) => void,
): SitingMap {
  let last = -Infinity;
  return sitingMap(site, antenna, onProgress, (map) => {
    if (Date.now() - last < REDRAW_EVERY_MS) return;
    last = Date.now();
    onUnfinished(map);
  });
}

const api = { suggestions, plan, shade, checkPlace };
export type FixApi = typeof api;

serve(api);

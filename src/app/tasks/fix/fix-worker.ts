import { summariseLayout, type LayoutSummary } from "../../../fixes/compare.ts";
import { advise } from "../../../fixes/advise.ts";
import { applyChanges, type Fix } from "../../../fixes/changes.ts";
import { sitingAt, sitingMap, type Siting } from "../../../fixes/siting-map.ts";
import { skyLeft } from "../../../sky/sky-left.ts";
import type { Vec3 } from "../../../geometry/frame.ts";
import { isDish, type Antenna } from "../../../site/antenna.ts";
import { changeAntenna } from "../../../site/edits.ts";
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
  const moved = changeAntenna(site, antenna.id, { position });
  return { siting, sky: { now: skyLeft(site, antenna), there: skyLeft(moved, { ...antenna, position }) } };
}

export type Layout = { site: Site; summary: LayoutSummary } | { reason: string };

/** A site, as it is or with a fix made. */
function layout(given: Site, fix?: Fix): Layout {
  const [proposal] = fix ? advise(given, [fix]).proposals : [];
  if (proposal && !proposal.found) return { reason: proposal.reason };
  const site = proposal ? { ...applyChanges(given, proposal.changes), readings: undefined } : given;
  return { site, summary: summariseLayout(site) };
}

const api = { advise, sitingMap, checkPlace, layout };
export type FixApi = typeof api;

serve(api);

import { PRINT, type AreaKind } from "../../drawing/areas.ts";
import { tagSpotsOf, inView, planFigure, type Area } from "../../drawing/deck-plan.ts";
import { zoneTags, type Tag } from "../../drawing/tags.ts";
import type { RestrictionZone } from "../../marking/restriction-zones.ts";
import type { Site } from "../../site/site.ts";
import type { Flow } from "./flow.ts";
import { drawPins } from "./labels.ts";
import { drawUnderlays, type Underlay } from "./own-drawings.ts";
import type { LegendKey } from "./symbols.ts";
import type { Viewport } from "./viewport.ts";
import { antennaTag } from "./words.ts";

/** What a view from above shows, in ship coordinates. */
export interface PrintedPlan {
  areas: Area[];
  /** These are tagged. */
  zones: RestrictionZone[];
  pins: Tag[];
  underlays?: Underlay[];
}

/** The ship's own drawing shows through the fills and hatching, and lies under these lines. */
const ON_TOP = new Set<AreaKind>(["generalZone", "occupationalZone", "barrier"]);

export const antennaPins = ({ antennas }: Site): Tag[] =>
  antennas.map(({ position: [x, y] }, index) => ({ at: [x, y], mark: "antenna", label: antennaTag(index) }));

/** Adds the symbols that it uses to `used`, and returns how many labels found no room. */
export function drawPlan(
  flow: Flow,
  view: Viewport,
  { areas, zones, pins, underlays = [] }: PrintedPlan,
  used: Set<LegendKey>,
): number {
  const seen = inView(areas, view);
  const layer = (onTop: boolean) => seen.filter(({ kind }) => ON_TOP.has(kind) === onTop);
  view.draw(flow, planFigure(layer(false), view, PRINT));
  drawUnderlays(flow, view, underlays);
  view.draw(flow, planFigure(layer(true), view, PRINT));
  const { tags, avoided } = zoneTags(tagSpotsOf(zones), view, view.scale);
  const all = [...tags, ...pins.map((pin) => ({ ...pin, at: view.at(pin.at) }))];
  const { marks, unlabelled } = drawPins(flow, view.frame, all, avoided);
  for (const key of [...seen.map(({ kind }) => kind), ...marks]) used.add(key);
  return unlabelled;
}

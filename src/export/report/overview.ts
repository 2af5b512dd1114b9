import { deckPlan, groundOf, noEntryOf } from "../../drawing/deck-plan.ts";
import { arrow } from "../../drawing/glyphs.ts";
import { boundsOf } from "../../geometry/polygon.ts";
import type { PackInput } from "../pack-input.ts";
import type { Flow } from "./flow.ts";
import { antennaPins, drawPlan } from "./plan-drawing.ts";
import { TEXT } from "./style.ts";
import { drawLegend, type LegendKey } from "./symbols.ts";
import { Viewport } from "./viewport.ts";

const MOST_HEIGHT = 135;
/** With more than this, only the antennas that cause zones are shown. */
const MOST_ANTENNAS = 20;

/** The whole ship from above, with the zones of every level. */
export function drawOverview(flow: Flow, { site, assessment, plan }: PackInput): void {
  const { hull, decks, structures } = site.vessel;
  if (decks.length === 0) return;
  const areas = deckPlan({
    ground: groundOf(site.vessel),
    decks: assessment.decks,
    doubts: assessment.placesInDoubt,
    reflections: assessment.reflections,
  }).concat(noEntryOf(plan.zones));
  const causes = new Set(plan.zones.flatMap(({ antennaIds }) => antennaIds));
  const crowded = site.antennas.length > MOST_ANTENNAS;
  const pins = antennaPins(site).filter((_, index) => !crowded || causes.has(site.antennas[index]!.id));
  const corners = [...(hull?.outline ?? []), ...[...decks, ...structures].flatMap(({ outline }) => outline)];
  const bounds = boundsOf([...corners, ...pins.map(({ at }) => at)]);
  const view = new Viewport(bounds, { x: flow.left, y: flow.y, width: flow.width, height: MOST_HEIGHT });
  const used = new Set<LegendKey>();
  flow.rule(flow.y);
  drawPlan(flow, view, { areas, zones: plan.zones, pins }, used);
  flow.y += view.frame.height;
  const note = crowded ? "From above; only antennas that cause zones" : "From above, all levels";
  flow.write(note, flow.left + flow.width - 42, flow.y + 0.6, TEXT.tick, 1);
  flow.draw([arrow("Bow", [flow.left + flow.width, flow.y + 4], TEXT.label.size)]);
  for (const key of ["surroundings", "deck", "structure"] as const) used.delete(key);
  drawLegend(flow, used, flow.width - 50 - flow.widthOf(note, TEXT.tick));
  flow.rule(flow.y - 2);
  flow.y += 2;
}

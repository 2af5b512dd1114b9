import { linesPath } from "../../drawing/figure.ts";
import { HAZARD_LOOKS, LIMIT_NAMES } from "../../exposure/hazard-state.ts";
import type { Vec2 } from "../../geometry/frame.ts";
import { axisDensity } from "../../rf/density.ts";
import type { Dish } from "../../rf/dish.ts";
import type { FilingTable } from "../../rf/filing-table.ts";
import { TIERS } from "../../rf/limits.ts";
import { densityIn, METRES_PER, type Units } from "../../rf/units.ts";
import type { Flow } from "./flow.ts";
import { COLOURS, TEXT } from "./style.ts";
import { roundTo } from "./viewport.ts";
import { capitalised, figure } from "./words.ts";

const LEAST_HEIGHT = 56;
const MOST_HEIGHT = 130;
/** Taken by the title above the plot and the ticks below it. */
const TRIM = 40;
const SAMPLES = 240;

/** The density along a dish's beam against the limits. It only illustrates the table, so a full page goes without. */
export function drawBeamChart(flow: Flow, dish: Dish, filed: FilingTable, units: Units): void {
  const height = Math.min(MOST_HEIGHT, flow.bottom - flow.y - TRIM);
  if (height < LEAST_HEIGHT) return;
  const { doc } = flow;
  flow.subheading(`Power density (${units.density}) against range along the beam (${units.length})`);
  const [left, width, top] = [flow.left + 24, flow.width - 76, flow.y + 2];
  const farthestM = 1.25 * Math.max(dish.farFieldStartM, filed.safeDistanceM.general);
  const highest = Math.max(dish.surfaceMWcm2, dish.farFieldMWcm2, filed.limitMWcm2.occupational) * 1.25;
  const at = (rangeM: number, mWcm2: number): Vec2 => [
    left + (width * rangeM) / farthestM,
    top + height * (1 - mWcm2 / highest),
  ];

  const edges = [0, dish.nearFieldExtentM, dish.farFieldStartM, farthestM].map((rangeM) => at(rangeM, 0)[0]);
  doc.rect(edges[1]!, top, edges[2]! - edges[1]!, height).fill(COLOURS.tint);
  ["Near field", "Transition", "Far field"].forEach((name, i) => {
    if (edges[i + 1]! - edges[i]! > flow.widthOf(name, TEXT.tick))
      flow.write(name, (edges[i]! + edges[i + 1]!) / 2, top + 2, TEXT.tick, 0.5);
  });
  doc.lineWidth(0.4).rect(left, top, width, height).stroke(COLOURS.muted);
  const [perM, perMWcm2] = [1 / METRES_PER[units.length], densityIn(1, units)];
  for (const value of ticksTo(farthestM * perM, 10))
    flow.write(figure(value), at(value / perM, 0)[0], top + height + 3, TEXT.tick, 0.5);
  for (const value of ticksTo(highest * perMWcm2, height / 14))
    flow.write(figure(value), left - 4, at(0, value / perMWcm2)[1] - 3.5, TEXT.tick, 1);

  let lowestLabel = Infinity;
  for (const tier of TIERS) {
    const { ink } = HAZARD_LOOKS[tier];
    const [, y] = at(0, filed.limitMWcm2[tier]);
    flow.line([left, y], [left + width, y], ink, 0.7, tier === "general" ? [3, 2] : undefined);
    lowestLabel = Math.min(y - 4, lowestLabel - 8);
    flow.write(capitalised(LIMIT_NAMES[tier]), left + width + 4, lowestLabel, { ...TEXT.label, colour: ink });
  }
  const curve = Array.from({ length: SAMPLES + 1 }, (_, i) => (farthestM * i) / SAMPLES).map((rangeM) =>
    at(rangeM, axisDensity(dish, rangeM)),
  );
  flow.draw([{ path: linesPath([curve]), stroke: COLOURS.accent, width: 1.2 }]);
  flow.y = top + height + 14;
}

function ticksTo(most: number, count: number): number[] {
  const step = roundTo([1, 2, 5], most / count);
  return Array.from({ length: Math.floor(most / step) + 1 }, (_, i) => i * step);
}

import { areaSample, PRINT } from "../../drawing/areas.ts";
import { glyph } from "../../drawing/glyphs.ts";
import { SIGN_LOOKS, signName, ZONE_RULES } from "../../marking/describe.ts";
import type { RestrictionZone } from "../../marking/restriction-zones.ts";
import { SIGN_LEVELS } from "../../site/marking.ts";
import type { Flow } from "./flow.ts";
import { TEXT } from "./style.ts";

/** A line for each kind of zone on board: its hatching, beside the sign that goes with it. */
export function drawSignScheme(flow: Flow, zones: RestrictionZone[]): void {
  for (const level of SIGN_LEVELS) {
    const tier = zones.find((zone) => zone.level === level)?.tier;
    if (!tier) continue;
    const parts = [...areaSample(tier, 14, 8, PRINT), glyph(level, [24, 4], 0.32)];
    flow.draw([{ parts, at: [flow.left, flow.y] }]);
    flow.write(`${signName(level)}s`, flow.left + 36, flow.y, { ...TEXT.cell, bold: true });
    flow.write(`${SIGN_LOOKS[level].meaning}. ${ZONE_RULES[tier]}.`, flow.left + 110, flow.y, TEXT.cell);
    flow.y += 12;
  }
}

import { AREAS, areaSample, PRINT, type AreaKind } from "../../drawing/areas.ts";
import { glyph, GLYPHS, inKeyOrder, type GlyphKind } from "../../drawing/glyphs.ts";
import type { Flow } from "./flow.ts";
import { TEXT } from "./style.ts";

export type LegendKey = AreaKind | GlyphKind;

/** Explains the symbols that a picture used, in one fixed order. */
export function drawLegend(flow: Flow, used: Set<LegendKey>, room = flow.width): void {
  const entries = [
    ...(Object.keys(AREAS) as AreaKind[])
      .filter((kind) => used.has(kind))
      .map((kind) => ({ name: AREAS[kind].name, parts: areaSample(kind, 14, 8, PRINT) })),
    ...inKeyOrder(used).map((kind) => ({ name: GLYPHS[kind].name, parts: [glyph(kind, [9, 4], 0.32)] })),
  ];
  let x = flow.left;
  for (const { name, parts } of entries) {
    const width = 18 + flow.widthOf(name, TEXT.label);
    if (x + width > flow.left + room) [x, flow.y] = [flow.left, flow.y + 12];
    flow.draw([{ parts, at: [x, flow.y] }]);
    flow.write(name, x + 18, flow.y + 0.4, TEXT.label);
    x += width + 11;
  }
  flow.y += 16;
}

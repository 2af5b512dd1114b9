import { AREAS, areaSample, SCREEN, type AreaKind } from "../../drawing/areas.ts";
import type { Figure } from "../../drawing/figure.ts";
import { glyph } from "../../drawing/glyphs.ts";
import { ZONE_RULES } from "../../marking/describe.ts";
import type { Tier } from "../../rf/limits.ts";
import { FigureSvg } from "../figure-svg.tsx";
import { levelAreas, type PlannedLevel } from "./level-plan.tsx";

/** A zone's paint, as every plan has it. */
export const ZoneSwatch = ({ tier }: { tier: Tier }) => (
  <svg className="zone-swatch" viewBox="-1 -1 24 16" aria-hidden="true">
    <FigureSvg figure={areaSample(tier, 22, 14, SCREEN)} />
  </svg>
);

const row = (name: string, figure: Figure) => (
  <li key={name}>
    <svg viewBox="-1 -1 24 16" aria-hidden="true">
      <FigureSvg figure={figure} />
    </svg>
    {name}
  </li>
);

/** The key to plans of these levels. Without `rules` it names each zone's limit and not who may enter. */
export function LevelKey({ levels, rules }: { levels: PlannedLevel[]; rules: boolean }) {
  const used = new Set(levels.flatMap(levelAreas).map(({ kind }) => kind));
  function nameOf(kind: AreaKind): string {
    if (kind !== "general" && kind !== "occupational") return AREAS[kind].name;
    return rules ? `Zone: ${ZONE_RULES[kind]}` : `Zone ${AREAS[kind].name.toLowerCase()}`;
  }
  return (
    <ul className="level-key">
      {(Object.keys(AREAS) as AreaKind[])
        .filter((kind) => used.has(kind))
        .map((kind) => row(nameOf(kind), areaSample(kind, 22, 14, SCREEN)))}
      {row("Antenna, at any height", [glyph("antenna", [11, 7], 0.45)])}
    </ul>
  );
}

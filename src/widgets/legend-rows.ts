import { limitsOf } from "../exposure/emitter.ts";
import { HAZARD_LOOKS, type HazardState } from "../exposure/hazard-state.ts";
import type { Tier } from "../rf/limits.ts";
import { formatLimit, METRES_PER, type Units } from "../rf/units.ts";
import type { Site } from "../site/site.ts";

export const HEAT_TITLE = "% of the public limit";
export const QUIET_NOTE = "Pale zones: over a limit, and already restricted";
export const REFLECTION_NOTE = "Violet path and outline: a beam can bounce to here.";
export const DOUBT_NOTE = "Violet outline: can anyone be here?";

export interface LegendRow {
  state: HazardState;
  label: string;
  /** The limit, or the range of them when the antennas' frequencies differ; empty when there is none. */
  limit: string;
}

function limitText({ antennas, standard }: Site, tier: Tier, units: Units): string {
  const limits = antennas.map((antenna) => limitsOf(antenna, standard)[tier]).filter(Number.isFinite);
  if (limits.length === 0) return "";
  const least = formatLimit(Math.min(...limits), units);
  const most = formatLimit(Math.max(...limits), units);
  return least === most ? most : `${least.replace(` ${units.density}`, "")}–${most}`;
}

export const legendRows = (site: Site, units: Units): LegendRow[] =>
  (["occupational", "general", "within"] as const).map((state) => ({
    state,
    label: HAZARD_LOOKS[state].label,
    limit: state === "within" ? "" : limitText(site, state, units),
  }));

const LONGEST_BAR_PX = 140;

/** The longest bar of 1, 2 or 5 × 10ⁿ units that fits. */
export function scaleBar(metresPerPixel: number, { length }: Units): { text: string; widthPx: number } {
  const perPixel = metresPerPixel / METRES_PER[length];
  const decade = 10 ** Math.floor(Math.log10(LONGEST_BAR_PX * perPixel));
  const span = decade * ([5, 2].find((step) => step * decade <= LONGEST_BAR_PX * perPixel) ?? 1);
  return { text: `${+span.toPrecision(1)} ${length}`, widthPx: span / perPixel };
}

import type { Figure } from "../drawing/figure.ts";
import { HAZARD_LOOKS, type HazardState } from "../exposure/hazard-state.ts";

export const SWATCH = { width: 24, height: 12 };

const RISING = "M0 6l6-6M2 12l12-12M10 12l12-12M18 12l6-6";
const FALLING = "M0 6l6 6M2 0l12 12M10 0l12 12M18 0l6 6";
const PATTERNS = { plain: "", striped: RISING, crossed: RISING + FALLING };

/** An SVG path for the border and pattern of a state's sample in the legend. */
export const swatchPath = (state: HazardState): string =>
  `M0 0h${SWATCH.width}v${SWATCH.height}H0z${PATTERNS[HAZARD_LOOKS[state].pattern]}`;

export const swatch = (state: HazardState): Figure => [
  { path: swatchPath("within"), fill: HAZARD_LOOKS[state].colour },
  { path: swatchPath(state), stroke: HAZARD_LOOKS[state].ink, width: 1.4 },
];

import { HAZARD_LOOKS } from "../exposure/hazard-state.ts";
import { clamp } from "../geometry/frame.ts";
import { channelsOf, type Channels } from "../drawing/channels.ts";

interface HeatStop {
  /** A share of the public limit. */
  ratio: number;
  colour: string;
  /** The colour just above, where the scale steps. */
  above?: string;
}

/**
 * Each colour is darker than the last, so the scale reads without hue. It steps at the limit, so that warm
 * colours mean "over" here as they do everywhere else.
 */
export const HEAT_STOPS: HeatStop[] = [
  { ratio: 0.01, colour: "#edf5f7" },
  { ratio: 0.1, colour: "#cde8ee" },
  { ratio: 1, colour: HAZARD_LOOKS.within.colour, above: HAZARD_LOOKS.general.colour },
  { ratio: 5, colour: HAZARD_LOOKS.occupational.colour },
  { ratio: 20, colour: "#3d0a45" },
];

const SPANS = HEAT_STOPS.slice(1).map((to, i) => {
  const { ratio, colour, above = colour } = HEAT_STOPS[i]!;
  return { from: ratio, to: to.ratio, low: channelsOf(above), high: channelsOf(to.colour) };
});

/** The scale as a gradient for its key, with the stops evenly spaced from 0 to 1. */
export const HEAT_GRADIENT = HEAT_STOPS.flatMap(({ colour, above }, i) =>
  (above ? [colour, above] : [colour]).map((each) => ({ offset: i / SPANS.length, colour: each })),
);

/** The colour for a share of the public limit: logarithmic between stops, and held beyond the ends. */
export function heatColour(ratio: number): Channels {
  const { from, to, low, high } = SPANS.find((span) => ratio <= span.to) ?? SPANS.at(-1)!;
  const along = clamp(Math.log(ratio / from) / Math.log(to / from), 0, 1);
  const mixed = (i: 0 | 1 | 2) => Math.round(low[i] + along * (high[i] - low[i]));
  return [mixed(0), mixed(1), mixed(2)];
}

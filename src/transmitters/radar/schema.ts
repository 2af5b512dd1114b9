import * as z from "zod";
import { oneOf, positive, record } from "../../input/fields.ts";
import { RADAR_BANDS } from "../../rf/bands.ts";
import { edgesOf, isEdgeOf } from "../band.ts";
import { among, filling, refuse } from "../bounds.ts";
import { commonFields, FrequencyMHz, metresHint } from "../common.ts";
import { Distances } from "../distances.ts";

const State = oneOf(["turning", "stopped"]);

const Given = record({
  ...commonFields,
  kind: z.literal("radar"),
  band: oneOf(["X", "S"]).optional(),
  frequencyMHz: FrequencyMHz.optional(),
  peakKw: positive(1000, "kW", (w) => (w > 0 ? ` If you meant ${w} W, enter ${w / 1000}.` : ""))
    .optional()
    .describe("Of a magnetron radar."),
  meanPowerW: positive(10_000, "W").optional().describe("Of a solid-state radar."),
  scannerLengthM: positive(12, "m", metresHint).optional(),
  verticalBeamwidthDeg: positive(180, "degrees").optional(),
  state: State.default("stopped").describe("Turning: it never transmits with the scanner stopped."),
  distances: Distances,
  distancesState: State.optional().describe("The state that the maker's distances are for."),
});

/** Under this, a peak power is that of a solid-state radar, whose pulses are far longer than a magnetron's. */
const LEAST_MAGNETRON_KW = 1.5;

function radarBounds(radar: z.infer<typeof Given>): {
  frequencyMHz: number;
  distancesState?: z.infer<typeof State>;
} {
  const frequencyMHz = edgesOf(RADAR_BANDS, radar)[1];
  if (radar.distances) return { frequencyMHz, distancesState: "turning" };
  const { peakKw, meanPowerW, scannerLengthM } = radar;
  if (meanPowerW === undefined) {
    if (peakKw === undefined)
      refuse("peakKw", "Missing. Give the peak power in kW, the mean power in W, or the maker's distances.");
    if (peakKw < LEAST_MAGNETRON_KW) {
      refuse(
        "peakKw",
        `${peakKw} kW suggests a solid-state radar, whose peak power is not enough for the check. Give its mean power in W, or the maker's distances.`,
      );
    }
  }
  if (scannerLengthM === undefined) refuse("scannerLengthM", "Missing. Give the scanner's length in metres.");
  return { frequencyMHz };
}

export const RadarAntenna = Given.transform(
  filling({ frequencyMHz: isEdgeOf(RADAR_BANDS), distancesState: among("turning") }, radarBounds),
);
export type RadarAntenna = z.infer<typeof RadarAntenna>;

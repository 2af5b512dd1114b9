import { SHARED_COLUMNS } from "../columns.ts";
import { COMMON_COLUMNS } from "../common.ts";
import type { Schedule } from "../kind.ts";
import type { RadarAntenna } from "./schema.ts";

export const RADAR_SCHEDULE: Schedule<RadarAntenna> = {
  columns: {
    ...COMMON_COLUMNS,
    band: SHARED_COLUMNS.band,
    verticalBeamwidthDeg: SHARED_COLUMNS.verticalBeamwidthDeg,
    distances: SHARED_COLUMNS.distances,
    peakKw: { label: "Radar peak", quantity: "peakPower", named: /^(radar )?peak$/ },
    meanPowerW: { label: "Mean power", quantity: "power", named: /\b(mean|average) power\b/ },
    scannerLengthM: {
      label: "Scanner length",
      quantity: "size",
      named: /\b(scanner|array) length\b|^scanner$/,
    },
    state: { label: "Scanner state", named: /^(scanner )?state$/ },
    distancesState: { label: "Distances state", named: /^distances state$/ },
  },
  claim({ words, roughMHz = 0, has }) {
    if (
      ["peakKw", "meanPowerW", "scannerLengthM", "state", "distancesState"].some(has) &&
      !has("safeDistanceM")
    )
      return 5;
    const tuned = (roughMHz >= 2900 && roughMHz <= 3100) || (roughMHz >= 9200 && roughMHz <= 9500);
    return tuned || /radar\b(?! (mast|platform))/.test(words) ? 3 : 0;
  },
  needs: [
    ["frequencyMHz", "band"],
    ["peakKw", "meanPowerW", "distances"],
    ["scannerLengthM", "distances"],
  ],
  takes: { diameterM: "scannerLengthM", lengthM: "scannerLengthM", powerW: "peakKw" },
  bandIn: ({ bands }) => ["X", "S"].find((band) => band.toLowerCase() === bands[0]),
  gigahertzBelow: 30,
  aperture: false,
};

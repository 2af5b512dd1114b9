import { SHARED_COLUMNS } from "../columns.ts";
import { COMMON_COLUMNS } from "../common.ts";
import type { Schedule } from "../kind.ts";
import type { RatedAntenna } from "./rated.ts";

export const RATED_SCHEDULE: Schedule<RatedAntenna> = {
  columns: { ...COMMON_COLUMNS,       safeDistanceM: {
        label: "Safe distance",
        quantity: "distance",
        named: /\b(safe|safety) distance\b/,
        also: /^(makers?|s)$/,
      },
      referenceMWcm2: {
        label: "Reference density",
        quantity: "density",
        named: /\b(reference|density)\b/,
        also: /^power$/,
      },
verticalBeamwidthDeg: SHARED_COLUMNS.verticalBeamwidthDeg, distances: SHARED_COLUMNS.distances,  },
  claim(type, has) {
      const byDistance =
        has("safeDistanceM") && (/radar/i.test(type) || !has("diameterM")) && !/dish/i.test(type);
      return byDistance || /\brated\b/i.test(type) ? 3 : 0;
    },
  gigahertzBelow: 30,
  aperture: false,
};

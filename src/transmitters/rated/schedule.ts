import { SHARED_COLUMNS } from "../columns.ts";
import { COMMON_COLUMNS } from "../common.ts";
import type { Schedule } from "../kind.ts";
import { bandIn } from "../whip/schedule.ts";
import { WHIP_BANDS } from "../whip/schema.ts";
import type { RatedAntenna } from "./rated.ts";

export const RATED_SCHEDULE: Schedule<RatedAntenna> = {
  columns: {
    ...COMMON_COLUMNS,
    safeDistanceM: {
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
    verticalBeamwidthDeg: SHARED_COLUMNS.verticalBeamwidthDeg,
    distances: SHARED_COLUMNS.distances,
  },
  claim({ words, has }) {
    const byDistance =
      (has("safeDistanceM") || has("distances")) && (/radar/.test(words) || !has("diameterM"));
    return (byDistance && !/dish/.test(words)) || /\brated\b/.test(words) ? 4 : 0;
  },
  needs: [["frequencyMHz"], ["safeDistanceM", "distances"]],
  known: (clues) =>
    !clues.has("frequencyMHz") && bandIn(clues) === "L"
      ? {
          frequencyMHz: WHIP_BANDS.L[0],
          source: "An L-band dome is taken at the bottom of its band, where the limit is lowest.",
        }
      : undefined,
  gigahertzBelow: 30,
  aperture: false,
};

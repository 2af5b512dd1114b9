import { LOSS_COLUMNS, POWER_COLUMNS } from "../amplifier.ts";
import { SHARED_COLUMNS, uplinkIn } from "../columns.ts";
import { COMMON_COLUMNS } from "../common.ts";
import type { Schedule } from "../kind.ts";
import type { PanelAntenna } from "./law.ts";
import { starlinkIn } from "./starlink.ts";

export const PANEL_SCHEDULE: Schedule<PanelAntenna> = {
  columns: {
    ...COMMON_COLUMNS,
    powerW: POWER_COLUMNS.powerW,
    ...LOSS_COLUMNS,
    band: SHARED_COLUMNS.band,
    eirpDbw: SHARED_COLUMNS.eirpDbw,
    sizeM: { label: "Panel size", quantity: "size", named: /\bpanel size\b/ },
    scanLimitDeg: { label: "Scan limit", quantity: "angle", named: /\bscan limit\b/ },
  },
  claim({ words, has }) {
    if (has("sizeM") || has("scanLimitDeg")) return 7;
    return /\b(panel|phased array|esa|starlink|kymeta)\b/.test(words) && !/\bdish\b/.test(words) ? 7 : 0;
  },
  needs: [["sizeM"], ["frequencyMHz", "band"], ["powerW", "eirpDbw"]],
  takes: { diameterM: "sizeM", lengthM: "sizeM" },
  bandIn: uplinkIn,
  known: ({ words }) => starlinkIn(words),
  gigahertzBelow: Infinity,
  aperture: true,
};

import { LOSS_COLUMNS, POWER_COLUMNS } from "../amplifier.ts";
import { SHARED_COLUMNS } from "../columns.ts";
import { COMMON_COLUMNS } from "../common.ts";
import type { Schedule } from "../kind.ts";
import type { HfAntenna } from "./law.ts";

export const HF_SCHEDULE: Schedule<HfAntenna> = {
  columns: {
    ...COMMON_COLUMNS,
    powerW: POWER_COLUMNS.powerW,
    dutyCycle: LOSS_COLUMNS.dutyCycle,
    lengthM: SHARED_COLUMNS.lengthM,
    clearFirst: { label: "Clear decks first", named: /^clear (decks )?first$/ },
    keepAwayM: {
      label: "Keep-away distance",
      quantity: "distance",
      named: /\bkeep away\b/,
      also: /^distance$/,
    },
  },
  claim({ words, bands, roughMHz = Infinity, has }) {
    const named = bands.some((band) => /^[mh]f$/.test(band)) || /\bssb\b/.test(words) || has("keepAwayM");
    // A dish at "14.25 MHz" is a slip of the unit, which must not pass as MF/HF.
    const otherwise =
      /\b(dish|vsat|radar|panel|rated|vhf)\b/.test(words) || has("eirpDbw") || has("diameterM");
    const low = roughMHz < 30 && (named || (!otherwise && /\b(whip|wire|radio)\b/.test(words)));
    return low || (named && !otherwise) ? 9 : 0;
  },
  usualMHz: [0.1, 30],
  needs: [],
  takes: { safeDistanceM: "keepAwayM" },
  gigahertzBelow: 0,
  aperture: false,
};

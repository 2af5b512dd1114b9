import { LOSS_COLUMNS, POWER_COLUMNS } from "../amplifier.ts";
import { SHARED_COLUMNS } from "../columns.ts";
import { COMMON_COLUMNS } from "../common.ts";
import { DISH_SCHEDULE } from "../dish/schedule.ts";
import type { Clues, Schedule } from "../kind.ts";
import { INMARSAT_C } from "./entries.ts";
import type { WhipAntenna } from "./schema.ts";

export function bandIn({ words, bands, roughMHz }: Clues): string | undefined {
  const near = (bottom: number, top: number) =>
    roughMHz === undefined || (roughMHz >= bottom && roughMHz <= top);
  const isL =
    bands[0] === "l" ||
    /inmarsat|iridium|certus|thuraya|fleet ?(broadband|one)|\b(fbb|(sat|mini)[ -]?c|lrit|ssas)\b/.test(words);
  if (bands.some((band) => band.startsWith("k")) || /\b(gx|xpress|vsat)\b/.test(words)) return undefined;
  if (near(1610, 1675) && (roughMHz || isL)) return "L";
  if (!near(156, 163)) return undefined;
  if (/\bais\b/.test(words) && !bands.includes("vhf")) return "AIS";
  return roughMHz || bands.includes("vhf") ? "VHF" : undefined;
}

export const WHIP_SCHEDULE: Schedule<WhipAntenna> = {
  columns: {
    ...COMMON_COLUMNS,
    ...POWER_COLUMNS,
    ...LOSS_COLUMNS,
    lengthM: SHARED_COLUMNS.lengthM,
    band: SHARED_COLUMNS.band,
    eirpDbw: SHARED_COLUMNS.eirpDbw,
    distances: SHARED_COLUMNS.distances,
    radomeDiameterM: DISH_SCHEDULE.columns.radomeDiameterM,
  },
  claim(clues) {
    const { words, roughMHz = Infinity, has } = clues;
    if (/\b(whip|omni|dipole|monopole)/.test(words)) return 6;
    if (has("diameterM") && (has("gainDbi") || has("efficiency")) && roughMHz > 1000) return 0;
    if (has("safeDistanceM") || has("distances")) return 0;
    if (roughMHz < 2700 || bandIn(clues)) return 4;
    return has("lengthM") || /\b(uhf|[345]g|lte|gsm|wi-?fi|wlan)\b/.test(words) ? 1 : 0;
  },
  needs: [["frequencyMHz", "band"]],
  bandIn,
  known: ({ words }) => (/\b(inmarsat|inm|sat|mini|standard)[ -]?c\b/.test(words) ? INMARSAT_C : undefined),
  gigahertzBelow: 0,
  aperture: false,
};

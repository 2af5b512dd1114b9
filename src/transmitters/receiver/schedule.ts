import { DISH_SCHEDULE } from "../dish/schedule.ts";
import { COMMON_COLUMNS } from "../common.ts";
import type { Schedule } from "../kind.ts";
import type { ReceiverAntenna } from "./receiver.ts";

export const RECEIVER_SCHEDULE: Schedule<ReceiverAntenna> = {
  columns: { ...COMMON_COLUMNS, diameterM: DISH_SCHEDULE.columns.diameterM },
  claim({ words, receives, sends, has }) {
    if (sends || ["powerW", "eirpDbw", "peakKw", "meanPowerW", "safeDistanceM", "distances"].some(has))
      return 0;
    const named = /\b(d?gps|d?gnss|glonass|navtex|tv(ro)?|television|weather ?fax|am.fm)\b/.test(words);
    const shared =
      /\b(vsat|internet|data|satcom|ais|vhf|radar|inmarsat|iridium|starlink|tx|transmit\w*|transceiver)\b/.test(
        words,
      );
    if (receives) return 10;
    const likely =
      (/\b(receiver|rx)\b/.test(words) && !/\b(tx|transmit\w*)\b/.test(words)) || (named && !shared);
    // A band alone is enough for a whip to transmit by bounds, so its named kind then stands.
    return likely ? (has("band") ? 7 : 10) : 0;
  },
  usualMHz: [0, 100_000],
  needs: [],
  silent: true,
  gigahertzBelow: 0,
  aperture: false,
};

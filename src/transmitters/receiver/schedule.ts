import { DISH_SCHEDULE } from "../dish/schedule.ts";
import { COMMON_COLUMNS } from "../common.ts";
import type { Schedule } from "../kind.ts";
import type { ReceiverAntenna } from "./receiver.ts";

const SAID = /\b(receiver|rx)\b/;
const NAMED = /\b(d?gps|d?gnss|glonass|navtex|tv(ro)?|television|weather ?fax|am.fm|sat(ellite)? compass)\b/;
const SENDER =
  /\b(vsat|internet|data|satcom|ais|[uv]hf|ssb|mf.hf|radar|inmarsat|iridium|thuraya|certus|fbb|(sat|mini)[ -]?c|lrit|ssas|tracker|transponder|starlink|oneweb|[345]g|lte|gsm|wi-?fi|wlan)\b/;

export const RECEIVER_SCHEDULE: Schedule<ReceiverAntenna> = {
  columns: { ...COMMON_COLUMNS, diameterM: DISH_SCHEDULE.columns.diameterM },
  claim({ words, receives, sends, has }) {
    if (sends || ["powerW", "eirpDbw", "peakKw", "meanPowerW", "safeDistanceM", "distances"].some(has))
      return 0;
    if (receives) return 10;
    // "VHF 1 / DSC receiver" is two sets on one antenna, and only the second is said to receive.
    const shared = words
      .split(/(?<!\bmf)\/|[+&,]|\b(?:and|with|incl\w*)\b/)
      .some((part) => SENDER.test(part) && !SAID.test(part));
    const likely =
      !shared && !/\b(tx|transmit\w*|transceiver)\b/.test(words) && (SAID.test(words) || NAMED.test(words));
    // A band alone is enough for a whip to transmit by bounds, so its named kind then stands.
    return likely ? (has("band") ? 7 : 10) : 0;
  },
  usualMHz: [0, 100_000],
  needs: [],
  silent: true,
  gigahertzBelow: 0,
  aperture: false,
};

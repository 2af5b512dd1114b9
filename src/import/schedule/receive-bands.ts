import type { Edges, UplinkBand } from "../../rf/bands.ts";

/** Where the terminals of each band receive, in MHz. */
const RECEIVE_BANDS: Record<UplinkBand, Edges> = {
  C: [3400, 4800],
  X: [7250, 7750],
  Ku: [10_700, 12_750],
  Ka: [17_700, 21_200],
};

/** The band whose terminals receive on a frequency, or on all of a range. A top edge alone may be for transmitting. */
export const receiveBandAt = (lowMHz: number, highMHz = lowMHz): UplinkBand | undefined =>
  (Object.keys(RECEIVE_BANDS) as UplinkBand[]).find((band) => {
    const [bottom, top] = RECEIVE_BANDS[band];
    return lowMHz >= bottom && lowMHz < top && highMHz <= top;
  });

/** The lowest and highest frequency of a band, in MHz. */
export type Edges = readonly [bottomMHz: number, topMHz: number];

/** Where ships' satellite terminals transmit. */
export const UPLINK_BANDS = {
  C: [5850, 6725],
  X: [7900, 8400],
  Ku: [13_750, 14_500],
  Ka: [27_500, 31_000],
} as const satisfies Record<string, Edges>;
export type UplinkBand = keyof typeof UPLINK_BANDS;

export const RADAR_BANDS = { X: [9200, 9500], S: [2900, 3100] } as const satisfies Record<string, Edges>;

/** A figure that may name a band in place of a frequency. */
export interface InBand {
  frequencyMHz: number;
  band?: UplinkBand;
  bounded?: string[];
}

/** The frequencies on which a terminal may be transmitting. */
export const uplinkEdgesOf = ({ frequencyMHz, band, bounded }: InBand): Edges =>
  band && bounded?.includes("frequencyMHz") ? UPLINK_BANDS[band] : [frequencyMHz, frequencyMHz];

import type { RatedAntenna, WhipAntenna } from "../../../site/antenna.ts";

interface OtherType<Kind> {
  name: string;
  summary: string;
  figures: Partial<Kind>;
}

/** Illustrative figures to start from. They describe no product. */
export const OTHER_TYPES: { whip: OtherType<WhipAntenna>[]; rated: OtherType<RatedAntenna>[] } = {
  whip: [
    {
      name: "VHF whip",
      summary: "Marine VHF or AIS. Starts at 156.8 MHz, 25 W, 3 dBi.",
      figures: { frequencyMHz: 156.8, powerW: 25, gainDbi: 3, lengthM: 1.2 },
    },
    {
      name: "Low-gain antenna",
      summary: "A small satellite-phone, mobile or Wi-Fi antenna. Starts at 1626.5 MHz, 10 W, 5 dBi.",
      figures: { frequencyMHz: 1626.5, powerW: 10, gainDbi: 5 },
    },
  ],
  rated: [
    {
      name: "Radar",
      summary: "A navigation radar. Starts at 9410 MHz, with 10 W/m² at 3 m.",
      figures: { frequencyMHz: 9410, safeDistanceM: 3, referenceMWcm2: 1 },
    },
    {
      name: "Flat panel",
      summary: "An electronically steered satellite terminal. Starts at 14250 MHz, with 10 W/m² at 4 m.",
      figures: { frequencyMHz: 14250, safeDistanceM: 4, referenceMWcm2: 1 },
    },
  ],
};

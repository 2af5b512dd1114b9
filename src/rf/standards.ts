/* The limit tables, in the units in which docs/limits.md gives them with their sources. f is in MHz. */

/** One row of a table. It starts where the row before it ends, and includes both its ends. */
export type Band = readonly [toMHz: number, valueAt: (f: number) => number];

interface TierTable {
  limitWm2: Band[];
  averagingMinutes: Band[];
}

interface StandardTable {
  name: string;
  general: TierTable;
  occupational: TierTable;
  /** Where part of the body has limits of its own, no lower than these, the time they are averaged over. */
  localAveragingMinutes?: number;
  /** Where the density during a pulse has a limit of its own, how many times these it may be. */
  pulseFactor?: number;
}

export const MIN_FREQUENCY_MHZ = 30;
export const MAX_FREQUENCY_MHZ = 100_000;

const throughout = (value: number): Band[] => [[MAX_FREQUENCY_MHZ, () => value]];

const SAFETY_CODE_6_MINUTES: Band[] = [
  [15_000, () => 6],
  // The formula starts a tenth of a second above 6 minutes.
  [MAX_FREQUENCY_MHZ, (f) => Math.min(6, 616_000 / f ** 1.2)],
];

const EU_MINUTES: Band[] = [
  [10_000, () => 6],
  // The formula starts 4 seconds above 6 minutes.
  [MAX_FREQUENCY_MHZ, (f) => Math.min(6, 68 / (f / 1000) ** 1.05)],
];

/** The density of a plane wave of that field strength. */
const planeWaveWm2 = (voltsPerM: number): number => voltsPerM ** 2 / 377;

export const STANDARD_IDS = ["fcc", "icnirp-2020", "safety-code-6", "eu"] as const;
export type StandardId = (typeof STANDARD_IDS)[number];

export const STANDARD_TABLES: Record<StandardId, StandardTable> = {
  /** 47 CFR 1.1310, Table 1. */
  fcc: {
    name: "FCC 47 CFR 1.1310",
    general: {
      limitWm2: [
        [300, () => 2],
        [1500, (f) => f / 150],
        [MAX_FREQUENCY_MHZ, () => 10],
      ],
      averagingMinutes: throughout(30),
    },
    occupational: {
      limitWm2: [
        [300, () => 10],
        [1500, (f) => f / 30],
        [MAX_FREQUENCY_MHZ, () => 50],
      ],
      averagingMinutes: throughout(6),
    },
  },

  /** Health Physics 118(5):483–524, Table 5: reference levels for the whole body. */
  "icnirp-2020": {
    name: "ICNIRP 2020 (whole body)",
    general: {
      limitWm2: [
        [400, () => 2],
        [2000, (f) => f / 200],
        [MAX_FREQUENCY_MHZ, () => 10],
      ],
      averagingMinutes: throughout(30),
    },
    occupational: {
      limitWm2: [
        [400, () => 10],
        [2000, (f) => f / 40],
        [MAX_FREQUENCY_MHZ, () => 50],
      ],
      averagingMinutes: throughout(30),
    },
    localAveragingMinutes: 6,
  },

  /** Health Canada, 2015: Table 5 (uncontrolled environments) and Table 6 (controlled). */
  "safety-code-6": {
    name: "Canada Safety Code 6 (2015)",
    general: {
      limitWm2: [
        [48, (f) => 8.944 / Math.sqrt(f)],
        [300, () => 1.291],
        [6000, (f) => 0.02619 * f ** 0.6834],
        [MAX_FREQUENCY_MHZ, () => 10],
      ],
      averagingMinutes: SAFETY_CODE_6_MINUTES,
    },
    occupational: {
      limitWm2: [
        [48, (f) => 44.72 / Math.sqrt(f)],
        [100, () => 6.455],
        [6000, (f) => 0.6455 * Math.sqrt(f)],
        [MAX_FREQUENCY_MHZ, () => 50],
      ],
      averagingMinutes: SAFETY_CODE_6_MINUTES,
    },
  },

  /** Recommendation 1999/519/EC, reference levels for the public; Directive 2013/35/EU, workers' action levels. */
  eu: {
    name: "EU 1999/519/EC and 2013/35/EU",
    general: {
      limitWm2: [
        [400, () => 2],
        [2000, (f) => f / 200],
        [MAX_FREQUENCY_MHZ, () => 10],
      ],
      averagingMinutes: EU_MINUTES,
    },
    occupational: {
      limitWm2: [
        [400, () => planeWaveWm2(61)],
        [2000, (f) => planeWaveWm2(3 * Math.sqrt(f))],
        [6000, () => planeWaveWm2(140)],
        [MAX_FREQUENCY_MHZ, () => 50],
      ],
      averagingMinutes: EU_MINUTES,
    },
    pulseFactor: 1000,
  },
};

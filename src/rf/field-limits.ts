import type { PerTier } from "./limits.ts";
import type { StandardId } from "./standards.ts";

/* The limits below 30 MHz, with f in MHz. docs/limits.md gives them with their sources. */

/** Both must be met. */
interface Fields {
  voltsPerM: number;
  ampsPerM: number;
}

export interface FieldLimits extends Fields {
  /** Against nerve stimulation: it holds at every instant, where the others are averaged over minutes. */
  instantVoltsPerM: number;
}

const INSTANT_TO_MHZ = 10;
const AMPS_PER_M_PER_MICROTESLA = 1 / (0.4 * Math.PI);

const fields = (voltsPerM: number, ampsPerM: number): Fields => ({ voltsPerM, ampsPerM });
const planeWave = (wM2: number): Fields => fields(Math.sqrt(wM2 * 377), Math.sqrt(wM2 / 377));

const AVERAGED: Record<StandardId, PerTier<(f: number) => Fields>> = {
  fcc: {
    general: (f) => fields(Math.min(614, 824 / f), Math.min(1.63, 2.19 / f)),
    occupational: (f) => fields(Math.min(614, 1842 / f), Math.min(1.63, 4.89 / f)),
  },
  "icnirp-2020": {
    general: (f) => fields(300 / f ** 0.7, 2.2 / f),
    occupational: (f) => fields(660 / f ** 0.7, 4.9 / f),
  },
  "safety-code-6": {
    general: (f) =>
      f <= 10 ? fields(87 / Math.sqrt(f), 0.73 / f) : planeWave(Math.min(2, 8.944 / Math.sqrt(f))),
    occupational: (f) =>
      f <= 10 ? fields(193 / Math.sqrt(f), 1.6 / f) : planeWave(Math.min(10, 44.72 / Math.sqrt(f))),
  },
  eu: {
    general: (f) => (f <= 10 ? fields(87 / Math.sqrt(Math.max(1, f)), 0.73 / f) : fields(28, 0.073)),
    occupational: (f) => fields(610 / Math.min(f, 10), (2 / Math.min(f, 10)) * AMPS_PER_M_PER_MICROTESLA),
  },
};

const INSTANT: Record<StandardId, PerTier> = {
  fcc: { general: Infinity, occupational: Infinity },
  "icnirp-2020": { general: 83, occupational: 170 },
  "safety-code-6": { general: 83, occupational: 170 },
  eu: { general: Infinity, occupational: 170 },
};

export const fieldLimitsAt = (
  frequencyMHz: number,
  standard: StandardId,
  tier: keyof PerTier,
): FieldLimits => ({
  ...AVERAGED[standard][tier](frequencyMHz),
  instantVoltsPerM: frequencyMHz <= INSTANT_TO_MHZ ? INSTANT[standard][tier] : Infinity,
});

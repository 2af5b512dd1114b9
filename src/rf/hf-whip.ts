import { fieldLimitsAt } from "./field-limits.ts";
import { perTier, TIERS, type PerTier, type StandardId } from "./limits.ts";
import { wavelengthM } from "./power.ts";

/* The keep-clear distance from an upright MF/HF whip. docs/equipment.md gives the law and docs/accuracy.md its check. */

export const HF_BAND_MHZ = [1.6, 27.5] as const;
const STEPS_PER_MHZ = 20;
const LEAST_LOSS_OHMS = 2;
const ANGLE_STEPS = 60;

export interface HfWhip {
  powerW: number;
  /** Lowers the fields that are averaged over minutes, and not those that hold at every instant. */
  dutyCycle: number;
  lengthM: number;
}

function radiationOhms(kh: number): number {
  let sum = 0;
  for (let i = 0.5; i < ANGLE_STEPS; i++) {
    const angle = (Math.PI * i) / ANGLE_STEPS;
    sum += (Math.cos(kh * Math.cos(angle)) - Math.cos(kh)) ** 2 / Math.sin(angle);
  }
  return (30 * Math.PI * sum) / ANGLE_STEPS;
}

/** The distance d at which max(a, b·h/√(h² + d²))/d has fallen to 1/`scaleM`. */
function distanceM(scaleM: number, a: number, b: number, heightM: number): number {
  const square = heightM * heightM;
  const bySide = Math.sqrt((Math.sqrt(square * square + 4 * square * (scaleM * b) ** 2) - square) / 2);
  return Math.max(scaleM * a, bySide);
}

function distancesAt({ powerW, dutyCycle, lengthM }: HfWhip, mhz: number, standard: StandardId): PerTier {
  const kh = (2 * Math.PI * lengthM) / wavelengthM(mhz);
  const amps = Math.sqrt(powerW / (radiationOhms(kh) + LEAST_LOSS_OHMS * Math.sin(kh) ** 2));
  const meanAmps = amps * Math.sqrt(dutyCycle);
  const a = 1 - Math.cos(Math.min(kh, Math.PI));
  return perTier((tier) => {
    const { voltsPerM, ampsPerM, instantVoltsPerM } = fieldLimitsAt(mhz, standard, tier);
    return Math.max(
      distanceM(60 * Math.max(meanAmps / voltsPerM, amps / instantVoltsPerM), a, 1, lengthM),
      distanceM(meanAmps / (2 * Math.PI * ampsPerM), a, Math.sin(Math.min(kh, Math.PI / 2)), lengthM),
    );
  });
}

/** How far from the element E or H can be over each limit, on any frequency of the band and on `alsoMHz`. */
export function keepClearM(whip: HfWhip, standard: StandardId, alsoMHz: number = HF_BAND_MHZ[0]): PerTier {
  const most = distancesAt(whip, alsoMHz, standard);
  for (let step = HF_BAND_MHZ[0] * STEPS_PER_MHZ; step <= HF_BAND_MHZ[1] * STEPS_PER_MHZ; step++) {
    const here = distancesAt(whip, step / STEPS_PER_MHZ, standard);
    for (const tier of TIERS) most[tier] = Math.max(most[tier], here[tier]);
  }
  return most;
}

import { InputError } from "../input/input-error.ts";
import { WM2_PER_MWCM2 } from "./power.ts";
import {
  MAX_FREQUENCY_MHZ,
  MIN_FREQUENCY_MHZ,
  STANDARD_IDS,
  STANDARD_TABLES,
  type Band,
  type StandardId,
} from "./standards.ts";

export { MAX_FREQUENCY_MHZ, MIN_FREQUENCY_MHZ, STANDARD_IDS, type StandardId };

/** Whom a limit covers: anyone, or trained workers who know of the exposure and can control it. */
export type Tier = "general" | "occupational";
export const TIERS: readonly Tier[] = ["general", "occupational"];
export type PerTier<T = number> = Record<Tier, T>;

export const perTier = <T>(valueFor: (tier: Tier) => T): PerTier<T> => ({
  general: valueFor("general"),
  occupational: valueFor("occupational"),
});

const inTable = (frequencyMHz: number): boolean =>
  frequencyMHz >= MIN_FREQUENCY_MHZ && frequencyMHz <= MAX_FREQUENCY_MHZ;

/** Why a frequency may have been refused: it is MF or HF, or it makes sense in another unit. */
export function frequencyUnitHint(typed: number): string {
  const units = [
    ["GHz", 1e3],
    ["kHz", 1e-3],
    ["Hz", 1e-6],
  ] as const;
  const match = units.find(([, factor]) => inTable(typed * factor));
  const tooLow =
    typed > 0 && typed < MIN_FREQUENCY_MHZ
      ? ` MF and HF radio, below ${MIN_FREQUENCY_MHZ} MHz, has other limits.`
      : "";
  return (
    tooLow +
    (match ? ` If you meant ${typed} ${match[0]}, enter ${+(typed * match[1]).toPrecision(12)}.` : "")
  );
}

/** Where two bands meet, the lower value holds. */
function lookUp(bands: Band[], frequencyMHz: number): number {
  if (!inTable(frequencyMHz)) {
    throw new InputError(
      `${frequencyMHz} is outside the limit table, which covers ${MIN_FREQUENCY_MHZ} to ` +
        `${MAX_FREQUENCY_MHZ} MHz.${frequencyUnitHint(frequencyMHz)}`,
      ["frequencyMHz"],
    );
  }
  const holding = bands.filter(
    ([toMHz], i) => frequencyMHz <= toMHz && frequencyMHz >= (bands[i - 1]?.[0] ?? MIN_FREQUENCY_MHZ),
  );
  return Math.min(...holding.map(([, valueAt]) => valueAt(frequencyMHz)));
}

/** The limits in mW/cm². A frequency outside the table is refused, never given a default. */
export const limitsAt = (frequencyMHz: number, standard: StandardId = "fcc"): PerTier =>
  perTier((tier) => lookUp(STANDARD_TABLES[standard][tier].limitWm2, frequencyMHz) / WM2_PER_MWCM2);

interface Standard {
  name: string;
  pulseFactor?: number;
  averagingMinutes: PerTier<(frequencyMHz: number) => number>;
  /** The shortest time over which any of its limits for a worker is averaged. */
  shortestWorkerMinutes(frequencyMHz: number): number;
}

function standardOf(id: StandardId): Standard {
  const table = STANDARD_TABLES[id];
  const averagingMinutes = perTier((tier) => (f: number) => lookUp(table[tier].averagingMinutes, f));
  return {
    name: table.name,
    pulseFactor: table.pulseFactor,
    averagingMinutes,
    shortestWorkerMinutes: (f) =>
      Math.min(averagingMinutes.occupational(f), table.localAveragingMinutes ?? Infinity),
  };
}

export const STANDARDS = Object.fromEntries(STANDARD_IDS.map((id) => [id, standardOf(id)])) as Record<
  StandardId,
  Standard
>;

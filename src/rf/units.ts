import { WM2_PER_MWCM2 } from "./power.ts";

/** How figures are shown. Stored and computed values are always metres and mW/cm². */
export interface Units {
  length: "m" | "ft";
  density: "mW/cm²" | "W/m²";
}

export const METRIC: Units = { length: "m", density: "mW/cm²" };
export const METRES_PER: Record<Units["length"], number> = { m: 1, ft: 0.3048 };

export const densityIn = (mWcm2: number, { density }: Pick<Units, "density">): number =>
  density === "W/m²" ? mWcm2 * WM2_PER_MWCM2 : mWcm2;

/** Rounds up, ignoring floating-point error so that 0.1 + 0.2 does not become 0.4. */
export function roundUp(value: number, decimals: number): number {
  const scaled = value * 10 ** decimals;
  return Math.ceil(scaled - Math.abs(scaled) * 1e-12) / 10 ** decimals + 0;
}

export const roundDown = (value: number, decimals: number): number => 0 - roundUp(-value, decimals);

const written = (value: number, decimals: number): string =>
  value.toLocaleString("en-GB", { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
const writtenUp = (value: number, decimals: number): string => written(roundUp(value, decimals), decimals);

/** A plain dimension or coordinate, rounded to the nearest. */
export const formatLength = (metres: number, { length }: Units = METRIC, decimals = 1): string =>
  `${written(+(metres / METRES_PER[length]).toFixed(decimals) + 0, decimals)} ${length}`;

/** A distance to keep, rounded up. */
export const formatSafeDistance = (metres: number, { length }: Units = METRIC): string =>
  `${writtenUp(metres / METRES_PER[length], 1)} ${length}`;

/** Room to spare, rounded down. */
export function formatClearance(metres: number, { length }: Units = METRIC): string {
  const figure = roundDown(metres / METRES_PER[length], 1);
  return `${figure > 0 ? written(figure, 1) : "under 0.1"} ${length}`;
}

/** Rounded up. */
export function formatArea(squareMetres: number, { length }: Units = METRIC): string {
  const area = squareMetres / METRES_PER[length] ** 2;
  return `${writtenUp(area, area > 0 && area < 10 ? 1 : 0)} ${length}²`;
}

/** The bare number, rounded up so that a density over a limit never prints as the limit. */
export function densityFigure(mWcm2: number, { density }: Units = METRIC): string {
  const value = densityIn(mWcm2, { density });
  return writtenUp(value, value > 0 && value < 0.1 ? 4 : 2);
}

export const formatDensity = (mWcm2: number, units: Units = METRIC): string =>
  `${densityFigure(mWcm2, units)} ${units.density}`;

/** A limit, rounded down. */
export const formatLimit = (mWcm2: number, { density }: Units = METRIC): string =>
  `${roundDown(densityIn(mWcm2, { density }), 3)} ${density}`;

/** Past this many times a limit, a larger figure changes nothing that anyone would do. */
export const MOST_SHOWN_RATIO = 10;

/** A share of a limit as a percentage, rounded up: "652 %", or "over 1,000 %". */
export const formatPercent = (ratio: number): string =>
  ratio > MOST_SHOWN_RATIO
    ? `over ${formatPercent(MOST_SHOWN_RATIO)}`
    : `${writtenUp(ratio * 100, ratio > 0 && ratio < 0.1 ? 1 : 0)} %`;

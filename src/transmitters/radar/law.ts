import { allRoundPattern } from "../../beam/pattern.ts";
import { RADAR_BANDS } from "../../rf/bands.ts";
import { farFieldStartOf } from "../../rf/dish.ts";
import { perTier } from "../../rf/limits.ts";
import { higherOf, type Falloff } from "../../rf/other-sources.ts";
import { wavelengthM } from "../../rf/power.ts";
import {
  BEAM_FACTOR,
  scannerFalloff,
  scannerHeightM,
  verticalShare,
  type Scanner,
} from "../../rf/scanner.ts";
import { beamCredit, distancesFalloff, type Rating } from "../distances.ts";
import type { Basis, Kind } from "../kind.ts";
import type { RadarAntenna } from "./schema.ts";

export const MAGNETRON_DUTY = 0.001;
/** A ship's radar has a beam of this height. The lowest has the most gain, and the highest reaches most deck. */
const BEAM_DEG = { lowest: 20, highest: 30 };
/** Taken where a maker's distances come with no length. */
export const LONGEST_SCANNER_M = 4;

/** The height of beam that sets how fast the density falls off the level. */
export const spreadDegOf = (radar: RadarAntenna): number => radar.verticalBeamwidthDeg ?? BEAM_DEG.highest;

/** Distances for a stopped scanner take no credit for turning. */
export const countsAsTurning = ({ state, distances, distancesState }: RadarAntenna): boolean =>
  state === "turning" && !(distances && distancesState === "stopped");

export const scannerOf = (radar: RadarAntenna): Scanner => ({
  powerW: Math.max(radar.meanPowerW ?? 0, (radar.peakKw ?? 0) * 1000 * MAGNETRON_DUTY),
  lengthM: radar.scannerLengthM ?? LONGEST_SCANNER_M,
  wavelengthM: wavelengthM(radar.frequencyMHz),
  beamDeg: radar.verticalBeamwidthDeg ?? BEAM_DEG.lowest,
});

/** A turning beam is on a point for at least λ/(2πL) of the time, so stopped it reaches this much farther at most. */
export const stoppedStretch = (lengthM: number, lambda: number): number =>
  Math.sqrt(Math.max(1, (2 * Math.PI * lengthM) / (BEAM_FACTOR * lambda)));

export function stretchOf(radar: RadarAntenna): number {
  if (radar.state === "turning" || radar.distancesState === "stopped") return 1;
  const scanner = scannerOf(radar);
  return stoppedStretch(scanner.lengthM, scanner.wavelengthM);
}

/** A turning scanner spreads its power round the circle, so beyond its tip only its height gives it a near field. */
function farFieldOf(radar: RadarAntenna): number {
  const scanner = scannerOf(radar);
  return radar.distancesState === "stopped"
    ? farFieldStartOf(scanner.lengthM, scanner.wavelengthM)
    : Math.max(scanner.lengthM / 2, farFieldStartOf(scannerHeightM(scanner), scanner.wavelengthM));
}

/** The maker's distances, made good for the radar's state. */
export function ratingOf(radar: RadarAntenna): Rating | undefined {
  const stretch = stretchOf(radar);
  return (
    radar.distances && {
      distances: radar.distances.map(({ distanceM, mWcm2 }) => ({ distanceM: distanceM * stretch, mWcm2 })),
      farFieldM: farFieldOf(radar) * stretch,
      radiusM: radar.scannerLengthM && radar.scannerLengthM / 2,
    }
  );
}

export function meanFalloff(radar: RadarAntenna, basis: Basis): Falloff {
  const rating = ratingOf(radar);
  if (rating) return distancesFalloff(rating, basis);
  return scannerFalloff(scannerOf(radar), countsAsTurning(radar));
}

/**
 * A stopped radar whose mean reaches its limit just where this one's pulse reaches the pulse limit. Without the peak
 * power and the length it is this radar stopped, since no radar's duty is under that of a magnetron.
 */
export function pulseAsMean(radar: RadarAntenna, pulseFactor: number): RadarAntenna {
  const { peakKw, scannerLengthM } = radar;
  const stopped = { ...radar, state: "stopped" as const };
  return peakKw === undefined || scannerLengthM === undefined
    ? stopped
    : { ...stopped, distances: undefined, peakKw: undefined, meanPowerW: (peakKw * 1000) / pulseFactor };
}

function radarFalloff(radar: RadarAntenna, basis: Basis): Falloff {
  const { pulseFactor } = basis;
  const mean = meanFalloff(radar, basis);
  return pulseFactor ? higherOf(mean, meanFalloff(pulseAsMean(radar, pulseFactor), basis)) : mean;
}

export const RADAR_LAW: Kind<RadarAntenna>["law"] = {
  // No limit falls across a radar band, and some rise.
  limitsAtMHz: ({ band, bounded, frequencyMHz }) =>
    band && bounded?.includes("frequencyMHz") ? RADAR_BANDS[band][0] : frequencyMHz,
  pattern(radar, basis) {
    const { mWcm2At } = radarFalloff(radar, basis);
    const shareAt = verticalShare(spreadDegOf(radar));
    return allRoundPattern(
      (rangeM, sine) => mWcm2At(rangeM) * shareAt(sine),
      0,
      scannerHeightM(scannerOf(radar)),
    );
  },
  reachM: (radar, basis) => perTier((tier) => radarFalloff(radar, basis).rangeMAt(basis.allowed[tier])),
  cautions: () => [],
  credits: (radar) => [
    {
      code: "radar-turning",
      field: "state",
      taken: countsAsTurning(radar),
      clause: "transmits only while turning",
      plain: "stopped",
    },
    beamCredit(radar.verticalBeamwidthDeg, BEAM_DEG.lowest),
  ],
};

import { allRoundPattern } from "../../beam/pattern.ts";
import { toRad } from "../../geometry/frame.ts";
import { RADAR_BANDS } from "../../rf/bands.ts";
import { perTier } from "../../rf/limits.ts";
import { capped, inverseSquare, type Falloff } from "../../rf/other-sources.ts";
import { wavelengthM, WM2_PER_MWCM2 } from "../../rf/power.ts";
import { beamCredit, distancesFalloff, type Distance } from "../distances.ts";
import type { Kind } from "../kind.ts";
import type { RadarAntenna } from "./schema.ts";

export const MAGNETRON_DUTY = 0.001;
/** A ship's radar has a beam of this height. The lowest has the most gain, and the highest reaches most deck. */
const BEAM_DEG = { lowest: 20, highest: 30 };
/** Taken where a maker's distances come with no length. */
export const LONGEST_SCANNER_M = 4;
/** An evenly lit aperture h high has a beam this many times λ/h high, in radians. */
export const BEAM_FACTOR = 0.886;

export const fanDegOf = (radar: RadarAntenna): number => radar.verticalBeamwidthDeg ?? BEAM_DEG.highest;

/** Distances for a stopped scanner take no credit for turning. */
export const countsAsTurning = ({ state, distances, distancesState }: RadarAntenna): boolean =>
  state === "turning" && !(distances && distancesState === "stopped");

/** The scanner as a perfect aperture. */
export function apertureOf(radar: RadarAntenna) {
  const lambda = wavelengthM(radar.frequencyMHz);
  const lengthM = radar.scannerLengthM ?? LONGEST_SCANNER_M;
  const beamDeg = radar.verticalBeamwidthDeg ?? BEAM_DEG.lowest;
  const heightM = (BEAM_FACTOR * lambda) / toRad(beamDeg);
  const powerW = Math.max(radar.meanPowerW ?? 0, (radar.peakKw ?? 0) * 1000 * MAGNETRON_DUTY);
  const stoppedGain = (4 * Math.PI * lengthM * heightM) / lambda ** 2;
  // Spread round the circle the gain is 2h/λ. At the scanner's tip a point is lit π/2 times as long.
  const gain = countsAsTurning(radar) ? Math.min(stoppedGain, (Math.PI * heightM) / lambda) : stoppedGain;
  const faceMWcm2 = (4 * powerW) / (lengthM * heightM) / WM2_PER_MWCM2;
  return { lambda, lengthM, beamDeg, heightM, powerW, gain, faceMWcm2 };
}

/** A turning beam is on a point for at least λ/(2πL) of the time, so stopped it reaches this much farther at most. */
export const stoppedStretch = (lengthM: number, lambda: number): number =>
  Math.sqrt(Math.max(1, (2 * Math.PI * lengthM) / (BEAM_FACTOR * lambda)));

export function stretchOf(radar: RadarAntenna): number {
  if (radar.state === "turning" || radar.distancesState === "stopped") return 1;
  const { lengthM, lambda } = apertureOf(radar);
  return stoppedStretch(lengthM, lambda);
}

/** The maker's distances, made good for the radar's state. */
export const distancesOf = (radar: RadarAntenna): Distance[] | undefined =>
  radar.distances?.map(({ distanceM, mWcm2 }) => ({ distanceM: distanceM * stretchOf(radar), mWcm2 }));

function radarFalloff(radar: RadarAntenna, publicMWcm2: number): Falloff {
  const distances = distancesOf(radar);
  if (distances)
    return distancesFalloff(distances, publicMWcm2, radar.scannerLengthM && radar.scannerLengthM / 2);
  const { powerW, gain, faceMWcm2 } = apertureOf(radar);
  return capped(inverseSquare(powerW * gain), faceMWcm2);
}

export const RADAR_LAW: Kind<RadarAntenna>["law"] = {
  // No limit falls across a radar band, and some rise.
  limitsAtMHz: ({ band, bounded, frequencyMHz }) =>
    band && bounded?.includes("frequencyMHz") ? RADAR_BANDS[band][0] : frequencyMHz,
  pattern: (radar, { allowed }) => allRoundPattern(radarFalloff(radar, allowed.general), 0, fanDegOf(radar)),
  reachM: (radar, allowed) => perTier((tier) => radarFalloff(radar, allowed.general).rangeMAt(allowed[tier])),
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

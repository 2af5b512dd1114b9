// The density round a radar's scanner, stopped and turning, by scalar diffraction.
import { rectangularAperture } from "./aperture.js";
import { geometric, rounded } from "./series.js";

/** Magnetron radars, at a duty of 0.001: the mean power in watts is the peak in kilowatts. */
const SCANNERS = [
  { lengthM: 0.55, frequencyMHz: 9410, peakKw: 4 },
  { lengthM: 1.2, frequencyMHz: 9410, peakKw: 25 },
  { lengthM: 2.4, frequencyMHz: 9410, peakKw: 25 },
  { lengthM: 2.7, frequencyMHz: 3050, peakKw: 30 },
  { lengthM: 3.7, frequencyMHz: 3050, peakKw: 30 },
];
const BEAMS_DEG = [20, 25, 30];
const ELEVATIONS_DEG = [0, 5, 10, 15, 20, 25, 30, 40, 55, 70];
const BEYOND_TIP_M = 0.05;
const FARTHEST_M = 40;
const RANGES = 20;
const BEARINGS = 120;

const cosine = (t) => Math.cos((Math.PI * t) / 2);
const EDGE = 10 ** (-10 / 20);
const TAPERS = [() => 1, (t) => EDGE + (1 - EDGE) * cosine(t), cosine, (t) => cosine(t) ** 2];

const radians = (deg) => (deg * Math.PI) / 180;

/** For one watt and the strongest taper: the density on the worst bearing, and the mean over all bearings. */
function stoppedAndTurning(densitiesAt, levelM, upM) {
  const at = (bearing) => densitiesAt(levelM * Math.cos(bearing), levelM * Math.sin(bearing), upM);
  let stopped = Math.max(...at(0));
  const turning = TAPERS.map(() => 0);
  for (let i = 0; i < BEARINGS; i++) {
    // Bearings crowd towards the beam, which is under 1° wide far out. The two sides are alike, and the back is dark.
    const t = (i + 0.5) / BEARINGS;
    for (const [taper, density] of at((Math.PI / 2) * t * t).entries()) {
      stopped = Math.max(stopped, density);
      turning[taper] += (density * t) / BEARINGS;
    }
  }
  return [stopped, Math.max(...turning)];
}

function scannerCase(scanner, beamDeg) {
  const { lengthM, frequencyMHz, peakKw } = scanner;
  const lambdaM = 299.792458 / frequencyMHz;
  // An evenly lit aperture has a beam 0.886·λ/h high at half power.
  const heightM = (0.886 * lambdaM) / radians(beamDeg);
  const densitiesAt = rectangularAperture({ lengthM, heightM, lambdaM }, TAPERS);
  const rangesM = geometric(lengthM / 2 + BEYOND_TIP_M, FARTHEST_M, RANGES).map(rounded);
  const densities = ELEVATIONS_DEG.map(radians).map((elevation) =>
    rangesM.map((r) => stoppedAndTurning(densitiesAt, r * Math.cos(elevation), r * Math.sin(elevation))),
  );
  const table = (state) => densities.map((row) => row.map((pair) => rounded(peakKw * pair[state])));
  return { ...scanner, beamDeg, rangesM, stopped: table(0), turning: table(1) };
}

export const radarReference = () => ({
  about:
    "Rayleigh-Sommerfeld integral, at a duty of 0.001, in W/m2, for the strongest of four tapers. stopped is the worst " +
    "bearing and turning the mean over bearing. Each has a row for each elevation and a column for each range, both " +
    "from the scanner's centre.",
  elevationsDeg: ELEVATIONS_DEG,
  cases: SCANNERS.flatMap((scanner) => BEAMS_DEG.map((beamDeg) => scannerCase(scanner, beamDeg))),
});

import { toRad } from "../geometry/frame.ts";
import type { Falloff } from "./other-sources.ts";
import { WM2_PER_MWCM2 } from "./power.ts";

/* The density round a radar's scanner. docs/equipment.md gives the law and docs/accuracy.md its check. */

/** An evenly lit aperture h high has a beam this many times λ/h high, in radians. */
export const BEAM_FACTOR = 0.886;
/** The near field of a line is this times P/(Lθr). */
export const LINE_FACTOR = 2.7;
/** A turning scanner gives this times Ph/(4λr²). */
const TURNING_FACTOR = 1.1;
/** Where half the scanner's length is under this share of the range, that factor holds. */
const TIP_SHARE = 0.6;
const HALVINGS = 40;
/** What is left far above and below the beam. */
export const LEAST_SHARE = 0.05;

export interface Scanner {
  /** Mean power. */
  powerW: number;
  lengthM: number;
  wavelengthM: number;
  beamDeg: number;
}

export const scannerHeightM = ({ wavelengthM, beamDeg }: Pick<Scanner, "wavelengthM" | "beamDeg">): number =>
  (BEAM_FACTOR * wavelengthM) / toRad(beamDeg);

/**
 * In the level of the scanner the density is the least of `face`, `line` over r, and `far` over r². Turning, it is
 * also at most `spread` over r², times the turning factor. In mW/cm² and m.
 */
export function scannerTerms(scanner: Scanner) {
  const { lengthM, wavelengthM, beamDeg } = scanner;
  const heightM = scannerHeightM(scanner);
  const power = scanner.powerW / WM2_PER_MWCM2;

  return {
    face: (4 * power) / (lengthM * heightM),
    line: (LINE_FACTOR * power) / (lengthM * toRad(beamDeg)),
    far: (power * lengthM * heightM) / wavelengthM ** 2,
    spread: (power * heightM) / (4 * wavelengthM),
  };
}

/**
 * `TURNING_FACTOR`, but for a point at the very tip, which a long scanner faces for more of each turn than its
 * range from the centre would say.
 */
export function turningFactorAt({ lengthM }: Scanner, rangeM: number): number {
  const share = Math.min(1, lengthM / (2 * rangeM));
  return share < TIP_SHARE ? TURNING_FACTOR : Math.max(TURNING_FACTOR, Math.asin(share) / share);
}

export function scannerFalloff(scanner: Scanner, turning: boolean): Falloff {
  const { face, line, far, spread } = scannerTerms(scanner);
  function mWcm2At(rangeM: number): number {
    const atOneMetre = turning ? Math.min(far, spread * turningFactorAt(scanner, rangeM)) : far;
    return Math.min(face, line / rangeM, atOneMetre / (rangeM * rangeM));
  }
  function rangeMAt(mWcm2: number): number {
    let [over, within] = [0, mWcm2 > face ? 0 : Math.min(line / mWcm2, Math.sqrt(far / mWcm2))];
    for (let step = 0; turning && step < HALVINGS; step++) {
      const middle = (over + within) / 2;
      if (mWcm2At(middle) > mWcm2) over = middle;
      else within = middle;
    }
    return within;
  }
  return { mWcm2At, rangeMAt };
}

/** The share of the density that is left off the level, by the sine of the angle, for a beam `beamDeg` high. */
export function verticalShare(beamDeg: number): (sine: number) => number {
  const halfRad = toRad(beamDeg) / 2;
  const floorSine = Math.sin(Math.min(Math.PI / 2, halfRad * Math.sqrt(-Math.log2(LEAST_SHARE))));
  return (sine) => (sine > floorSine ? LEAST_SHARE : 2 ** -((Math.asin(sine) / halfRad) ** 2));
}

import { farFieldMWcm2 } from "./power.ts";

/* The density near an upright VHF whip. docs/equipment.md gives the law and docs/accuracy.md its check. */

/** OET Bulletin 65's allowance for a reflecting surface, which a steel deck is. */
export const REFLECTION = 2.56;
export const HALF_WAVE_GAIN = 1.64;
/** An upright line can gather a gain of at most this times √(d/λ) within a Fresnel zone. */
export const FRESNEL_FACTOR = 2.9;
/** Straight below and above the whip. */
export const LEAST_GAIN = 0.6;
/** A metal pole of a resonant height, with no choke, radiates from its whole length as if with this gain. */
const POLE_GAIN = 0.25;

export interface UprightWhip {
  powerW: number;
  /** Numeric, in the far field. */
  gain: number;
  wavelengthM: number;
}

/** An antenna's field fills at least this far round it, however thin it is. */
export const nearestM = (wavelengthM: number): number => wavelengthM / (2 * Math.PI);

/** At a distance from the nearest point of the element, and the sine of the angle off the level from there. */
export function whipMWcm2(
  { powerW, gain, wavelengthM }: UprightWhip,
  distanceM: number,
  sine: number,
): number {
  const rangeM = Math.max(distanceM, nearestM(wavelengthM));
  const gathered = Math.min(FRESNEL_FACTOR * Math.sqrt(rangeM / wavelengthM), 1 / sine);
  const level = Math.min(gain, Math.max(HALF_WAVE_GAIN, gathered));
  return farFieldMWcm2(REFLECTION * powerW * Math.max(LEAST_GAIN, (1 - sine * sine) * level), rangeM);
}

/** How far from a metal pole that carries the whip the density can be over a limit. `whipMWcm2` does not cover that. */
export const poleReachM = ({ powerW }: UprightWhip, limitMWcm2: number): number =>
  Math.sqrt(farFieldMWcm2(REFLECTION * powerW * POLE_GAIN, 1) / limitMWcm2);

/** How far sideways from the element the density is over a limit, and the gain that holds there. */
export function whipReach({ powerW, gain, wavelengthM }: UprightWhip, limitMWcm2: number) {
  const perGainM2 = farFieldMWcm2(REFLECTION * powerW, 1) / limitMWcm2;
  const gatheredM = ((FRESNEL_FACTOR * perGainM2) / Math.sqrt(wavelengthM)) ** (2 / 3);
  const rangeM = Math.min(
    Math.sqrt(gain * perGainM2),
    Math.max(Math.sqrt(HALF_WAVE_GAIN * perGainM2), gatheredM),
  );
  return { reachM: rangeM > nearestM(wavelengthM) ? rangeM : 0, gain: rangeM ** 2 / perGainM2 };
}

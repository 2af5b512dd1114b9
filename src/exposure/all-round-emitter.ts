import { LEVEL } from "../beam/attitude.ts";
import type { Pattern } from "../beam/pattern.ts";
import { clamp, toDeg, toRad } from "../geometry/frame.ts";
import { isDish, type Antenna } from "../site/antenna.ts";
import type { Motion, Site } from "../site/site.ts";
import { basisOf, emitterOf, type Emitter } from "./emitter.ts";

const length = (a: number, b: number): number => Math.sqrt(a * a + b * b);

/** For a pattern that is alike on every bearing and never falls with elevation: a bound that is tight on a flat box. */
const boundByElevation =
  (pattern: Pattern): Pattern["most"] =>
  (x, y, half, z0, z1) => {
    const nearestOut = length(Math.max(0, Math.abs(x) - half), Math.max(0, Math.abs(y) - half));
    const rangeM = length(nearestOut, clamp(0, z0, z1));
    // The point of the box that is seen highest, brought to the least range.
    const out = z1 > 0 ? nearestOut : length(Math.abs(x) + half, Math.abs(y) + half);
    const scale = rangeM / length(out, z1);
    return pattern.at(out * scale, 0, z1 * scale);
  };

/**
 * An antenna's emitter with any pointing, or more: a dish's beam comes as low on every bearing as motion can bring
 * it on any. So only a no-transmit zone that goes all round counts. The site must have no solid plate.
 */
export function allRoundEmitter(antenna: Antenna, site: Site, { rollDeg, pitchDeg }: Motion): Emitter[] {
  const basis = basisOf(antenna, site);
  if (!isDish(antenna))
    return emitterOf(antenna, { ...site, motion: { rollDeg, pitchDeg } }, "envelope", basis);
  const lowestDeg = Math.max(
    antenna.minElevationDeg,
    ...antenna.noTransmitZones
      .filter(({ startDeg, stopDeg }) => stopDeg - startDeg === 360)
      .map(({ maxElevationDeg }) => maxElevationDeg),
  );
  if (lowestDeg >= 90) return [];
  const tiltDeg = toDeg(Math.acos(Math.cos(toRad(rollDeg)) * Math.cos(toRad(pitchDeg))));
  const lowered = { ...antenna, noTransmitZones: [], minElevationDeg: lowestDeg - tiltDeg };
  return emitterOf(lowered, { ...site, motion: LEVEL }, "envelope", basis).map((emitter) => ({
    ...emitter,
    pattern: { ...emitter.pattern, most: boundByElevation(emitter.pattern) },
  }));
}

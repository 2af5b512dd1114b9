import { cross, toDeg, toRad, type Vec3 } from "../geometry/frame.ts";

/** The greatest roll and pitch, each way. */
export interface Motion {
  rollDeg: number;
  pitchDeg: number;
}

export const LEVEL: Motion = { rollDeg: 0, pitchDeg: 0 };

/** The sky's "up" in the ship frame. Positive roll lifts the port side; positive pitch dips the bow. */
export function skyUp(rollDeg: number, pitchDeg: number): Vec3 {
  const roll = toRad(rollDeg);
  const pitch = toRad(pitchDeg);
  return [-Math.sin(pitch), Math.sin(roll) * Math.cos(pitch), Math.cos(roll) * Math.cos(pitch)];
}

/** The level frame in the ship's: the heading on the horizon, level to port of it, and up. */
export function levelAxes(rollDeg: number, pitchDeg: number): [ahead: Vec3, port: Vec3, up: Vec3] {
  const up = skyUp(rollDeg, pitchDeg);
  const port: Vec3 = [0, Math.cos(toRad(rollDeg)), -Math.sin(toRad(rollDeg))];
  return [cross(port, up), port, up];
}

/**
 * A function giving the sky's "up" at the attitude that lifts a ship direction highest above the horizon.
 * It is on the deck check's hot path, so it avoids trigonometry and reuses the array it returns.
 */
export function highestAttitude({ rollDeg, pitchDeg }: Motion): (x: number, y: number, z: number) => Vec3 {
  const [sinRoll, cosRoll] = [Math.sin(toRad(rollDeg)), Math.cos(toRad(rollDeg))];
  const [sinPitch, cosPitch] = [Math.sin(toRad(pitchDeg)), Math.cos(toRad(pitchDeg))];
  const up: Vec3 = [0.5, 0.5, 0.5];
  return (x, y, z) => {
    let sinR = y < 0 ? -sinRoll : sinRoll;
    let cosR = cosRoll;
    if (Math.abs(y) * cosRoll < z * sinRoll) {
      const length = Math.sqrt(y * y + z * z);
      sinR = y / length;
      cosR = z / length;
    }
    const rolled = sinR * y + cosR * z;
    let sinP = x > 0 ? -sinPitch : sinPitch;
    let cosP = cosPitch;
    if (Math.abs(x) * cosPitch < rolled * sinPitch) {
      const length = Math.sqrt(x * x + rolled * rolled);
      sinP = -x / length;
      cosP = rolled / length;
    }
    up[0] = -sinP;
    up[1] = sinR * cosP;
    up[2] = cosR * cosP;
    return up;
  };
}

/** The highest that a ship direction (a unit vector) comes above the horizon during the motion. */
export function horizonElevationFor(motion: Motion): (direction: Vec3) => number {
  const highest = highestAttitude(motion);
  return ([x, y, z]) => {
    const up = highest(x, y, z);
    return toDeg(Math.asin(Math.min(1, up[0] * x + up[1] * y + up[2] * z)));
  };
}

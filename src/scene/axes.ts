import { Euler, Quaternion, Vector3 } from "three";
import type { Motion } from "../beam/attitude.ts";
import { subtract, toRad, type Pointing, type Vec3 } from "../geometry/frame.ts";

/** Turns ship axes (x forward, y to port, z up) into three.js axes (y up). Nothing else does. */
export const SHIP_TO_THREE = new Quaternion().setFromAxisAngle(new Vector3(1, 0, 0), -Math.PI / 2);
const THREE_TO_SHIP = SHIP_TO_THREE.clone().invert();

export const toThree = (at: Vec3): Vector3 => new Vector3(...at).applyQuaternion(SHIP_TO_THREE);
export const fromThree = (at: Vector3): Vec3 => at.clone().applyQuaternion(THREE_TO_SHIP).toArray();

/** From the ship's frame to the level one. Positive roll lifts the port side; positive pitch dips the bow. */
export const tiltOf = (rollDeg: number, pitchDeg: number): Quaternion =>
  new Quaternion().setFromEuler(new Euler(toRad(rollDeg), toRad(pitchDeg), 0, "ZYX"));

/** A level direction as it is against the deck of a ship that leans. */
export const againstDeck = (direction: Vec3, { rollDeg, pitchDeg }: Motion): Vec3 =>
  new Vector3(...direction).applyQuaternion(tiltOf(rollDeg, pitchDeg).invert()).toArray();

/** Where a point on the ship comes to, in the level frame, when the ship leans about `pivot`. */
export const leaned = (at: Vec3, { rollDeg, pitchDeg }: Motion, pivot: Vec3): Vec3 =>
  new Vector3(...subtract(at, pivot))
    .applyQuaternion(tiltOf(rollDeg, pitchDeg))
    .add(new Vector3(...pivot))
    .toArray();

/** Turns +x onto a pointing. */
export const aimOf = ({ azimuthDeg, elevationDeg }: Pointing): Quaternion =>
  new Quaternion().setFromEuler(new Euler(0, -toRad(elevationDeg), -toRad(azimuthDeg), "ZYX"));

import { Vector3, type Quaternion } from "three";
import { isMuted } from "../../beam/beam-floor.ts";
import { directionOf, pointingAlong } from "../../geometry/frame.ts";
import { pointingOf, type DishAntenna } from "../../site/antenna.ts";

/**
 * Whether a dish that holds its aim is silent as the ship leans. No-transmit zones lean with the ship, so
 * a roll can carry the beam out of one. `levelling` turns the level frame into the ship's.
 */
export function isMutedAt(dish: DishAntenna, levelling: Quaternion): boolean {
  const aim = pointingOf(dish);
  if (levelling.w === 1) return isMuted(dish, aim);
  const onDeck = pointingAlong(new Vector3(...directionOf(aim)).applyQuaternion(levelling).toArray());
  return dish.zoneReference === "deck"
    ? isMuted({ ...dish, minElevationDeg: -90 }, onDeck)
    : isMuted(dish, { azimuthDeg: onDeck.azimuthDeg, elevationDeg: aim.elevationDeg });
}

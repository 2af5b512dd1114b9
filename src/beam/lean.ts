import { directionOf, dot, pointingAlong, toDeg, type Pointing, type Vec3 } from "../geometry/frame.ts";
import { highestAttitude, levelAxes, type Motion } from "./attitude.ts";
import { beamFloor, type Muting } from "./beam-floor.ts";

/** How a ship leans, and how a dish on it is aimed against the horizon. */
export interface Lean {
  attitude: Motion;
  aim: Pointing;
}

/** The roll and pitch at which a dish can point this way against the deck, and its aim against the horizon then. */
export function leanFor(onDeck: Pointing, motion: Motion): Lean {
  const direction = directionOf(onDeck);
  const [x, y, z] = highestAttitude(motion)(...direction);
  const attitude = { rollDeg: toDeg(Math.atan2(y, z)), pitchDeg: -toDeg(Math.asin(x)) };
  const level = levelAxes(attitude.rollDeg, attitude.pitchDeg).map((axis) => dot(axis, direction));
  return { attitude, aim: pointingAlong(level as Vec3) };
}

/** The same with no more of the motion than it takes, so that the dish is as low as it may transmit. */
export function leastLeanFor(onDeck: Pointing, dish: Muting, motion: Motion): Lean {
  const sector = beamFloor(dish, motion).find(
    ({ startDeg, stopDeg }) => onDeck.azimuthDeg >= startDeg && onDeck.azimuthDeg <= stopDeg,
  );
  if (!sector || sector.pole) return leanFor(onDeck, motion);
  const lowestDeg = sector.reference === "horizon" ? sector.leastDeg : dish.minElevationDeg;
  const leanAt = (share: number) =>
    leanFor(onDeck, { rollDeg: share * motion.rollDeg, pitchDeg: share * motion.pitchDeg });
  if (onDeck.elevationDeg >= lowestDeg) return leanAt(0);
  let [tooLittle, enough] = [0, 1];
  for (let step = 0; step < 20; step++) {
    const share = (tooLittle + enough) / 2;
    if (leanAt(share).aim.elevationDeg >= lowestDeg) enough = share;
    else tooLittle = share;
  }
  return leanAt(enough);
}

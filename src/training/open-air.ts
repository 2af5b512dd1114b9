import { flat, type Vec2, type Vec3 } from "../geometry/frame.ts";
import { boundsMeet, boundsOf, contains, pointBetween, ringContains } from "../geometry/polygon.ts";
import { modelLevelsAt } from "../site/model-levels.ts";
import type { Site } from "../site/site.ts";
import { STEP_M } from "../marking/restriction-zones.ts";

const SIGHT_STEP_M = 0.2;

/** Whether no deck, structure, hull or part of the 3D model is above someone who stands at a level. */
export function isUnderOpenSky({ vessel, model }: Site, at: Vec2, z: number): boolean {
  const { decks, structures, hull } = vessel;
  const above = (level: number) => level > z + STEP_M;
  // An open deck can lie below the top of the hull, behind a bulwark.
  const inHull = hull && hull.topZ > z + 2 && ringContains(hull.outline, at);
  return !(
    inHull ||
    decks.some((deck) => (above(deck.z) || (deck.indoors && deck.z === z)) && contains([deck], at)) ||
    structures.some(({ outline, topZ }) => above(topZ) && ringContains(outline, at)) ||
    modelLevelsAt(model, at).some(above)
  );
}

/** Whether a straight line from the eye comes within `radiusM` of a target with no part of the ship in the way. */
export function isInSight({ vessel, model }: Site, eye: Vec3, target: Vec3, radiusM: number): boolean {
  const lengthM = Math.hypot(...target.map((value, i) => value - eye[i]!));
  const end = 1 - radiusM / lengthM;
  const placeAt = (share: number) => pointBetween(flat(eye), flat(target), share);
  const throughDeck = vessel.decks.some((deck) => {
    const share = (deck.z - eye[2]) / (target[2] - eye[2]);
    return share > 0 && share < end && contains([deck], placeAt(share));
  });
  if (throughDeck) return false;
  const bounds = boundsOf([eye, target]);
  const near = vessel.structures.filter(({ outline }) => boundsMeet(bounds, boundsOf(outline)));
  for (let share = 0; share < end; share += SIGHT_STEP_M / lengthM) {
    const [at, z] = [placeAt(share), eye[2] + share * (target[2] - eye[2])];
    if (near.some(({ outline, bottomZ, topZ }) => z > bottomZ && z < topZ && ringContains(outline, at)))
      return false;
    // A point inside the model has an odd number of its surfaces above it.
    if (modelLevelsAt(model, at).filter((level) => level > z).length % 2 === 1) return false;
  }
  return true;
}

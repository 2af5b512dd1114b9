// Whether a dish's beam touches the ship, by plain rays that share no code with the product.
import { struck } from "./rays.js";
import { unit } from "./reference.js";

const solidsOf = ({ decks, structures, hull }) => [
  ...structures.map(({ outline, bottomZ, topZ }) => ({ outline, holes: [], z0: bottomZ, z1: topZ })),
  ...decks.map(({ outline, holes, z }) => ({ outline, holes, z0: z, z1: z })),
  ...(hull ? [{ outline: hull.outline, holes: [], z0: hull.waterlineZ, z1: hull.topZ }] : []),
];

/** Rays leave the whole aperture, straight ahead and spreading to the first null, 1.22 λ/D. */
export function beamStrikes(vessel, { position, diameterM, frequencyMHz }, { azimuthDeg, elevationDeg }) {
  const solids = solidsOf(vessel);
  const ahead = unit(azimuthDeg, elevationDeg);
  const [aside, up] = [unit(azimuthDeg + 90, 0), unit(azimuthDeg, elevationDeg + 90)];
  const spread = (1.22 * 299.8) / frequencyMHz / diameterM;
  for (let turn = 0; turn < 2 * Math.PI; turn += Math.PI / 8)
    for (const share of [0, 0.5, 1])
      for (const slope of [0, share * spread]) {
        const at = (rangeM) =>
          position.map((metres, i) => {
            const out = Math.cos(turn) * aside[i] + Math.sin(turn) * up[i];
            return metres + rangeM * ahead[i] + ((share * diameterM) / 2 + rangeM * slope) * out;
          });
        if (struck(solids, at(diameterM / 2), at(1000))) return true;
      }
  return false;
}

import { toRad } from "../geometry/frame.ts";
import type { Dish } from "./dish.ts";
import { farFieldMWcm2 } from "./power.ts";

/*
 * The density round a dish, in mW/cm². It never rises with range or with the angle off the beam; the
 * deck check depends on that. docs/method.md gives the formulas and the reasons.
 */

/** The side-lobe envelope 32 − 25·log10(θ°) dBi reaches its floor of 0 dBi at this angle. */
const LOBE_FLOOR_RAD = toRad(10 ** (32 / 25));
const LOBE_FLOOR_SINE = Math.sin(LOBE_FLOOR_RAD);

/** Up to the lobe floor this series is short of the arcsine by under a millionth, and much quicker. */
function smallArcsine(sine: number): number {
  const square = sine * sine;
  return sine * (1 + square * (1 / 6 + square * (3 / 40 + square * (15 / 336 + square * (35 / 1152)))));
}

export function axisDensity(dish: Dish, rangeM: number): number {
  if (rangeM <= dish.diameterM / 2) return dish.surfaceMWcm2;
  if (rangeM >= dish.farFieldStartM) return farFieldMWcm2(dish.feedPowerW * dish.gain, rangeM);
  // The published formulas step up 2.8 % where the far field starts; the maximum fills the dip before it.
  return Math.max(dish.farFieldMWcm2, dish.nearFieldMWcm2 * Math.min(1, dish.nearFieldExtentM / rangeM));
}

/** The radius round the beam that takes the full on-axis density. */
export const sleeveRadiusM = (dish: Dish, rangeM: number): number =>
  dish.diameterM * Math.max(1, rangeM / dish.widensFromM);

/**
 * Outside the sleeve, `asideM` from the beam (the range itself, behind the dish). Given `farthestM`, it is an
 * upper bound over the ranges up to that: at one distance from the beam, only the sloping part of the
 * side-lobe envelope and a widening skirt grow with range.
 */
export function offBeamDensity(dish: Dish, rangeM: number, asideM: number, farthestM = rangeM): number {
  const axis = axisDensity(dish, rangeM);
  if (rangeM <= dish.diameterM / 2) return axis;
  const inward = sleeveRadiusM(dish, rangeM) / asideM;
  let most = Math.max((axis / 100) * Math.min(1, inward * inward), farFieldMWcm2(dish.feedPowerW, rangeM));
  // Where only a band is known, the sleeve widens before the far field starts, and the skirt grows until then.
  if (farthestM > dish.widensFromM && rangeM < dish.farFieldStartM) {
    const widestM = Math.min(farthestM, dish.farFieldStartM);
    const skirt = axisDensity(dish, widestM) * (sleeveRadiusM(dish, widestM) / asideM) ** 2;
    most = Math.max(most, Math.min(axis, skirt) / 100);
  }
  if (asideM < farthestM * LOBE_FLOOR_SINE) {
    const closeness = LOBE_FLOOR_RAD / smallArcsine(asideM / farthestM);
    most = Math.max(
      most,
      farFieldMWcm2(dish.feedPowerW * closeness * closeness * Math.sqrt(closeness), farthestM),
    );
  }
  return Math.min(axis, most);
}

/** At `rangeM` from the dish centre and `alongM` along the beam (r·cos θ, negative behind the dish). */
export function densityAt(dish: Dish, rangeM: number, alongM: number): number {
  if (alongM < 0) return offBeamDensity(dish, rangeM, rangeM);
  const asideM = Math.sqrt(Math.max(0, rangeM * rangeM - alongM * alongM));
  return asideM < sleeveRadiusM(dish, rangeM)
    ? axisDensity(dish, rangeM)
    : offBeamDensity(dish, rangeM, asideM);
}

/** The greatest range at which the beam is above the limit, or 0. */
export function safeDistanceM(dish: Dish, limitMWcm2: number): number {
  if (dish.farFieldMWcm2 > limitMWcm2)
    return dish.farFieldStartM * Math.sqrt(dish.farFieldMWcm2 / limitMWcm2);
  if (dish.nearFieldMWcm2 > limitMWcm2) {
    return Math.min(dish.farFieldStartM, (dish.nearFieldMWcm2 * dish.nearFieldExtentM) / limitMWcm2);
  }
  return dish.surfaceMWcm2 > limitMWcm2 ? dish.diameterM / 2 : 0;
}

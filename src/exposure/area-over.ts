import { areaOf } from "../geometry/polygon.ts";
import type { Emitter } from "./emitter.ts";
import { fieldOf } from "./field.ts";
import { findPeak } from "./find-peak.ts";
import { findZones } from "./find-zones.ts";
import type { JudgedSpace } from "./judged-spaces.ts";

const LEAF_M = 0.2;

/** About how much of some spaces is over its limit, for comparing one case with another. It is 0 only if none is. */
export const areaOverM2 = (spaces: JudgedSpace[], emitters: Emitter[]): number =>
  spaces.reduce((sum, space) => {
    const field = fieldOf(emitters, space.tier);
    return findPeak(field, space, Infinity).ratio > 1 ? sum + areaOf(findZones(field, space, LEAF_M)) : sum;
  }, 0);

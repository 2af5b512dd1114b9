import { UPLINK_BANDS, type UplinkBand } from "../../rf/bands.ts";
import { perfectGainOf, type DishParameters } from "../../rf/dish.ts";
import { fromDb } from "../../rf/power.ts";
import { edgesOf, highestEirpW, isEdgeOf, noPower } from "../band.ts";
import { among, isUnrounded } from "../bounds.ts";

/** For a given power the best dish is the strongest. For a given EIRP the poorest is fed the most. */
export const EFFICIENCY = { best: 0.8, typical: 0.6, poorest: 0.5 };

export const DISH_SIGNS = {
  frequencyMHz: isEdgeOf(UPLINK_BANDS),
  efficiency: among(EFFICIENCY.best, EFFICIENCY.poorest),
  powerW: isUnrounded,
};

type Given = Partial<DishParameters> & { diameterM: number; band?: UplinkBand; eirpDbw?: number };

export function dishBounds(dish: Given): { frequencyMHz: number; efficiency?: number; powerW: number } {
  const { diameterM, gainDbi, eirpDbw, lineLossDb = 0 } = dish;
  const edges = edgesOf(UPLINK_BANDS, dish);
  const byEirp = dish.powerW === undefined;
  // Where the far field is fixed, the longest wave has the strongest near field. Otherwise the shortest goes farthest.
  const farFieldFixed = gainDbi === undefined ? byEirp : dish.efficiency === undefined;
  const frequencyMHz = edges[farFieldFixed ? 0 : 1];
  const fromNameplate = gainDbi === undefined && (dish.band !== undefined || eirpDbw !== undefined);
  const efficiency = dish.efficiency ?? (fromNameplate ? EFFICIENCY[byEirp ? "poorest" : "best"] : undefined);
  if (dish.powerW !== undefined) return { frequencyMHz, efficiency, powerW: dish.powerW };
  if (eirpDbw === undefined) noPower();
  const gain = gainDbi === undefined ? efficiency! * perfectGainOf(diameterM, frequencyMHz) : fromDb(gainDbi);
  // The EIRP is what is left after the loss, so no loss can lower it.
  return { frequencyMHz, efficiency, powerW: (highestEirpW(eirpDbw!, edges) * fromDb(lineLossDb)) / gain };
}

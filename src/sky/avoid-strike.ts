import { controllerOf, type DishAntenna, type NoTransmitZone } from "../site/antenna.ts";
import type { Motion } from "../site/site.ts";
import { BEARINGS, fewestZones } from "./zone-cover.ts";
import { CELL_DEG } from "./grid.ts";
import type { Strike } from "./strikes.ts";
import { ceilingsFor } from "./zone-needs.ts";

/** Zones to add to a dish's own, which keep its beam off all that it strikes. None if its controller is full. */
export function zonesAvoiding({ topsDeg }: Strike, dish: DishAntenna, motion: Motion): NoTransmitZone[] {
  const controller = controllerOf(dish);
  const maxZones = controller.maxZones - dish.noTransmitZones.length;
  if (maxZones < 1) return [];
  const aboveDeg = Array<number>(BEARINGS).fill(-Infinity);
  for (const [column, elevationDeg] of topsDeg) {
    const bearing = Math.floor(column * CELL_DEG);
    aboveDeg[bearing] = Math.max(aboveDeg[bearing]!, elevationDeg);
  }
  const needDeg = ceilingsFor(aboveDeg, dish, motion);
  const floorDeg = Math.min(dish.minElevationDeg, ...needDeg.filter(Number.isFinite));
  return fewestZones(needDeg, { ...controller, maxZones }, floorDeg);
}

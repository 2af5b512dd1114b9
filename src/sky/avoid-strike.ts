import { controllerOf, type DishAntenna, type NoTransmitZone } from "../site/antenna.ts";
import type { Motion } from "../site/site.ts";
import { BEARINGS, coverWithZones } from "./zone-cover.ts";
import { openSkyShare } from "./open-sky.ts";
import { CELL_DEG } from "./grid.ts";
import type { Strike } from "./strikes.ts";
import { ceilingsFor } from "./zone-needs.ts";

/** A controller holds few zones, so another is used only if it saves this share of the sky. */
const ZONE_WORTH = 0.01;
const MOST_ZONES = 8;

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
  const covers = Array.from({ length: Math.min(maxZones, MOST_ZONES) }, (_, i) => {
    const zones = coverWithZones(needDeg, { ...controller, maxZones: i + 1 }, floorDeg);
    return { zones, open: openSkyShare({ ...dish, noTransmitZones: [...dish.noTransmitZones, ...zones] }) };
  });
  const worth = ({ zones, open }: (typeof covers)[number]) => open - zones.length * ZONE_WORTH;
  return covers.reduce((a, b) => (worth(b) > worth(a) ? b : a)).zones;
}

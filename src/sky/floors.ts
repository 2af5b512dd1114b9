import { LEVEL } from "../beam/attitude.ts";
import { beamFloor } from "../beam/beam-floor.ts";
import type { DishAntenna } from "../site/antenna.ts";
import type { Motion } from "../site/site.ts";
import { CELL_DEG, COLUMNS } from "./grid.ts";

/** For each column, the lowest deck elevation at which any of it transmits during the motion; 90 if none does. */
export function lowestBeamDeg(dish: DishAntenna, motion: Motion): number[] {
  const floor = Array<number>(COLUMNS).fill(90);
  for (const sector of beamFloor(dish, motion)) {
    const { startDeg, stopDeg } = sector;
    let before = sector.elevationDegAt(startDeg);
    for (let column = Math.floor(startDeg / CELL_DEG); column * CELL_DEG < stopDeg; column++) {
      const after = sector.elevationDegAt(Math.min(stopDeg, (column + 1) * CELL_DEG));
      floor[column] = Math.min(floor[column]!, before, after);
      before = after;
    }
  }
  return floor;
}

/** For each column, the elevation above which all of it transmits on a level ship; 90 if there is none. */
export function mutedBelowDeg(dish: DishAntenna): number[] {
  const sectors = beamFloor(dish, LEVEL);
  return Array.from({ length: COLUMNS }, (_, column) => {
    let [reachedDeg, floorDeg] = [column * CELL_DEG, -90];
    for (const { startDeg, stopDeg, leastDeg } of sectors) {
      if (startDeg > reachedDeg || stopDeg <= reachedDeg) continue;
      [reachedDeg, floorDeg] = [stopDeg, Math.max(floorDeg, leastDeg)];
      if (reachedDeg >= (column + 1) * CELL_DEG) return floorDeg;
    }
    return 90;
  });
}

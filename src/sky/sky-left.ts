import { toRad } from "../geometry/frame.ts";
import { roundDown } from "../rf/units.ts";
import type { DishAntenna } from "../site/antenna.ts";
import type { Site } from "../site/site.ts";
import { blockageOf, type Blockage } from "./blockage.ts";
import { mutedBelowDeg } from "./floors.ts";
import { cellWeight, COLUMNS, rowsDownTo } from "./grid.ts";

/** What one dish can see and use on a level ship. */
export interface Sky {
  minElevationDeg: number;
  blockage: Blockage;
  /** For each column of the grid. */
  mutedBelowDeg: number[];
}

export const skyOf = (site: Site, dish: DishAntenna, lowestDeg = dish.minElevationDeg): Sky => ({
  minElevationDeg: dish.minElevationDeg,
  blockage: blockageOf(site, dish, lowestDeg),
  mutedBelowDeg: mutedBelowDeg(dish),
});

/** The solid angle above an elevation, in the measure of `cellWeight`. */
export const weightAbove = (elevationDeg: number): number => COLUMNS * (1 - Math.sin(toRad(elevationDeg)));

/** The elevation above which at least one of the dishes can use a cell; 90 if none can. */
export function usableAboveDeg(skies: Sky[], cell: number): number {
  let floorDeg = 90;
  for (const sky of skies)
    if (sky.blockage.owners[cell] === 0) floorDeg = Math.min(floorDeg, sky.mutedBelowDeg[cell % COLUMNS]!);
  return floorDeg;
}

/** The share of the sky above their lowest minimum elevation that at least one of the dishes can use. */
export function shareLeft(skies: Sky[]): number {
  const lowestDeg = Math.min(...skies.map(({ minElevationDeg }) => minElevationDeg));
  const cells = rowsDownTo(lowestDeg) * COLUMNS;
  let left = 0;
  for (let cell = 0; cell < cells; cell++)
    left += cellWeight(Math.floor(cell / COLUMNS), usableAboveDeg(skies, cell));
  return Math.min(1, left / weightAbove(lowestDeg));
}

/** The share of the sky above its minimum elevation, by solid angle, that is neither blocked nor muted. Ship level. */
export const skyLeft = (site: Site, dish: DishAntenna): number => shareLeft([skyOf(site, dish)]);

/** Rounded down, so that 100 % means all of it. */
export const formatSkyLeft = (share: number): string => `${roundDown(share * 100 + 1e-6, 1).toFixed(1)} %`;

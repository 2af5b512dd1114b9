import { listed } from "../exposure/describe.ts";
import { reachOf } from "../exposure/emitter.ts";
import type { DishAntenna } from "../site/antenna.ts";
import { nameOf, type Site } from "../site/site.ts";
import { arcsHolding, describeArcs, widthOf } from "../exposure/arcs.ts";
import { blockageOf } from "./blockage.ts";
import { lowestBeamDeg } from "./floors.ts";
import { CELL_DEG, COLUMNS, topOf } from "./grid.ts";

export interface Strike {
  message: string;
  /** For each column of the grid in which the beam strikes, the highest deck elevation at which it does. */
  topsDeg: Map<number, number>;
}

/**
 * What a dish's beam can touch while it is over the public limit, at any pointing, roll and pitch at which the
 * dish transmits. It is only blockage: the check follows the beam off whatever reflects it. Solid plate is left out.
 */
export function strikeOf(site: Site, dish: DishAntenna): Strike | undefined {
  const reachM = reachOf(dish, site).general;
  if (reachM === 0) return undefined;
  const floorDeg = lowestBeamDeg(dish, site.motion);
  const { owners, names, solid } = blockageOf(site, dish, Math.min(...floorDeg), reachM);
  const topsDeg = new Map<number, number>();
  const cellsOf = new Map<string, number>();
  for (let cell = 0; cell < owners.length; cell++) {
    if (owners[cell] === 0 || solid.has(owners[cell]!)) continue;
    const [column, topDeg] = [cell % COLUMNS, topOf(Math.floor(cell / COLUMNS))];
    // The floor is found by bisection, and falls just short of a cell's edge that it should equal.
    if (topDeg <= floorDeg[column]! + 1e-6) continue;
    if (!topsDeg.has(column)) topsDeg.set(column, topDeg);
    const name = names[owners[cell]! - 1]!;
    cellsOf.set(name, (cellsOf.get(name) ?? 0) + 1);
  }
  if (topsDeg.size === 0) return undefined;

  const struck = [...cellsOf].sort((a, b) => b[1] - a[1]).map(([name]) => name);
  const arcs = arcsHolding([...topsDeg.keys()].map((column) => column * CELL_DEG));
  const where = widthOf(arcs[0]!) === 360 ? "every bearing" : `bearings ${describeArcs(arcs, 4)}`;
  return {
    message: `The beam of ${nameOf(dish)} can strike ${listed(struck, 4)} on ${where}, which blocks the link.`,
    topsDeg,
  };
}

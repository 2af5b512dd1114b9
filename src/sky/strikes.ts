import type { Finding } from "../exposure/assessment.ts";
import { listed, STRIKE_ADVICE } from "../exposure/describe.ts";
import { reachOf } from "../exposure/emitter.ts";
import { isDish, type DishAntenna } from "../site/antenna.ts";
import { nameOf, type Site } from "../site/site.ts";
import { arcsOfColumns, describeArcs, widthOf } from "./arcs.ts";
import { blockageOf } from "./blockage.ts";
import { lowestBeamDeg } from "./floors.ts";
import { COLUMNS, topOf } from "./grid.ts";

export interface Strike {
  finding: Finding;
  /** For each column of the grid in which the beam strikes, the highest deck elevation at which it does. */
  topsDeg: Map<number, number>;
}

/**
 * What a dish's beam can touch while it is over the public limit, at any pointing, roll and pitch at which the
 * dish transmits. Solid plate is left out, since the check follows the beam off it.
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
    // The floor is found by bisection, and falls a hair short of a cell's edge that it should equal.
    if (topDeg <= floorDeg[column]! + 1e-6) continue;
    if (!topsDeg.has(column)) topsDeg.set(column, topDeg);
    const name = names[owners[cell]! - 1]!;
    cellsOf.set(name, (cellsOf.get(name) ?? 0) + 1);
  }
  if (topsDeg.size === 0) return undefined;

  const struck = [...cellsOf].sort((a, b) => b[1] - a[1]).map(([name]) => name);
  const arcs = arcsOfColumns(topsDeg.keys());
  const where = widthOf(arcs[0]!) === 360 ? "every bearing" : `bearings ${describeArcs(arcs, 4)}`;
  const message = `The beam of ${nameOf(dish)} can strike ${listed(struck, 4)} on ${where}. ` + STRIKE_ADVICE;
  return {
    finding: { code: "beam-strike", severity: "warning", message, antennaId: dish.id, at: dish.position },
    topsDeg,
  };
}

/** Each takes a map of its sky. */
export const MOST_DISHES = 60;

/** One warning for each dish whose beam can strike something. */
export function strikeFindings(site: Site): Finding[] {
  const dishes = site.antennas.filter(isDish);
  const findings = dishes.slice(0, MOST_DISHES).flatMap((dish) => strikeOf(site, dish)?.finding ?? []);
  const message = `Only the first ${MOST_DISHES} of the ${dishes.length} dishes were checked for beams that strike the ship.`;
  return dishes.length > MOST_DISHES
    ? [...findings, { code: "strikes-not-checked", severity: "warning", message }]
    : findings;
}

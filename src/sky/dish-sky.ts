import type { DishAntenna, NoTransmitZone } from "../site/antenna.ts";
import { nameOf, type Site } from "../site/site.ts";
import { arcsHolding, type Arc } from "../exposure/arcs.ts";
import { lowestBeamDeg } from "./floors.ts";
import { CELL_DEG, cellWeight, COLUMNS, topOf } from "./grid.ts";
import { shareLeft, skyOf, weightAbove, type Sky } from "./sky-left.ts";
import { strikeOf } from "./strikes.ts";

export interface Obstacle {
  /** Its number in the blockage grid. */
  owner: number;
  name: string;
  arcs: Arc[];
  topDeg: number;
  /** The share of the sky above the minimum elevation in which it is the first thing in the way. */
  share: number;
}

/** All that is shown of one dish's sky. */
export interface DishSky extends Sky {
  id: string;
  name: string;
  zones: NoTransmitZone[];
  /** For each column, under the site's roll and pitch. */
  lowestBeamDeg: number[];
  /** Those in the way above the minimum elevation or the lowest beam, largest first. */
  obstacles: Obstacle[];
  left: number;
  /** What its beam can strike, as a sentence. */
  strike?: string;
}

function obstaclesIn({ blockage: { owners, names }, minElevationDeg }: Sky, beamDeg: number[]): Obstacle[] {
  const found = new Map<number, { columns: Set<number>; topDeg: number; weight: number }>();
  for (const [cell, owner] of owners.entries()) {
    const [row, column] = [Math.floor(cell / COLUMNS), cell % COLUMNS];
    if (owner === 0 || topOf(row) <= Math.min(minElevationDeg, beamDeg[column]! + 1e-6)) continue;
    if (!found.has(owner)) found.set(owner, { columns: new Set(), topDeg: topOf(row), weight: 0 });
    const obstacle = found.get(owner)!;
    obstacle.columns.add(column);
    obstacle.weight += cellWeight(row, minElevationDeg);
  }
  return [...found]
    .map(([owner, { columns, topDeg, weight }]) => ({
      owner,
      name: names[owner - 1]!,
      arcs: arcsHolding([...columns].map((column) => column * CELL_DEG)),
      topDeg,
      share: weight / weightAbove(minElevationDeg),
    }))
    .sort((a, b) => b.share - a.share);
}

export function dishSky(site: Site, dish: DishAntenna): DishSky {
  const beamDeg = lowestBeamDeg(dish, site.motion);
  const sky = skyOf(site, dish, Math.floor(Math.min(0, dish.minElevationDeg, ...beamDeg) / 10) * 10);
  return {
    ...sky,
    id: dish.id,
    name: nameOf(dish),
    zones: dish.noTransmitZones,
    lowestBeamDeg: beamDeg,
    obstacles: obstaclesIn(sky, beamDeg),
    left: shareLeft([sky]),
    strike: strikeOf(site, dish)?.message,
  };
}

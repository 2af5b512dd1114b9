import { directionOf, dot, toDeg, toRad, type Pointing } from "../geometry/frame.ts";
import { modelDish } from "../rf/dish.ts";
import { MIN_ELEVATION_DEG, type DishAntenna } from "../site/antenna.ts";
import type { Site } from "../site/site.ts";
import { blockageOf } from "../sky/blockage.ts";
import { CELL_DEG, columnAt, COLUMNS, rowAt, topOf, wrapColumn } from "../sky/grid.ts";

/** The name of what a beam could strike at a pointing, on a level ship. Nothing if it goes to open sky. */
export type ObstacleAt = (pointing: Pointing) => string | undefined;

/** The sky view leaves out the hull and indoor decks. A test transmission must miss those too. */
function withWholeShip(site: Site): Site {
  const { hull, decks, structures } = site.vessel;
  const vessel = {
    ...site.vessel,
    decks: decks.map((deck) => ({ ...deck, indoors: undefined })),
    structures: hull
      ? [
          ...structures,
          { id: "hull", name: "the hull", outline: hull.outline, bottomZ: hull.waterlineZ, topZ: hull.topZ },
        ]
      : structures,
  };
  return { ...site, vessel };
}

/** The beam is as wide as the dish, and spreads from there at its far-field angle. Range and power earn no credit. */
export function obstaclesRound(site: Site, dish: DishAntenna): ObstacleAt {
  const spreadDeg = toDeg(Math.atan(dish.diameterM / modelDish(dish).widensFromM));
  const { rows, owners, names } = blockageOf(withWholeShip(site), dish, MIN_ELEVATION_DEG - spreadDeg);
  // Cells are tested by their middles, so half a cell's diagonal is added.
  const coneDeg = spreadDeg + CELL_DEG * Math.SQRT1_2;
  const leastCosine = Math.cos(toRad(coneDeg));

  return ({ azimuthDeg, elevationDeg }) => {
    if (elevationDeg < MIN_ELEVATION_DEG) return "the quay or a ship nearby";
    const axis = directionOf({ azimuthDeg, elevationDeg });
    const sine = Math.sin(toRad(coneDeg)) / Math.cos(toRad(elevationDeg));
    const aside = Math.ceil((sine < 1 ? toDeg(Math.asin(sine)) : 180) / CELL_DEG);
    const middle = columnAt(azimuthDeg);
    const highest = Math.max(0, rowAt(elevationDeg + coneDeg));
    for (let row = Math.min(rows - 1, rowAt(elevationDeg - coneDeg)); row >= highest; row--)
      for (let column = middle - aside; column <= middle + aside; column++) {
        const owner = owners[row * COLUMNS + wrapColumn(column)]!;
        if (owner === 0) continue;
        const cell = directionOf({ azimuthDeg: (column + 0.5) * CELL_DEG, elevationDeg: topOf(row + 0.5) });
        if (dot(axis, cell) >= leastCosine) return names[owner - 1];
      }
    return undefined;
  };
}

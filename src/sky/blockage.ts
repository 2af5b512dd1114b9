import { pointingAlong, toDeg, toRad } from "../geometry/frame.ts";
import type { DishAntenna } from "../site/antenna.ts";
import type { Site } from "../site/site.ts";
import { EDGE_STEP_DEG, type DepthMap } from "./depth-map.ts";
import { CELL_DEG, columnAt, COLUMNS, rowAt, rowsDownTo, topOf, wrapColumn } from "./grid.ts";
import { surroundingsOf } from "./obstacles.ts";

/** What a dish's beam, a cylinder as wide as the dish, touches first in each cell of the sky grid. */
export interface Blockage {
  rows: number;
  /** 0 where every pointing in the cell is clear; otherwise the obstacle is `names[owner - 1]`. */
  owners: Uint16Array;
  names: string[];
  solid: Set<number>;
}

/** Cells side by side in one row, and how far off them a beam can point and still touch what they hold. */
interface Run {
  row: number;
  first: number;
  last: number;
  owner: number;
  depthM: number;
  spreadDeg: number;
}

const haversine = (deg: number): number => Math.sin(toRad(deg) / 2) ** 2;
const byRow = (valueOf: (row: number) => number) =>
  Float64Array.from({ length: rowAt(-90) + 1 }, (_, row) => valueOf(row));
/** The least cosine of elevation in each row. */
const COSINES = byRow((row) =>
  Math.abs(Math.min(Math.cos(toRad(topOf(row))), Math.cos(toRad(topOf(row + 1))))),
);
/** The haversine of the gap between rows that are so many apart. */
const GAPS = byRow((apart) => haversine(Math.max(0, apart - 1) * CELL_DEG));

/** Rounded up to a tenth of a degree, so that neighbouring cells join into runs. */
const spreadOf = (radiusM: number, depthM: number): number =>
  Math.ceil(10 * (toDeg(Math.asin(Math.min(1, radiusM / depthM))) + EDGE_STEP_DEG / 2)) / 10;

/**
 * A beam whose centre line misses a flat face comes closest to it at an edge, or where the map cuts the face off.
 * So only those cells spread.
 */
function runsOf({ owners, depthM, edges, limits }: DepthMap, radiusM: number, rows: number): Run[] {
  const runs: Run[] = [];
  let run: Run | undefined;
  for (let cell = 0; cell < owners.length; cell++) {
    const owner = owners[cell]!;
    if (owner === 0) continue;
    const row = Math.floor(cell / COLUMNS);
    const column = cell % COLUMNS;
    const inner =
      edges[cell] === 0 &&
      depthM[cell]! > 1.1 * limits.ownRadiusM &&
      owners[cell - column + wrapColumn(column - 1)] === owner &&
      owners[cell - column + wrapColumn(column + 1)] === owner &&
      owners[cell - COLUMNS] === owner &&
      owners[cell + COLUMNS] === owner;
    const spreadDeg = inner ? 0 : spreadOf(radiusM, depthM[cell]!);
    if ((row - rows) * CELL_DEG >= spreadDeg) continue;
    if (run?.row === row && run.last === column - 1 && run.owner === owner && run.spreadDeg === spreadDeg) {
      run.last = column;
      continue;
    }
    run = { row, first: column, last: column, owner, depthM: depthM[cell]!, spreadDeg };
    runs.push(run);
  }
  return runs;
}

/** Gives a run's owner every cell of which any part is within its spread. */
function paint({ rows, owners }: Blockage, run: Run): void {
  const spread = haversine(run.spreadDeg);
  const reach = Math.ceil(run.spreadDeg / CELL_DEG);
  for (let row = Math.max(0, run.row - reach); row <= Math.min(rows - 1, run.row + reach); row++) {
    const across = (spread - GAPS[Math.abs(row - run.row)]!) / (COSINES[row]! * COSINES[run.row]!);
    const extra = Math.ceil(toDeg(2 * Math.asin(Math.sqrt(Math.min(1, across)))) / CELL_DEG);
    const start = wrapColumn(run.first - extra);
    const end = start + Math.min(COLUMNS, run.last - run.first + 1 + 2 * extra);
    owners.fill(run.owner, row * COLUMNS + start, row * COLUMNS + Math.min(end, COLUMNS));
    if (end > COLUMNS) owners.fill(run.owner, row * COLUMNS, row * COLUMNS + end - COLUMNS);
  }
}

/**
 * The blockage down to `lowestDeg` above the deck, by what is within `rangeM`. It errs toward blocked, by up to
 * about a degree all round an obstacle.
 */
export function blockageOf(site: Site, dish: DishAntenna, lowestDeg: number, rangeM = Infinity): Blockage {
  const rows = rowsDownTo(lowestDeg);
  const radiusM = dish.diameterM / 2;
  const { map, radomes, names, solid } = surroundingsOf(site, dish, topOf(rows), rangeM);
  const runs = runsOf(map, radiusM, rows);
  for (const radome of radomes) {
    const { azimuthDeg, elevationDeg } = pointingAlong(radome.centre);
    const [column, apartM] = [columnAt(azimuthDeg), Math.hypot(...radome.centre)];
    runs.push({
      row: rowAt(elevationDeg),
      first: column,
      last: column,
      owner: radome.owner,
      depthM: apartM - radome.radiusM,
      spreadDeg: spreadOf(radiusM + radome.radiusM, apartM),
    });
  }
  const blockage = { rows, owners: new Uint16Array(rows * COLUMNS), names, solid };
  for (const run of runs.sort((a, b) => b.depthM - a.depthM)) paint(blockage, run);
  return blockage;
}

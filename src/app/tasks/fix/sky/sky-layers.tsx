import { memo } from "react";
import type { DishSky } from "../../../../sky/dish-sky.ts";
import { COLUMNS, topOf } from "../../../../sky/grid.ts";
import { usableAboveDeg, type Sky } from "../../../../sky/sky-left.ts";
import { bordersPath, cellsPath, floorPath } from "./cell-paths.ts";

/* What is drawn on the chart, in the degrees of cell-paths.ts. */

const middleOf = (cell: number): number => topOf(Math.floor(cell / COLUMNS) + 0.5);

export const DishLayers = memo(function DishLayers({ sky }: { sky: DishSky }) {
  const { rows, owners } = sky.blockage;
  const inZone = (cell: number) =>
    middleOf(cell) > sky.minElevationDeg && middleOf(cell) < sky.mutedBelowDeg[cell % COLUMNS]!;
  return (
    <>
      <path className="sky-blocked" d={cellsPath(rows, (cell) => owners[cell] !== 0)} />
      <path className="sky-border" d={bordersPath(rows, (cell) => owners[cell])} />
      <path className="sky-muted" d={cellsPath(rows, inZone)} />
      <path className="sky-zone-border" d={bordersPath(rows, inZone)} />
      <path className="sky-lowest" d={floorPath(sky.lowestBeamDeg)} />
    </>
  );
});

export const TeamLayers = memo(function TeamLayers({ skies, rows }: { skies: Sky[]; rows: number }) {
  const lowestDeg = Math.min(...skies.map((sky) => sky.minElevationDeg));
  const alone = skies.map((sky) => [sky]);
  const blockedCounts = Uint16Array.from({ length: rows * COLUMNS }, (_, cell) =>
    middleOf(cell) < lowestDeg ? 0 : alone.filter((one) => usableAboveDeg(one, cell) > middleOf(cell)).length,
  );
  return (
    <>
      <path className="sky-some" d={cellsPath(rows, (cell) => blockedCounts[cell]! > 0)} />
      <path className="sky-all" d={cellsPath(rows, (cell) => blockedCounts[cell] === skies.length)} />
      <path className="sky-border" d={bordersPath(rows, (cell) => blockedCounts[cell]! > 0)} />
    </>
  );
});

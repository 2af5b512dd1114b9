import type { Vec2 } from "../../geometry/frame.ts";
import { areaOf } from "../../geometry/polygon.ts";
import { simplifyOutward } from "../../geometry/simplify-outward.ts";
import type { Deck, Hull } from "../../site/vessel.ts";
import type { Box } from "../../site/model-grid/box.ts";
import type { HeightField } from "../../site/model-grid/height-field.ts";

const STATIONS = 40;

/** A plain hull round the model, for plans and for the level of the sea, which hides no surface. */
export function traceHull(
  { origin, cellM, perRow, solids }: HeightField,
  { min }: Box,
  decks: Deck[],
  lowestZ: number,
): Hull {
  const sides = new Map<number, Vec2>();
  for (const [column, span] of solids.first.entries()) {
    const [cell, row] = [column % perRow, Math.floor(column / perRow)];
    if (span) sides.set(cell, [sides.get(cell)?.[0] ?? row, row + 1]);
  }
  const cells = [...sides.keys()].sort((a, b) => a - b);
  const stations = cells.filter(
    (_, i) => i % Math.ceil(cells.length / STATIONS) === 0 || i === cells.length - 1,
  );
  const side = (which: 0 | 1) =>
    stations.map((cell): Vec2 => [
      origin[0] + (cell + 0.5) * cellM,
      origin[1] + sides.get(cell)![which] * cellM,
    ]);

  const topZ = decks.reduce((main, deck) => (areaOf([deck]) > areaOf([main]) ? deck : main)).z;
  const depthM = topZ - min[2];
  // An origin well up the side of the hull is on the waterline; any other says nothing about it.
  const likelyZ = -min[2] > 0.25 * depthM && topZ > 0.1 * depthM ? 0 : min[2] + depthM / 2;
  return {
    outline: simplifyOutward([...side(0), ...side(1).reverse()], 2 * cellM),
    waterlineZ: +Math.min(likelyZ, lowestZ - 0.5).toFixed(2),
    topZ,
  };
}

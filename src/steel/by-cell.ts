import type { End } from "./tube.ts";

const COLUMNS = 2 ** 14;
const MOST_KEPT = 100_000;

/**
 * Remembers what `work` finds for a cell of the ship, and gives that for any box in the cell; for a box too large to
 * be in one, nothing. Cells are `sizeM` apart, and overlap so as to hold any box of a fifth of that in half-width.
 * Where it can, a box gets a cell that ends at the nearest `levels`, so that no deck runs through it.
 */
export function byCell<T>(
  sizeM: number,
  levels: number[],
  work: (cell: End) => T,
): (box: End) => T | undefined {
  /** By layer first, since a key that stays a small integer is several times quicker to find. */
  const layers = new Map<number, Map<number, T>>();
  let kept = 0;
  const overlapM = 0.201 * sizeM;
  const stepM = sizeM / 2;
  const heights = Float64Array.from([...levels, Infinity, Infinity]);
  let band = 0;
  const last = { layer: 0, key: 0, known: undefined as T | undefined };
  return (box) => {
    if (box.half > overlapM || 2 * box.rise > 1.01 * stepM) return undefined;
    const low = box.z - box.rise;
    const high = box.z + box.rise;
    while (band > 0 && low <= heights[band]!) band--;
    while (low > heights[band + 1]!) band++;
    let z0 = heights[band]! + 1e-4;
    let z1 = Math.min(z0 + 1.5 * stepM, heights[band + 1]! - 1e-4);
    let layer = 2 * band;
    if (low < z0 || high > z1) {
      const step = Math.floor(low / stepM);
      z0 = step * stepM;
      z1 = z0 + 2.01 * stepM;
      layer = (2 * step + 1) | 0;
    }
    const column = Math.floor(box.x / sizeM);
    const row = Math.floor(box.y / sizeM);
    const key = (row * COLUMNS + column) | 0;
    if (last.known && last.key === key && last.layer === layer) return last.known;
    let known = layers.get(layer)?.get(key);
    if (!known) {
      if (++kept % MOST_KEPT === 0) layers.clear();
      const [x, y] = [(column + 0.5) * sizeM, (row + 0.5) * sizeM];
      known = work({ x, y, z: (z0 + z1) / 2, half: sizeM / 2 + overlapM, rise: (z1 - z0) / 2, ball: 0 });
      layers.set(layer, (layers.get(layer) ?? new Map<number, T>()).set(key, known));
    }
    last.layer = layer;
    last.key = key;
    return (last.known = known);
  };
}

import type { End } from "./tube.ts";

const PARTS_ACROSS = 6;
/** A shorter list is quicker to go through whole. */
const LEAST_ITEMS = 24;

/**
 * Narrows a cell's list to the items that `matter` to the part of the cell, in plan, that holds a box. Each part's list
 * is made once, and keeps the order. A box too wide for a part gets the whole list.
 */
export function byPart<T>(cell: End, items: T[], matter: (item: T, part: End) => boolean): (box: End) => T[] {
  if (items.length < LEAST_ITEMS) return () => items;
  const stepM = (2 * cell.half) / PARTS_ACROSS;
  const overlapM = 0.6 * stepM;
  const parts = new Map<number, T[]>();
  return (box) => {
    if (box.half > overlapM) return items;
    const column = Math.floor((box.x - cell.x) / stepM);
    const row = Math.floor((box.y - cell.y) / stepM);
    const key = (row * 2 * PARTS_ACROSS + column) | 0;
    let known = parts.get(key);
    if (!known) {
      const [x, y] = [cell.x + (column + 0.5) * stepM, cell.y + (row + 0.5) * stepM];
      const part = { x, y, z: cell.z, half: stepM / 2 + overlapM, rise: cell.rise, ball: 0 };
      parts.set(key, (known = items.filter((item) => matter(item, part))));
    }
    return known;
  };
}

import type { Bounds } from "../geometry/polygon.ts";

/** An upright box. */
export interface Extent extends Bounds {
  z0: number;
  z1: number;
}

/** A straight line from x, y, z, with the share of it that a metre takes along each axis. */
export class Line {
  x = 0.5;
  y = 0.5;
  z = 0.5;
  perX = 0.5;
  perY = 0.5;
  perZ = 0.5;

  run(x: number, y: number, z: number, dx: number, dy: number, dz: number): this {
    this.x = x;
    this.y = y;
    this.z = z;
    this.perX = 1 / (dx || 1e-30);
    this.perY = 1 / (dy || 1e-30);
    this.perZ = 1 / (dz || 1e-30);
    return this;
  }
}

/** The shares of a line between which `meets` last found it inside a box. */
export const span = { from: 0.5, to: 0.5 };

/** Whether a line passes through a box that is widened by `asideM` and heightened by `aboveM`, each way. */
export function meets(line: Line, box: Extent, asideM: number, aboveM: number): boolean {
  const za = (box.z0 - aboveM - line.z) * line.perZ;
  const zb = (box.z1 + aboveM - line.z) * line.perZ;
  let from = za < zb ? za : zb;
  let to = za < zb ? zb : za;
  if (from < 0) from = 0;
  if (to > 1) to = 1;
  if (from > to) return false;
  const xa = (box.minX - asideM - line.x) * line.perX;
  const xb = (box.maxX + asideM - line.x) * line.perX;
  const ya = (box.minY - asideM - line.y) * line.perY;
  const yb = (box.maxY + asideM - line.y) * line.perY;
  span.from = Math.max(from, xa < xb ? xa : xb, ya < yb ? ya : yb);
  span.to = Math.min(to, xa < xb ? xb : xa, ya < yb ? yb : ya);
  return span.from <= span.to;
}

const LEAF_ITEMS = 4;

/** Boxes within boxes, for finding those near a line. */
export class BoxTree<T extends Extent> {
  private readonly box: Extent;
  private readonly items: T[] = [];
  private readonly halves?: [BoxTree<T>, BoxTree<T>];

  constructor(items: T[]) {
    const least = (key: keyof Extent) => items.reduce((min, item) => Math.min(min, item[key]), Infinity);
    const most = (key: keyof Extent) => items.reduce((max, item) => Math.max(max, item[key]), -Infinity);
    this.box = {
      minX: least("minX"),
      minY: least("minY"),
      maxX: most("maxX"),
      maxY: most("maxY"),
      z0: least("z0"),
      z1: most("z1"),
    };
    if (items.length <= LEAF_ITEMS) {
      this.items = items;
      return;
    }
    const middles = [(e: T) => e.minX + e.maxX, (e: T) => e.minY + e.maxY, (e: T) => e.z0 + e.z1];
    const orders = middles.map((middle) => {
      const sorted = items.toSorted((a, b) => middle(a) - middle(b));
      return { sorted, spread: middle(sorted.at(-1)!) - middle(sorted[0]!) };
    });
    const { sorted } = orders.reduce((a, b) => (b.spread > a.spread ? b : a));
    const half = sorted.length >> 1;
    this.halves = [new BoxTree(sorted.slice(0, half)), new BoxTree(sorted.slice(half))];
  }

  /** Adds to `found` the items that pass a test. The test must pass any box that holds one that passes. */
  where(test: (box: Extent) => boolean, found: T[] = []): T[] {
    if (this.halves)
      return test(this.box) ? this.halves[1].where(test, this.halves[0].where(test, found)) : found;
    for (const item of this.items) if (test(item)) found.push(item);
    return found;
  }

  /** Adds to `found` the items whose widened boxes the line meets. */
  near(line: Line, asideM: number, aboveM: number, found: T[] = []): T[] {
    if (!meets(line, this.box, asideM, aboveM)) return found;
    if (this.halves)
      return this.halves[1].near(line, asideM, aboveM, this.halves[0].near(line, asideM, aboveM, found));
    for (const item of this.items) if (meets(line, item, asideM, aboveM)) found.push(item);
    return found;
  }
}

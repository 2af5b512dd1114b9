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

/** The box of one item, or of the entries from this one up to `end`. All have one shape, which keeps a search quick. */
interface Entry<T> extends Extent {
  item: T | undefined;
  end: number;
}

function entryOf<T>(box: Extent, item?: T): Entry<T> {
  const { minX, minY, maxX, maxY, z0, z1 } = box;
  return { minX, minY, maxX, maxY, z0, z1, item, end: 0 };
}

function around<T>(entries: Entry<T>[]): Entry<T> {
  const box = {
    minX: Infinity,
    minY: Infinity,
    maxX: -Infinity,
    maxY: -Infinity,
    z0: Infinity,
    z1: -Infinity,
  };
  for (const { minX, minY, maxX, maxY, z0, z1 } of entries) {
    box.minX = Math.min(box.minX, minX);
    box.minY = Math.min(box.minY, minY);
    box.maxX = Math.max(box.maxX, maxX);
    box.maxY = Math.max(box.maxY, maxY);
    box.z0 = Math.min(box.z0, z0);
    box.z1 = Math.max(box.z1, z1);
  }
  return entryOf(box);
}

/** Twice the middle of a box on axis 0, 1 or 2. */
const middleOf = (box: Extent, axis: number): number =>
  axis === 0 ? box.minX + box.maxX : axis === 1 ? box.minY + box.maxY : box.z0 + box.z1;

/** The axis along which the middles of the boxes are most spread. */
function widestAxis(boxes: Extent[]): number {
  const spreads = [0, 1, 2].map((axis) => {
    let least = Infinity;
    let most = -Infinity;
    for (const box of boxes) {
      least = Math.min(least, middleOf(box, axis));
      most = Math.max(most, middleOf(box, axis));
    }
    return most - least;
  });
  return spreads.indexOf(Math.max(...spreads));
}

/** Boxes within boxes, for finding those near a line. */
export class BoxTree<T extends Extent> {
  /** Each box comes before those within it. */
  private readonly entries: Entry<T>[] = [];

  constructor(items: T[]) {
    if (items.length > 0) this.add(items.map((item) => entryOf(item, item)));
  }

  private add(own: Entry<T>[]): void {
    const whole = around(own);
    this.entries.push(whole);
    if (own.length <= LEAF_ITEMS) for (const entry of own) entry.end = this.entries.push(entry);
    else {
      const axis = widestAxis(own);
      own.sort((a, b) => middleOf(a, axis) - middleOf(b, axis));
      this.add(own.slice(0, own.length >> 1));
      this.add(own.slice(own.length >> 1));
    }
    whole.end = this.entries.length;
  }

  /** The items whose boxes pass a test. The test must pass any box that holds one that passes. */
  where(test: (box: Extent) => boolean): T[] {
    const found: T[] = [];
    for (let i = 0; i < this.entries.length;) {
      const entry = this.entries[i++]!;
      if (!test(entry)) i = entry.end;
      else if (entry.item) found.push(entry.item);
    }
    return found;
  }

  /** The items whose widened boxes the line meets. */
  near(line: Line, asideM: number, aboveM: number): T[] {
    const found: T[] = [];
    for (let i = 0; i < this.entries.length;) {
      const entry = this.entries[i++]!;
      if (!meets(line, entry, asideM, aboveM)) i = entry.end;
      else if (entry.item) found.push(entry.item);
    }
    return found;
  }
}

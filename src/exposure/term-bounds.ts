import type { Box, Term } from "./field.ts";

/** Moves entry `i` back past any larger ones. */
function sink(order: Uint16Array, most: Float64Array, i: number): void {
  const term = order[i]!;
  const value = most[i]!;
  for (; i + 1 < order.length && most[i + 1]! > value; i++) {
    order[i] = order[i + 1]!;
    most[i] = most[i + 1]!;
  }
  order[i] = term;
  most[i] = value;
}

/**
 * What is known of the field in a box: an upper bound for each term, the largest first. A bound holds for
 * the box's parts too, so a part works out afresh only as many terms as it takes to decide.
 */
export class TermBounds {
  private readonly field: Term[];
  /** Indices into the field, and the bound of each. */
  private readonly order: Uint16Array;
  private readonly most: Float64Array;
  private total = 0;
  private part?: TermBounds;

  /** Starts knowing nothing. */
  constructor(field: Term[]) {
    this.field = field;
    this.order = Uint16Array.from(field.keys());
    this.most = new Float64Array(field.length);
  }

  /**
   * The bounds in a part of this box, or nothing once the part is proved within the limit. The result is
   * reused by the next call, which suits a depth-first search.
   */
  narrowedTo(box: Box): TermBounds | undefined {
    const part = (this.part ??= new TermBounds(this.field));
    const { order, most } = part;
    const count = order.length;
    const known = this.total > 0;
    // Large boxes are mostly far from the limit, and one that is not is split anyway.
    const slight = Math.min(0.5, 2 * box.half) / count;
    let sum = 0;
    let rest = this.total;
    let fresh = 0;
    for (; fresh < count && (sum <= 1 || !known); fresh++) {
      sum += most[fresh] = this.field[this.order[fresh]!]!.most(box, slight);
      rest = known && fresh < count - 1 ? rest - this.most[fresh]! : 0;
      if (known && sum + rest <= 1) return undefined;
    }
    part.total = sum + rest;
    for (let i = 0; i < count; i++) order[i] = this.order[i]!;
    for (let i = fresh; i < count; i++) most[i] = this.most[i]!;
    for (let i = fresh - 1; i >= 0; i--) sink(order, most, i);
    return part.total > 1 ? part : undefined;
  }

  /** How far, in plan, the strongest term's antenna is. */
  rangeM(x: number, y: number): number {
    return this.field[this.order[0]!]!.rangeM(x, y);
  }

  /** Whether all terms but the strongest are too weak to matter. */
  hasOneCause(): boolean {
    return this.total - this.most[0]! < 0.1;
  }

  /** True if every place within `radius` of x, y is shown to be over the limit by the strongest `terms`. */
  surelyOver(x: number, y: number, radius: number, { z0, z1 }: Box, terms = this.order.length): boolean {
    const { field, order, most } = this;
    const z = field[order[0]!]!.strongestZ(x, y, z0, z1);
    let sum = 0;
    let rest = this.total;
    for (let i = 0; i < terms && i < order.length && sum + rest > 1; i++) {
      sum += field[order[i]!]!.least(x, y, z, radius);
      rest -= most[i]!;
      if (sum > 1) return true;
    }
    return false;
  }
}

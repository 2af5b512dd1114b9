import { withRoom } from "./with-room.ts";

/** Spans this close are one. */
const TOUCHING_M = 0.02;

/** For each column of a grid, a list of separate ranges of height, from the lowest up. Span 0 ends a list. */
export class Spans {
  readonly first: Int32Array;
  next = new Int32Array(1);
  bottom = new Float32Array(1);
  top = new Float32Array(1);
  /** One more than the highest span number. */
  count = 1;

  constructor(columns: number) {
    this.first = new Int32Array(columns);
  }

  add(column: number, bottom: number, top: number): void {
    let below = 0;
    let span = this.first[column]!;
    for (; span && this.top[span]! < bottom - TOUCHING_M; span = this.next[span]!) below = span;
    if (!span || this.bottom[span]! > top + TOUCHING_M) {
      const added = this.count++;
      if (this.count > this.next.length) {
        this.next = withRoom(this.next, this.count);
        this.bottom = withRoom(this.bottom, this.count);
        this.top = withRoom(this.top, this.count);
      }
      this.next[added] = span;
      this.bottom[added] = bottom;
      this.top[added] = top;
      if (below) this.next[below] = added;
      else this.first[column] = added;
      return;
    }
    let reach = Math.max(top, this.top[span]!);
    let above = this.next[span]!;
    for (; above && this.bottom[above]! <= reach + TOUCHING_M; above = this.next[above]!) {
      reach = Math.max(reach, this.top[above]!);
    }
    this.next[span] = above;
    this.bottom[span] = Math.min(bottom, this.bottom[span]!);
    this.top[span] = reach;
  }

  /** The bottom of whatever is over a span. */
  ceiling(span: number): number {
    return this.next[span] ? this.bottom[this.next[span]!]! : Infinity;
  }

  /** The top of the highest span that reaches into a range. */
  topWithin(column: number, bottom: number, top: number): number | undefined {
    let found: number | undefined;
    for (let span = this.first[column]!; span && this.bottom[span]! <= top; span = this.next[span]!) {
      if (this.top[span]! >= bottom) found = this.top[span];
    }
    return found;
  }
}

import { clamp, type Vec2 } from "../geometry/frame.ts";
import { boxAround, type Box } from "./figure.ts";

/** Where to try a label, in order: above, then to the sides, then below. */
const SIDES: Vec2[] = [
  [0, -1],
  [0.7, -0.7],
  [-0.7, -0.7],
  [1, 0],
  [-1, 0],
  [0, 1],
  [0.7, 0.7],
  [-0.7, 0.7],
];
const CELL = 48;
/** A label keeps its side unless another is this much better, so that it does not jump as the view moves. */
const SIDE_CHANGE_COST = 25;
/** The cost of a leader that runs under another label. */
export const CROSSING = 80;

/** Costs are in lengths of leader: a label goes that much farther to avoid one. */
interface LabelOptions {
  /** The lengths of leader to try, the shortest first. */
  leaders: number[];
  /** The size of the subject, which the label stands clear of. */
  radius?: number;
  /** Whether the label may sit on its anchor. */
  onAnchor?: boolean;
  /** Whether a label that would stick out of the frame is moved sideways into it. */
  slides?: boolean;
  costOf?(box: Box): number;
  /** The `slot` that it had on the last frame. */
  lastSlot?: number;
}

export const holds = (outer: Box, { x, y, width, height }: Box): boolean =>
  x >= outer.x && y >= outer.y && x + width <= outer.x + outer.width && y + height <= outer.y + outer.height;

/** Points along the line from an anchor to the nearest edge of its label, ending there. */
export function leaderPoints([x, y]: Vec2, box: Box): Vec2[] {
  const [dx, dy] = [clamp(x, box.x, box.x + box.width) - x, clamp(y, box.y, box.y + box.height) - y];
  const count = Math.ceil(Math.hypot(dx, dy) / 16) || 1;
  return Array.from({ length: count + 1 }, (_, i) => [x + (dx * i) / count, y + (dy * i) / count]);
}

function cellsOf({ x, y, width, height }: Box, margin: number): number[] {
  const cells: number[] = [];
  for (let i = Math.floor((x - margin) / CELL); i * CELL <= x + width + margin; i++)
    for (let j = Math.floor((y - margin) / CELL); j * CELL <= y + height + margin; j++)
      cells.push(i * 65_536 + j);
  return cells;
}

/** The room that a picture has for labels and symbols. Those that ask first choose first. */
export class LabelRoom {
  private readonly taken = new Map<number, Box[]>();
  private readonly gap: number;
  private readonly frame?: Box;

  /** Labels stay `gap` apart, and inside any `frame`. */
  constructor(gap: number, frame?: Box) {
    this.gap = gap;
    this.frame = frame;
  }

  /** A copy, in another frame if one is given. */
  copy(frame = this.frame): LabelRoom {
    const room = new LabelRoom(this.gap, frame);
    for (const [cell, boxes] of this.taken) room.taken.set(cell, [...boxes]);
    return room;
  }

  /** Keeps later labels off a box. */
  take(box: Box): void {
    for (const cell of cellsOf(box, 0)) if (!this.taken.get(cell)?.push(box)) this.taken.set(cell, [box]);
  }

  private covers(a: Box): boolean {
    const { gap } = this;
    const meets = (b: Box) =>
      a.x < b.x + b.width + gap &&
      b.x < a.x + a.width + gap &&
      a.y < b.y + b.height + gap &&
      b.y < a.y + a.height + gap;
    return cellsOf(a, gap).some((cell) => this.taken.get(cell)?.some(meets));
  }

  private isFree(box: Box): boolean {
    return (!this.frame || holds(this.frame, box)) && !this.covers(box);
  }

  /** Takes a box if it is free, and says whether it was. */
  claim(box: Box): boolean {
    const free = this.isFree(box);
    if (free) this.take(box);
    return free;
  }

  /** The cheapest free place for a label, if there is one. It is not yet taken. */
  find(
    anchor: Vec2,
    [width, height]: Vec2,
    { leaders, radius = 0, onAnchor, slides, costOf, lastSlot }: LabelOptions,
  ) {
    const centred = boxAround(anchor, width, height);
    if (onAnchor && this.isFree(centred)) return { box: centred, slot: -1, cost: 0 };
    let best: { box: Box; slot: number; cost: number } | undefined;
    for (let slot = 0; slot < leaders.length * SIDES.length; slot++) {
      const leader = leaders[Math.floor(slot / SIDES.length)]!;
      const [right, down] = SIDES[slot % SIDES.length]!;
      const least = leader - (slot === lastSlot ? SIDE_CHANGE_COST : 0);
      if (best && best.cost <= least) continue;
      // At a corner, a short leader would leave the label on its subject's square.
      const off = (share: number) =>
        Math.sign(share) *
        Math.max(Math.abs(share) * (radius + leader), radius + leaders[0]! * Math.abs(share));
      const beside = centred.x + off(right) + (Math.sign(right) * width) / 2;
      const { frame } = this;
      const x =
        slides && down && frame ? clamp(beside, frame.x + 2, frame.x + frame.width - width - 2) : beside;
      const box = { x, y: centred.y + off(down) + (Math.sign(down) * height) / 2, width, height };
      if (!this.isFree(box)) continue;
      const crosses = leaderPoints(anchor, box)
        .slice(1)
        .some(
          (at) =>
            Math.hypot(at[0] - anchor[0], at[1] - anchor[1]) > 1.5 * radius + this.gap &&
            this.covers(boxAround(at, 0)),
        );
      const cost = least + (costOf?.(box) ?? 0) + (crosses ? CROSSING : 0);
      if (!best || cost < best.cost) best = { box, slot, cost };
    }
    return best;
  }
}

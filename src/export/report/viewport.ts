import { boxPath, type Box, type Figure } from "../../drawing/figure.ts";
import { arrow } from "../../drawing/glyphs.ts";
import { clamp, type Vec2 } from "../../geometry/frame.ts";
import type { Bounds } from "../../geometry/polygon.ts";
import { METRES_PER, type Units } from "../../rf/units.ts";
import type { Flow } from "./flow.ts";
import { COLOURS, TEXT } from "./style.ts";
import { figure } from "./words.ts";

const POINTS_PER_M = 72 / 0.0254;
const SCALES = [1, 1.25, 1.5, 1.75, 2, 2.5, 3, 3.5, 4, 5, 6, 7, 8, 10];
/** Room inside the frame for labels round the subject. */
const PAD = 17;
/** Room left of a frame, and below it, for the ticks, the scale bar and the direction mark. */
export const AXIS_ROOM = { left: 24, below: 32 };

/** The first of `steps`, times a power of ten, that is at least `least`. */
export function roundTo(steps: number[], least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return (steps.find((step) => step * power >= least) ?? 10) * power;
}

/** A drawing scale, as in 1:250, at which `bounds` fit in a frame of at most this size, and the frame's height. */
export function fitOf({ minX, minY, maxX, maxY }: Bounds, width: number, mostHeight: number) {
  const metresPerPoint = Math.max((maxX - minX) / (width - 2 * PAD), (maxY - minY) / (mostHeight - 2 * PAD));
  const ratio = roundTo(SCALES, Math.max(20, metresPerPoint * POINTS_PER_M));
  return { ratio, height: ((maxY - minY) * POINTS_PER_M) / ratio + 2 * PAD };
}

/** A frame on the page that shows part of a plane of the ship, with its first axis to the right and its second up. */
export class Viewport {
  readonly frame: Box;
  readonly ratio: number;
  /** Points per metre. */
  readonly scale: number;
  private readonly centre: Vec2;

  /** `room` is the most that the frame may take; it is made no taller than `bounds` need. Spare width goes to `context`. */
  constructor(bounds: Bounds, room: Box, context = bounds) {
    const { ratio, height } = fitOf(bounds, room.width, room.height);
    this.frame = { ...room, height };
    this.ratio = ratio;
    this.scale = POINTS_PER_M / ratio;
    const halfM = (room.width / 2 - PAD) / this.scale;
    const wanted = clamp(
      (bounds.minX + bounds.maxX) / 2,
      Math.min(context.minX + halfM, (context.minX + context.maxX) / 2),
      Math.max(context.maxX - halfM, (context.minX + context.maxX) / 2),
    );
    this.centre = [clamp(wanted, bounds.maxX - halfM, bounds.minX + halfM), (bounds.minY + bounds.maxY) / 2];
  }

  readonly at = ([u, v]: readonly [number, number, ...number[]]): Vec2 => [
    this.frame.x + this.frame.width / 2 + (u - this.centre[0]) * this.scale,
    this.frame.y + this.frame.height / 2 - (v - this.centre[1]) * this.scale,
  ];

  /** Draws with whatever falls outside the frame cut off. */
  draw(flow: Flow, parts: Figure): void {
    flow.draw([{ clip: boxPath(this.frame), parts }]);
  }

  /** The frame, its coordinates and a scale bar. `sign` is −1 where the first coordinate grows to the left. */
  drawAxes(flow: Flow, { length }: Units, axes: { names: string; toRight: string; sign?: number }): void {
    const { doc } = flow;
    const { x, y, width, height } = this.frame;
    const perUnit = this.scale * METRES_PER[length];
    const step = roundTo([1, 2, 5], 26 / perUnit);
    const ticks = (axis: 0 | 1, span: number): number[] => {
      const middle = this.centre[axis] / METRES_PER[length];
      const first = Math.ceil((middle - span / 2 / perUnit) / step);
      const count = Math.floor((middle + span / 2 / perUnit) / step) - first + 1;
      return Array.from({ length: count }, (_, i) => (first + i) * step);
    };
    const foot = y + height;
    doc.lineWidth(0.4).rect(x, y, width, height).stroke(COLOURS.muted);
    for (const value of ticks(0, width)) {
      const [across] = this.at([value * METRES_PER[length], 0]);
      flow.line([across, foot], [across, foot + 3], COLOURS.muted, 0.4);
      flow.write(figure(value * (axes.sign ?? 1)), across, foot + 4, TEXT.tick, 0.5);
    }
    for (const value of ticks(1, height)) {
      const [, down] = this.at([0, value * METRES_PER[length]]);
      flow.line([x, down], [x - 3, down], COLOURS.muted, 0.4);
      flow.write(figure(value), x - 5, down - 3.5, TEXT.tick, 1);
    }

    const [row, piece] = [foot + 17, step * perUnit];
    flow.write("0", x - 3, row - 1.5, TEXT.tick, 1);
    doc.rect(x, row, piece, 3.5).fillAndStroke(COLOURS.ink, COLOURS.ink);
    doc.rect(x + piece, row, piece, 3.5).fillAndStroke(COLOURS.paper, COLOURS.ink);
    flow.write(`${figure(2 * step)} ${length}`, x + 2 * piece + 3, row - 1.5, TEXT.tick);
    flow.write(
      `Scale 1:${figure(this.ratio)} at full size · ${axes.names}, in ${length}`,
      x + 2 * piece + 42,
      row - 1.5,
      TEXT.tick,
    );
    flow.draw([arrow(axes.toRight, [x + width, row + 2], TEXT.label.size)]);
  }
}

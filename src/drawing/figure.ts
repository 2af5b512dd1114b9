import type { Vec2 } from "../geometry/frame.ts";

/*
 * A picture as data, in the units of its surface (pixels or points), with y downward. It is rendered by
 * `widgets/figure-svg.tsx`, `widgets/figure-canvas.ts` and `export/pdf/figure-pdf.ts`.
 */

export interface Paint {
  /** Filled by the even-odd rule. */
  fill?: string;
  stroke?: string;
  /** Of the stroke; 1 if absent. Its corners are round. */
  width?: number;
  /** The lengths of a dash and of a gap. */
  dash?: Vec2;
  roundEnds?: boolean;
  opacity?: number;
}

export interface Shape extends Paint {
  /** SVG path data. */
  path: string;
}

/** One line of text. */
export interface Lettering {
  text: string;
  /** On the baseline. */
  at: Vec2;
  size: number;
  colour: string;
  bold?: boolean;
  italic?: boolean;
  /** Which part of the line is at `at`; its start if absent. */
  anchor?: "start" | "middle" | "end";
}

/** Parts that are moved, then scaled, then cut to a path in their own units. */
export interface Group {
  parts: Figure;
  at?: Vec2;
  scale?: number;
  clip?: string;
  /** Names what it shows; `data-*` attributes in SVG. */
  data?: Record<string, string | undefined>;
}

/** Painted in order, each part over those before it. */
export type Figure = (Shape | Lettering | Group)[];

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

const short = (value: number): number => Math.round(value * 100) / 100;

export const linesPath = (lines: Vec2[][], end = ""): string =>
  lines.map((line) => `M${line.map(([x, y]) => `${short(x)} ${short(y)}`).join("L")}${end}`).join("");

export const linePath = (...points: Vec2[]): string => linesPath([points]);
export const ringsPath = (rings: Vec2[][]): string => linesPath(rings, "Z");

export const circlePath = (radius: number, [x, y]: Vec2 = [0, 0]): string =>
  `M${short(x - radius)} ${short(y)}a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0Z`;

export function boxPath({ x, y, width, height }: Box, radius = 0): string {
  const [across, down] = [short(width - 2 * radius), short(height - 2 * radius)];
  const turn = (dx: number, dy: number) =>
    radius > 0 ? `a${radius} ${radius} 0 0 1 ${dx * radius} ${dy * radius}` : "";
  return `M${short(x + radius)} ${short(y)}h${across}${turn(1, 1)}v${down}${turn(-1, 1)}h${-across}${turn(-1, -1)}v${-down}${turn(1, -1)}Z`;
}

export const boxAround = ([x, y]: Vec2, width: number, height = width): Box => ({
  x: x - width / 2,
  y: y - height / 2,
  width,
  height,
});

import type { HazardState } from "../../exposure/hazard-state.ts";
import type { Vec3 } from "../../geometry/frame.ts";

/** What a face can be filled with: a hazard state, the plain tint of a guide, a shadow, or the violet of a doubt. */
export type Fill = HazardState | "guide" | "shade" | "doubt";
export const FILLS: readonly Fill[] = ["guide", "within", "general", "occupational", "shade", "doubt"];

/** Faces and lines gathered so that any number of them cost two draw calls. Drawn in the order added. */
export interface Sketch {
  /** Three numbers for each corner, three corners for each triangle. */
  corners: number[];
  /** Three numbers for each corner; zero on a flat face. */
  normals: number[];
  /** For each corner, an index into `FILLS` and an opacity. */
  paints: number[];
  /** Six numbers for each line. */
  lines: number[];
  lineColours: string[];
}

export interface Corner {
  at: Vec3;
  /** Given on a curved shell, which is drawn clear face-on and dense at its edge. */
  normal?: Vec3;
  /** Scales the opacity at this corner. */
  weight?: number;
}

export interface Pen {
  triangles(corners: Corner[], fill: Fill, opacity: number): void;
  /** The surface through rows of equal length. */
  sheet(rows: Corner[][], fill: Fill, opacity: number): void;
  stroke(path: Vec3[], colour: string): void;
}

export function sketchOf(draw: (pen: Pen) => void): Sketch {
  const sketch: Sketch = { corners: [], normals: [], paints: [], lines: [], lineColours: [] };
  const triangles: Pen["triangles"] = (corners, fill, opacity) => {
    for (const { at, normal = [0, 0, 0], weight = 1 } of corners) {
      sketch.corners.push(...at);
      sketch.normals.push(...normal);
      sketch.paints.push(FILLS.indexOf(fill), opacity * weight);
    }
  };
  draw({
    triangles,
    sheet(rows, fill, opacity) {
      for (const [i, row] of rows.slice(1).entries()) {
        const last = rows[i]!;
        for (let j = 1; j < row.length; j++) {
          triangles([last[j - 1]!, last[j]!, row[j]!, last[j - 1]!, row[j]!, row[j - 1]!], fill, opacity);
        }
      }
    },
    stroke(path, colour) {
      for (let i = 1; i < path.length; i++) {
        sketch.lines.push(...path[i - 1]!, ...path[i]!);
        sketch.lineColours.push(colour);
      }
    },
  });
  return sketch;
}

/** `count` equal steps from `from` to `to`, with both ends. */
export const steps = (from: number, to: number, count: number): number[] =>
  Array.from({ length: count + 1 }, (_, i) => from + ((to - from) * i) / count);

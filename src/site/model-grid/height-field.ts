import { cross, subtract, toRad, type Vec2, type Vec3 } from "../../geometry/frame.ts";
import { InputError } from "../../input/input-error.ts";
import type { TriangleMesh } from "../mesh-text.ts";
import type { Box } from "./box.ts";
import { Spans } from "./spans.ts";

const FINEST_CELL_M = 0.25;
const MAX_COLUMNS = 600_000;
const MAX_SLOPE_DEG = 20;
/** Some hundreds of layers over the whole of the largest ship. */
const MAX_VISITS = 150e6;
const MAX_SPANS = 25e6;
/** A face that only touches a cell's edge does not count as in it. */
const TOUCH = 1e-3;

/** The model seen as upright columns on a square grid. Column numbers run along x first. */
export interface HeightField {
  origin: Vec2;
  cellM: number;
  perRow: number;
  /** The heights that any face passes through. */
  solids: Spans;
  /** The heights that near-level faces pass through, whichever way they face. */
  levels: Spans;
}

function emptyField({ min, size }: Box): HeightField {
  let cellM = FINEST_CELL_M;
  while ((size[0] * size[1]) / cellM ** 2 > MAX_COLUMNS) cellM *= 2;
  // Empty columns all round give every column of the model its neighbours.
  const origin = [min[0], min[1]].map((value) => (Math.floor(value / cellM) - 2) * cellM) as Vec2;
  const [perRow, rows] = [size[0], size[1]].map((value) => Math.ceil(value / cellM) + 6) as Vec2;
  return { origin, cellM, perRow, solids: new Spans(perRow * rows), levels: new Spans(perRow * rows) };
}

/** A convex face as x, y, z in turn. One triangle cut to a square has at most 7 corners. */
class Face {
  readonly values = new Float64Array(36);
  length = 0;

  /** Becomes the part of `whole` between two values on an axis. */
  cut(whole: Face, axis: number, low: number, high: number): void {
    const from = whole.values;
    this.length = 0;
    for (let a = whole.length - 3, b = 0; b < whole.length; a = b, b += 3) {
      const start = from[a + axis]!;
      const end = from[b + axis]!;
      const near = start < end ? low : high;
      const far = start < end ? high : low;
      if ((start - near) * (end - near) < 0) this.push(from, a, b, (near - start) / (end - start));
      if ((start - far) * (end - far) < 0) this.push(from, a, b, (far - start) / (end - start));
      if (end >= low && end <= high) this.push(from, b, b, 0);
    }
  }

  private push(from: Float64Array, a: number, b: number, share: number): void {
    for (let i = 0; i < 3; i++)
      this.values[this.length++] = from[a + i]! + share * (from[b + i]! - from[a + i]!);
  }

  least(axis: number): number {
    let value = Infinity;
    for (let i = axis; i < this.length; i += 3) value = Math.min(value, this.values[i]!);
    return value;
  }

  most(axis: number): number {
    let value = -Infinity;
    for (let i = axis; i < this.length; i += 3) value = Math.max(value, this.values[i]!);
    return value;
  }
}

/** Enters each triangle in every column it crosses, so that no thin wall is missed. */
export function heightFieldOf(
  { positions, indices }: TriangleMesh,
  box: Box,
  onProgress: (share: number) => void = () => {},
) {
  const field = emptyField(box);
  const { origin, cellM, perRow, solids, levels } = field;
  const [face, strip, piece] = [new Face(), new Face(), new Face()];
  const corners: [Vec3, Vec3, Vec3] = [
    [0, 0, 0],
    [0, 0, 0],
    [0, 0, 0],
  ];
  const leastUpright = Math.cos(toRad(MAX_SLOPE_DEG));
  let visits = 0;
  face.length = 9;
  for (let i = 0; i < indices.length; i += 3) {
    if (i % 150_000 === 0) onProgress(i / indices.length);
    for (let k = 0; k < 3; k++) {
      const corner = corners[k]!;
      for (let axis = 0; axis < 3; axis++) corner[axis] = positions[3 * indices[i + k]! + axis]!;
      face.values[3 * k] = (corner[0] - origin[0]) / cellM;
      face.values[3 * k + 1] = (corner[1] - origin[1]) / cellM;
      face.values[3 * k + 2] = corner[2];
    }
    const [nx, ny, nz] = cross(subtract(corners[1], corners[0]), subtract(corners[2], corners[0]));
    const level = nz !== 0 && Math.abs(nz) >= leastUpright * Math.sqrt(nx * nx + ny * ny + nz * nz);
    const firstRow = Math.floor(face.least(1) + TOUCH);
    const lastRow = Math.max(firstRow, Math.floor(face.most(1) - TOUCH));
    for (let row = firstRow; row <= lastRow; row++) {
      strip.cut(face, 1, row - TOUCH, row + 1);
      if (strip.length === 0) continue;
      const first = Math.floor(strip.least(0) + TOUCH);
      const last = Math.max(first, Math.floor(strip.most(0) - TOUCH));
      for (let cell = first; cell <= last; cell++) {
        piece.cut(strip, 0, cell - TOUCH, cell + 1);
        if (piece.length === 0) continue;
        solids.add(row * perRow + cell, piece.least(2), piece.most(2));
        if (level) levels.add(row * perRow + cell, piece.least(2), piece.most(2));
      }
      visits += last - first + 1;
    }
    if (visits > MAX_VISITS || solids.count + levels.count > MAX_SPANS) {
      throw new InputError(
        "The model has too many layers to search for decks. Export it without its interior.",
      );
    }
  }
  return field;
}

import { toDeg, toRad, type Vec3 } from "../geometry/frame.ts";
import { edgesOf, type Ring } from "../geometry/polygon.ts";
import { CELL_DEG, columnAt, COLUMNS, rowAt, topOf, wrapColumn } from "./grid.ts";

/** Edges are walked in steps of this angle, so nothing is too thin to be seen. */
export const EDGE_STEP_DEG = CELL_DEG / 2;

const middleOf = (column: number): number => toRad((column + 0.5) * CELL_DEG);
const COS = Float64Array.from({ length: COLUMNS }, (_, column) => Math.cos(middleOf(column)));
const SIN = Float64Array.from({ length: COLUMNS }, (_, column) => Math.sin(middleOf(column)));
const SLOPES = Float64Array.from({ length: rowAt(-90) }, (_, row) => Math.tan(toRad(topOf(row + 0.5))));
const lengthOf = (x: number, y: number, z: number): number => Math.sqrt(x * x + y * y + z * z);
const bearingOf = (x: number, y: number): number => toDeg(Math.atan2(-y, x));

/** Where an edge crosses the upright plane of each column that it spans: the distance out, and the height. */
function forEachCrossing(a: Vec3, b: Vec3, visit: (column: number, outM: number, z: number) => void): void {
  const [one, other] = [bearingOf(a[0], a[1]), bearingOf(b[0], b[1])];
  const [low, high] = [Math.min(one, other), Math.max(one, other)];
  const [from, to] = high - low > 180 ? [high, low + 360] : [low, high];
  for (let next = Math.round(from / CELL_DEG); next < Math.round(to / CELL_DEG); next++) {
    const column = wrapColumn(next);
    const [cos, sin] = [COS[column]!, SIN[column]!];
    const [sideA, sideB] = [a[0] * sin + a[1] * cos, b[0] * sin + b[1] * cos];
    const share = sideA === sideB ? 0 : sideA / (sideA - sideB);
    const outM = (a[0] + share * (b[0] - a[0])) * cos - (a[1] + share * (b[1] - a[1])) * sin;
    visit(column, Math.max(0, outM), a[2] + share * (b[2] - a[2]));
  }
}

interface Limits {
  rows: number;
  /** Nothing farther is seen. */
  rangeM: number;
  /** Nothing is seen within this distance of the centre, or of the upright below it. */
  ownRadiusM: number;
}

/** The nearest surface in each cell of the sky. Coordinates are taken from the dish's centre. */
export class DepthMap {
  readonly limits: Limits;
  readonly depthM: Float32Array;
  /** The number of the obstacle seen, from 1. */
  readonly owners: Uint16Array;
  /** 1 where an edge of anything passes through the cell, seen or hidden. */
  readonly edges: Uint8Array;
  /** The number given to what is drawn next. */
  owner = 1;

  constructor(limits: Limits) {
    this.limits = limits;
    this.depthM = new Float32Array(limits.rows * COLUMNS).fill(Infinity);
    this.edges = new Uint8Array(limits.rows * COLUMNS);
    this.owners = new Uint16Array(limits.rows * COLUMNS);
  }

  private mark(row: number, column: number, outM: number, z: number): void {
    const { rows, rangeM, ownRadiusM } = this.limits;
    const depthM = lengthOf(outM, 0, z);
    if (row >= rows || depthM > rangeM || (z < 0 ? outM : depthM) < ownRadiusM) return;
    const cell = row * COLUMNS + column;
    if (depthM >= this.depthM[cell]!) return;
    this.depthM[cell] = depthM;
    this.owners[cell] = this.owner;
  }

  private edge(a: Vec3, b: Vec3): void {
    const [dx, dy, dz] = [b[0] - a[0], b[1] - a[1], b[2] - a[2]];
    const stepPerM = toRad(EDGE_STEP_DEG) / lengthOf(dx, dy, dz);
    for (let share = 0; share < 1;) {
      const [x, y, z] = [a[0] + share * dx, a[1] + share * dy, a[2] + share * dz];
      const outM = lengthOf(x, y, 0);
      const row = rowAt(toDeg(Math.atan2(z, outM)));
      if (row < this.limits.rows) {
        const column = columnAt(bearingOf(x, y));
        this.mark(row, column, outM, z);
        this.edges[row * COLUMNS + column] = 1;
      }
      share += stepPerM * Math.max(0.1, lengthOf(outM, 0, z));
    }
  }

  /** A straight cut through a face, in one column. */
  private cut(column: number, outA: number, zA: number, outB: number, zB: number): void {
    const [one, other] = [toDeg(Math.atan2(zA, outA)), toDeg(Math.atan2(zB, outB))];
    const end = Math.min(this.limits.rows, rowAt(Math.min(one, other) - CELL_DEG / 2));
    for (let row = rowAt(Math.max(one, other) - CELL_DEG / 2); row < end; row++) {
      const slope = SLOPES[row]!;
      const outM = (outA * zB - outB * zA) / (zB - zA - slope * (outB - outA));
      if (outM > 0) this.mark(row, column, outM, outM * slope);
    }
  }

  /** A flat convex face. */
  face(corners: Vec3[]): void {
    const entries = new Map<number, [outM: number, z: number]>();
    for (const [i, a] of corners.entries()) {
      const b = corners[(i + 1) % corners.length]!;
      this.edge(a, b);
      forEachCrossing(a, b, (column, outM, z) => {
        const entry = entries.get(column);
        if (entry) this.cut(column, ...entry, outM, z);
        if (!entries.delete(column)) entries.set(column, [outM, z]);
      });
    }
    // A column that crosses only one edge starts within the face, straight above or below the dish.
    if (entries.size === 0) return;
    const overheadZ = heightAtCentre(corners);
    for (const [column, entry] of entries) this.cut(column, ...entry, 0, overheadZ);
  }

  /** A level face of any shape: its outline and its holes. */
  level(rings: Ring[], z: number): void {
    const crossings = new Map<number, number[]>();
    for (const [from, to] of rings.flatMap(edgesOf)) {
      this.edge([...from, z], [...to, z]);
      forEachCrossing([...from, z], [...to, z], (column, outM) => {
        if (!crossings.get(column)?.push(outM)) crossings.set(column, [outM]);
      });
    }
    for (const [column, outs] of crossings) {
      outs.sort((a, b) => b - a);
      for (let i = 0; i < outs.length; i += 2) this.cut(column, outs[i]!, z, outs[i + 1] ?? 0, z);
    }
  }
}

/** The height of a face's plane at x = y = 0. */
function heightAtCentre(corners: Vec3[]): number {
  const [a, b, c] = corners as [Vec3, Vec3, Vec3];
  const turn = (p: Vec3, q: Vec3) => p[0] * q[1] - p[1] * q[0];
  return (turn(b, c) * a[2] + turn(c, a) * b[2] + turn(a, b) * c[2]) / (turn(b, c) + turn(c, a) + turn(a, b));
}

import { distanceTo, type Edge } from "../geometry/polygon.ts";
import { SEAM_M, type Body, type Plate } from "./plates.ts";
import { blankEnd, type End } from "./tube.ts";

/** A flat face that an antenna can see: a wall, or an underside. */
export interface Mirror {
  plate: Plate;
  /** Names its plane. Mirrors in one plane give one image between them. */
  plane(): string;
  /** A box that holds it. */
  whole: End;
  /** Whether any of a body is in front of it. */
  faces(body: Body): boolean;
  /**
   * False if no line from the antenna can reach the box by this mirror. Otherwise sets `patch` to the part of the
   * mirror that may serve, and `image` to a box that holds the box's reflection.
   */
  serves(box: End, patch: End, image: End): boolean;
}

/** How far along a mirrored line, at least and at most, the mirror is met. Distances are out from the mirror. */
const share = { least: 0.5, most: 0.5 };

function findShares(sourceM: number, sourceHalf: number, boxM: number, boxHalf: number): boolean {
  if (boxM + boxHalf < 0) return false;
  const near = Math.max(0, sourceM - sourceHalf);
  share.least = near / (near + boxM + boxHalf || 1);
  share.most = (sourceM + sourceHalf) / (sourceM + sourceHalf + Math.max(0, boxM - boxHalf));
  return true;
}

/** The least and greatest coordinate, on one axis of the mirror, of the lines from one value to another. */
const lowest = (from: number, to: number): number =>
  from + (to - from) * (to > from ? share.least : share.most);
const highest = (from: number, to: number): number =>
  from + (to - from) * (to > from ? share.most : share.least);

function put(end: End, x: number, y: number, z: number, half: number, rise: number): void {
  end.x = x;
  end.y = y;
  end.z = z;
  end.half = half;
  end.rise = rise;
}

/** Its numbers start as fractions, so that V8 keeps one shape for all walls. */
class Wall implements Mirror {
  readonly plate: Plate;
  readonly whole: End;
  /** How far in front of it the antenna is. */
  readonly outM: number = 0.5;
  private readonly source: End;
  /** Its start, its direction and its length. */
  private readonly ax: number = 0.5;
  private readonly ay: number = 0.5;
  private readonly ux: number = 0.5;
  private readonly uy: number = 0.5;
  private readonly lengthM: number = 0.5;
  private readonly z0: number = 0.5;
  private readonly z1: number = 0.5;
  /** How far along it the antenna is. */
  private readonly alongM: number = 0.5;

  constructor(plate: Plate, [[ax, ay], [bx, by]]: Edge, source: End) {
    const { z0, z1 } = plate;
    this.plate = plate;
    this.source = source;
    this.ax = ax;
    this.ay = ay;
    this.z0 = z0;
    this.z1 = z1;
    this.lengthM = Math.hypot(bx - ax, by - ay);
    this.ux = (bx - ax) / this.lengthM;
    this.uy = (by - ay) / this.lengthM;
    this.outM = (source.x - ax) * this.uy - (source.y - ay) * this.ux;
    this.alongM = (source.x - ax) * this.ux + (source.y - ay) * this.uy;
    this.whole = blankEnd();
    put(this.whole, (ax + bx) / 2, (ay + by) / 2, (z0 + z1) / 2, this.halfOf(this.lengthM), (z1 - z0) / 2);
  }

  /** The half-width of a square that holds so much of its length. */
  private halfOf(metres: number): number {
    return (Math.max(Math.abs(this.ux), Math.abs(this.uy)) * metres) / 2;
  }

  plane(): string {
    return [this.ux, this.uy, this.outM].map((value) => Math.round(value * 100)).join();
  }

  faces({ edges }: Body): boolean {
    const { ax, ay, ux, uy } = this;
    for (let i = 0; i < edges.length; i += 4)
      if ((edges[i]! - ax) * uy - (edges[i + 1]! - ay) * ux > SEAM_M) return true;
    return false;
  }

  serves(box: End, patch: End, image: End): boolean {
    const { ax, ay, ux, uy, alongM, source } = this;
    const { ball } = source;
    const out = (box.x - ax) * uy - (box.y - ay) * ux;
    const half = box.half * (Math.abs(ux) + Math.abs(uy));
    if (!findShares(this.outM, ball, out, half)) return false;
    const along = (box.x - ax) * ux + (box.y - ay) * uy;
    const first = Math.max(0, lowest(alongM - ball, along - half));
    const last = Math.min(this.lengthM, highest(alongM + ball, along + half));
    if (first > last) return false;
    const tall = ball + source.rise;
    const low = Math.max(this.z0, lowest(source.z - tall, box.z - box.rise));
    const high = Math.min(this.z1, highest(source.z + tall, box.z + box.rise));
    if (low > high) return false;
    const middle = (first + last) / 2;
    const turned = Math.abs(ux * ux - uy * uy) + Math.abs(2 * ux * uy);
    put(
      patch,
      ax + middle * ux,
      ay + middle * uy,
      (low + high) / 2,
      this.halfOf(last - first),
      (high - low) / 2,
    );
    put(image, box.x - 2 * out * uy, box.y + 2 * out * ux, box.z, box.half * turned, box.rise);
    return true;
  }
}

class Underside implements Mirror {
  readonly plate: Plate;
  readonly whole: End;
  private readonly source: End;

  constructor(plate: Plate, source: End) {
    const { minX, minY, maxX, maxY, z0 } = plate;
    this.plate = plate;
    this.source = source;
    this.whole = blankEnd();
    put(this.whole, (minX + maxX) / 2, (minY + maxY) / 2, z0, Math.max(maxX - minX, maxY - minY) / 2, 0);
  }

  plane(): string {
    return String(this.plate.z0);
  }

  faces(body: Body): boolean {
    return body.z0 < this.plate.z0;
  }

  serves(box: End, patch: End, image: End): boolean {
    const { source } = this;
    const { minX, minY, maxX, maxY, z0: z, polygons } = this.plate;
    const { ball } = source;
    if (!findShares(z - source.z, ball + source.rise, z - box.z, box.rise)) return false;
    const x0 = Math.max(minX, lowest(source.x - ball, box.x - box.half));
    const x1 = Math.min(maxX, highest(source.x + ball, box.x + box.half));
    const y0 = Math.max(minY, lowest(source.y - ball, box.y - box.half));
    const y1 = Math.min(maxY, highest(source.y + ball, box.y + box.half));
    if (x0 > x1 || y0 > y1) return false;
    // Just under the plate, so that the mirror never shadows its own path.
    put(patch, (x0 + x1) / 2, (y0 + y1) / 2, z - 2 * SEAM_M, Math.max(x1 - x0, y1 - y0) / 2, 0);
    if (distanceTo(polygons, [patch.x, patch.y]) > patch.half * Math.SQRT2) return false;
    put(image, box.x, box.y, 2 * z - box.z, box.half, box.rise);
    return true;
  }
}

/** The faces of a plate that are turned toward an antenna. */
export const mirrorsOf = (plate: Plate, walls: Edge[], source: End): Mirror[] => [
  ...(source.z < plate.z0 ? [new Underside(plate, source)] : []),
  ...walls.map((edge) => new Wall(plate, edge, source)).filter(({ outM }) => outM > 0),
];

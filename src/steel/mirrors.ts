import { distanceTo, type Edge } from "../geometry/polygon.ts";
import { SEAM_M, type Body, type Plate } from "./plates.ts";
import type { End } from "./tube.ts";

/** A flat face that an antenna can see: a wall, or an underside. */
export interface Mirror {
  plate: Plate;
  /** Names its plane. Mirrors in one plane give one image between them. */
  plane: string;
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

function wall(plate: Plate, ax: number, ay: number, bx: number, by: number, source: End): Mirror[] {
  const lengthM = Math.hypot(bx - ax, by - ay);
  const [ux, uy] = [(bx - ax) / lengthM, (by - ay) / lengthM];
  const outM = (source.x - ax) * uy - (source.y - ay) * ux;
  if (!(outM > 0)) return [];
  const alongM = (source.x - ax) * ux + (source.y - ay) * uy;
  const { z0, z1 } = plate;
  const { ball } = source;
  const tall = ball + source.rise;
  const skew = Math.abs(ux) + Math.abs(uy);
  const turned = Math.abs(ux * ux - uy * uy) + Math.abs(2 * ux * uy);
  const halfOf = (metres: number) => (Math.max(Math.abs(ux), Math.abs(uy)) * metres) / 2;
  return [
    {
      plate,
      plane: [ux, uy, outM].map((value) => Math.round(value * 100)).join(),
      whole: {
        x: (ax + bx) / 2,
        y: (ay + by) / 2,
        z: (z0 + z1) / 2,
        half: halfOf(lengthM),
        rise: (z1 - z0) / 2,
        ball: 0,
      },
      faces: ({ edges }) =>
        edges.some((x, i) => i % 4 === 0 && (x - ax) * uy - (edges[i + 1]! - ay) * ux > SEAM_M),
      serves(box, patch, image) {
        const out = (box.x - ax) * uy - (box.y - ay) * ux;
        const half = box.half * skew;
        if (!findShares(outM, ball, out, half)) return false;
        const along = (box.x - ax) * ux + (box.y - ay) * uy;
        const first = Math.max(0, lowest(alongM - ball, along - half));
        const last = Math.min(lengthM, highest(alongM + ball, along + half));
        if (first > last) return false;
        const low = Math.max(z0, lowest(source.z - tall, box.z - box.rise));
        const high = Math.min(z1, highest(source.z + tall, box.z + box.rise));
        if (low > high) return false;
        const middle = (first + last) / 2;
        put(
          patch,
          ax + middle * ux,
          ay + middle * uy,
          (low + high) / 2,
          halfOf(last - first),
          (high - low) / 2,
        );
        put(image, box.x - 2 * out * uy, box.y + 2 * out * ux, box.z, box.half * turned, box.rise);
        return true;
      },
    },
  ];
}

function underside(plate: Plate, source: End): Mirror[] {
  const { minX, minY, maxX, maxY, z0: z, polygons } = plate;
  if (source.z >= z) return [];
  const { ball } = source;
  const half = Math.max(maxX - minX, maxY - minY) / 2;
  return [
    {
      plate,
      plane: String(z),
      whole: { x: (minX + maxX) / 2, y: (minY + maxY) / 2, z, half, rise: 0, ball: 0 },
      faces: (body) => body.z0 < z,
      serves(box, patch, image) {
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
      },
    },
  ];
}

/** The faces of a plate that are turned toward an antenna. */
export const mirrorsOf = (plate: Plate, walls: Edge[], source: End): Mirror[] => [
  ...underside(plate, source),
  ...walls.flatMap(([a, b]) => wall(plate, ...a, ...b, source)),
];

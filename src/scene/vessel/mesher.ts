import { BufferGeometry, Float32BufferAttribute, ShapeUtils, Vector2, type Color } from "three";
import type { Vec2, Vec3 } from "../../geometry/frame.ts";
import { boundsOf, type Polygon, type Ring } from "../../geometry/polygon.ts";

/** Detail stops here, some ten times what a cruise ship needs, so that no site can exhaust memory. */
const MAX_DETAIL_VERTICES = 600_000;

const atLevel = (ring: Ring, z: number): Vec3[] => ring.map(([x, y]) => [x, y, z]);

export const rectangle = ([x, y]: Vec2, lengthM: number, widthM: number): Ring => [
  [x - lengthM / 2, y - widthM / 2],
  [x + lengthM / 2, y - widthM / 2],
  [x + lengthM / 2, y + widthM / 2],
  [x - lengthM / 2, y + widthM / 2],
];

export const ellipse = ([x, y]: Vec2, lengthM: number, widthM: number, sides: number): Ring =>
  Array.from({ length: sides }, (_, i) => {
    const angle = (2 * Math.PI * i) / sides;
    return [x + (Math.cos(angle) * lengthM) / 2, y + (Math.sin(angle) * widthM) / 2];
  });

/** The middle and size of the rectangle round a ring. */
export function frameOf(ring: Ring): { centre: Vec2; lengthM: number; widthM: number } {
  const { minX, minY, maxX, maxY } = boundsOf(ring);
  return { centre: [(minX + maxX) / 2, (minY + maxY) / 2], lengthM: maxX - minX, widthM: maxY - minY };
}

/** Gathers coloured triangles into one geometry, and so one draw call. Rings run anticlockwise. */
export class Mesher {
  readonly #positions: number[] = [];
  readonly #colours: number[] = [];

  /** Whether optional detail should stop. */
  get full(): boolean {
    return this.#positions.length > MAX_DETAIL_VERTICES * 3;
  }

  #triangle(a: Vec3, b: Vec3, c: Vec3, { r, g, b: blue }: Color): void {
    this.#positions.push(a[0], a[1], a[2], b[0], b[1], b[2], c[0], c[1], c[2]);
    this.#colours.push(r, g, blue, r, g, blue, r, g, blue);
  }

  quad(a: Vec3, b: Vec3, c: Vec3, d: Vec3, colour: Color): void {
    this.#triangle(a, b, c, colour);
    this.#triangle(a, c, d, colour);
  }

  /** An upright rectangle that faces to the right of the way from `a` to `b`. */
  panel(a: Vec2, b: Vec2, bottomZ: number, topZ: number, colour: Color): void {
    this.quad([a[0], a[1], bottomZ], [b[0], b[1], bottomZ], [b[0], b[1], topZ], [a[0], a[1], topZ], colour);
  }

  /** The skin between two loops with the same number of corners. */
  band(lower: Vec3[], upper: Vec3[], colour: Color): void {
    for (const [i, corner] of lower.entries()) {
      const next = (i + 1) % lower.length;
      this.quad(corner, lower[next]!, upper[next]!, upper[i]!, colour);
    }
  }

  walls(ring: Ring, bottomZ: number, topZ: number, colour: Color): void {
    this.band(atLevel(ring, bottomZ), atLevel(ring, topZ), colour);
  }

  flat(polygons: Polygon[], z: number, colour: Color): void {
    for (const { outline, holes } of polygons) {
      const rings = [outline, ...holes].map((ring) => ring.map(([x, y]) => new Vector2(x, y)));
      const faces = ShapeUtils.triangulateShape(rings[0]!, rings.slice(1));
      const corners = rings.flat().map(({ x, y }): Vec3 => [x, y, z]);
      for (const [a, b, c] of faces) this.#triangle(corners[a!]!, corners[b!]!, corners[c!]!, colour);
    }
  }

  /** A skin through level loops, from the lowest up, closed on top. Each colour runs up to its loop. */
  loft(loops: [ring: Ring, z: number, colour: Color][]): void {
    for (const [i, [ring, z, colour]] of loops.entries()) {
      const below = loops[i - 1];
      if (below) this.band(atLevel(below[0], below[1]), atLevel(ring, z), colour);
      if (i === loops.length - 1) this.flat([{ outline: ring, holes: [] }], z, colour);
    }
  }

  prism(ring: Ring, bottomZ: number, topZ: number, colour: Color): void {
    this.walls(ring, bottomZ, topZ, colour);
    this.flat([{ outline: ring, holes: [] }], topZ, colour);
  }

  toGeometry(): BufferGeometry {
    const geometry = new BufferGeometry();
    geometry.setAttribute("position", new Float32BufferAttribute(this.#positions, 3));
    geometry.setAttribute("color", new Float32BufferAttribute(this.#colours, 3));
    geometry.computeVertexNormals();
    return geometry;
  }
}

/** Where the parts of a ship are drawn. */
export interface Sheets {
  /** The hull and structures, which the pointer can hit. */
  body: Mesher;
  /** Exactly the places that are assessed. */
  floors: Mesher;
  /** Windows and pillars: drawn over any surface they lie on, and never hit. */
  trim: Mesher;
}

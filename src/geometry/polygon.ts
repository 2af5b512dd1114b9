import { clamp, type Vec2 } from "./frame.ts";

/** A closed outline in either winding; the last corner joins the first. */
export type Ring = Vec2[];
export type Edge = [from: Vec2, to: Vec2];

export interface Polygon {
  outline: Ring;
  holes: Ring[];
}

export interface Bounds {
  minX: number;
  minY: number;
  maxX: number;
  maxY: number;
}

export const edgesOf = (ring: Ring): Edge[] => ring.map((from, i) => [from, ring[(i + 1) % ring.length]!]);

/** A loop, since this is on hot paths and `flatMap` is several times slower. */
export function ringsOf(polygons: Polygon[]): Ring[] {
  const rings: Ring[] = [];
  for (const { outline, holes } of polygons) {
    rings.push(outline);
    for (const hole of holes) rings.push(hole);
  }
  return rings;
}

/** Positive when `point` is left of the line from `a` to `b`: twice the area of their triangle. */
export const sideOf = (a: Vec2, b: Vec2, point: Vec2): number =>
  (b[0] - a[0]) * (point[1] - a[1]) - (b[1] - a[1]) * (point[0] - a[0]);

/** Positive for an anticlockwise ring. */
export const signedArea = (ring: Ring): number =>
  edgesOf(ring).reduce((sum, [a, b]) => sum + sideOf(ring[0]!, a, b), 0) / 2;

export const areaOf = (polygons: Polygon[]): number =>
  polygons.reduce(
    (sum, { outline, holes }) =>
      holes.reduce((left, hole) => left - Math.abs(signedArea(hole)), sum + Math.abs(signedArea(outline))),
    0,
  );

export const distance = (a: Vec2, b: Vec2): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

export function boundsOf(points: Iterable<readonly [number, number, ...number[]]>): Bounds {
  const bounds = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };
  for (const [x, y] of points) {
    bounds.minX = Math.min(bounds.minX, x);
    bounds.minY = Math.min(bounds.minY, y);
    bounds.maxX = Math.max(bounds.maxX, x);
    bounds.maxY = Math.max(bounds.maxY, y);
  }
  return bounds;
}

export const boundsMeet = (a: Bounds, b: Bounds, gapM = 0): boolean =>
  a.minX <= b.maxX + gapM && b.minX <= a.maxX + gapM && a.minY <= b.maxY + gapM && b.minY <= a.maxY + gapM;

export function ringContains(ring: Ring, point: Vec2): boolean {
  const x = point[0];
  const y = point[1];
  let inside = false;
  for (let i = 0, j = ring.length - 1; i < ring.length; j = i++) {
    const a = ring[i]!;
    const b = ring[j]!;
    if (a[1] > y !== b[1] > y && x < a[0] + ((b[0] - a[0]) * (y - a[1])) / (b[1] - a[1])) inside = !inside;
  }
  return inside;
}

/** Loops, since this is on hot paths. */
export function contains(polygons: Polygon[], point: Vec2): boolean {
  for (const { outline, holes } of polygons) {
    let inside = ringContains(outline, point);
    for (let i = 0; inside && i < holes.length; i++) inside = !ringContains(holes[i]!, point);
    if (inside) return true;
  }
  return false;
}

export function nearestOnEdge([a, b]: Edge, point: Vec2): Vec2 {
  const dx = b[0] - a[0];
  const dy = b[1] - a[1];
  const along = clamp(((point[0] - a[0]) * dx + (point[1] - a[1]) * dy) / (dx * dx + dy * dy || 1), 0, 1);
  return [a[0] + along * dx, a[1] + along * dy];
}

/** A place where two edges of the ring cross, if there is one. Edges that only touch do not count. */
export function findSelfCrossing(ring: Ring): Vec2 | undefined {
  const edges = edgesOf(ring)
    .map((edge) => ({ edge, ...boundsOf(edge) }))
    .sort((a, b) => a.minX - b.minX);
  for (const [i, first] of edges.entries()) {
    const [a, b] = first.edge;
    for (let j = i + 1; j < edges.length && edges[j]!.minX <= first.maxX; j++) {
      const [c, d] = edges[j]!.edge;
      const before = sideOf(a, b, c);
      const after = sideOf(a, b, d);
      if (before * after < -1e-18 && sideOf(c, d, a) * sideOf(c, d, b) < -1e-18) {
        const along = before / (before - after);
        return [c[0] + along * (d[0] - c[0]), c[1] + along * (d[1] - c[1])];
      }
    }
  }
  return undefined;
}

export const pathLength = (path: Vec2[]): number =>
  path.slice(1).reduce((sum, to, i) => sum + distance(path[i]!, to), 0);

export const pointBetween = (a: Vec2, b: Vec2, share: number): Vec2 => [
  a[0] + share * (b[0] - a[0]),
  a[1] + share * (b[1] - a[1]),
];

export const distanceToEdges = (edges: Edge[], point: Vec2): number =>
  edges.reduce((least, edge) => Math.min(least, distance(point, nearestOnEdge(edge, point))), Infinity);

/** Zero inside. */
export const distanceTo = (polygons: Polygon[], point: Vec2): number =>
  contains(polygons, point) ? 0 : distanceToEdges(ringsOf(polygons).flatMap(edgesOf), point);

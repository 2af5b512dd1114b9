import { wherePositive } from "../beam/in-beam.ts";
import { between, flat, type Vec2, type Vec3 } from "../geometry/frame.ts";
import { boundsOf, contains, distance, ringsOf, type Polygon } from "../geometry/polygon.ts";
import { spansAlong } from "../geometry/section.ts";
import type { Extent } from "./box-tree.ts";
import { outAt, pointOf, type Fan } from "./fan.ts";

/** The part of a flat convex shape that is past a value on an axis, or short of it for a `side` of −1. */
function clipped(corners: Vec3[], axis: 0 | 1 | 2, value: number, side: number): Vec3[] {
  if (corners.every((corner) => (corner[axis] - value) * side >= 0)) return corners;
  const kept: Vec3[] = [];
  let p = corners[corners.length - 1]!;
  for (const q of corners) {
    const isIn = (q[axis] - value) * side >= 0;
    if ((p[axis] - value) * side >= 0 !== isIn)
      kept.push(between(p, q, (value - p[axis]) / (q[axis] - p[axis])));
    if (isIn) kept.push(q);
    p = q;
  }
  return kept;
}

/** The parts of a reflected fan that lie in a box, out to a range at least, each as a flat convex shape. */
export function shapesOf(fan: Fan, rangeM: number, box: Extent): Vec3[][] {
  const shapes: Vec3[][] = [];
  for (const { low, high, line } of fan.ends) {
    const lowStart = outAt(fan.from!.line, low);
    const highStart = outAt(fan.from!.line, high);
    const lowEnd = line ? outAt(line, low) : Math.max(rangeM, lowStart);
    const highEnd = line ? outAt(line, high) : Math.max(rangeM, highStart);
    let shape = [
      pointOf(fan, lowStart, lowStart * low),
      pointOf(fan, lowEnd, lowEnd * low),
      pointOf(fan, highEnd, highEnd * high),
      pointOf(fan, highStart, highStart * high),
    ];
    shape = clipped(clipped(shape, 2, box.z0, 1), 2, box.z1, -1);
    shape = clipped(clipped(shape, 1, box.minY, 1), 1, box.maxY, -1);
    shape = clipped(clipped(shape, 0, box.minX, 1), 0, box.maxX, -1);
    if (shape.length > 0) shapes.push(shape);
  }
  return shapes;
}

/** The parts of a straight stretch that are over some places. */
export function partsOver(p: Vec3, q: Vec3, places: Polygon[]): [Vec3, Vec3][] {
  const lengthM = distance(flat(p), flat(q));
  if (lengthM < 1e-3) return contains(places, flat(p)) ? [[p, q]] : [];
  const way: Vec2 = [(q[0] - p[0]) / lengthM, (q[1] - p[1]) / lengthM];
  return spansAlong(ringsOf(places), flat(p), way)
    .filter(([from, to]) => to > 0 && from < lengthM)
    .map(([from, to]) => [
      between(p, q, Math.max(0, from) / lengthM),
      between(p, q, Math.min(lengthM, to) / lengthM),
    ]);
}

/** The stretches in which a flat convex shape passes over the edges of some places. */
export function stretchesOverEdges(shape: Vec3[], places: Polygon[]): [Vec3, Vec3][] {
  const stretches: [Vec3, Vec3][] = [];
  const { minX, minY, maxX, maxY } = boundsOf(shape);
  for (const ring of ringsOf(places))
    for (let i = 0; i < ring.length; i++) {
      const a = ring[i]!;
      const b = ring[(i + 1) % ring.length]!;
      if ((a[0] < minX && b[0] < minX) || (a[0] > maxX && b[0] > maxX)) continue;
      if ((a[1] < minY && b[1] < minY) || (a[1] > maxY && b[1] > maxY)) continue;
      const [[ax, ay], [bx, by]] = [a, b];
      const [dx, dy] = [bx - ax, by - ay];
      const ends: Vec3[] = [];
      let last = shape[shape.length - 1]!;
      let lastSide = dx * (last[1] - ay) - dy * (last[0] - ax);
      for (const corner of shape) {
        const side = dx * (corner[1] - ay) - dy * (corner[0] - ax);
        if (lastSide > 0 !== side > 0) ends.push(between(last, corner, lastSide / (lastSide - side)));
        last = corner;
        lastSide = side;
      }
      if (ends.length < 2) continue;
      const [p, q] = [ends[0]!, ends.at(-1)!];
      const shareAt = ([x, y]: Vec3) => (dx * (x - ax) + dy * (y - ay)) / (dx * dx + dy * dy);
      const pastStart = wherePositive({ from: 0, to: 1 }, shareAt(p), shareAt(q));
      const { from, to } = wherePositive(pastStart, 1 - shareAt(p), 1 - shareAt(q));
      if (from < to) stretches.push([between(p, q, from), between(p, q, to)]);
    }
  return stretches;
}

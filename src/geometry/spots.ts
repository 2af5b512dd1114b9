import type { Vec2 } from "./frame.ts";
import { boundsOf, contains, distance, distanceToEdges, edgesOf, ringsOf, type Polygon } from "./polygon.ts";

const GRID = 15;
const SAME_ROOM_M = 0.1;

/** Points spread over polygons, each with its distance from the nearest edge, the farthest from an edge and then the most central first. */
export function spotsIn(polygons: Polygon[]): { at: Vec2; roomM: number }[] {
  return polygons
    .flatMap((polygon) => {
      const { minX, minY, maxX, maxY } = boundsOf(polygon.outline);
      const middle: Vec2 = [(minX + maxX) / 2, (minY + maxY) / 2];
      const edges = ringsOf([polygon]).flatMap(edgesOf);
      return Array.from({ length: GRID * GRID }, (_, i): Vec2 => [
        minX + ((maxX - minX) * ((i % GRID) + 0.5)) / GRID,
        minY + ((maxY - minY) * (Math.floor(i / GRID) + 0.5)) / GRID,
      ])
        .filter((at) => contains([polygon], at))
        .map((at) => ({ at, roomM: distanceToEdges(edges, at) }))
        .sort((a, b) => distance(a.at, middle) - distance(b.at, middle));
    })
    .sort((a, b) => Math.round(b.roomM / SAME_ROOM_M) - Math.round(a.roomM / SAME_ROOM_M));
}

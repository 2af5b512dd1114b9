import type { Vec2 } from "../geometry/frame.ts";
import {
  distance,
  edgesOf,
  pathLength,
  pointBetween,
  ringsOf,
  type Polygon,
  type Ring,
} from "../geometry/polygon.ts";
import { spansAlong } from "../geometry/section.ts";

/** How far outside a zone's edge to look for deck: enough to cross a seam between two traced decks. */
const STEP_OUT_M = 0.1;
const SHORTEST_M = 0.25;
const JOINED_M = 0.2;

function openStretches(ring: Ring, open: Ring[]): Vec2[][] {
  const paths: Vec2[][] = [];
  for (const [a, b] of edgesOf(ring)) {
    const lengthM = distance(a, b);
    const [dx, dy] = [(b[0] - a[0]) / lengthM, (b[1] - a[1]) / lengthM];
    for (const [from, to] of spansAlong(open, [a[0] + STEP_OUT_M * dy, a[1] - STEP_OUT_M * dx], [dx, dy])) {
      if (to <= 0.01 || from >= lengthM - 0.01) continue;
      // Looking from a step outside shortens a stretch that meets a wall at a slant; its ends are given back.
      const start = from < 3 * STEP_OUT_M ? a : pointBetween(a, b, from / lengthM);
      const end = to > lengthM - 3 * STEP_OUT_M ? b : pointBetween(a, b, to / lengthM);
      if (Math.min(to, lengthM) - Math.max(from, 0) < Math.min(SHORTEST_M, 0.9 * lengthM)) continue;
      const last = paths.at(-1);
      if (last && distance(last.at(-1)!, start) < JOINED_M) last.push(end);
      else paths.push([start, end]);
    }
  }
  if (paths.length > 1 && distance(paths.at(-1)!.at(-1)!, paths[0]![0]!) < JOINED_M) {
    paths[0] = [...paths.pop()!, ...paths[0]!.slice(1)];
  }
  return paths.filter((path) => pathLength(path) >= SHORTEST_M);
}

/** The stretches of a zone's edge that can be walked up to from `open`: not the ship's side, not a wall. */
export const approachesTo = (zone: Polygon, open: Polygon[]): Vec2[][] =>
  ringsOf([zone]).flatMap((ring) => openStretches(ring, ringsOf(open)));

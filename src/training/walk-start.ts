import { meterFor } from "../exposure/probe.ts";
import { intersection } from "../geometry/clip.ts";
import { pointingAlong, toRad, wrapDeg, type Vec2 } from "../geometry/frame.ts";
import { contains, distanceTo, ringsOf, type Polygon } from "../geometry/polygon.ts";
import type { Site } from "../site/site.ts";
import { deckAt, levelsWithZones, zoneAt } from "./levels.ts";
import { spotsIn } from "../geometry/spots.ts";
import { ontoFloor, pointAhead, type Ground } from "./walking.ts";

export interface Stance {
  at: Vec2;
  bearingDeg: number;
}

/** How far outside the paint a walk starts, where there is room. */
const RUN_UP_M = 5;
/** Under a body's width, so that no wall is stepped over. */
const PROBE_M = 0.4;
const LONGEST_WALK_M = 120;
const BEARINGS_DEG = Array.from({ length: 24 }, (_, i) => i * 15);
const MOST_SAMPLES = 60;
const MOST_TARGETS = 6;
const MOST_LEVELS = 4;
/** A place this near to the worst one's exposure will do as well, if it is over the same limits. */
const NEARLY_WORST = 0.7;
/** A start is the worse for each of these points of view that is in a wall or a pedestal, or overboard. */
const SIGHTS = [-30, -15, 15, 30].flatMap((deg) => [1.5, 2.5, 3.5].map((metres) => ({ deg, metres })));

const someOf = <Item>(items: Item[], most: number): Item[] =>
  items.filter((_, i) => i % Math.ceil(items.length / most) === 0);

/** Backs away from a target in a straight line, until clear of `avoid` or stopped by an edge. */
function backAway(floor: Polygon[], avoid: Polygon[], target: Vec2, bearingDeg: number) {
  let best = { at: target, bearingDeg, clearM: 0, walkM: 0 };
  for (let walkM = PROBE_M; walkM <= LONGEST_WALK_M && best.clearM < RUN_UP_M; walkM += PROBE_M) {
    const at = pointAhead(target, bearingDeg + 180, walkM);
    if (!contains(floor, at)) break;
    const clearM = Math.min(RUN_UP_M, distanceTo(avoid, at));
    if (clearM >= best.clearM) best = { at, bearingDeg, clearM, walkM };
  }
  return best;
}

/** The most exposed places on the floor, each with the bearing of the antenna responsible. */
function targetsOn(ground: Ground, site: Site): Stance[] {
  const { decks, floor } = ground;
  const meter = meterFor(site, "envelope");
  const over = intersection(ringsOf(decks.flatMap(({ zones }) => zones)), ringsOf(floor));
  const read = [
    ...decks.flatMap(({ worstAt }) => (worstAt ? [ontoFloor(floor, [worstAt[0], worstAt[1]])] : [])),
    ...someOf(spotsIn(over.length > 0 ? over : floor), MOST_SAMPLES).map(({ at }) => at),
  ].map((at) => ({ at, reading: meter.standingAt([...at, deckAt(ground, at).z]) }));
  const worst = read.reduce((a, b) => (b.reading.generalRatio > a.reading.generalRatio ? b : a)).reading;
  const asBad = read.filter(
    ({ reading }) =>
      reading.generalRatio >= NEARLY_WORST * worst.generalRatio &&
      reading.generalRatio > 1 === worst.generalRatio > 1 &&
      reading.occupationalRatio > 1 === worst.occupationalRatio > 1,
  );
  return someOf(asBad, MOST_TARGETS).map(({ at, reading }) => {
    const [x, y] = site.antennas.find(({ id }) => id === reading.shares[0]?.antennaId)?.position ?? at;
    return { at, bearingDeg: pointingAlong([x - at[0], y - at[1], 0]).azimuthDeg };
  });
}

/**
 * A few steps outside the worst zone, with a clear straight walk into it and, if it can be, the antenna in
 * view. On a deck that is all zone, or has none, it is across the deck from the most exposed place.
 */
export function walkStart(ground: Ground, site: Site): Stance {
  const { floor, zones } = ground;
  const tries = targetsOn(ground, site).flatMap((target) => {
    const round = { outline: [0, 120, 240].map((deg) => pointAhead(target.at, deg, RUN_UP_M)), holes: [] };
    return BEARINGS_DEG.map((turnDeg) => {
      const run = backAway(
        floor,
        zones.length > 0 ? zones : [round],
        target.at,
        wrapDeg(target.bearingDeg + turnDeg),
      );
      // A long walk counts against a line, unless no line leaves the zone.
      const length = run.clearM > 0 ? -0.1 * run.walkM : 0.1 * Math.min(run.walkM, 20) - 20;
      const blind = SIGHTS.filter(
        ({ deg, metres }) => !contains(floor, pointAhead(run.at, run.bearingDeg + deg, metres)),
      );
      return { ...run, merit: 2 * run.clearM + length + Math.cos(toRad(turnDeg)) - blind.length };
    });
  });
  const { at, bearingDeg } = tries.reduce((a, b) => (b.merit > a.merit ? b : a));
  return { at, bearingDeg };
}

/** Where a walk opens: the gravest level on which it starts outside the paint, so that the meter is seen to rise. */
export function firstWalk(grounds: Ground[], site: Site): { ground: Ground; start: Stance } {
  const gravest = levelsWithZones(grounds).slice(0, MOST_LEVELS);
  for (const ground of gravest) {
    const start = walkStart(ground, site);
    if (!zoneAt(ground, start.at)) return { ground, start };
  }
  const ground = gravest[0] ?? grounds[0]!;
  return { ground, start: walkStart(ground, site) };
}

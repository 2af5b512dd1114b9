import { reachOf } from "../exposure/emitter.ts";
import { meterFor } from "../exposure/probe.ts";
import { difference, grow, intersection } from "../geometry/clip.ts";
import { flat, pointingAlong, toRad, wrapDeg, type Vec2, type Vec3 } from "../geometry/frame.ts";
import { contains, distance, distanceTo, ringsOf, type Polygon } from "../geometry/polygon.ts";
import { spotsIn } from "../geometry/spots.ts";
import { STEP_M } from "../marking/restriction-zones.ts";
import { shapeOf, type Antenna } from "../site/antenna.ts";
import { transmits } from "../site/roles.ts";
import { deckAt, levelsWithZones, zoneAt, type TrainingInput } from "./levels.ts";
import { isInSight, isUnderOpenSky } from "./open-air.ts";
import { caveatsFor } from "./underfoot.ts";
import { EYE_HEIGHT_M, ontoFloor, pointAhead, type Ground } from "./walking.ts";

type Ship = Omit<TrainingInput, "units">;

export interface Pose {
  at: Vec2;
  bearingDeg: number;
  /** Of the gaze, above level. */
  tiltDeg: number;
}

/**
 * The first three are under open sky, on a deck that is open to anyone, and outside every zone and restriction. They
 * face a zone that can be walked into, or else an antenna, or else nothing. A `fallback` is used where no such
 * place is found, and the walk then says so.
 */
const START_KINDS = ["zone", "antenna", "open", "fallback"] as const;

export interface Start extends Pose {
  kind: (typeof START_KINDS)[number];
}

/** How far outside a zone a walk starts, where there is room. */
const WANTED_GAP_M = 5;
/** The least distance from a zone, a restriction or a closed deck. */
const LEAST_GAP_M = 0.3;
/** Under a body's width, so that no wall is stepped over. */
const SEARCH_STEP_M = 0.4;
const LONGEST_WALK_M = 120;
const BEARINGS_DEG = Array.from({ length: 24 }, (_, i) => i * 15);
const MOST_SAMPLES = 60;
const MOST_PLACES = 900;
const MOST_TARGETS = 6;
/** A place this near to the worst one's exposure will do as well, if it is over the same limits. */
const NEARLY_WORST = 0.7;
/** A start is the worse for each of these points of view that is in a wall or a pedestal, or overboard. */
const POINTS_AHEAD = [-30, -15, 15, 30].flatMap((deg) => [1.5, 2.5, 3.5].map((metres) => ({ deg, metres })));
const USUAL_TILT_DEG = -10;
/** An antenna is looked at from about this far, and shown this far above the middle of the view. */
const ANTENNA_VIEW = { distanceM: 15, aboveDeg: 12, steepestDeg: 60 };

const spreadOf = <Item>(items: Item[], most: number): Item[] =>
  items.filter((_, i) => i % Math.ceil(items.length / most) === 0);

const bearingTo = ([x, y]: Vec2, from: Vec2): number =>
  pointingAlong([x - from[0], y - from[1], 0]).azimuthDeg;

/** The floor that anyone may walk on: outside the zones, restrictions and closed decks of its level. */
function publicFloorOf({ floor, decks }: Ground, { assessment, plan }: Ship): Polygon[] {
  const onLevel = ({ z }: { z: number }) => decks.some((deck) => Math.abs(deck.z - z) <= STEP_M);
  const closed = [
    ...plan.zones.filter(onLevel),
    ...assessment.decks
      .filter(onLevel)
      .flatMap((deck) => (deck.access === "general" ? deck.restrictions : deck.places)),
  ];
  return difference(ringsOf(floor), ringsOf(closed.flatMap((each) => grow([each], LEAST_GAP_M))));
}

/** The most exposed places in the zones of a floor, each with the bearing of the antenna responsible. */
function targetsOn(ground: Ground, { site }: Ship): Omit<Pose, "tiltDeg">[] {
  const { decks, floor, zones } = ground;
  const meter = meterFor(site, "envelope");
  const spotsOf = (areas: Polygon[]) =>
    spreadOf(spotsIn(intersection(ringsOf(areas), ringsOf(floor))), MOST_SAMPLES).map(({ at }) => at);
  const read = [
    ...decks.flatMap(({ worstAt }) => (worstAt ? [flat(worstAt)] : [])),
    ...spotsOf(decks.flatMap((deck) => deck.zones)),
    ...spotsOf(zones),
  ]
    .filter((at) => contains(floor, at) && zoneAt(ground, at))
    .map((at) => ({ at, reading: meter.standingAt([...at, deckAt(ground, at).z]) }));
  if (read.length === 0) return [];
  const worst = read.reduce((a, b) => (b.reading.generalRatio > a.reading.generalRatio ? b : a)).reading;
  const asBad = read.filter(
    ({ reading }) =>
      reading.generalRatio >= NEARLY_WORST * worst.generalRatio &&
      reading.generalRatio > 1 === worst.generalRatio > 1 &&
      reading.occupationalRatio > 1 === worst.occupationalRatio > 1,
  );
  return spreadOf(asBad, MOST_TARGETS).map(({ at, reading }) => {
    const source = site.antennas.find(({ id }) => id === reading.shares[0]?.antennaId);
    return { at, bearingDeg: source ? bearingTo(flat(source.position), at) : 0 };
  });
}

/** Places in `area` from which a straight walk leads to the worst of a zone, the best first. */
function posesFacingZone(ground: Ground, ship: Ship, area: Polygon[]): Pose[] {
  const { floor, zones } = ground;
  const poses: (Pose & { score: number })[] = [];
  for (const target of targetsOn(ground, ship)) {
    for (const turnDeg of BEARINGS_DEG) {
      const bearingDeg = wrapDeg(target.bearingDeg + turnDeg);
      for (let walkM = SEARCH_STEP_M; walkM <= LONGEST_WALK_M; walkM += SEARCH_STEP_M) {
        const at = pointAhead(target.at, bearingDeg + 180, walkM);
        if (!contains(floor, at)) break;
        if (!contains(area, at)) continue;
        const gapM = distanceTo(zones, at);
        const blocked = POINTS_AHEAD.filter(
          ({ deg, metres }) => !contains(floor, pointAhead(at, bearingDeg + deg, metres)),
        );
        const score =
          2 * Math.min(gapM, WANTED_GAP_M) - 0.1 * walkM + Math.cos(toRad(turnDeg)) - blocked.length;
        poses.push({ at, bearingDeg, tiltDeg: USUAL_TILT_DEG, score });
        if (gapM >= WANTED_GAP_M && isUnderOpenSky(ship.site, at, deckAt(ground, at).z)) break;
      }
    }
  }
  return poses
    .sort((a, b) => b.score - a.score)
    .map(({ at, bearingDeg, tiltDeg }) => ({ at, bearingDeg, tiltDeg }));
}

/** From one of `places`, a straight walk to the nearest edge of a zone. It serves where the worst of it is hidden. */
function poseFacingEdge({ floor, zones }: Ground, places: Vec2[]): Pose | undefined {
  const inside = grow(intersection(ringsOf(zones), ringsOf(floor)), -LEAST_GAP_M / 2);
  if (inside.length === 0) return undefined;
  return spreadOf(places, 4 * MOST_SAMPLES)
    .map((at) => {
      const edge = ontoFloor(inside, at);
      return { at, bearingDeg: bearingTo(edge, at), walkM: distance(at, edge) };
    })
    .sort((a, b) => Math.abs(a.walkM - WANTED_GAP_M) - Math.abs(b.walkM - WANTED_GAP_M))
    .filter(({ at, bearingDeg, walkM }) => {
      for (let metres = 0; metres < walkM; metres += SEARCH_STEP_M)
        if (!contains(floor, pointAhead(at, bearingDeg, metres))) return false;
      return walkM <= LONGEST_WALK_M;
    })
    .map(({ at, bearingDeg }) => ({ at, bearingDeg, tiltDeg: USUAL_TILT_DEG }))[0];
}

/** Those that cause zones come first, and then those that reach farthest. */
function mainAntennas({ site, plan }: Ship): Antenna[] {
  const causesZone = ({ id }: Antenna) => Number(plan.zones.some(({ antennaIds }) => antennaIds[0] === id));
  return site.antennas
    .filter(transmits)
    .sort((a, b) => causesZone(b) - causesZone(a) || reachOf(b, site).general - reachOf(a, site).general)
    .slice(0, MOST_TARGETS);
}

/** From one of `places`, a view of the most important antenna that can be seen. */
function poseFacingAntenna(ground: Ground, ship: Ship, places: Vec2[]): Pose | undefined {
  for (const antenna of mainAntennas(ship)) {
    const { position } = antenna;
    const offM = (at: Vec2) => Math.abs(distance(at, flat(position)) - ANTENNA_VIEW.distanceM);
    for (const at of spreadOf(places, 2 * MOST_SAMPLES).sort((a, b) => offM(a) - offM(b))) {
      const eye: Vec3 = [...at, deckAt(ground, at).z + EYE_HEIGHT_M];
      const aim = pointingAlong([position[0] - eye[0], position[1] - eye[1], position[2] - eye[2]]);
      if (Math.abs(aim.elevationDeg) > ANTENNA_VIEW.steepestDeg) continue;
      if (isInSight(ship.site, eye, position, shapeOf(antenna).radiusM))
        return { at, bearingDeg: aim.azimuthDeg, tiltDeg: aim.elevationDeg - ANTENNA_VIEW.aboveDeg };
    }
  }
  return undefined;
}

/** The best start in part of a floor, among the places that `allows` accepts. */
function startIn(
  ground: Ground,
  ship: Ship,
  area: Polygon[],
  allows: (at: Vec2) => boolean,
): Start | undefined {
  if (area.length === 0) return undefined;
  const facingZone = posesFacingZone(ground, ship, area).find(({ at }) => allows(at));
  if (facingZone) return { ...facingZone, kind: "zone" };
  const places = spreadOf(spotsIn(area), MOST_PLACES)
    .map(({ at }) => at)
    .filter(allows);
  const facingEdge = poseFacingEdge(ground, places);
  if (facingEdge) return { ...facingEdge, kind: "zone" };
  const facingAntenna = poseFacingAntenna(ground, ship, places);
  if (facingAntenna) return { ...facingAntenna, kind: "antenna" };
  return places[0] && { at: places[0], bearingDeg: 0, tiltDeg: USUAL_TILT_DEG, kind: "open" };
}

function openStart(ground: Ground, ship: Ship): Start | undefined {
  const caveatsAt = caveatsFor(ship.site, ship.assessment);
  return startIn(ground, ship, publicFloorOf(ground, ship), (at) => {
    const deck = deckAt(ground, at);
    return isUnderOpenSky(ship.site, at, deck.z) && !caveatsAt(deck, at).uncounted;
  });
}

/** Outside the zones if it can be, though in doubt, under a roof or on a restricted deck. Otherwise the least exposed place. */
function fallbackStart(ground: Ground, ship: Ship): Start {
  const { floor, zones } = ground;
  const outsideZones = difference(ringsOf(floor), ringsOf(grow(zones, LEAST_GAP_M)));
  const publicFloor = publicFloorOf(ground, ship);
  const isOutdoors = (at: Vec2) => isUnderOpenSky(ship.site, at, deckAt(ground, at).z);
  const outside =
    startIn(ground, ship, publicFloor, isOutdoors) ??
    startIn(ground, ship, publicFloor, () => true) ??
    startIn(ground, ship, outsideZones, isOutdoors) ??
    startIn(ground, ship, outsideZones, () => true);
  if (outside) return { ...outside, kind: "fallback" };
  const meter = meterFor(ship.site, "envelope");
  const places = spreadOf(spotsIn(floor), MOST_SAMPLES).map((spot) => spot.at);
  const { at } = (places.length > 0 ? places : floor[0]!.outline)
    .map((place) => ({
      at: place,
      ratio: meter.standingAt([...place, deckAt(ground, place).z]).generalRatio,
    }))
    .reduce((a, b) => (b.ratio < a.ratio ? b : a));
  const [target] = targetsOn(ground, ship);
  return { at, bearingDeg: target ? bearingTo(target.at, at) : 0, tiltDeg: USUAL_TILT_DEG, kind: "fallback" };
}

/** Where a walk starts on a deck that the user chose. */
export const walkStart = (ground: Ground, ship: Ship): Start =>
  openStart(ground, ship) ?? fallbackStart(ground, ship);

/** Where a walk opens: the best kind of start on any deck, and among equals the deck with the most important zones. */
export function firstWalk(grounds: Ground[], ship: Ship): { ground: Ground; start: Start } {
  const ordered = [...new Set([...levelsWithZones(grounds), ...grounds])];
  const rankOf = ({ kind }: Start) => START_KINDS.indexOf(kind);
  let best: { ground: Ground; start: Start } | undefined;
  for (const ground of ordered) {
    const bestPossible = ground.zones.length > 0 ? "zone" : "antenna";
    if (best && rankOf(best.start) <= START_KINDS.indexOf(bestPossible)) break;
    const start = openStart(ground, ship);
    if (start && (!best || rankOf(start) < rankOf(best.start))) best = { ground, start };
  }
  if (best) return best;
  for (const ground of ordered) {
    const start = fallbackStart(ground, ship);
    if (!zoneAt(ground, start.at)) return { ground, start };
    best ??= { ground, start };
  }
  return best!;
}

import { difference, fill, grow, overlaps } from "../geometry/clip.ts";
import { directionOf, type Vec2 } from "../geometry/frame.ts";
import {
  areaOf,
  contains,
  distance,
  edgesOf,
  nearestOnEdge,
  ringsOf,
  type Polygon,
  type Ring,
} from "../geometry/polygon.ts";
import { shapeOf } from "../site/antenna.ts";
import { surfaceAt } from "../site/mounting.ts";
import type { Site } from "../site/site.ts";
import { levelsOf, nameOfDecks, type Level, type TrainingInput } from "./levels.ts";

/** As much of a level as can be reached on foot from one place. */
export interface Ground extends Level {
  /** Where a walker's centre can be. */
  floor: Polygon[];
}

export const EYE_HEIGHT_M = 1.65;
/** How near to a wall or a rail a walker's centre comes. */
const BODY_RADIUS_M = 0.25;
/** Decks drawn this far apart still join. */
const JOIN_GAP_M = 0.002;
/** Well under a body's width, which is the least that parts two pieces of floor. */
const PACE_M = 0.1;

/** A piece of floor smaller than this is not worth offering. */
const LEAST_FLOOR_M2 = 0.5;
const POST_RADIUS_M = 0.15;
const OCTAGON_DEG = [0, 45, 90, 135, 180, 225, 270, 315];

/** The antennas that stand on a level: a pedestal's foot, or the whole radome where it is below head height. */
function pedestalsOn({ decks }: Level, site: Site): Ring[] {
  return site.antennas.flatMap((antenna) => {
    const [x, y, z] = antenna.position;
    const footZ = surfaceAt(site.vessel, [x, y], z, site.model);
    const deck = decks.find((each) => each.z === footZ);
    if (!deck) return [];
    const radomeM = shapeOf(antenna).radiusM;
    const radiusM = Math.max(
      POST_RADIUS_M,
      z - radomeM < deck.z + site.personHeightM ? radomeM : radomeM / 2,
    );
    return [OCTAGON_DEG.map((deg) => pointAhead([x, y], deg, radiusM))];
  });
}

function floorOf(level: Level, site: Site): Polygon[] {
  const places = fill(ringsOf(level.decks.flatMap((deck) => deck.places)));
  return grow(
    difference(ringsOf(grow(places, JOIN_GAP_M)), pedestalsOn(level, site)),
    -JOIN_GAP_M - BODY_RADIUS_M,
  );
}

/** Everywhere that a walk can be taken, the highest first. Parts of a deck that do not join are numbered. */
export function groundsOf(ship: Omit<TrainingInput, "units">): Ground[] {
  const grounds = levelsOf(ship).flatMap((level) =>
    floorOf(level, ship.site)
      .filter((piece) => areaOf([piece]) >= LEAST_FLOOR_M2)
      .map((piece) => {
        const reach = grow([piece], BODY_RADIUS_M / 2);
        const decks = level.decks.filter(({ places }) => overlaps(places, reach));
        const zones = level.zones.filter((zone) => overlaps([zone], reach));
        return { name: nameOfDecks(decks), z: level.z, decks, zones, floor: [piece] };
      }),
  );
  return grounds.map((ground) => {
    const parts = grounds.filter(({ name }) => name === ground.name);
    return parts.length > 1
      ? { ...ground, name: `${ground.name}, part ${parts.indexOf(ground) + 1}` }
      : ground;
  });
}

/** The point itself if it is on the floor, or else the nearest that is. */
export function ontoFloor(floor: Polygon[], at: Vec2): Vec2 {
  if (contains(floor, at)) return at;
  return ringsOf(floor)
    .flatMap(edgesOf)
    .map((edge) => nearestOnEdge(edge, at))
    .reduce((best, each) => (distance(each, at) < distance(best, at) ? each : best));
}

/** The point at a distance along a relative bearing. */
export function pointAhead([x, y]: Vec2, bearingDeg: number, metres: number): Vec2 {
  const [dx, dy] = directionOf({ azimuthDeg: bearingDeg, elevationDeg: 0 });
  return [x + dx * metres, y + dy * metres];
}

/** Walks along a relative bearing, sliding along whatever is in the way. */
export function stride(floor: Polygon[], from: Vec2, bearingDeg: number, metres: number): Vec2 {
  const paces = Math.ceil(metres / PACE_M);
  let at = from;
  for (let i = 0; i < paces; i++) at = ontoFloor(floor, pointAhead(at, bearingDeg, metres / paces));
  return at;
}

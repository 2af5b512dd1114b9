import { difference, fill, grow, intersection, overlaps } from "../geometry/clip.ts";
import { withFewerCorners } from "../geometry/fewer-corners.ts";
import type { Vec2 } from "../geometry/frame.ts";
import {
  areaOf,
  boundsOf,
  pathLength,
  ringsOf,
  signedArea,
  type Bounds,
  type Polygon,
  type Ring,
} from "../geometry/polygon.ts";
import { rectangleBetween } from "../geometry/reshape.ts";

/** More than the 0.071 m by which rounding to the grid can move a corner. */
const CLEARANCE_M = 0.1;
/** Zones less than twice the first of these apart become one. The others are for a deck with many zones. */
const MERGE_M = [0.6, 1.5, 3];
const FEW_SHAPES = 4;
/** Nothing smaller or narrower is worth a rope: such a zone is enlarged, and such a scrap of deck goes into its zone. */
const LEAST = { areaM2: 2, widthM: 0.9 };
const ENLARGE = { byM: 0.3, times: 5 };
/** No strip narrower than this is left between an inner zone and the side of its outer one. */
const STRIP_M = 1;
/** The deck that is worth giving up, per metre of edge, to make inner zones one plain box. */
const M2_PER_EDGE_M = 1.5;
const FEW_CORNERS = 8;

const onGrid = (ring: Ring): Ring =>
  ring.map((corner) => corner.map((metres) => Math.round(metres * 10) / 10) as Vec2);

const boxOf = ({ minX, minY, maxX, maxY }: Bounds): Ring => rectangleBetween([minX, minY], [maxX, maxY]);

/** A box along the ship's axes if that costs little deck, or else the shape with most of its corners gone. */
function simpleRings(shape: Polygon, places: Polygon[]): Ring[] {
  const onDeckM2 = (rings: Ring[]) => areaOf(intersection(rings, ringsOf(places)));
  const areaM2 = onDeckM2(ringsOf([shape]));
  const box = boxOf(boundsOf(shape.outline));
  if (onDeckM2([box]) <= 1.35 * areaM2 + 4) return [box];
  const holes = shape.holes.filter((hole) => Math.abs(signedArea(hole)) > Math.max(20, areaM2 / 4));
  return [shape.outline, ...holes].map((ring) =>
    withFewerCorners(
      ring,
      (addedM2, corners) => addedM2 < 0.5 + areaM2 * (corners > FEW_CORNERS ? 0.08 : 0.03),
    ),
  );
}

const isSliver = (piece: Polygon): boolean =>
  areaOf([piece]) < LEAST.areaM2 || grow([piece], -LEAST.widthM / 2).length === 0;

function shapesAround(zones: Polygon[], places: Polygon[], mergeM: number): Polygon[] {
  const onDeck = (rings: Ring[]) =>
    intersection(rings, ringsOf(places)).filter((piece) => overlaps([piece], zones));
  const simplified = (shapes: Polygon[]) =>
    shapes.flatMap((shape) => ringsOf(fill(simpleRings(shape, places).map(onGrid))));
  const merged = grow(grow(zones, mergeM), CLEARANCE_M - mergeM);
  const rings = simplified(fill(ringsOf([...merged, ...grow(zones, CLEARANCE_M)])));
  for (let time = 0; time < ENLARGE.times; time++)
    rings.push(...simplified(grow(onDeck(rings).filter(isSliver), ENLARGE.byM)));
  const scraps = difference(ringsOf(places), rings).filter(isSliver);
  return onDeck([...rings, ...ringsOf(grow(scraps, 0.01))]);
}

/** A few shapes with few corners, on a 0.1 m grid and within the deck's places, that hold all of `zones`. */
export function paintableAround(zones: Polygon[], places: Polygon[]): Polygon[] {
  let shapes: Polygon[] = [];
  for (const mergeM of zones.length > 0 ? MERGE_M : []) {
    shapes = shapesAround(zones, places, mergeM);
    if (shapes.length <= FEW_SHAPES) break;
  }
  return shapes;
}

/** The inner zones of one outer zone as a single box across it, if little more deck is closed that way. */
export function boxedWithin(outer: Polygon, inner: Polygon[]): Polygon[] {
  if (inner.length === 0) return [];
  const own = boundsOf(inner.flatMap(({ outline }) => outline));
  const around = boundsOf(outer.outline);
  const side = (key: keyof Bounds, way: number) =>
    Math.abs(around[key] - own[key]) < STRIP_M ? around[key] + way : own[key];
  const box = rectangleBetween([side("minX", -1), side("minY", -1)], [side("maxX", 1), side("maxY", 1)]);
  const boxed = intersection([box], ringsOf([outer])).filter((piece) => overlaps([piece], inner));
  const edgeM = inner.reduce((sum, { outline }) => sum + pathLength([...outline, outline[0]!]), 0);
  return areaOf(boxed) <= areaOf(inner) + M2_PER_EDGE_M * edgeM ? boxed : inner;
}

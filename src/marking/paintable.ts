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
/** Zones less than twice this apart become one. */
const MERGE_M = 0.6;
/** A scrap of deck this small, cut off by a zone, goes into it. */
const SCRAP_M2 = 2;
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

/** Shapes with few corners, on a 0.1 m grid and within the deck's places, that hold all of `zones`. */
export function paintableAround(zones: Polygon[], places: Polygon[]): Polygon[] {
  if (zones.length === 0) return [];
  const merged = grow(grow(zones, MERGE_M), CLEARANCE_M - MERGE_M);
  const shapes = fill(ringsOf([...merged, ...grow(zones, CLEARANCE_M)]));
  const simple = shapes.flatMap((shape) => ringsOf(fill(simpleRings(shape, places).map(onGrid))));
  const scraps = difference(ringsOf(places), simple).filter((scrap) => areaOf([scrap]) < SCRAP_M2);
  const taken = [...simple, ...ringsOf(grow(scraps, 0.01))];
  return intersection(taken, ringsOf(places)).filter((piece) => overlaps([piece], zones));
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

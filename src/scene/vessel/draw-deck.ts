import { accessAt } from "../../marking/restricted-area.ts";
import { difference } from "../../geometry/clip.ts";
import type { Vec2 } from "../../geometry/frame.ts";
import {
  areaOf,
  boundsMeet,
  contains,
  distance,
  edgesOf,
  ringsOf,
  type Polygon,
} from "../../geometry/polygon.ts";
import { judgedParts } from "../../site/places.ts";
import type { Block, Slab } from "./blocks.ts";
import { ellipse, rectangle, type Mesher, type Sheets } from "./mesher.ts";
import { DECK_PAINT, MIXED_PAINT, PAINT } from "./paint.ts";
import { piecesOf, pointAlong } from "./steps.ts";

const SLAB_M = 0.25;
const RAIL_HEIGHTS_M = [0.37, 0.73, 1.1];
const MAX_RAIL_NUMBERS = 3e6;
const MAX_PILLAR_M = 7;

/** What stands round a deck. */
export interface Surroundings {
  slabs: Slab[];
  blocks: Block[];
}

/** Draws a deck: its places at exactly its level, the footprints between them, its edge and its underside. */
export function drawDeck({ body, floors, trim }: Sheets, { deck, polygons }: Slab, places: Polygon[]): void {
  const parts = judgedParts(places, deck);
  for (const part of parts) floors.flat(part.places, deck.z, DECK_PAINT[part.tier]);
  if (deck.access === "none" || deck.restrictions?.length)
    floors.flat(
      difference(ringsOf(places), ringsOf(parts.flatMap((part) => part.places))),
      deck.z,
      DECK_PAINT.none,
    );
  body.flat(difference(ringsOf(polygons), ringsOf(places)), deck.z, PAINT.steel);
  body.flat(polygons, deck.z - SLAB_M, PAINT.roof);
  for (const edge of ringsOf(polygons).flatMap(edgesOf)) {
    // Just outside the edge, so that it does not flicker against a wall or the hull in the same plane.
    trim.panel(pointAlong(edge, 0, 0.03), pointAlong(edge, 1, 0.03), deck.z - SLAB_M, deck.z, PAINT.white);
  }
}

/** Adds to `lines` the ends of the rails on each open edge: not at a wall, nor where the level carries on. */
export function addRails(lines: number[], { deck, polygons, bounds }: Slab, around: Surroundings): void {
  const { z } = deck;
  const walls = around.blocks.filter(
    (b) => b.bottomZ <= z + 0.3 && b.topZ > z + 0.1 && boundsMeet(b.bounds, bounds, 1),
  );
  const level = around.slabs.filter((s) => Math.abs(s.deck.z - z) <= 0.3 && boundsMeet(s.bounds, bounds, 1));
  const beyond = [...walls, ...level.flatMap((slab) => slab.polygons)];
  for (const edge of ringsOf(polygons).flatMap(edgesOf)) {
    if (lines.length > MAX_RAIL_NUMBERS) return;
    for (const piece of piecesOf(edge, 1.5)) {
      if (contains(beyond, pointAlong(piece, 0.5, 0.1)) || contains(walls, pointAlong(piece, 0.5, -0.1)))
        continue;
      const [a, b] = piece;
      lines.push(...a, z, ...a, z + RAIL_HEIGHTS_M.at(-1)!);
      for (const heightM of RAIL_HEIGHTS_M) lines.push(...a, z + heightM, ...b, z + heightM);
    }
  }
}

/** Stands pillars under the edges of a deck that overhangs another. */
export function drawPillars(trim: Mesher, { deck, polygons, bounds }: Slab, around: Surroundings): void {
  const { z } = deck;
  const lower = around.slabs
    .filter((s) => s.deck.z < z - 1 && s.deck.z > z - MAX_PILLAR_M && boundsMeet(s.bounds, bounds))
    .sort((a, b) => b.deck.z - a.deck.z);
  if (lower.length === 0) return;
  const carriers = around.blocks.filter(
    (b) => b.bottomZ < z && b.topZ > z - 0.5 && boundsMeet(b.bounds, bounds),
  );
  for (const edge of polygons.flatMap(({ outline }) => edgesOf(outline))) {
    if (distance(...edge) < 3 || trim.full) continue;
    for (const piece of piecesOf(edge, 5)) {
      const at = pointAlong(piece, 0.5, -0.2);
      const floor = contains(carriers, at) ? undefined : lower.find((slab) => contains(slab.polygons, at));
      if (floor) trim.walls(rectangle(at, 0.22, 0.22), floor.deck.z, z - SLAB_M, PAINT.white);
    }
  }
}

function drawPerson(trim: Mesher, at: Vec2, z: number, index: number): void {
  const coat = MIXED_PAINT[index % MIXED_PAINT.length]!;
  const girth = (widthM: number, depthM: number) =>
    index % 2 === 0 ? ellipse(at, widthM, depthM, 6) : ellipse(at, depthM, widthM, 6);
  trim.loft([
    [girth(0.28, 0.18), z, PAINT.dark],
    [girth(0.4, 0.26), z + 0.9, PAINT.dark],
    [girth(0.54, 0.3), z + 1.42, coat],
    [girth(0.14, 0.14), z + 1.52, coat],
    [girth(0.23, 0.23), z + 1.64, PAINT.skin],
    [girth(0.14, 0.14), z + 1.76, PAINT.dark],
  ]);
}

/** A few people 1.76 m tall for scale, only on places open to all, and always in the same places. */
export function drawPeople(trim: Mesher, { deck, bounds }: Slab, places: Polygon[]): void {
  if (deck.access !== "general" || trim.full) return;
  let wanted = Math.min(12, Math.floor(Math.sqrt(areaOf(places)) / 5));
  for (let i = 1; i <= 60 && wanted > 0; i++) {
    // Steps of these irrational shares spread the tries evenly without a pattern that shows.
    const x = bounds.minX + ((i * 0.754878) % 1) * (bounds.maxX - bounds.minX);
    const y = bounds.minY + ((i * 0.56984) % 1) * (bounds.maxY - bounds.minY);
    if (!rectangle([x, y], 1, 1).every((corner) => contains(places, corner))) continue;
    if (accessAt(deck, [x, y]) !== "general") continue;
    drawPerson(trim, [x, y], deck.z, i);
    wanted--;
  }
}

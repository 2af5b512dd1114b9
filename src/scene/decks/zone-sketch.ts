import { ShapeUtils, Vector2 } from "three";
import { patchOf } from "../../drawing/reflection-patch.ts";
import { DOUBT_INK } from "../../drawing/inks.ts";
import { paintedZones } from "../../drawing/painted-zones.ts";
import type { DeckResult, PlaceInDoubt, Reflection } from "../../exposure/assessment.ts";
import { HAZARD_LOOKS } from "../../exposure/hazard-state.ts";
import { difference, grow } from "../../geometry/clip.ts";
import type { Vec2, Vec3 } from "../../geometry/frame.ts";
import { areaOf, ringsOf, type Polygon, type Ring } from "../../geometry/polygon.ts";
import { perTier, TIERS } from "../../rf/limits.ts";
import { sketchOf, type Sketch } from "../paint/sketch.ts";

/** Paint lies this far above the plating. */
export const PAINT_LIFT_M = 0.04;
const EDGE_INK = "#526270";

const above = ([x, y]: Vec2, z: number): Vec3 => [x, y, z + PAINT_LIFT_M];
const loopAbove = (ring: Ring, z: number): Vec3[] => [...ring, ring[0]!].map((at) => above(at, z));

/** The corners of triangles that cover the polygons. */
export const trianglesOf = (polygons: Polygon[]): Vec2[] =>
  polygons.flatMap((polygon) => {
    const [outline, ...holes] = ringsOf([polygon]).map((ring) => ring.map((at) => new Vector2(...at)));
    const faces = ShapeUtils.triangulateShape(outline!, holes);
    const corners = [outline!, ...holes].flat();
    return faces.flat().map((index) => corners[index]!.toArray());
  });

/** The zones that are violations, or else those that the deck's access permits. */
export function zoneSketch(decks: DeckResult[], violations: boolean, filled: boolean): Sketch {
  return sketchOf((pen) => {
    for (const deck of decks.toSorted((a, b) => a.z - b.z)) {
      const painted = paintedZones(deck, violations);
      const worker = ringsOf(deck.zones.filter(({ tier }) => tier === "occupational"));
      const zones = perTier((tier) => painted.filter((zone) => zone.tier === tier));
      for (const tier of TIERS) {
        const rings = ringsOf(zones[tier]);
        for (const ring of rings) pen.stroke(loopAbove(ring, deck.z), HAZARD_LOOKS[tier].ink);
        if (!filled) continue;
        const own = tier === "general" ? difference(rings, worker) : zones[tier];
        pen.triangles(
          trianglesOf(own).map((at) => ({ at: above(at, deck.z) })),
          tier,
          1,
        );
      }
    }
  });
}

/** Lines and paint stand this far off a wall. */
const OFF_WALL_M = 0.08;

/** Each place in doubt, outlined, with its zones. What is indoors shows on the walls round it. */
export const doubtSketch = (doubts: PlaceInDoubt[]): Sketch =>
  sketchOf((pen) => {
    for (const { kind, places, zones, z, headZ } of doubts) {
      const levels = kind === "top" ? [z] : [z, headZ];
      for (const ring of ringsOf(grow(places, OFF_WALL_M)))
        for (const level of levels) pen.stroke(loopAbove(ring, level), DOUBT_INK);
      pen.triangles(
        trianglesOf(zones).map((at) => ({ at: above(at, z) })),
        "doubt",
        1,
      );
      if (kind === "top") continue;
      for (const ring of ringsOf(grow(zones, OFF_WALL_M)))
        pen.sheet(
          levels.map((level) => loopAbove(ring, level).map((at) => ({ at }))),
          "doubt",
          1,
        );
    }
  });

/** Each reflection's worst path, and the patches that it lands on. */
export const reflectionSketch = (reflections: Reflection[]): Sketch =>
  sketchOf((pen) => {
    for (const { path, spots } of reflections) {
      const [x, y] = path.at(-1)!;
      const levels = [...new Set(spots.map(([, , z]) => z))];
      pen.stroke([...path, above([x, y], levels[0]!)], DOUBT_INK);
      for (const z of levels) {
        const patch = patchOf(spots.filter((spot) => spot[2] === z));
        for (const ring of ringsOf(patch)) pen.stroke(loopAbove(ring, z), DOUBT_INK);
        pen.triangles(
          trianglesOf(patch).map((at) => ({ at: above(at, z) })),
          "doubt",
          1,
        );
      }
    }
  });

/** Those paths alone. */
export const pathSketch = (reflections: Reflection[]): Sketch =>
  sketchOf((pen) => reflections.forEach(({ path }) => pen.stroke(path, DOUBT_INK)));

/** The edges of the decks, which the heat map's pale end would otherwise run together. */
export const edgeSketch = (decks: DeckResult[]): Sketch =>
  sketchOf((pen) => {
    for (const { places, z } of decks) {
      for (const ring of ringsOf(places)) pen.stroke(loopAbove(ring, z), EDGE_INK);
    }
  });

/** A point well inside a polygon of any shape: the middle of its largest triangle. */
export function insideOf(zone: Polygon): Vec2 {
  const corners = trianglesOf([zone]);
  let best = { areaM2: 0, at: zone.outline[0]! };
  for (let i = 0; i < corners.length; i += 3) {
    const [a, b, c] = corners.slice(i, i + 3) as [Vec2, Vec2, Vec2];
    const areaM2 = areaOf([{ outline: [a, b, c], holes: [] }]);
    if (areaM2 > best.areaM2) best = { areaM2, at: [(a[0] + b[0] + c[0]) / 3, (a[1] + b[1] + c[1]) / 3] };
  }
  return best.at;
}

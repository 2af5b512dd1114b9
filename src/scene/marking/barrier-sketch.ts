import type { RestrictionZone } from "../../marking/restriction-zones.ts";
import type { Vec2, Vec3 } from "../../geometry/frame.ts";
import { distance, edgesOf, pointBetween } from "../../geometry/polygon.ts";
import { sketchOf, steps } from "../paint/sketch.ts";
import { BARRIER_COLOUR } from "../../widgets/marking/glyph.tsx";

const RAIL_HEIGHT_M = 1;
const POST_SPACING_M = 2.5;

export const raised = (path: Vec2[], z: number): Vec3[] => path.map((at) => [...at, z]);

/** A rail on posts along each barrier. */
export const barrierSketch = (zones: RestrictionZone[]) =>
  sketchOf((pen) => {
    for (const { barriers, z } of zones) {
      for (const [a, b] of barriers.flatMap((path) => edgesOf(path).slice(0, -1))) {
        pen.stroke(raised([a, b], z + RAIL_HEIGHT_M), BARRIER_COLOUR);
        for (const share of steps(0, 1, Math.max(1, Math.round(distance(a, b) / POST_SPACING_M)))) {
          const post = pointBetween(a, b, share);
          pen.stroke(
            [
              [...post, z],
              [...post, z + RAIL_HEIGHT_M],
            ],
            BARRIER_COLOUR,
          );
        }
      }
    }
  });

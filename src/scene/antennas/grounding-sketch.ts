import { skyUp, type Motion } from "../../beam/attitude.ts";
import { beamPath } from "../../exposure/beam-section.ts";
import { reachOf } from "../../exposure/emitter.ts";
import { clamp, cross, directionOf, stepped, unitOf, type Vec3 } from "../../geometry/frame.ts";
import { modelDish } from "../../rf/dish.ts";
import { pointingOf, type DishAntenna } from "../../site/antenna.ts";
import type { Site } from "../../site/site.ts";
import { againstDeck, tiltOf } from "../axes.ts";
import { PAINT_LIFT_M } from "../decks/zone-sketch.ts";
import { SHADE_COLOUR } from "../paint/hazard-material.ts";
import { sketchOf, steps, type Sketch } from "../paint/sketch.ts";
import type { ShipLayout } from "../ship-layout.ts";
import { levelUnder } from "../surfaces.ts";
import { beamRadiusM } from "./beam-profile.ts";
import { isMutedAt } from "./muting.ts";

const DROP_EVERY_M = 4;
const MOST_DROPS = 10;
/** The shadow is made of this many pieces between two drop lines, so that it follows steps in the deck. */
const PIECES = 5;
const OPACITY = { shadow: 0.42, dropSheet: 0.07 };

/**
 * Shows how high beams are, as far as they are over a limit: a shadow on whatever is straight below, and lines
 * down to it. "Below" is at right angles to the decks, as a person stands.
 */
export function groundingSketch(
  dishes: DishAntenna[],
  site: Site,
  layout: ShipLayout,
  attitude: Motion,
): Sketch {
  const { surfaces, centre } = layout;
  const up = skyUp(attitude.rollDeg, attitude.pitchDeg);
  const levelling = tiltOf(attitude.rollDeg, attitude.pitchDeg).invert();
  const seaAt = ([x, y]: Vec3) => centre[2] - (up[0] * (x - centre[0]) + up[1] * (y - centre[1])) / up[2];
  return sketchOf((pen) => {
    for (const dish of dishes.filter((each) => !isMutedAt(each, levelling))) {
      const way = againstDeck(directionOf(pointingOf(dish)), attitude);
      const endM = Math.min(reachOf(dish, site).general, beamPath(dish, site.vessel, way).endM);
      const acrossM = endM * Math.hypot(way[0], way[1]);
      if (acrossM < dish.diameterM) continue;
      const model = modelDish(dish);
      const aside = unitOf(cross(way, [0, 0, 1]));
      const drops = clamp(Math.round(acrossM / DROP_EVERY_M), 1, MOST_DROPS);
      const stations = steps(0, endM, drops * PIECES).map((rangeM) => {
        const top = stepped(dish.position, way, rangeM);
        const floorZ = levelUnder(surfaces, top, site.model);
        const foot: Vec3 = [top[0], top[1], Math.min(top[2], floorZ ?? seaAt(top)) + PAINT_LIFT_M];
        const edges = [-1, 1].map((side) => ({
          at: stepped(foot, aside, side * beamRadiusM(model, rangeM)),
        }));
        return { top, foot, edges, floorZ };
      });
      for (const [i, { top, foot, edges, floorZ }] of stations.entries()) {
        const last = stations[i - 1];
        if (!last) continue;
        if (i % PIECES === 0) pen.stroke([top, foot], SHADE_COLOUR);
        if (Math.abs((last.floorZ ?? -1e6) - (floorZ ?? -1e6)) < 0.5)
          pen.sheet([last.edges, edges], "shade", OPACITY.shadow);
        const dropSheet = [last, { top, foot }].map((each) => [{ at: each.top }, { at: each.foot }]);
        pen.sheet(dropSheet, "shade", OPACITY.dropSheet);
      }
    }
  });
}

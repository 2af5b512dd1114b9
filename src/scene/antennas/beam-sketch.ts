import type { Span } from "../../exposure/beam-section.ts";
import { HAZARD_LOOKS } from "../../exposure/hazard-state.ts";
import { sleeveRadiusM } from "../../rf/density.ts";
import type { Dish } from "../../rf/dish.ts";
import type { PerTier } from "../../rf/limits.ts";
import { sketchOf, steps, type Corner, type Pen, type Sketch } from "../paint/sketch.ts";
import { beamRadiusM, stretchesOf } from "./beam-profile.ts";

const ROUND = steps(0, 2 * Math.PI, 24);
const BOUNDARY_INK = "#12293d";
const OPACITY = { hazard: 0.6, reflector: 0.3, sleeve: 0.16, within: 0.3, withinUnselected: 0.1 };

/** A circle about the x axis. `lean` is the x part of its normals. */
const hoop = (x: number, radiusM: number, lean = 0): Corner[] =>
  ROUND.map((angle) => {
    const [y, z] = [Math.cos(angle), Math.sin(angle)];
    const out = Math.sqrt(1 - lean * lean);
    return { at: [x, radiusM * y, radiusM * z], normal: [lean, out * y, out * z] };
  });

function ring(pen: Pen, x: number, radiusM: number, colour: string): void {
  pen.stroke(
    hoop(x, radiusM).map(({ at }) => at),
    colour,
  );
}

/** The four volumes along +x, with a ring at each boundary and the sleeve wherever it is over a limit. Only `span` is drawn. */
export function beamSketch(
  dish: Dish,
  reachM: PerTier,
  selected: boolean,
  span: Span = { fromM: 0, toM: Infinity },
): Sketch {
  const [reflector, ...whole] = stretchesOf(dish, reachM);
  const beam = whole
    .map((each) => ({ ...each, fromM: Math.max(each.fromM, span.fromM), toM: Math.min(each.toM, span.toM) }))
    .filter(({ fromM, toM }) => toM > fromM);
  const atDish = span.fromM === 0;
  return sketchOf((pen) => {
    const radiusM = dish.diameterM / 2;
    const dome = steps(0, Math.PI / 2, 5).map((angle) =>
      hoop(radiusM * Math.sin(angle), radiusM * Math.cos(angle), Math.sin(angle)),
    );
    if (atDish) {
      pen.sheet(dome, reflector!.state, OPACITY.reflector);
      ring(pen, 0, radiusM, HAZARD_LOOKS[reflector!.state].ink);
    }

    for (const [i, { state, fromM, toM }] of beam.entries()) {
      if (state === "within") break;
      const sleeve = [i === 0 ? span.fromM : fromM, toM].map((x) => hoop(x, sleeveRadiusM(dish, x)));
      pen.sheet(sleeve, state, OPACITY.sleeve);
      if (toM === reachM[state]) {
        ring(pen, toM, sleeveRadiusM(dish, toM), HAZARD_LOOKS[state].ink);
      }
    }

    for (const [i, stretch] of beam.entries()) {
      const { region, state, toM } = stretch;
      const faint = selected ? OPACITY.within : OPACITY.withinUnselected;
      const ranges = steps(stretch.fromM, toM, region === "transition" ? 6 : 1);
      const tube = ranges.map((x) => hoop(x, beamRadiusM(dish, x)));
      // The cylinder thins out toward the rim, or it would hide the dish.
      if (i === 0 && atDish) tube.unshift(hoop(0, radiusM).map((corner) => ({ ...corner, weight: 0 })));
      pen.sheet(tube, state, state === "within" ? faint : OPACITY.hazard);
      const next = beam[i + 1];
      if (next && (selected || state !== "within")) {
        ring(
          pen,
          toM,
          beamRadiusM(dish, toM),
          next.region === region ? HAZARD_LOOKS[state].ink : BOUNDARY_INK,
        );
      }
    }
  });
}

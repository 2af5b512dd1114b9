import { RIM_SIDES, type Leg } from "../../exposure/beam-section.ts";
import { HAZARD_LOOKS } from "../../exposure/hazard-state.ts";
import { sleeveRadiusM } from "../../rf/density.ts";
import type { Dish } from "../../rf/dish.ts";
import type { PerTier } from "../../rf/limits.ts";
import { SHADE_COLOUR } from "../paint/hazard-material.ts";
import { sketchOf, steps, type Corner, type Pen, type Sketch } from "../paint/sketch.ts";
import { beamRadiusM, stretchesOf, type Stretch } from "./beam-profile.ts";

const ROUND = steps(0, 2 * Math.PI, RIM_SIDES);
const OPACITY = {
  reflector: 0.45,
  cylinder: 0.8,
  flare: 0.17,
  disc: 0.85,
  cone: 0.3,
  sleeve: 0.13,
  spill: 0.3,
};

const DISCS = 7;
/** The cone has a ray along every so many of its sides. */
const SIDES_PER_RAY = 4;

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

/** A flat face across the beam. */
const disc = (x: number, radiusM: number): Corner[][] => [hoop(x, 0, 1), hoop(x, radiusM, 1)];

/** Each region has its own form, so that colour is left to mean the limit: a solid rod, a row of discs, a fan of rays. */
function drawStretch(pen: Pen, dish: Dish, { region, state, fromM, toM }: Stretch): void {
  const fill = (rows: Corner[][], opacity: number) => pen.sheet(rows, state, opacity);
  const { ink } = HAZARD_LOOKS[state];
  const tube = steps(fromM, toM, region === "transition" ? 6 : 1).map((x) => hoop(x, beamRadiusM(dish, x)));
  if (region === "nearField") {
    fill(tube, OPACITY.cylinder);
    if (toM < dish.nearFieldExtentM) return;
    fill(disc(toM, dish.diameterM / 2), 1);
    ring(pen, toM, dish.diameterM / 2, SHADE_COLOUR);
  } else if (region === "transition") {
    fill(tube, OPACITY.flare);
    for (const x of steps(dish.nearFieldExtentM, dish.farFieldStartM, DISCS)) {
      if (x <= fromM || x > toM + 1e-9) continue;
      fill(disc(x, beamRadiusM(dish, x)), OPACITY.disc);
      ring(pen, x, beamRadiusM(dish, x), ink);
    }
  } else {
    fill(tube, OPACITY.cone);
    for (let side = 0; side < RIM_SIDES; side += SIDES_PER_RAY)
      pen.stroke(
        tube.map((row) => row[side]!.at),
        ink,
      );
  }
}

/** The four volumes along +x, inside the sleeve wherever that is over a limit. Only `leg` is drawn. A beam that is not selected ends with its hazard. */
export function beamSketch(
  dish: Dish,
  reachM: PerTier,
  selected: boolean,
  leg: Leg = { fromM: 0, toM: Infinity },
): Sketch {
  const [reflector, ...whole] = stretchesOf(dish, reachM);
  const between = (startM: number, endM: number) =>
    whole
      .map((each) => ({ ...each, fromM: Math.max(each.fromM, startM), toM: Math.min(each.toM, endM) }))
      .filter(({ fromM, toM }) => toM > fromM);
  const overLimit = ({ state }: Stretch) => state !== "within";
  const sleeve = (...ranges: number[]) => ranges.map((x) => hoop(x, sleeveRadiusM(dish, x)));
  const beam = between(leg.fromM, leg.toM);
  return sketchOf((pen) => {
    for (const [i, { state, fromM, toM }] of beam.filter(overLimit).entries()) {
      pen.sheet(sleeve(i === 0 ? leg.fromM : fromM, toM), state, OPACITY.sleeve);
      if (state !== "within" && toM === reachM[state])
        ring(pen, toM, sleeveRadiusM(dish, toM), HAZARD_LOOKS[state].ink);
    }
    for (const { state, fromM, toM } of between(leg.toM, Infinity).filter(overLimit)) {
      const rows = sleeve(fromM, toM);
      for (let side = 0; side < RIM_SIDES; side++) {
        if (leg.spills?.[side] || leg.spills?.[(side + 1) % RIM_SIDES])
          pen.sheet(
            rows.map((row) => row.slice(side, side + 2)),
            state,
            OPACITY.spill,
          );
      }
    }
    for (const stretch of selected ? beam : beam.filter(overLimit)) drawStretch(pen, dish, stretch);
    if (leg.fromM > 0 || !selected) return;
    const radiusM = dish.diameterM / 2;
    const dome = steps(0, Math.PI / 2, 5).map((angle) =>
      hoop(radiusM * Math.sin(angle), radiusM * Math.cos(angle), Math.sin(angle)),
    );
    pen.sheet(dome, reflector!.state, OPACITY.reflector);
    ring(pen, 0, radiusM, SHADE_COLOUR);
  });
}

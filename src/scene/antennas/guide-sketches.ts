import { HAZARD_LOOKS } from "../../exposure/hazard-state.ts";
import { TIERS, type PerTier } from "../../rf/limits.ts";
import { GUIDE_COLOUR } from "../paint/hazard-material.ts";
import { sketchOf, steps, type Corner, type Sketch } from "../paint/sketch.ts";
import { onSphere } from "./swept-sketch.ts";

const circle = (elevationDeg: number, radiusM: number): Corner[] =>
  steps(0, 360, 48).map((azimuthDeg) => onSphere({ azimuthDeg, elevationDeg }, radiusM));
const pathOf = (corners: Corner[]) => corners.map(({ at }) => at);

/** How far out the minimum-elevation cone is drawn. */
export const coneLengthM = (diameterM: number): number => 5 + 4 * diameterM;

/** The cone below which a dish does not transmit, with ribs that show its slope. */
export function elevationConeSketch(elevationDeg: number, diameterM: number): Sketch {
  const hub = circle(elevationDeg, diameterM);
  const rim = circle(elevationDeg, coneLengthM(diameterM));
  return sketchOf((pen) => {
    pen.sheet([hub, rim], "guide", 0.08);
    pen.stroke(pathOf(rim), GUIDE_COLOUR);
    for (let i = 6; i < rim.length; i += 6) pen.stroke([hub[i]!.at, rim[i]!.at], GUIDE_COLOUR);
  });
}

/**
 * The space over each limit round an antenna that is not a dish. Beyond `beamwidthDeg` from the deck
 * plane it has a tenth of the strength, and so 1/√10 of the reach.
 */
export function reachSketch(reachM: PerTier, beamwidthDeg = 90): Sketch {
  const edgeDeg = Math.min(90, beamwidthDeg);
  return sketchOf((pen) => {
    for (const tier of TIERS.filter((each) => reachM[each] > 0)) {
      const band = (fromDeg: number, toDeg: number, radiusM: number) =>
        steps(fromDeg, toDeg, 10).map((deg) => circle(deg, radiusM));
      const weakM = reachM[tier] / Math.sqrt(10);
      const full = band(-edgeDeg, edgeDeg, reachM[tier]);
      const rows =
        edgeDeg < 90 ? [...band(-90, -edgeDeg, weakM), ...full, ...band(edgeDeg, 90, weakM)] : full;
      pen.sheet(rows, tier, 0.45);
      pen.stroke(pathOf(circle(0, reachM[tier])), HAZARD_LOOKS[tier].ink);
    }
  });
}

/** The space over each limit above a panel, whose beam stays within `coneDeg` of straight up. */
export function coneSketch(reachM: PerTier, coneDeg: number): Sketch {
  const rimDeg = 90 - coneDeg;
  return sketchOf((pen) => {
    for (const tier of TIERS.filter((each) => reachM[each] > 0)) {
      const cap = steps(rimDeg, 90, 10).map((deg) => circle(deg, reachM[tier]));
      const side = [0, reachM[tier]].map((metres) => circle(rimDeg, metres).map(({ at }) => ({ at })));
      pen.sheet(side, tier, 0.12);
      pen.sheet(cap, tier, 0.45);
      pen.stroke(pathOf(cap[0]!), HAZARD_LOOKS[tier].ink);
    }
  });
}

/** A cage `keepAwayM` from an upright element. It is the ship's own rule, so it takes no limit's colour. */
export function keepAwaySketch(keepAwayM: number, lengthM: number): Sketch {
  const half = (sign: number) =>
    steps(0, sign * 90, 6).map((deg) =>
      circle(deg, keepAwayM).map(({ at: [x, y, z] }): Corner => ({ at: [x, y, z + (sign * lengthM) / 2] })),
    );
  const rows = [...half(-1).toReversed(), ...half(1)];
  return sketchOf((pen) => {
    pen.sheet(rows, "guide", 0.04);
    for (const row of rows.slice(6, 8)) pen.stroke(pathOf(row), GUIDE_COLOUR);
    for (let i = 0; i < 48; i += 12) pen.stroke(pathOf(rows.map((row) => row[i]!)), GUIDE_COLOUR);
  });
}

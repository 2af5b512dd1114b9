import { HAZARD_LOOKS } from "../../exposure/hazard-state.ts";
import type { Vec2 } from "../../geometry/frame.ts";
import { TIERS, type PerTier } from "../../rf/limits.ts";
import { GUIDE_COLOUR } from "../../drawing/inks.ts";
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

const SIDES = 32;

/** The rows of the surface that an outline of [out, up] makes when it is turned about the upright. */
const turned = (outline: Vec2[]): Corner[][] =>
  outline.map(([out, up], i) => {
    const [before, after] = [outline[Math.max(0, i - 1)]!, outline[Math.min(outline.length - 1, i + 1)]!];
    const slope = Math.atan2(before[0] - after[0], after[1] - before[1]);
    return steps(0, 2 * Math.PI, SIDES).map((angle): Corner => {
      const [x, y] = [Math.cos(angle), Math.sin(angle)];
      return {
        at: [out * x, out * y, up],
        normal: [Math.cos(slope) * x, Math.cos(slope) * y, Math.sin(slope)],
      };
    });
  });

/** The space over the public limit round an antenna that is neither a dish nor selected. */
export const quietSketch = (outline: Vec2[]): Sketch =>
  sketchOf((pen) => pen.sheet(turned(outline), "general", 0.16));

/**
 * The space over each limit round an antenna that is not a dish. A keep-clear distance is far larger than the ship's
 * other hazards and holds only while the radio is in use, so it is drawn as an open `cage`.
 */
export function reachSketch(outlines: PerTier<Vec2[]>, cage: boolean): Sketch {
  return sketchOf((pen) => {
    for (const tier of TIERS.filter((each) => outlines[each].length > 0)) {
      const [rows, { ink }] = [turned(outlines[tier]), HAZARD_LOOKS[tier]];
      const widestM = Math.max(...outlines[tier].map(([out]) => out));
      const widest = rows.filter((_, i) => outlines[tier][i]![0] === widestM);
      pen.sheet(rows, tier, cage ? 0.1 : 0.45);
      for (const row of new Set([widest[0]!, widest.at(-1)!])) pen.stroke(pathOf(row), ink);
      for (let i = 0; cage && i < SIDES; i += SIDES / 4) pen.stroke(pathOf(rows.map((row) => row[i]!)), ink);
    }
  });
}

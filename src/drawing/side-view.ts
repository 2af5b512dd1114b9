import { HAZARD_LOOKS, type HazardState } from "../exposure/hazard-state.ts";
import { toRad, type Vec2 } from "../geometry/frame.ts";
import type { Ring } from "../geometry/polygon.ts";
import { TIERS, type Tier } from "../rf/limits.ts";
import { circlePath, linesPath, ringsPath, type Figure, type Paint, type Shape } from "./figure.ts";
import { INK, PAPER, STRUCTURE, SURROUNDINGS } from "./inks.ts";

/** Space that is over a limit. Its rings must not overlap. */
export interface Hazard {
  tier: Tier;
  rings: Ring[];
  /** Of its colour; 1 if absent. */
  opacity?: number;
  edge?: "solid" | "dashed";
}

export interface Radome {
  at: Vec2;
  radiusM: number;
  /** Given to draw it open. The dish faces to the right, this far above level. */
  dish?: { diameterM: number; elevationDeg: number };
}

/** All that a side view paints, in this order. Points are in metres: to the right, then up. */
export interface SideContent {
  blocks?: { ring: Ring; solid?: boolean }[];
  hazards?: Hazard[];
  /** Lines that show how far an antenna is over a limit. */
  reaches?: { tier: Tier; lines: Vec2[][] }[];
  floors?: Vec2[][];
  radomes?: Radome[];
  /** `at` is at the feet. */
  people?: { at: Vec2; heightM: number; state?: HazardState }[];
}

/** Where the upright plane lies on a surface. It may be turned, or shortened far from the antenna. */
export interface SideView {
  at(point: Vec2): Vec2;
  /** The surface's units to a metre, for what is round. */
  scale: number;
}

const REACH_LINES: Record<Tier, Paint> = {
  general: { width: 1.2, dash: [6, 4] },
  occupational: { width: 2.4 },
};

/** The right half of a standing person one unit tall, from the neck down. */
const HALF_BODY: Vec2[] = [
  [0.09, 0.83],
  [0.14, 0.78],
  [0.14, 0.46],
  [0.09, 0.46],
  [0.09, 0],
  [0.015, 0],
  [0.015, 0.42],
];
const BODY = [...HALF_BODY, ...HALF_BODY.map(([x, y]): Vec2 => [-x, y]).reverse()];

function hazardShapes({ tier, rings, opacity, edge }: Hazard, { at }: SideView): Shape[] {
  const { colour, ink } = HAZARD_LOOKS[tier];
  const path = ringsPath(rings.filter(({ length }) => length > 0).map((ring) => ring.map(at)));
  const line: Shape = { path, stroke: ink, dash: edge === "dashed" ? [4, 3] : undefined };
  return [{ path, fill: colour, opacity }, ...(edge ? [line] : [])];
}

function radomeShapes({ at: [x, y], radiusM, dish }: Radome, { at, scale }: SideView): Shape[] {
  const dome = { path: circlePath(radiusM * scale, at([x, y])), stroke: INK };
  if (!dish) return [{ ...dome, fill: PAPER }];
  const [cos, sin] = [Math.cos(toRad(dish.elevationDeg)), Math.sin(toRad(dish.elevationDeg))];
  const reflector = Array.from({ length: 17 }, (_, i) => {
    const share = i / 8 - 1;
    const [out, up] = [0.225 * (share ** 2 - 1) * dish.diameterM, (share * dish.diameterM) / 2];
    return at([x + out * cos - up * sin, y + out * sin + up * cos]);
  });
  // The space between reflector and feed is taken to be over both limits.
  return [
    { ...dome, width: 1.5 },
    { path: ringsPath([reflector]), fill: HAZARD_LOOKS.occupational.colour, stroke: INK, width: 1.5 },
  ];
}

/** `penSize` is the surface's units to a pixel of line. The stricter tier is painted over the other. */
export function sideFigure(
  { blocks = [], hazards = [], reaches = [], floors = [], radomes = [], people = [] }: SideContent,
  view: SideView,
  penSize = 1,
): Figure {
  const placed = (lines: Vec2[][]) => lines.map((line) => line.map(view.at));
  const shapes: Shape[] = [
    ...blocks.map(({ ring, solid }) => ({
      path: ringsPath(placed([ring])),
      ...(solid ? STRUCTURE : SURROUNDINGS),
    })),
    ...TIERS.flatMap((tier) =>
      hazards.filter((each) => each.tier === tier).flatMap((each) => hazardShapes(each, view)),
    ),
    ...reaches.map(({ tier, lines }) => ({
      path: linesPath(placed(lines)),
      stroke: HAZARD_LOOKS[tier].ink,
      ...REACH_LINES[tier],
    })),
    { path: linesPath(placed(floors)), stroke: INK, width: 2.5 },
    ...radomes.flatMap((radome) => radomeShapes(radome, view)),
    ...people.map(({ at: [x, y], heightM, state }) => {
      const at = ([out, up]: Vec2) => view.at([x + out * heightM, y + up * heightM]);
      return {
        path: ringsPath([BODY.map(at)]) + circlePath(0.08 * heightM * view.scale, at([0, 0.92])),
        fill: state ? HAZARD_LOOKS[state].ink : INK,
        stroke: PAPER,
        width: 0.5,
      };
    }),
  ];
  return shapes
    .filter(({ path }) => path !== "")
    .map(({ width = 1, dash, ...shape }) => ({
      ...shape,
      width: width * penSize,
      dash: dash && [dash[0] * penSize, dash[1] * penSize],
    }));
}

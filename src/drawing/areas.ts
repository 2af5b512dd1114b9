import { ACCESS_NAMES } from "../exposure/describe.ts";
import { HAZARD_LOOKS } from "../exposure/hazard-state.ts";
import { boundsOf, type Ring } from "../geometry/polygon.ts";
import { rectangleBetween } from "../geometry/reshape.ts";
import { ZONE_RULES } from "../marking/describe.ts";
import type { Tier } from "../rf/limits.ts";
import { tintOf } from "./channels.ts";
import { linePath, linesPath, ringsPath, type Figure, type Paint } from "./figure.ts";
import { DOUBT_INK, INK, OUTLINE_COLOUR, PAPER, STRUCTURE, SURROUNDINGS } from "./inks.ts";

/** How a surface is drawn on: its units to a pixel of line, and the strength of the hazard colours. */
export interface Pen {
  size: number;
  strength: number;
}
export const SCREEN: Pen = { size: 1, strength: 1 };
/** Pale, so that the hatching survives a photocopier. */
export const PRINT: Pen = { size: 0.5, strength: 0.28 };

interface Look {
  name: string;
  paints: Paint[];
  hatched?: Tier;
  /** Lines, and not rings. */
  open?: boolean;
}

const EDGE = "#4c5d6b";
const look = (name: string, ...paints: Paint[]): Look => ({ name, paints });
const hazard = (tier: Tier): Look => ({
  ...look(HAZARD_LOOKS[tier].label, { stroke: HAZARD_LOOKS[tier].ink }),
  hatched: tier,
});

/** All that a plan paints, in the order of its key. Each differs in line or pattern as well as colour. */
export const AREAS = {
  deck: look("Deck", { fill: PAPER, stroke: EDGE, width: 1.2 }),
  generalDeck: look(`Deck: ${ACCESS_NAMES.general}`, { fill: PAPER, stroke: EDGE }),
  occupationalDeck: look(`Deck: ${ACCESS_NAMES.occupational}`, { fill: "#c3d9ec", stroke: EDGE }),
  noneDeck: look(`Deck: ${ACCESS_NAMES.none}`, { fill: "#8e9aa5", stroke: EDGE }),
  structure: look("Structure", STRUCTURE),
  surroundings: look("Rest of the ship", SURROUNDINGS),
  restriction: look(
    "Restricted part of a deck",
    { fill: EDGE, opacity: 0.15 },
    { stroke: EDGE, dash: [2, 2] },
  ),
  general: hazard("general"),
  occupational: hazard("occupational"),
  doubt: look("In doubt: can anyone be here?", {
    stroke: DOUBT_INK,
    width: 2.8,
    dash: [0.1, 4.6],
    roundEnds: true,
  }),
  reflected: look("In doubt: a reflection reaches here", { fill: DOUBT_INK, opacity: 0.4 }),
  reflection: { ...look("Path of a reflected beam", { stroke: DOUBT_INK, width: 2.2 }), open: true },
  generalZone: look(`Zone: ${ZONE_RULES.general}`, { stroke: OUTLINE_COLOUR, width: 2.2, dash: [9, 3] }),
  occupationalZone: look(`Zone: ${ZONE_RULES.occupational}`, { stroke: OUTLINE_COLOUR, width: 2.2 }),
  barrier: {
    ...look("Barrier", { stroke: INK, width: 4.5 }, { stroke: PAPER, width: 1.6, dash: [5, 5] }),
    open: true,
  },
} satisfies Record<string, Look>;

export type AreaKind = keyof typeof AREAS;

const HATCH_STEP = 10;
/** However far a plan is enlarged. */
const MOST_HATCH_LINES = 600;

function hatching(rings: Ring[], tier: Tier, { size, strength }: Pen, opacity?: number): Figure {
  const { colour, ink, pattern } = HAZARD_LOOKS[tier];
  const { minX, minY, maxX, maxY } = boundsOf(rings.flat());
  const height = maxY - minY;
  const step = Math.max(HATCH_STEP * size, (maxX - minX + height) / MOST_HATCH_LINES);
  let lines = "";
  for (let x = minX - height; x <= maxX; x += step) {
    lines += linePath([x, maxY], [x + height, minY]);
    if (pattern === "crossed") lines += linePath([x, minY], [x + height, maxY]);
  }
  const path = ringsPath(rings);
  return [
    { path, fill: tintOf(colour, strength), opacity },
    { clip: path, parts: [{ path: lines, stroke: ink, width: 0.85 * size, opacity }] },
  ];
}

/** `rings` are in the surface's units. */
export function areaFigure(kind: AreaKind, rings: Ring[], pen: Pen, opacity?: number): Figure {
  const { paints, hatched, open }: Look = AREAS[kind];
  const path = (open ? linesPath : ringsPath)(rings);
  return [
    ...(hatched ? hatching(rings, hatched, pen, opacity) : []),
    ...paints.map(({ width = 1, dash, ...paint }): Figure[number] => ({
      opacity,
      ...paint,
      path,
      width: width * pen.size,
      dash: dash && [dash[0] * pen.size, dash[1] * pen.size],
    })),
  ];
}

/** A sample for a key, from the origin to `width` and `height`. */
export function areaSample(kind: AreaKind, width: number, height: number, pen: Pen): Figure {
  const { open }: Look = AREAS[kind];
  const corners = rectangleBetween([0, open ? height / 2 : 0], [width, height]);
  return areaFigure(kind, [open ? corners.slice(0, 2) : corners], pen);
}

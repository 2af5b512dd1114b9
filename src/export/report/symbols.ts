import { SIGN_LOOKS, ZONE_RULES } from "../../marking/describe.ts";
import type { Vec2 } from "../../geometry/frame.ts";
import { boundsOf, type Ring } from "../../geometry/polygon.ts";
import { HAZARD_LOOKS } from "../../exposure/hazard-state.ts";
import type { Tier } from "../../rf/limits.ts";
import type { Flow } from "./flow.ts";
import { COLOURS, TEXT } from "./style.ts";

/* Everything drawn on a plan, in page coordinates. Each differs in shape or pattern, so it survives a photocopier. */

type Doc = PDFKit.PDFDocument;

const HATCH_STEP = 4;
const TINTS = { general: "#fdeccb", occupational: "#f0b9c5" };

export function trace(doc: Doc, paths: Vec2[][], closed = true): Doc {
  for (const path of paths) {
    path.forEach(([x, y], i) => (i === 0 ? doc.moveTo(x, y) : doc.lineTo(x, y)));
    if (closed) doc.closePath();
  }
  return doc;
}

function hatched(doc: Doc, rings: Ring[], tier: Tier): void {
  const { minX, minY, maxX, maxY } = boundsOf(rings.flat());
  const { ink, pattern } = HAZARD_LOOKS[tier];
  const height = maxY - minY;
  trace(doc, rings).fill(TINTS[tier], "even-odd");
  trace(doc.save(), rings).clip("even-odd");
  for (let x = minX - height; x <= maxX; x += HATCH_STEP) {
    doc.moveTo(x, maxY).lineTo(x + height, minY);
    if (pattern === "crossed") doc.moveTo(x, minY).lineTo(x + height, maxY);
  }
  doc.lineWidth(0.35).stroke(ink).restore();
  trace(doc, rings).lineWidth(0.45).stroke(ink);
}

const filled = (colour: string, edge: string, thickness: number) => (doc: Doc, rings: Ring[]) =>
  trace(doc, rings).lineWidth(thickness).fillAndStroke(colour, edge, "even-odd");

export const AREAS = {
  deck: { name: "Deck", draw: filled("#fffdf7", COLOURS.ink, 0.7) },
  structure: { name: "Structure", draw: filled("#bcc5ce", "#7d8893", 0.4) },
  surroundings: { name: "Rest of the ship", draw: filled("#e6eaee", "#b4bec8", 0.4) },
  general: {
    name: HAZARD_LOOKS.general.label,
    draw: (doc: Doc, rings: Ring[]) => hatched(doc, rings, "general"),
  },
  occupational: {
    name: HAZARD_LOOKS.occupational.label,
    draw: (doc: Doc, rings: Ring[]) => hatched(doc, rings, "occupational"),
  },
  generalZone: {
    name: `Zone: ${ZONE_RULES.general}`,
    draw: (doc: Doc, rings: Ring[]) =>
      trace(doc.save(), rings).lineWidth(1.1).dash(4, { space: 2 }).stroke(COLOURS.accent).restore(),
  },
  occupationalZone: {
    name: `Zone: ${ZONE_RULES.occupational}`,
    draw: (doc: Doc, rings: Ring[]) => trace(doc, rings).lineWidth(1.2).stroke(HAZARD_LOOKS.occupational.ink),
  },
};

export function drawBarriers(doc: Doc, paths: Vec2[][]): void {
  if (paths.length === 0) return;
  doc.save().lineJoin("round");
  trace(doc, paths, false).lineWidth(2.2).stroke(COLOURS.ink);
  trace(doc, paths, false).lineWidth(1).dash(2.5, { space: 2.5 }).stroke(COLOURS.paper).restore();
}

const shape = (path: string, colour: string) => (doc: Doc) =>
  doc.path(path).fillAndStroke(colour, COLOURS.ink);

/** Each is drawn about the origin, within `MARK_RADIUS`. */
const MARKS = {
  notice: { name: "NOTICE sign", draw: shape("M-3 -3H3V3H-3Z", SIGN_LOOKS.notice.colour) },
  caution: { name: "CAUTION sign", draw: shape("M0 -4.4L4.4 3.2H-4.4Z", SIGN_LOOKS.caution.colour) },
  warning: { name: "WARNING sign", draw: shape("M0 -4.5L4.5 0L0 4.5L-4.5 0Z", SIGN_LOOKS.warning.colour) },
  ladder: {
    name: "Ladder",
    draw: shape("M-2.6 -4.5H2.6V4.5H-2.6ZM-2.6 -2.2H2.6M-2.6 0H2.6M-2.6 2.2H2.6", COLOURS.paper),
  },
  door: { name: "Door", draw: shape("M-3.5 3.5V-3.5A7 7 0 0 1 3.5 3.5Z", COLOURS.paper) },
  antenna: {
    name: "Antenna",
    draw: (doc: Doc) =>
      doc.circle(0, 0, 3.6).fillAndStroke(COLOURS.paper, COLOURS.ink).circle(0, 0, 1.6).fill(COLOURS.ink),
  },
  reading: {
    name: "Survey reading",
    draw: shape("M-1 -3.6H1V-1H3.6V1H1V3.6H-1V1H-3.6V-1H-1Z", COLOURS.paper),
  },
  higherReading: {
    name: "Reading higher than predicted",
    draw: (doc: Doc) =>
      shape("M-1.2 -4.4H1.2V-1.2H4.4V1.2H1.2V4.4H-1.2V1.2H-4.4V-1.2H-1.2Z", COLOURS.bad)(doc.rotate(45)),
  },
};
export const MARK_RADIUS = 4.5;
export type MarkKind = keyof typeof MARKS;

export function drawMark(doc: Doc, kind: MarkKind, [x, y]: Vec2): void {
  MARKS[kind].draw(doc.save().translate(x, y).lineWidth(0.6));
  doc.restore();
}

export type LegendKey = keyof typeof AREAS | MarkKind | "barrier";

/** Explains the symbols that a picture used, in one fixed order. */
export function drawLegend(flow: Flow, used: Set<LegendKey>): void {
  const { doc } = flow;
  const entries = [
    ...Object.entries(AREAS).map(([key, { name, draw }]) => ({
      key,
      name,
      drawAt: (x: number, y: number) =>
        draw(doc, [
          [
            [x, y - 4],
            [x + 14, y - 4],
            [x + 14, y + 4],
            [x, y + 4],
          ],
        ]),
    })),
    {
      key: "barrier",
      name: "Barrier",
      drawAt: (x: number, y: number) =>
        drawBarriers(doc, [
          [
            [x, y],
            [x + 14, y],
          ],
        ]),
    },
    ...Object.entries(MARKS).map(([key, { name }]) => ({
      key,
      name,
      drawAt: (x: number, y: number) => drawMark(doc, key as MarkKind, [x + 9, y]),
    })),
  ];
  let x = flow.left;
  for (const { name, drawAt } of entries.filter(({ key }) => used.has(key as LegendKey))) {
    const width = 18 + flow.widthOf(name, TEXT.label);
    if (x + width > flow.left + flow.width) [x, flow.y] = [flow.left, flow.y + 12];
    drawAt(x, flow.y + 4);
    flow.write(name, x + 18, flow.y + 0.4, TEXT.label);
    x += width + 11;
  }
  flow.y += 16;
}

import { HAZARD_LOOKS } from "../../exposure/hazard-state.ts";
import type { Vec2 } from "../../geometry/frame.ts";
import type { Message } from "../../language/message.ts";
import { onOneLine } from "../../language/passage.ts";
import { TIERS, type Tier } from "../../rf/limits.ts";
import { formatSafeDistance, type Units } from "../../rf/units.ts";
import { isDish, radomeDiameterOf, type DishAntenna } from "../../site/antenna.ts";
import type { AntennaLabel } from "../../marking/antenna-label.ts";
import { linePath, type Box } from "../../drawing/figure.ts";
import { sideFigure, type SideContent } from "../../drawing/side-view.ts";
import { INK } from "../../drawing/sign-symbols.ts";
import type { Sheet } from "./sheet.ts";

const FIGURE = { size: 13, font: "bold" } as const;
const DIMENSION_GAP = 21;

/** Fills the current path in a tier's colour. The two differ in lightness, so they survive a grey print. */
export const paint = (doc: Sheet["doc"], tier: Tier) =>
  doc.lineWidth(1).fillAndStroke(HAZARD_LOOKS[tier].colour, HAZARD_LOOKS[tier].ink);

function arrowhead({ doc }: Sheet, [x, y]: Vec2, angle: number, length = 7): void {
  const barb = (turn: number): Vec2 => [
    x - length * Math.cos(angle + turn),
    y - length * Math.sin(angle + turn),
  ];
  doc.polygon([x, y], barb(0.35), barb(-0.35)).fill(INK);
}

function dimension(sheet: Sheet, from: Vec2, to: Vec2): void {
  const angle = Math.atan2(to[1] - from[1], to[0] - from[0]);
  const length = Math.min(7, Math.hypot(to[0] - from[0], to[1] - from[1]) / 2.5);
  sheet.doc.path(linePath(from, to)).lineWidth(0.9).stroke(INK);
  arrowhead(sheet, to, angle, length);
  arrowhead(sheet, from, angle + Math.PI, length);
}

const guide = ({ doc }: Sheet, from: Vec2, to: Vec2) =>
  doc.path(linePath(from, to)).lineWidth(0.5).dash(3, { space: 2 }).stroke(INK).undash();

/** Each tier's reach, dimensioned from the centre on lines under the picture. */
function reachDimensions(
  sheet: Sheet,
  label: AntennaLabel,
  units: Units,
  [x, y]: Vec2,
  top: number,
  xOf: (metres: number) => number,
): void {
  const tiers = TIERS.filter((tier) => label.regions[tier].reachM > 0).toReversed();
  for (const [i, tier] of tiers.entries()) {
    const { reachM } = label.regions[tier];
    const [end, level] = [xOf(reachM), top + (i + 0.6) * DIMENSION_GAP];
    guide(sheet, [x, y], [x, level + 4]);
    guide(sheet, [end, y], [end, level + 4]);
    dimension(sheet, [x, level], [end, level]);
    const box = { x: x - 105, y: level - 9, width: 100, height: 18 };
    sheet.text(formatSafeDistance(reachM, units), box, { ...FIGURE, align: "right" });
  }
}

/** Points for metres along the beam: true to `scale` near the dish, and ever shorter beyond, so that `reachM` fits. */
function foreshortened(scale: number, reachM: number, room: number): (metres: number) => number {
  let linearUpToM = reachM * 100 + 1;
  const points = (metres: number) => scale * linearUpToM * Math.asinh(metres / linearUpToM);
  while (points(reachM) > room) linearUpToM *= 0.98;
  return points;
}

function drawBeam(
  sheet: Sheet,
  label: AntennaLabel,
  dish: DishAntenna,
  [turns, underLimits]: Message[],
  box: Box,
  units: Units,
): void {
  const { general } = label.regions;
  const halfHeight = (box.height - 2 * DIMENSION_GAP - 18) / 2;
  const scale = Math.min(halfHeight, 62) / Math.max(general.asideM, radomeDiameterOf(dish) / 2);
  const centre: Vec2 = [box.x + 92, box.y + 18 + halfHeight];
  const [x, y] = centre;
  const along = foreshortened(scale, general.reachM, box.width - 92 - 84);
  const tiers = TIERS.filter((tier) => label.regions[tier].reachM > 0);
  const content: SideContent = {
    hazards: tiers.map((tier) => ({ tier, rings: [label.regions[tier].outline], edge: "solid" })),
    radomes: [
      {
        at: [0, 0],
        radiusM: radomeDiameterOf(dish) / 2,
        dish: { diameterM: dish.diameterM, elevationDeg: 0 },
      },
    ],
  };
  sheet.draw(...sideFigure(content, { at: ([out, up]) => [x + along(out), y - up * scale], scale }));

  const turn = Math.min(halfHeight, 62) + 13;
  const onTurn = (angle: number): Vec2 => [x + turn * Math.cos(angle), y + turn * Math.sin(angle)];
  const [from, to] = [Math.PI - 0.6, Math.PI + 1.1];
  sheet.doc
    .path(`M${onTurn(from).join(" ")}A${turn} ${turn} 0 0 1 ${onTurn(to).join(" ")}`)
    .lineWidth(2)
    .stroke(INK);
  arrowhead(sheet, onTurn(to + 0.1), to + Math.PI / 2, 12);
  arrowhead(sheet, onTurn(from - 0.1), from - Math.PI / 2, 12);
  const note = { x: x - 4, y: y - turn - 8, width: box.width - 88, height: 16 };
  sheet.text(onOneLine(sheet.speaker, turns!), note, { size: 12, font: "bold" });

  if (underLimits) {
    const beside = { x: x + turn + 10, y: y - 30, width: box.width - turn - 110, height: 60 };
    sheet.text(underLimits, beside, { size: 14 });
  }

  const edge = x + Math.max(along(general.reachM), turn) + 10;
  for (const tier of tiers) {
    const { asideM, outline } = label.regions[tier];
    const side = y + asideM * scale * (tier === "general" ? -1 : 1);
    const widest = outline.reduce((a, b) => (b[1] > a[1] ? b : a));
    guide(sheet, [x + along(widest[0]), side], [edge + 4, side]);
    guide(sheet, centre, [edge + 4, y]);
    dimension(sheet, [edge, y], [edge, side]);
    const middle = y + Math.sign(side - y) * Math.max(9, Math.abs(side - y) / 2);
    sheet.text(
      formatSafeDistance(asideM, units),
      { x: edge + 6, y: middle - 9, width: 72, height: 18 },
      FIGURE,
    );
  }
  reachDimensions(sheet, label, units, centre, y + turn - 8, (metres) => x + along(metres));
}

function drawAllRound(sheet: Sheet, label: AntennaLabel, box: Box, units: Units): void {
  if (label.regions.general.reachM === 0) return;
  const radius = Math.min(box.height - 2 * DIMENSION_GAP, box.width) / 2;
  const centre: Vec2 = [box.x + box.width / 2, box.y + radius];
  const scale = radius / label.regions.general.reachM;
  for (const tier of TIERS) paint(sheet.doc.circle(...centre, label.regions[tier].reachM * scale), tier);
  sheet.doc.circle(...centre, 4).fillAndStroke("#ffffff", INK);
  reachDimensions(sheet, label, units, centre, box.y + 2 * radius, (metres) => centre[0] + metres * scale);
}

/** Where each limit is exceeded round an antenna, with dimensions. */
export function drawDiagram(
  sheet: Sheet,
  label: AntennaLabel,
  beamNotes: Message[],
  box: Box,
  units: Units,
): void {
  if (isDish(label.antenna)) drawBeam(sheet, label, label.antenna, beamNotes, box, units);
  else drawAllRound(sheet, label, box, units);
}

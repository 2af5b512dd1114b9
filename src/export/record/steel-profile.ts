import { PRINT } from "../../drawing/areas.ts";
import { boxPath, circlePath, linesPath, ringsPath, type Figure, type Paint } from "../../drawing/figure.ts";
import { FROM_ASTERN, FROM_STARBOARD, shipSeen, type Across } from "../../drawing/side-view-ship.ts";
import { sideFigure } from "../../drawing/side-view.ts";
import type { Vec2 } from "../../geometry/frame.ts";
import { boundsOf } from "../../geometry/polygon.ts";
import { rectangleBetween } from "../../geometry/reshape.ts";
import { isDish } from "../../site/antenna.ts";
import { describeFrames } from "../../site/frames.ts";
import { describeDatum } from "../../site/heights.ts";
import type { PackInput } from "../pack-input.ts";
import type { Flow } from "../report/flow.ts";
import { COLOURS, TEXT } from "../report/style.ts";
import { strong, table } from "../report/table.ts";
import { AXIS_ROOM, Viewport } from "../report/viewport.ts";
import {
  blocksToBuild,
  buildHeight,
  buildLength,
  buildPlace,
  buildX,
  buildY,
  mountsToBuild,
  sizeOfRise,
  type Block,
  type Mount,
  type SteelWork,
} from "./steel-work.ts";

const MOST_HEIGHT = 190;
const VIEW_ROOM = MOST_HEIGHT + AXIS_ROOM.below;
const TABLE_ROOM = 80;
const ROUND_WORK_M = 1;
/** In points, beside the work, for the dimensions and their words. */
const DIMENSION_ROOM = 135;
/** Past this many, the rest get their table and no picture. */
const MOST_DRAWN = 40;

const FITTED: Paint = { stroke: COLOURS.muted, width: 0.9, dash: [2.5, 2] };
const PLANNED: Paint = { stroke: COLOURS.accent, width: 1.6 };

const SIDES = [
  { across: FROM_STARBOARD, axes: { names: "x along, z up", toRight: "Bow" } },
  { across: FROM_ASTERN, axes: { names: "y across, z up", toRight: "Starboard", sign: -1 } },
];

/** An upright measure between two levels. */
interface Dimension {
  fromZ: number;
  toZ: number;
  text: string;
}

/** One piece of work from one side. Points are in metres. */
interface Sketch {
  points: Vec2[];
  figure(view: Viewport): Figure;
  left?: Dimension;
  /** From the work outward. The words of the first stand at its foot, so that they clear the second. */
  right: Dimension[];
}

function drawDimension(
  flow: Flow,
  view: Viewport,
  { fromZ, toZ, text }: Dimension,
  place: { workX: number; x: number; atFoot?: boolean },
): void {
  const { workX, x, atFoot } = place;
  const side = Math.sign(x - workX);
  const ends = [fromZ, toZ].map((z) => view.at([0, z])[1]);
  const lines = ends.flatMap((y): Vec2[][] => [
    [
      [workX, y],
      [x + 3 * side, y],
    ],
    [
      [x - 2, y + 2],
      [x + 2, y - 2],
    ],
  ]);
  const style = { ...TEXT.cell, bold: side > 0 };
  const width = flow.widthOf(text, style);
  const middle = atFoot ? Math.max(...ends) - 9 : (ends[0]! + ends[1]!) / 2;
  const box = { x: side > 0 ? x + 4 : x - 8 - width, y: middle - 5, width: width + 4, height: 10 };
  flow.draw([
    { path: linesPath([...lines, ends.map((y): Vec2 => [x, y])]), stroke: COLOURS.ink, width: 0.4 },
    { path: boxPath(box), fill: COLOURS.paper },
  ]);
  flow.write(text, box.x + 2, box.y + 0.8, style);
}

function drawSketch(flow: Flow, sketch: Sketch, side: (typeof SIDES)[number], input: PackInput): void {
  const { minX, maxX, minY, maxY } = boundsOf(sketch.points);
  const width = flow.width - AXIS_ROOM.left;
  const besideM = ((maxX - minX) * DIMENSION_ROOM) / (width - 2 * DIMENSION_ROOM - 34);
  const bounds = {
    minX: minX - besideM,
    maxX: maxX + besideM,
    minY: minY - ROUND_WORK_M,
    maxY: maxY + ROUND_WORK_M,
  };
  flow.need(VIEW_ROOM);
  const view = new Viewport(bounds, { x: flow.left + AXIS_ROOM.left, y: flow.y, width, height: MOST_HEIGHT });
  view.draw(flow, [
    ...sideFigure(shipSeen(input.site.vessel, side.across), view, PRINT.size),
    ...sketch.figure(view),
  ]);
  const [leftX, rightX] = [view.at([minX, 0])[0], view.at([maxX, 0])[0]];
  if (sketch.left) drawDimension(flow, view, sketch.left, { workX: leftX, x: leftX - 14 });
  const { right } = sketch;
  right.forEach((each, i) =>
    drawDimension(flow, view, each, {
      workX: rightX,
      x: rightX + 14 * (i + 1),
      atFoot: i < right.length - 1,
    }),
  );
  view.drawAxes(flow, input.units, side.axes);
  flow.y += view.frame.height + AXIS_ROOM.below;
}

const radiusOf = ({ antenna }: Mount): number => (isDish(antenna) ? antenna.diameterM / 2 : 0.15);
const footOf = ({ footing }: Mount): number => footing?.z ?? 0;

function mountSketch({ fitted, planned }: SteelWork<Mount>, across: Across, { units }: PackInput): Sketch {
  const height = (mount: Mount, word: string): Dimension => ({
    fromZ: footOf(mount),
    toZ: mount.at[2],
    text: `${word} ${buildHeight(mount.at[2] - footOf(mount), units)}`,
  });
  const mounts = [fitted, planned].filter((mount) => mount !== undefined);
  const [fromZ, toZ] = [(fitted ?? planned!).at[2], planned!.at[2]];
  const rise = { fromZ, toZ, text: `${toZ > fromZ ? "Up" : "Down"} ${sizeOfRise(toZ - fromZ, units)}` };
  return {
    points: mounts.flatMap((mount): Vec2[] => [
      [across(mount.at) - radiusOf(mount), footOf(mount)],
      [across(mount.at) + radiusOf(mount), mount.at[2] + radiusOf(mount)],
    ]),
    figure: (view) =>
      mounts.flatMap((mount) => {
        const centre = view.at([across(mount.at), mount.at[2]]);
        const post = linesPath([[view.at([across(mount.at), footOf(mount)]), centre]]);
        const paint = mount === planned ? PLANNED : FITTED;
        return [
          { path: post + circlePath(radiusOf(mount) * view.scale, centre), ...paint },
          { path: circlePath(1.6, centre), fill: paint.stroke },
        ];
      }),
    left: fitted && height(fitted, "Now"),
    right: [height(planned!, "New"), ...(fromZ === toZ ? [] : [rise])],
  };
}

function blockSketch({ fitted, planned }: SteelWork<Block>, across: Across, { units }: PackInput): Sketch {
  const ringOf = ({ outline, bottomZ, topZ }: Block) => {
    const { minX, maxX } = boundsOf(outline.map((corner): Vec2 => [across(corner), 0]));
    return rectangleBetween([minX, bottomZ], [maxX, topZ]);
  };
  const height = ({ bottomZ, topZ }: Block, word: string): Dimension => ({
    fromZ: bottomZ,
    toZ: topZ,
    text:
      topZ > bottomZ
        ? `${word} ${buildHeight(topZ - bottomZ, units)}`
        : `${word} z ${buildHeight(topZ, units)}`,
  });
  const blocks = [fitted, planned].filter((block) => block !== undefined);
  return {
    points: blocks.flatMap(ringOf),
    figure: (view) =>
      blocks.map((block, i) => ({
        path: ringsPath([ringOf(block).map(view.at)]),
        ...(fitted && i === 0 ? FITTED : PLANNED),
      })),
    left: fitted && height(fitted, "Now"),
    right: planned ? [height(planned, "New")] : [],
  };
}

/** A row for each layout, under the titles given. */
function writeTable<T>(
  flow: Flow,
  work: SteelWork<T>,
  titles: string[],
  cellsOf: (each: T) => string[],
): void {
  const none = titles.map((_, i) => (i === 0 ? "none" : ""));
  table(
    flow,
    [{ title: "", share: 0.4 }, ...titles.map((title) => ({ title, share: 1 }))],
    [
      ["Now", ...(work.fitted ? cellsOf(work.fitted) : none)],
      ["New", ...(work.planned ? cellsOf(work.planned) : none)].map((text) => strong(text)),
    ],
  );
}

function writeMount(flow: Flow, work: SteelWork<Mount>, input: PackInput, drawn: boolean): void {
  const { site, units } = input;
  const titles = [
    "Along the ship",
    "Across the ship",
    "Centre above its deck",
    `Centre above ${describeDatum(site.vessel)}`,
  ];
  writeTable(flow, work, titles, ({ at, footing }) => [
    buildX(site, at[0], units),
    buildY(at[1], units),
    footing
      ? `${sizeOfRise(at[2] - footing.z, units)} ${at[2] < footing.z ? "below" : "above"} ${footing.name}`
      : "no deck",
    buildHeight(at[2], units),
  ]);
  const movesAcross = work.fitted && work.fitted.at[1] !== work.planned!.at[1];
  for (const side of SIDES.slice(0, drawn ? (movesAcross ? 2 : 1) : 0))
    drawSketch(flow, mountSketch(work, side.across, input), side, input);
}

function writeBlock(flow: Flow, work: SteelWork<Block>, input: PackInput, drawn: boolean): void {
  const { site, units } = input;
  const datum = describeDatum(site.vessel);
  const titles = ["Length", "Width", `Bottom above ${datum}`, `Top above ${datum}`];
  writeTable(flow, work, titles, ({ outline, bottomZ, topZ }) => {
    const { minX, maxX, minY, maxY } = boundsOf(outline);
    const sizes = [maxX - minX, maxY - minY, bottomZ].map((metres) => buildLength(metres, units));
    return [...sizes, buildHeight(topZ, units)];
  });
  const { outline } = (work.planned ?? work.fitted)!;
  const corners = outline.map((corner) => buildPlace(site, corner, units));
  flow.paragraph(`${work.planned ? "New corners" : "Corners"}, in order: ${corners.join("; ")}.`, TEXT.cell);
  for (const side of drawn ? SIDES : []) drawSketch(flow, blockSketch(work, side.across, input), side, input);
}

/** A table and a dimensioned side view for each planned change that a yard builds. */
export function writeSteelProfiles(flow: Flow, input: PackInput): void {
  const { site, units } = input;
  const parts = [
    ...mountsToBuild(site).map((work) => ({
      name: work.name,
      write: (drawn: boolean) => writeMount(flow, work, input, drawn),
    })),
    ...blocksToBuild(site).map((work) => ({
      name: work.name,
      write: (drawn: boolean) => writeBlock(flow, work, input, drawn),
    })),
  ];
  if (parts.length === 0) return;
  flow.section("Steel work: dimensions", VIEW_ROOM + TABLE_ROOM + 70);
  flow.paragraph(
    "Dashed lines show the ship now, and heavy blue lines show the new work. An antenna's height is that of its centre, " +
      "not of its base: take off the maker's distance between the two. Heights are rounded up. Do not build lower. " +
      "If anything is built to other figures, have the ship checked again. These drawings give positions only: the yard " +
      "must design for strength and vibration." +
      (site.frames ? ` ${describeFrames(site.frames, units)}` : "") +
      (parts.length > MOST_DRAWN
        ? ` Only the first ${MOST_DRAWN} of ${parts.length} are drawn. All have their figures.`
        : ""),
    TEXT.cell,
  );
  parts.forEach(({ name, write }, index) => {
    const drawn = index < MOST_DRAWN;
    flow.heading(name, TABLE_ROOM + (drawn ? VIEW_ROOM : 0) - 30);
    write(drawn);
  });
}

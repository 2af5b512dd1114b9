import type { Line } from "../../aloft/describe.ts";
import { nearestOfWork } from "../../aloft/work-space.ts";
import { PRINT } from "../../drawing/areas.ts";
import { groundOf, planFigure, type PlanView } from "../../drawing/deck-plan.ts";
import { boxPath, circlePath, linePath, ringsPath, type Box, type Figure } from "../../drawing/figure.ts";
import { FROM_STARBOARD, shipSeen } from "../../drawing/side-view-ship.ts";
import { sideFigure, type SideView } from "../../drawing/side-view.ts";
import type { Vec2, Vec3 } from "../../geometry/frame.ts";
import { boundsOf } from "../../geometry/polygon.ts";
import { say, type Message } from "../../language/message.ts";
import { formatFrame, frameAtX, xOfFrame } from "../../site/frames.ts";
import type { Site } from "../../site/site.ts";
import type { Vessel } from "../../site/vessel.ts";
import type { Work } from "../../site/work.ts";
import { drawPins } from "../report/labels.ts";
import { COLOURS, TEXT } from "../report/style.ts";
import { tagOf, type Form } from "./form.ts";

const VIEW_HEIGHT = 99;
/** Under a view, for the frame numbers. */
const SCALE_HEIGHT = 10;
const PEN = { ...PRINT, size: 0.3 };
const GAP = 6;
/** More would hide the work. */
const MOST_PINS = 6;
/** A view shows at least this much round the work, so that the place can be recognised. */
const AROUND_M = 18;

interface Side {
  caption: Message;
  /** The ship's axis that runs up the page. */
  axis: 1 | 2;
  /** The ship's corners as seen, and her picture. */
  ship(vessel: Vessel): { corners: Vec2[]; figure(view: SideView & PlanView): Figure };
}

const SIDES: Side[] = [
  {
    caption: say("isolation.fromStarboard"),
    axis: 2,
    ship(vessel) {
      const seen = shipSeen(vessel, FROM_STARBOARD);
      return {
        corners: [...seen.blocks.flatMap(({ ring }) => ring), ...seen.floors.flat()],
        figure: (view) => sideFigure(seen, view, PEN.size),
      };
    },
  },
  {
    caption: say("isolation.fromAbove"),
    axis: 1,
    ship(vessel) {
      const areas = groundOf(vessel);
      return {
        corners: areas.flatMap(({ rings }) => rings.flat()),
        figure: (view) => planFigure(areas, view, PEN),
      };
    },
  },
];

function drawView(form: Form, frame: Box, side: Side, site: Site, work: Work, off: Line[]): void {
  const { axis } = side;
  const seen = (point: Vec3): Vec2 => [point[0], point[axis]];
  const ends = [work.at, work.to ?? work.at].map(seen);
  const { corners, figure } = side.ship(site.vessel);
  const rangeM = axis === 2 ? work.heightRangeM : 0;
  const aroundM = work.reachM + AROUND_M;
  // A place off the ship is shown with the nearest part of her.
  const ship = boundsOf([...corners, ...site.antennas.map(({ position }) => seen(position))]);
  const { minX, minY, maxX, maxY } = boundsOf(
    ends.flatMap(([u, v]): Vec2[] => [
      [u - aroundM, v - aroundM - rangeM],
      [u + aroundM, v + aroundM / 2 + rangeM],
      [u, axis === 1 ? v + aroundM : v],
      [Math.min(u, ship.maxX - AROUND_M), Math.min(v, ship.maxY - AROUND_M)],
      [Math.max(u, ship.minX + AROUND_M), Math.max(v, Math.min(ship.minY + AROUND_M, ship.maxY))],
    ]),
  );
  const scale = Math.min(frame.width / (maxX - minX), frame.height / (maxY - minY));
  const at: PlanView["at"] = ([u, v]): Vec2 => [
    frame.x + frame.width / 2 + (u - (minX + maxX) / 2) * scale,
    frame.y + frame.height / 2 - (v - (minY + maxY) / 2) * scale,
  ];
  const swept = [0, 1, 3, 2].map((i) =>
    at([ends[i >> 1]![0], ends[i >> 1]![1] + (i & 1 ? rangeM : -rangeM)]),
  );
  const reach = { stroke: COLOURS.accent, roundEnds: true };
  const parts: Figure = [
    ...figure({ at, scale }),
    {
      ...reach,
      path: ringsPath([swept]),
      fill: COLOURS.accent,
      width: 2 * work.reachM * scale,
      opacity: 0.25,
    },
    { ...reach, path: linePath(...ends.map(at)), width: 1.4 },
    ...ends.map((end) => ({ path: circlePath(1.8, at(end)), fill: COLOURS.accent })),
  ];
  form.draw([
    { clip: boxPath(frame), parts },
    { path: boxPath(frame), stroke: COLOURS.rule, width: 0.5 },
  ]);
  const pins = off
    .map(({ antenna }, i) => ({
      at: at(seen(antenna.position)),
      mark: "antenna" as const,
      label: tagOf(i),
      gapM: nearestOfWork(work, antenna.position).gapM,
    }))
    .filter(
      ({ at: [x, y] }) =>
        Math.abs(x - frame.x - frame.width / 2) < frame.width / 2 - 3 &&
        Math.abs(y - frame.y - frame.height / 2) < frame.height / 2 - 3,
    );
  drawPins(form, frame, pins.sort((a, b) => a.gapM - b.gapM).slice(0, MOST_PINS));

  const foot = frame.y + frame.height;
  const { frames } = site;
  if (!frames) return;
  for (const share of [-0.33, 0, 0.33]) {
    const nearest = frameAtX(frames, (minX + maxX) / 2 + (share * frame.width) / scale);
    const x = xOfFrame(frames, { ...nearest, offsetM: 0 });
    const [across] = at([x, 0]);
    form.line([across, foot - 3], [across, foot + 1], COLOURS.muted, 0.4);
    form.write(formatFrame(frames, x), across, foot + 1.5, TEXT.tick, 0.5);
  }
}

/** The work and its reach in profile and plan, side by side, with the isolated antennas that are near. Says where it ends. */
export function drawPlace(
  form: Form,
  { x, y, width }: Omit<Box, "height">,
  site: Site,
  work: Work,
  off: Line[],
): number {
  const each = (width - GAP) / 2;
  // The captions are above the frames, where no tag can cover them.
  const top = Math.max(
    ...SIDES.map(({ caption }, i) => form.column(x + i * (each + GAP), y, each, [[caption, TEXT.tick]])),
  );
  for (const [i, side] of SIDES.entries()) {
    const frame = { x: x + i * (each + GAP), y: top + 1, width: each, height: VIEW_HEIGHT };
    drawView(form, frame, side, site, work, off);
  }
  return form.column(x, top + 1 + VIEW_HEIGHT + SCALE_HEIGHT, width, [
    [say("isolation.pictureKey"), TEXT.tick],
  ]);
}

import type { Line } from "../../aloft/describe.ts";
import { nearestOfWork } from "../../aloft/work-space.ts";
import { boxPath, circlePath, linePath, ringsPath, type Box, type Figure } from "../../drawing/figure.ts";
import type { Vec2, Vec3 } from "../../geometry/frame.ts";
import { boundsOf, type Ring } from "../../geometry/polygon.ts";
import { rectangleBetween } from "../../geometry/reshape.ts";
import { formatFrame, frameAtX, xOfFrame } from "../../site/frames.ts";
import type { Site } from "../../site/site.ts";
import type { Work } from "../../site/work.ts";
import type { Flow } from "../report/flow.ts";
import { drawPins } from "../report/labels.ts";
import { COLOURS, TEXT } from "../report/style.ts";
import { tagOf } from "./form.ts";

const VIEW_HEIGHT = 106;
export const PLACE_HEIGHT = VIEW_HEIGHT + 18;
const GAP = 6;
/** More would hide the work. */
const MOST_PINS = 6;
/** A view shows at least this much round the work, so that the place can be recognised. */
const AROUND_M = 18;

/** The ship's outlines as seen from starboard (axis 2) or from above (axis 1). */
function outlinesOf({ vessel: { hull, decks, structures } }: Site, axis: 1 | 2): Ring[] {
  const bodies = [
    ...(hull ? [{ outline: hull.outline, bottomZ: hull.waterlineZ, topZ: hull.topZ }] : []),
    ...decks.map(({ outline, z }) => ({ outline, bottomZ: z, topZ: z })),
    ...structures,
  ];
  if (axis === 1) return bodies.sort((a, b) => a.topZ - b.topZ).map(({ outline }) => outline);
  return bodies.map(({ outline, bottomZ, topZ }) => {
    const { minX, maxX } = boundsOf(outline);
    return rectangleBetween([minX, bottomZ], [maxX, topZ]);
  });
}

function drawView(flow: Flow, frame: Box, axis: 1 | 2, site: Site, work: Work, off: Line[]): void {
  const seen = (point: Vec3): Vec2 => [point[0], point[axis]];
  const ends = [work.at, work.to ?? work.at].map(seen);
  const outlines = outlinesOf(site, axis);
  const rangeM = axis === 2 ? work.heightRangeM : 0;
  const aroundM = work.reachM + AROUND_M;
  // A place off the ship is shown with the nearest part of her.
  const ship = boundsOf([...outlines.flat(), ...site.antennas.map(({ position }) => seen(position))]);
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
  const at = ([u, v]: Vec2): Vec2 => [
    frame.x + frame.width / 2 + (u - (minX + maxX) / 2) * scale,
    frame.y + frame.height / 2 - (v - (minY + maxY) / 2) * scale,
  ];
  const swept = [0, 1, 3, 2].map((i) =>
    at([ends[i >> 1]![0], ends[i >> 1]![1] + (i & 1 ? rangeM : -rangeM)]),
  );
  const reach = { stroke: COLOURS.accent, roundEnds: true };
  const parts: Figure = [
    ...outlines.map((ring) => ({
      path: ringsPath([ring.map(at)]),
      fill: COLOURS.tint,
      stroke: COLOURS.muted,
      width: 0.3,
    })),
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
  flow.draw([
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
  drawPins(flow, frame, pins.sort((a, b) => a.gapM - b.gapM).slice(0, MOST_PINS));

  const foot = frame.y + frame.height;
  flow.write(axis === 2 ? "From starboard, bow →" : "From above, bow →", frame.x + 3, frame.y + 2, TEXT.tick);
  const { frames } = site;
  if (!frames) return;
  for (const share of [-0.33, 0, 0.33]) {
    const nearest = frameAtX(frames, (minX + maxX) / 2 + (share * frame.width) / scale);
    const x = xOfFrame(frames, { ...nearest, offsetM: 0 });
    const [across] = at([x, 0]);
    flow.line([across, foot - 3], [across, foot + 1], COLOURS.muted, 0.4);
    flow.write(formatFrame(frames, x), across, foot + 1.5, TEXT.tick, 0.5);
  }
}

/** The work and its reach in profile and plan, side by side, with the isolated antennas that are near. */
export function drawPlace(
  flow: Flow,
  { x, y, width }: Omit<Box, "height">,
  site: Site,
  work: Work,
  off: Line[],
): void {
  const each = (width - GAP) / 2;
  ([2, 1] as const).forEach((axis, i) =>
    drawView(flow, { x: x + i * (each + GAP), y, width: each, height: VIEW_HEIGHT }, axis, site, work, off),
  );
  flow.write("Blue: the work and its reach. Numbers: the nearest tags.", x, y + PLACE_HEIGHT - 7, TEXT.tick);
}

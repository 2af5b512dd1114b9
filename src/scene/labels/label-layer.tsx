import { circlePath, linesPath, type Box } from "../../drawing/figure.ts";
import { CROSSING, LabelRoom, leaderPoints } from "../../drawing/label-room.ts";
import type { Vec2, Vec3 } from "../../geometry/frame.ts";
import { distance } from "../../geometry/polygon.ts";
import { pixelOf, type Stage } from "../stage.ts";
import { hiddenTest } from "./in-sight.ts";
import type { KeepClear } from "./keep-clear.ts";
import { HIDDEN_NOTE, type Label } from "./label.ts";

export interface PlacedLabel {
  label: Label;
  box: Box;
  /** An SVG path from the label to its subject. Empty when the ship hides that. */
  leader: string;
}

/** The labels as text. `layOutLabels` moves them on each frame, without React. */
export function LabelLayer({ labels }: { labels: Label[] }) {
  return (
    <div className="ship-labels">
      <svg aria-hidden="true">
        <path />
      </svg>
      {labels.map(({ key, text, detail, look, antennaId, minor, onHover, always }) => (
        <div
          key={key}
          className={minor ? "ship-label ship-label-minor" : "ship-label"}
          data-label={key}
          data-antenna-id={onHover ? undefined : antennaId}
          style={{ background: look.fill, color: look.ink, borderColor: look.edge }}
        >
          <b>{text}</b>
          {detail && <span>{detail}</span>}
          {always && <i>{HIDDEN_NOTE}</i>}
        </div>
      ))}
    </div>
  );
}

const MOST_CLEARANCE_PX = 120;
const OPTIONAL_COST_PX = 55;
const SHIP_WORTH_PX = 110;
const HAZARD_WORTH_PX = 260;
const slots = new WeakMap<Element, number>();

const GAP_PX = 3;
const LEADERS_PX = [14, 30, 52, 80, 115, 155, 200, 260];
const SPOT_RADIUS_PX = 9;
const HOVER_PX = 40;
const NARROW_PX = 480;

const hides = ({ x, y, width, height }: Box, [spotX, spotY]: Vec2): boolean =>
  Math.abs(spotX - x - width / 2) < width / 2 + SPOT_RADIUS_PX &&
  Math.abs(spotY - y - height / 2) < height / 2 + SPOT_RADIUS_PX;

/**
 * Puts each label by its subject, clear of the others and of any element marked `data-covers-view`, and
 * off the points of `keepClear` where it can. A label with no room, or no subject in sight, is hidden. Of
 * those that wait for the `pointer`, the nearest is shown.
 */
export function layOutLabels(
  stage: Stage,
  labels: Label[],
  keepClear: KeepClear,
  pointer?: Vec2,
): PlacedLabel[] {
  const surface = stage.surface.current;
  if (!surface) return [];
  const view = stage.rig.size.toArray();
  const origin = surface.getBoundingClientRect();
  const room = new LabelRoom(GAP_PX, { x: 0, y: 0, width: view[0], height: view[1] });
  for (const element of document.querySelectorAll("[data-covers-view]")) {
    const { x, y, width, height } = element.getBoundingClientRect();
    room.take({ x: x - origin.x, y: y - origin.y, width, height });
  }
  const inView = (at: Vec3, offset?: Vec3): Vec2[] => {
    const pixel = pixelOf(stage, at, offset)?.round().toArray();
    return pixel?.every((value, axis) => value >= 0 && value <= view[axis]!) ? [pixel] : [];
  };
  const placesOf = ({ anchors, offsets }: Label) =>
    anchors.flatMap((at) =>
      (offsets ?? [undefined]).flatMap((by) => inView(at, by).map((pixel) => ({ at, by, pixel }))),
    );
  const subjects = labels.map((label) => placesOf(label)[0]?.pixel);
  const gapsPx = subjects.map((at, i) =>
    at && pointer && labels[i]!.onHover ? distance(at, pointer) : Infinity,
  );
  const hovered = gapsPx.indexOf(Math.min(HOVER_PX, ...gapsPx));
  const isHidden = hiddenTest(stage);
  const anchors = labels.map((label, i) => {
    if ((label.onHover && i !== hovered) || (label.wideOnly && view[0] < NARROW_PX)) return undefined;
    const seen = placesOf(label).find(({ at, by }) => !isHidden(at, by, label.radiusM))?.pixel;
    const pixel = seen ?? (label.always ? subjects[i] : undefined);
    return pixel && { pixel, seen: !!seen };
  });
  const worth = (worthPx: number) => (at: Vec2) => ({ at, worthPx });
  const spots = [
    ...keepClear.ship.flatMap((at) => inView(at)).map(worth(SHIP_WORTH_PX)),
    ...keepClear.hazards.flatMap((at) => inView(at)).map(worth(HAZARD_WORTH_PX)),
    ...subjects.filter((at) => at !== undefined).map(worth(HAZARD_WORTH_PX)),
  ];
  const costOf = (box: Box) =>
    spots.reduce((most, { at, worthPx }) => (hides(box, at) ? Math.max(most, worthPx) : most), 0);
  const elements = new Map(
    [...surface.querySelectorAll<HTMLElement>("[data-label]")].map((element) => [
      element.dataset.label,
      element,
    ]),
  );
  for (const [i, { key }] of labels.entries())
    elements.get(key)?.toggleAttribute("data-hidden", anchors[i]?.seen === false);
  const sized = labels.map(({ key }) => {
    const element = elements.get(key);
    return element && { element, size: [element.offsetWidth, element.offsetHeight] as Vec2 };
  });

  const placed = labels.flatMap((label, i): PlacedLabel[] => {
    const shown = sized[i];
    if (!shown) return [];
    const anchor = anchors[i]?.pixel;
    const radius = Math.min(MOST_CLEARANCE_PX, (label.radiusM ?? 0) / stage.rig.metresPerPixel);
    const place =
      anchor &&
      room.find(anchor, shown.size, {
        leaders: LEADERS_PX,
        radius,
        slides: true,
        costOf,
        lastSlot: slots.get(shown.element),
      });
    const fits = place && (!label.optional || place.cost <= OPTIONAL_COST_PX);
    shown.element.style.visibility = fits ? "visible" : "hidden";
    if (!fits) return [];
    const { box, slot } = place;
    slots.set(shown.element, slot);
    shown.element.style.transform = `translate(${Math.round(box.x)}px, ${Math.round(box.y)}px)`;
    room.take(box);
    if (!anchors[i]!.seen) return [{ label, box, leader: "" }];
    const leader = leaderPoints(anchor, box);
    spots.push(...leader.map(worth(CROSSING)));
    return [{ label, box, leader: linesPath([leader]) + circlePath(1.5, anchor) }];
  });
  surface.querySelector(".ship-labels path")?.setAttribute("d", placed.map(({ leader }) => leader).join(""));
  return placed;
}

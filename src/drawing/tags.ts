import type { Vec2 } from "../geometry/frame.ts";
import { contains, distance, type Polygon } from "../geometry/polygon.ts";
import { tagSpotsOf, type PlanView } from "./deck-plan.ts";
import { boxAround, boxPath, circlePath, linesPath, type Box, type Figure } from "./figure.ts";
import { glyph, type GlyphKind } from "./glyphs.ts";
import { INK, OUTLINE_COLOUR, PAPER } from "./inks.ts";
import { holds, LabelRoom, leaderPoints } from "./label-room.ts";

/** A point of a picture, in its own units, with a symbol, a label or both. */
export interface Tag {
  at: Vec2;
  mark?: GlyphKind;
  label?: string;
  /** For a point without a symbol: how far it is from the edge of the area that it names. */
  clearance?: number;
}

interface Setting {
  frame: Box;
  /** Of the lettering. The symbols are sized to suit it. */
  size: number;
  widthOf(text: string, style: { size: number; bold: boolean }): number;
  /** Labels keep off these if they can do so nearby. */
  avoided?: Polygon[];
  /** Never covered. */
  taken?: Box[];
}

/* In sizes of lettering. */
const LEADERS = [0.2, 1, 2, 3.3, 4.8, 6.7];
/** How far a label goes to keep off an area. A symbol's stays close, or it is taken for another's. */
const DETOUR = { symbol: 0.5, area: 3.5 };
const MARK_RADIUS = 0.72;
/** The radius of a glyph at its own size. */
const GLYPH_PX = 14;

/** The tags of restriction zones, and the zones as areas for labels to avoid. */
export const zoneTags = (tagSpots: ReturnType<typeof tagSpotsOf>, { at }: PlanView, scale: number) => ({
  tags: tagSpots.map((spot): Tag => ({
    at: at(spot.at),
    label: spot.zone.label,
    clearance: spot.roomM * scale,
  })),
  avoided: tagSpots.map(({ zone }) => ({
    outline: zone.outline.map(at),
    holes: zone.holes.map((hole) => hole.map(at)),
  })),
});

/**
 * The tags that lie in the frame, each label clear of every symbol and other label. Earlier tags choose first.
 * Also gives the symbols drawn, and how many labels found no room.
 */
export function tagsFigure(tags: Tag[], { frame, size, widthOf, avoided = [], taken = [] }: Setting) {
  const radius = MARK_RADIUS * size;
  const inFrame = tags.filter(({ at }) => holds(frame, boxAround(at, 2 * radius)));
  const shown = inFrame.map((tag): Tag => {
    // A ladder or door has a sign on the very spot, which would hide its symbol.
    const hidden =
      (tag.mark === "ladder" || tag.mark === "door") &&
      inFrame.some((other) => other !== tag && other.mark && distance(other.at, tag.at) < radius);
    return hidden ? { ...tag, at: [tag.at[0] - 2 * radius, tag.at[1]] } : tag;
  });
  const room = new LabelRoom(0.1 * size, frame);
  for (const box of taken) room.take(box);
  for (const { at, mark } of shown) if (mark) room.take(boxAround(at, 2 * radius));
  const onAvoided = ({ x, y, width, height }: Box) =>
    [x, x + width].some((across) => [y, y + height].some((down) => contains(avoided, [across, down])));

  const [leaders, labels]: [Figure, Figure] = [[], []];
  let unlabelled = 0;
  for (const { at, mark, label, clearance = 0 } of shown) {
    if (!label) continue;
    const style = { size: mark ? size : 1.1 * size, bold: !mark };
    const height = (mark ? 1.25 : 1.7) * size;
    const box = room.find(at, [widthOf(label, style) + (mark ? 0.4 : 1) * size, height], {
      leaders: LEADERS.map((each) => each * size),
      radius,
      onAnchor: clearance >= 0.8 * height,
      costOf: (place) => (onAvoided(place) ? DETOUR[mark ? "symbol" : "area"] * size : 0),
    })?.box;
    if (!box) {
      unlabelled++;
      continue;
    }
    room.take(box);
    leaders.push({ path: linesPath([leaderPoints(at, box)]), stroke: INK, width: 0.07 * size });
    if (!mark) leaders.push({ path: circlePath(0.16 * size, at), fill: INK });
    const middle: Vec2 = [box.x + box.width / 2, box.y + height / 2 + 0.36 * style.size];
    labels.push(
      { path: boxPath(box, 0.3 * size), fill: mark ? PAPER : OUTLINE_COLOUR },
      { text: label, at: middle, ...style, colour: mark ? INK : PAPER, anchor: "middle" },
    );
  }
  const symbols = shown
    .toReversed()
    .flatMap(({ at, mark }) => (mark ? glyph(mark, at, radius / GLYPH_PX) : []));
  const figure: Figure = [...leaders, ...symbols, ...labels];
  return { figure, marks: shown.flatMap(({ mark }) => mark ?? []), unlabelled };
}

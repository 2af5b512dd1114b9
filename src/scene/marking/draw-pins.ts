import { boxPath, type Figure } from "../../drawing/figure.ts";
import { glyph, GLYPHS, inKeyOrder } from "../../drawing/glyphs.ts";
import { INK, PAPER } from "../../drawing/inks.ts";
import type { Deck } from "../../site/vessel.ts";
import { paintFigure } from "../../widgets/figure-canvas.ts";
import type { Marks } from "../../widgets/marking/marks.ts";
import { arrangePins, dropPx, shownWith } from "../../widgets/marking/pins.ts";
import { pixelOf, type Stage } from "../stage.ts";

const CROWDED_SCALE = 0.45;
const KEY_ROW_PX = 22;

/** Draws the pins and their key on a saved picture of the view. */
export function drawPins(
  context: CanvasRenderingContext2D,
  stage: Stage,
  marks: Marks,
  isolated: Deck | undefined,
): void {
  const { pins } = shownWith(marks, isolated);
  const placed = arrangePins(pins, marks.selectedKey, ({ at }) => pixelOf(stage, at)?.toArray());
  const faces = [...placed].reverse().map(([{ kind, text }, { pixel, fit }]) => {
    const scale = fit === "crowded" ? CROWDED_SCALE : 1;
    const downPx = dropPx(kind) * (fit === "flipped" ? -1 : scale);
    return {
      at: pixel,
      parts: [
        { path: `M0 0v${downPx}`, stroke: INK },
        glyph(kind, [0, downPx], scale, scale < 1 ? "" : text),
      ],
    };
  });
  const key = inKeyOrder(pins.map(({ kind }) => kind)).flatMap((kind, row): Figure => {
    const y = 8 + row * KEY_ROW_PX;
    return [
      { path: boxPath({ x: 8, y, width: 260, height: KEY_ROW_PX }), fill: PAPER },
      glyph(kind, [22, y + 11], 0.6),
      { text: GLYPHS[kind].name, at: [38, y + 15], size: 12, colour: INK },
    ];
  });
  const { x: width, y: height } = stage.rig.size;
  paintFigure(context, [{ clip: boxPath({ x: 0, y: 0, width, height }), parts: [...faces, ...key] }]);
}

import type { Deck } from "../../site/vessel.ts";
import { pixelOf, type Stage } from "../stage.ts";
import { BARRIER_COLOUR, kindsIn, PIN_LOOKS } from "../../widgets/marking/glyph.tsx";
import type { Marks, PinKind } from "../../widgets/marking/marks.ts";
import { arrangePins, dropPx, shownWith } from "../../widgets/marking/pins.ts";

type Context = CanvasRenderingContext2D;

const CROWDED_SCALE = 0.45;
const KEY_ROW_PX = 22;

function drawFace(context: Context, kind: PinKind, [x, y]: [number, number], scale: number, text = ""): void {
  const { shape, colour, ink, drawing } = PIN_LOOKS[kind];
  context.save();
  context.transform(scale, 0, 0, scale, x, y);
  context.fillStyle = colour;
  context.fill(new Path2D(shape));
  context.stroke(new Path2D(shape + (drawing ?? "")));
  Object.assign(context, { fillStyle: ink, textAlign: "center", font: "700 11px system-ui, sans-serif" });
  context.fillText(text, 0, 0.5);
  context.restore();
}

/** Draws the pins and their key on a saved picture of the view. */
export function drawPins(context: Context, stage: Stage, marks: Marks, isolated: Deck | undefined): void {
  const { pins } = shownWith(marks, isolated);
  const placed = arrangePins(pins, marks.selectedKey, ({ at }) => pixelOf(stage, at)?.toArray());
  context.save();
  context.beginPath();
  context.rect(0, 0, stage.rig.size.x, stage.rig.size.y);
  context.clip();
  Object.assign(context, {
    strokeStyle: BARRIER_COLOUR,
    textBaseline: "middle",
    font: "12px system-ui, sans-serif",
  });
  for (const [
    { kind, text },
    {
      pixel: [x, y],
      fit,
    },
  ] of [...placed].reverse()) {
    const scale = fit === "crowded" ? CROWDED_SCALE : 1;
    const downPx = dropPx(kind) * (fit === "flipped" ? -1 : scale);
    context.stroke(new Path2D(`M${x} ${y}v${downPx}`));
    drawFace(context, kind, [x, y + downPx], scale, fit === "crowded" ? "" : text);
  }
  for (const [row, kind] of kindsIn(pins).entries()) {
    const y = 8 + (row + 0.5) * KEY_ROW_PX;
    context.fillStyle = "#ffffff";
    context.fillRect(8, y - KEY_ROW_PX / 2, 210, KEY_ROW_PX);
    drawFace(context, kind, [22, y], 0.6);
    context.fillStyle = BARRIER_COLOUR;
    context.fillText(PIN_LOOKS[kind].name, 38, y);
  }
  context.restore();
}

import type { CadPage } from "../../../import/cad/cad-pages.ts";
import { flatten, type CadText } from "../../../import/cad/flatten.ts";
import { LINE_SPACING } from "../../../import/cad/framing.ts";
import { sheetSize } from "./sheet-image.ts";

type Context = OffscreenCanvasRenderingContext2D;

const LINE_WIDTH_PX = 1.5;
const CURVE_TOLERANCE_PX = 0.2;
/** Text is set at this size and then scaled. */
const FONT_PX = 100;
const CAPITAL_PX = 72;
/** CAD fonts are often narrower than this one, so a line may run a little over before it is broken. */
const WRAP_ALLOWANCE = 1.25;

function wrapped(context: Context, paragraph: string, widthPx: number): string[] {
  const lines: string[] = [];
  for (const word of paragraph.split(" ")) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && context.measureText(longer).width <= widthPx) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

function paintText(context: Context, { paragraphs, across, down, wrapWidth, transform }: CadText): void {
  const lines = wrapWidth
    ? paragraphs.flatMap((text) => wrapped(context, text, wrapWidth * CAPITAL_PX * WRAP_ALLOWANCE))
    : paragraphs;
  const height = 1 + (lines.length - 1) * LINE_SPACING;
  context.save();
  context.setTransform(...transform);
  context.scale(1 / CAPITAL_PX, -1 / CAPITAL_PX);
  context.textAlign = across === 0 ? "left" : across === 1 ? "right" : "center";
  lines.forEach((line, i) => context.fillText(line, 0, (1 + i * LINE_SPACING - down * height) * CAPITAL_PX));
  context.restore();
}

/** A page as black lines on white, at one scale in x and y. */
export function paintPage(page: CadPage): OffscreenCanvas {
  const [left, bottom, right, top] = page.frame;
  const { widthPx, heightPx, scale } = sheetSize(right - left, top - bottom);
  const canvas = new OffscreenCanvas(widthPx, heightPx);
  const context = canvas.getContext("2d", { willReadFrequently: true })!;
  context.fillStyle = "#fff";
  context.fillRect(0, 0, widthPx, heightPx);
  context.fillStyle = "#000";
  context.font = `${FONT_PX}px Arial, "Liberation Sans", sans-serif`;
  context.lineWidth = LINE_WIDTH_PX;
  context.lineCap = context.lineJoin = "round";
  // Worked out here, since a canvas has too few digits for a drawing that lies far from its origin.
  const column = (x: number) => (x - left) * scale;
  const row = (y: number) => (top - y) * scale;
  flatten(page, CURVE_TOLERANCE_PX / scale, {
    lines(lines) {
      for (const line of lines) {
        context.beginPath();
        context.moveTo(column(line[0]!), row(line[1]!));
        // A line of no length is not painted, and a point must show as a dot.
        context.lineTo(column(line[0]!) + 0.01, row(line[1]!));
        for (let i = 2; i < line.length; i += 2) context.lineTo(column(line[i]!), row(line[i + 1]!));
        context.stroke();
      }
    },
    text({ transform: [a, b, c, d, x, y], ...layout }) {
      const transform: CadText["transform"] = [
        a * scale,
        -b * scale,
        c * scale,
        -d * scale,
        column(x),
        row(y),
      ];
      paintText(context, { ...layout, transform });
    },
  });
  return canvas;
}

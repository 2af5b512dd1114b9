import { HAZARD_LOOKS } from "../exposure/hazard-state.ts";
import { HEAT_GRADIENT, HEAT_STOPS } from "../widgets/heat-scale.ts";
import type { PlacedLabel } from "./labels/label-layer.tsx";
import { HEAT_TITLE, QUIET_NOTE, type LegendRow } from "../widgets/legend-rows.ts";
import { SWATCH, swatchPath } from "../widgets/swatch.ts";

export interface Picture {
  /** Just rendered: a WebGL canvas is blank once the browser has shown it. */
  canvas: HTMLCanvasElement;
  caption: string[];
  labels: PlacedLabel[];
  legend: LegendRow[];
  heat: boolean;
  quietZones: boolean;
  /** Draws more over the view, in the view's own pixels. */
  overlay?: (context: Context) => void;
  scale?: { text: string; widthPx: number };
}

type Context = CanvasRenderingContext2D;

const PIXEL_RATIO = 2;
const MARGIN = 12;
const LINE = 20;
const INK = "#17232e";
const fontOf = (weight: number, sizePx = 12) =>
  `${weight} ${sizePx}px system-ui, "Segoe UI", Roboto, "Liberation Sans", sans-serif`;

function write(context: Context, text: string, x: number, y: number, font = fontOf(400), ink = INK): void {
  Object.assign(context, { font, fillStyle: ink, textBaseline: "middle" });
  context.fillText(text, x, y);
}

/** Breaks text at spaces into lines that fit, in the context's present font. */
function wrap(context: Context, text: string, widthPx: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(/\s+/)) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && context.measureText(longer).width <= widthPx) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

function drawLabel(context: Context, { label, box }: PlacedLabel): void {
  context.save();
  Object.assign(context, { fillStyle: label.look.fill, strokeStyle: label.look.edge });
  context.beginPath();
  context.roundRect(box.x, box.y, box.width, box.height, 4);
  context.fill();
  context.stroke();
  context.clip();
  const [x, y] = label.minor ? [box.x + 5, box.y + 9] : [box.x + 7, box.y + 10];
  write(context, label.text, x, y, label.minor ? fontOf(400, 11) : fontOf(600), label.look.ink);
  write(context, label.detail ?? "", x, y + 15, fontOf(400, label.minor ? 11 : 12), label.look.ink);
  context.restore();
}

/** Draws from the origin downward. */
function drawLegend(context: Context, { legend, heat, quietZones }: Picture): void {
  for (const [row, { state, label, limit }] of legend.entries()) {
    context.save();
    context.translate(0, row * LINE);
    Object.assign(context, { fillStyle: HAZARD_LOOKS[state].colour, strokeStyle: HAZARD_LOOKS[state].ink });
    context.fillRect(0, 0, SWATCH.width, SWATCH.height);
    context.stroke(new Path2D(swatchPath(state)));
    write(context, limit ? `${label}, ${limit}` : label, SWATCH.width + 8, SWATCH.height / 2);
    context.restore();
  }
  const [x, widthPx] = [290, 200];
  if (quietZones) write(context, QUIET_NOTE, x, 6);
  if (!heat) return;
  const gradient = context.createLinearGradient(x, 0, x + widthPx, 0);
  for (const { offset, colour } of HEAT_GRADIENT) gradient.addColorStop(offset, colour);
  for (const [i, { ratio }] of HEAT_STOPS.entries()) {
    const share = i / (HEAT_STOPS.length - 1);
    const text = String(ratio * 100);

    write(context, text, x + share * widthPx - context.measureText(text).width / 2, 2 * LINE + 6);
  }
  write(context, HEAT_TITLE, x, 6);
  context.fillStyle = gradient;
  context.fillRect(x, LINE, widthPx, SWATCH.height);
}

/** The caption, the view with its labels and scale, and the legend below, as one image. */
export function composePng(picture: Picture): Promise<Blob> {
  const { clientWidth: viewWidth, clientHeight: viewHeight } = picture.canvas;
  const width = Math.max(viewWidth, 560);
  const sheet = document.createElement("canvas");
  const context = sheet.getContext("2d")!;
  const lines = picture.caption.flatMap((paragraph, i) => {
    const font = (context.font = i === 0 ? fontOf(600, 15) : fontOf(400, 13));
    return wrap(context, paragraph, width - 2 * MARGIN).map((text) => ({ text, font }));
  });
  const top = lines.length > 0 ? lines.length * LINE + 2 * MARGIN : 0;
  const height = top + viewHeight + picture.legend.length * LINE + 1.5 * MARGIN;
  Object.assign(sheet, { width: width * PIXEL_RATIO, height: height * PIXEL_RATIO });
  context.scale(PIXEL_RATIO, PIXEL_RATIO);
  context.fillStyle = "#ffffff";
  context.fillRect(0, 0, width, height);
  lines.forEach(({ text, font }, i) => write(context, text, MARGIN, MARGIN + (i + 0.5) * LINE, font));

  context.translate(0, top);
  context.drawImage(picture.canvas, 0, 0, viewWidth, viewHeight);
  context.strokeStyle = INK;
  for (const { leader } of picture.labels) context.stroke(new Path2D(leader));
  for (const label of picture.labels) drawLabel(context, label);
  picture.overlay?.(context);
  if (picture.scale) {
    context.stroke(new Path2D(`M${MARGIN} ${viewHeight - 28}v16h${picture.scale.widthPx}v-16`));
    write(context, picture.scale.text, MARGIN + 8, viewHeight - 22, fontOf(600));
  }
  context.translate(MARGIN, viewHeight + MARGIN);
  drawLegend(context, picture);

  return new Promise((resolve, reject) =>
    sheet.toBlob((blob) =>
      blob ? resolve(blob) : reject(new Error("The browser could not make the picture.")),
    ),
  );
}

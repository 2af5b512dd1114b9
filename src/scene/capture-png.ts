import { boxPath, type Figure, type Group, type Lettering } from "../drawing/figure.ts";
import { INK } from "../drawing/inks.ts";
import { wrap } from "../drawing/line-breaks.ts";
import { fontOf, paintFigure } from "../widgets/figure-canvas.ts";
import { HEAT_GRADIENT, HEAT_STOPS } from "../widgets/heat-scale.ts";
import type { PlacedLabel } from "./labels/label-layer.tsx";
import { HIDDEN_NOTE } from "./labels/label.ts";
import { HEAT_TITLE, type LegendRow } from "../widgets/legend-rows.ts";
import { SWATCH } from "../widgets/swatch.ts";

export interface Picture {
  /** Just rendered: a WebGL canvas is blank once the browser has shown it. */
  canvas: HTMLCanvasElement;
  caption: string[];
  labels: PlacedLabel[];
  legend: LegendRow[];
  heat: boolean;

  /** Draws more over the view, in the view's own pixels. */
  overlay?: (context: Context) => void;
  scale?: { text: string; widthPx: number };
}

type Context = CanvasRenderingContext2D;

const PIXEL_RATIO = 2;
const MARGIN = 12;
const LINE = 20;

/** `y` is the middle of the line. */
const line = (text: string, x: number, y: number, style?: Partial<Lettering>): Lettering => ({
  text,
  at: [x, y + 4],
  size: 12,
  colour: INK,
  ...style,
});

function labelFigure({ label: { text, detail = "", look, minor }, box, leader }: PlacedLabel): Figure {
  const path = boxPath(box, 4);
  const [x, y] = minor ? [box.x + 5, box.y + 9] : [box.x + 7, box.y + 10];
  const style = { size: minor ? 11 : 12, colour: look.ink };
  const lines = [text, detail, leader ? "" : HIDDEN_NOTE].filter(Boolean);
  return [
    { path, fill: look.fill, stroke: look.edge },
    {
      clip: path,
      parts: lines.map((each, i) => line(each, x, y + 15 * i, { ...style, bold: !minor && !i })),
    },
  ];
}

const COLUMN_PX = 270;
const COLUMNS = 2;
const legendLines = ({ legend, heat }: Picture): number =>
  Math.ceil(legend.length / COLUMNS) + (heat ? 3 : 0);

/** Draws from the origin downward. */
function drawLegend(context: Context, { legend, heat }: Picture): void {
  const [x, widthPx] = [MARGIN, 200];
  paintFigure(
    context,
    legend.map(({ sample, text }, i): Group => ({
      at: [(i % COLUMNS) * COLUMN_PX, Math.floor(i / COLUMNS) * LINE],
      parts: [...(sample ?? []), line(text, sample ? SWATCH.width + 8 : 0, SWATCH.height / 2)],
    })),
  );
  context.translate(0, Math.ceil(legend.length / COLUMNS) * LINE);
  paintFigure(context, [
    line(heat ? HEAT_TITLE : "", x, 6),
    ...(heat ? HEAT_STOPS : []).map(({ ratio }, i) =>
      line(String(ratio * 100), x + (i * widthPx) / (HEAT_STOPS.length - 1), 2 * LINE + 6, {
        anchor: "middle",
      }),
    ),
  ]);
  if (!heat) return;
  const gradient = context.createLinearGradient(x, 0, x + widthPx, 0);
  for (const { offset, colour } of HEAT_GRADIENT) gradient.addColorStop(offset, colour);
  context.fillStyle = gradient;
  context.fillRect(x, LINE, widthPx, SWATCH.height);
}

/** The caption, the view with its labels and scale, and the legend below, as one image. */
export function composePng(picture: Picture): Promise<Blob> {
  const { clientWidth: viewWidth, clientHeight: viewHeight } = picture.canvas;
  const width = Math.max(viewWidth, 680);
  const sheet = document.createElement("canvas");
  const context = sheet.getContext("2d")!;
  const lines = picture.caption.flatMap((paragraph, i) => {
    const style = { size: i === 0 ? 15 : 13, bold: i === 0 };
    context.font = fontOf(style);
    const widthOf = (text: string) => context.measureText(text).width;
    return wrap(paragraph, width - 2 * MARGIN, widthOf).map((text) => ({ text, style }));
  });
  const top = lines.length > 0 ? lines.length * LINE + 2 * MARGIN : 0;
  const height = top + viewHeight + legendLines(picture) * LINE + 1.5 * MARGIN;
  Object.assign(sheet, { width: width * PIXEL_RATIO, height: height * PIXEL_RATIO });
  context.scale(PIXEL_RATIO, PIXEL_RATIO);
  context.fillStyle = "#ffffff";
  context.fillRect(0, 0, width, height);
  paintFigure(
    context,
    lines.map(({ text, style }, i) => line(text, MARGIN, MARGIN + (i + 0.5) * LINE, style)),
  );

  context.translate(0, top);
  context.drawImage(picture.canvas, 0, 0, viewWidth, viewHeight);
  const { labels, overlay, scale } = picture;
  paintFigure(context, [
    ...labels.map(({ leader }) => ({ path: leader, stroke: INK })),
    ...labels.flatMap(labelFigure),
  ]);
  overlay?.(context);
  if (scale)
    paintFigure(context, [
      { path: `M${MARGIN} ${viewHeight - 28}v16h${scale.widthPx}v-16`, stroke: INK },
      line(scale.text, MARGIN + 8, viewHeight - 22, { bold: true }),
    ]);
  context.translate(MARGIN, viewHeight + MARGIN);
  drawLegend(context, picture);

  return new Promise((resolve, reject) =>
    sheet.toBlob((blob) =>
      blob ? resolve(blob) : reject(new Error("The browser could not make the picture.")),
    ),
  );
}

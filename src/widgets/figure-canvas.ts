import type { Figure, Lettering } from "../drawing/figure.ts";
import { SCRIPT_FAMILY } from "../fonts/family.ts";

export const fontOf = ({ size, bold, italic }: Pick<Lettering, "size" | "bold" | "italic">): string =>
  `${italic ? "italic " : ""}${bold ? 700 : 400} ${size}px "${SCRIPT_FAMILY}", system-ui, "Segoe UI", Roboto, "Liberation Sans", sans-serif`;

/** Paints a figure on a canvas, and leaves the context as it was. */
export function paintFigure(context: CanvasRenderingContext2D, figure: Figure): void {
  for (const part of figure) {
    context.save();
    if ("parts" in part) {
      const { at = [0, 0], scale = 1, clip } = part;
      context.transform(scale, 0, 0, scale, at[0], at[1]);
      if (clip) context.clip(new Path2D(clip), "evenodd");
      paintFigure(context, part.parts);
    } else if ("path" in part) {
      const { fill, stroke, width = 1, dash = [], roundEnds, opacity = 1 } = part;
      const path = new Path2D(part.path);
      Object.assign(context, { fillStyle: fill, strokeStyle: stroke, globalAlpha: opacity });
      Object.assign(context, { lineWidth: width, lineJoin: "round", lineCap: roundEnds ? "round" : "butt" });
      context.setLineDash(dash);
      if (fill) context.fill(path, "evenodd");
      if (stroke) context.stroke(path);
    } else {
      const textAlign = part.anchor === "middle" ? "center" : (part.anchor ?? "start");
      Object.assign(context, {
        font: fontOf(part),
        fillStyle: part.colour,
        textAlign,
        textBaseline: "alphabetic",
      });
      context.fillText(part.text, ...part.at);
    }
    context.restore();
  }
}

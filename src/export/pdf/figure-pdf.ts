import type { Figure } from "../../drawing/figure.ts";
import type { Pdf } from "./document.ts";

const LEFT_SHARE = { start: 0, middle: 0.5, end: 1 };

/** Draws a figure on the current page, in points. */
export function printFigure(pdf: Pdf, figure: Figure): void {
  const { doc } = pdf;
  for (const part of figure) {
    doc.save();
    if ("parts" in part) {
      const { at = [0, 0], scale = 1, clip } = part;
      doc.transform(scale, 0, 0, scale, at[0], at[1]);
      if (clip) doc.path(clip).clip("even-odd");
      printFigure(pdf, part.parts);
    } else if ("path" in part) {
      const { path, fill, stroke, width = 1, dash, roundEnds, opacity } = part;
      if (opacity !== undefined) doc.opacity(opacity);
      if (fill) doc.fillColor(fill);
      if (stroke) doc.strokeColor(stroke).lineWidth(width).lineJoin("round");
      if (roundEnds) doc.lineCap("round");
      if (dash) doc.dash(dash[0], { space: dash[1] });
      if (path && fill) doc.path(path)[stroke ? "fillAndStroke" : "fill"]("even-odd");
      else if (path && stroke) doc.path(path).stroke();
    } else {
      const { text, at, colour, anchor = "start" } = part;
      doc.fillColor(colour);
      pdf.print(text, at[0] - LEFT_SHARE[anchor] * pdf.widthOf(text, part), at[1], part);
    }
    doc.restore();
  }
}

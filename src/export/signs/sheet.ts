import { boxPath } from "../../drawing/figure.ts";
import { SignFace } from "../../drawing/sign-face.ts";
import { INK } from "../../drawing/sign-symbols.ts";
import type { Message } from "../../language/message.ts";
import type { Speaker } from "../../language/speaker.ts";
import type { Pdf } from "../pdf/document.ts";
import { printFigure } from "../pdf/figure-pdf.ts";

/** In points: clear of what an office printer cannot reach. */
const MARGIN = 26;
const SMALL_PRINT = 26;

/** A sign or a label on a page of its own. */
export class Sheet extends SignFace {
  readonly doc: Pdf["doc"];

  constructor(pdf: Pdf, bookmark: string, speaker: Speaker, stamped: boolean) {
    const doc = pdf.doc.addPage();
    const { width, height } = doc.page;
    // Two signal words fill their panel, so a stamp needs room above it.
    const y = MARGIN + (stamped && speaker.tag ? 10 : 0);
    super(
      { x: MARGIN, y, width: width - 2 * MARGIN, height: height - y - MARGIN - SMALL_PRINT },
      (text, bold) => pdf.widthOf(text, { size: 1, bold }),
      (...parts) => printFigure(pdf, parts),
      speaker,
    );
    this.doc = doc;
    doc.outline.addItem(bookmark);
  }

  /** The number and two lines under the border. */
  smallPrint(number: string, lines: [string, string]): void {
    const { x, y, width, height } = this.edge;
    const below = { x: x + 4, y: y + height + 5, width: 60, height: SMALL_PRINT };
    this.text(number, below, { size: 15, font: "bold" });
    for (const [i, line] of lines.entries()) {
      const box = { x: below.x + 60, y: below.y + i * 14, width: width - 68, height: 14 };
      this.text(line, box, { size: 8.5, align: "right" });
    }
  }

  /** A strip across the top of the border, where it hides nothing and cannot be trimmed off. */
  stamp(words: Message): void {
    const box = this.band(this.edge.y - (this.twoLanguages ? 21 : 9), 24);
    this.draw({ path: boxPath(box), fill: "#ffffff", stroke: INK, width: 1.5 });
    const inner = { x: box.x + 6, y: box.y + 2, width: box.width - 12, height: box.height - 4 };
    this.text(words, inner, { size: 11, font: "bold", align: "center" });
  }
}

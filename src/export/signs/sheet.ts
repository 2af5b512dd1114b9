import { SIGN_LOOKS } from "../../marking/describe.ts";
import type { SignLevel } from "../../site/marking.ts";
import type { Pdf } from "../pdf/document.ts";
import { ALERT_SYMBOL, RF_SYMBOL, SYMBOL_YELLOW } from "./symbols.ts";
import { IMPLANT_CAUTION } from "./wording.ts";

/* The parts that signs and labels share. Lengths are in points. */

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

interface Lettering {
  size: number;
  font?: "regular" | "bold";
  align?: "left" | "center" | "right";
  colour?: string;
}

export const INK = "#000000";
/** Clear of what an office printer cannot reach. */
const MARGIN = 26;
const BORDER = 5;
const PADDING = 22;
const SMALL_PRINT = 26;
const SMALLEST_TYPE = 6;
const ROW = 42;

/** One page: a sign or a label. */
export class Sheet {
  readonly doc: Pdf["doc"];
  /** Whether any text had to be cut short to fit. */
  cutShort = false;
  private readonly pdf: Pdf;
  private readonly frame: Box;

  constructor(pdf: Pdf, bookmark: string) {
    this.pdf = pdf;
    this.doc = pdf.doc.addPage();
    this.doc.outline.addItem(bookmark);
    const { width, height } = this.doc.page;
    this.frame = {
      x: MARGIN,
      y: MARGIN,
      width: width - 2 * MARGIN,
      height: height - 2 * MARGIN - SMALL_PRINT,
    };
  }

  /** A band across the sign, inside its padding. */
  band(y: number, height: number, indent = 0): Box {
    return { x: this.frame.x + PADDING + indent, y, width: this.frame.width - 2 * PADDING - indent, height };
  }

  /** Sets text in the middle of a box's height, as large as fits up to `size`, and returns where it starts. */
  text(words: string, box: Box, { size, font = "regular", align = "left", colour = INK }: Lettering): number {
    const text = this.pdf.printable(words);
    const doc = this.doc.font(font).fillColor(colour);
    const options = { width: box.width, align };
    const heightAt = (points: number) => doc.fontSize(points).heightOfString(text, options);
    while (size > SMALLEST_TYPE && heightAt(size) > box.height) size = Math.max(SMALLEST_TYPE, size * 0.95);
    const spare = box.height - heightAt(size);
    if (spare < 0) this.cutShort = true;
    const limit = spare < 0 ? { height: box.height, ellipsis: true } : {};
    const top = box.y + Math.max(0, spare) / 2;
    doc.text(text, box.x, top, { ...options, ...limit });
    return top;
  }

  /** Draws the border and the signal word's panel, and returns where the panel ends. */
  header(level: SignLevel, height: number): number {
    const { doc, frame } = this;
    const { word, colour, ink } = SIGN_LOOKS[level];
    const outline = () => doc.roundedRect(frame.x, frame.y, frame.width, frame.height, 16);
    doc.save();
    outline().clip().rect(frame.x, frame.y, frame.width, height).fill(colour).restore();
    outline().lineWidth(BORDER).stroke(INK);
    this.rule(frame.y + height, BORDER);

    const size = height * 0.62;
    // DejaVu's capitals are 0.73 of the type size.
    const capitals = size * 0.73;
    const baseline = frame.y + (height + capitals) / 2;
    const alertScale = level === "notice" ? 0 : (capitals * 1.15) / ALERT_SYMBOL.height;
    const alertWidth = 118 * alertScale;
    const x = frame.x + (frame.width - alertWidth - doc.font("bold").fontSize(size).widthOfString(word)) / 2;
    if (alertScale > 0) {
      doc
        .save()
        .translate(x, baseline - ALERT_SYMBOL.height * alertScale)
        .scale(alertScale);
      doc.path(ALERT_SYMBOL.path).fill(ink, "even-odd").restore();
    }
    const style = { baseline: "alphabetic", lineBreak: false, oblique: level === "notice" } as const;
    doc.fillColor(ink).text(word, x + alertWidth, baseline, style);
    return frame.y + height;
  }

  /** The RF symbol, as tall as the box and centred in it. */
  symbol({ x, y, width, height }: Box): void {
    const scale = height / RF_SYMBOL.height;
    const doc = this.doc
      .save()
      .translate(x + width / 2 - 50 * scale, y)
      .scale(scale);
    doc.lineJoin("round").lineCap("round");
    doc.path(RF_SYMBOL.triangle).lineWidth(RF_SYMBOL.triangleStroke).fillAndStroke(SYMBOL_YELLOW, INK);
    doc.path(RF_SYMBOL.mast).fill(INK);
    doc.path(RF_SYMBOL.waves).lineWidth(RF_SYMBOL.waveStroke).stroke(INK).restore();
  }

  /** Centred capitals on two lines of about equal length. */
  headline(words: string, top: number, height: number): void {
    const gaps = [...words.matchAll(/ /g)].map(({ index }) => index);
    const offCentre = (index: number) => Math.abs(index - words.length / 2);
    const gap = gaps.reduce((a, b) => (offCentre(b) < offCentre(a) ? b : a));
    for (const [i, line] of [words.slice(0, gap), words.slice(gap + 1)].entries()) {
      const box = this.band(top + (i * height) / 2, height / 2);
      this.text(line.toUpperCase(), box, { size: height * 0.42, font: "bold", align: "center" });
    }
  }

  /** Each item gets an equal share of the height. */
  bullets(items: string[], top: number, height: number, size: number): void {
    const each = height / items.length;
    for (const [i, item] of items.entries()) {
      const box = this.band(top + i * each, each, size);
      const y = this.text(item, box, { size });
      this.doc.rect(box.x - size, y + size * 0.42, size * 0.4, size * 0.4).fill(INK);
    }
  }

  /** Draws the implant caution, the source, the contact and the small print, and returns where they start. */
  footer(source: string, contact: string | undefined, number: string, smallPrint: [string, string]): number {
    const { frame } = this;
    const bottom = frame.y + frame.height;
    const top = bottom - 3 * ROW - 4;
    const rows = [
      ["Implants", IMPLANT_CAUTION],
      ["Source", source],
      ["Contact", contact],
    ] as const;
    for (const [i, [title, words]] of rows.entries()) {
      const y = top + i * ROW;
      const box = this.band(y + 3, ROW - 6, 84);
      this.rule(y, i === 0 ? 2.5 : 0.75);
      this.text(title, this.band(y, ROW), { size: 14, font: "bold" });
      if (words) this.text(words, box, { size: i === 0 ? 13 : 17, font: i === 2 ? "bold" : "regular" });
      else
        this.doc
          .moveTo(box.x, y + ROW - 7)
          .lineTo(box.x + box.width, y + ROW - 7)
          .stroke(INK);
    }
    const below = { x: frame.x + 4, y: bottom + 5, width: 60, height: SMALL_PRINT };
    this.text(number, below, { size: 15, font: "bold" });
    for (const [i, line] of smallPrint.entries()) {
      const box = { x: below.x + 60, y: below.y + i * 14, width: frame.width - 68, height: 14 };
      this.text(line, box, { size: 8.5, align: "right" });
    }
    return top;
  }

  /** A strip across the top of the border, where it hides nothing and cannot be trimmed off. */
  stamp(words: string): void {
    const box = this.band(this.frame.y - 9, 24);
    this.doc.rect(box.x, box.y, box.width, box.height).lineWidth(1.5).fillAndStroke("#ffffff", INK);
    const inner = { x: box.x + 6, y: box.y + 5, width: box.width - 12, height: box.height - 10 };
    this.text(words, inner, { size: 11, font: "bold", align: "center" });
  }

  private rule(y: number, thickness: number): void {
    const { x, width } = this.frame;
    this.doc
      .moveTo(x, y)
      .lineTo(x + width, y)
      .lineWidth(thickness)
      .stroke(INK);
  }
}

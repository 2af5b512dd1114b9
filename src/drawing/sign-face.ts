import type { SignWording } from "../marking/sign-wording.ts";
import { SIGN_LOOKS, tierOfSign } from "../marking/describe.ts";
import type { SignLevel } from "../site/marking.ts";
import { areaSample } from "./areas.ts";
import { boxPath, type Box, type Figure } from "./figure.ts";
import { fitText, lineHeightOf, type Measure } from "./fit-text.ts";
import { ALERT_PATH, INK, RF_SYMBOL, SYMBOL_HEIGHT } from "./sign-symbols.ts";

export const HAZARD_NAME = "Radio-frequency energy";

export const IMPLANT_CAUTION =
  "Pacemaker or other medical implant? It may be affected even below the limits. Keep away and ask for advice.";

export interface TextStyle {
  size: number;
  font?: "regular" | "bold";
  align?: "left" | "center" | "right";
}

const BORDER = 5;
const CORNER = 16;
const ZONE_BORDER = 22;
const PADDING = 22;
const ROW = 42;
/** A long list of sources gets a taller row, up to this, before its type goes below `SOURCE_SIZE`. */
const MOST_SOURCE_ROW = 150;
const SOURCE_SIZE = 12;
const ANCHORS = { left: ["start", 0], center: ["middle", 0.5], right: ["end", 1] } as const;

/** Lays out a sign or a label as a figure, for paper and screen alike. Sizes suit a frame about 540 wide. */
export class SignFace {
  /** Whether any text had to be cut short to fit. */
  cutShort = false;
  /** The outer edge. */
  readonly edge: Box;
  /** What the words and symbols have: all of it, but for any zone's border. */
  private frame: Box;
  private readonly measure: Measure;
  readonly draw: (...parts: Figure) => void;

  constructor(frame: Box, measure: Measure, draw: (...parts: Figure) => void) {
    this.edge = this.frame = frame;
    this.measure = measure;
    this.draw = draw;
  }

  /** The whole sign. */
  sign(level: SignLevel, { headline, hazard, actions, source }: SignWording, contact?: string): void {
    this.zoneBorder(level, ZONE_BORDER);
    const top = this.header(level, 112);
    // The words take what they need from the bottom up, and the symbol takes the rest.
    const words = this.footer(source, contact) - 278;
    this.symbol(this.band(top + 14, words - top - 20));
    this.text(HAZARD_NAME, this.band(words, 32), { size: 26, font: "bold", align: "center" });
    this.headline(headline, words + 34, 114);
    this.text(hazard, this.band(words + 150, 48), { size: 19, align: "center" });
    this.bullets(actions, words + 200, 74, 16);
  }

  /** What a sign is known by from afar: its signal word, its symbol and perhaps its headline. */
  fromAfar(level: SignLevel, headline?: string): void {
    this.zoneBorder(level, 1.5 * ZONE_BORDER);
    const top = this.header(level, 116);
    const words = this.frame.y + this.frame.height - (headline ? 190 : 0);
    this.symbol(this.band(top + PADDING, words - top - 2 * PADDING));
    if (headline) this.headline(headline, words - 10, 180);
  }

  /** A band across the sign, inside its padding. */
  band(y: number, height: number, indent = 0): Box {
    return { x: this.frame.x + PADDING + indent, y, width: this.frame.width - 2 * PADDING - indent, height };
  }

  /** Sets text in the middle of a box's height, as large as fits up to `size`, and returns where it starts. */
  text(words: string, box: Box, { size: largest, font, align = "left" }: TextStyle): number {
    const bold = font === "bold";
    const { lines, size, cutShort } = fitText(words, box, largest, (text) => this.measure(text, bold));
    const [anchor, share] = ANCHORS[align];
    const leading = lineHeightOf(words);
    const top = box.y + (box.height - lines.length * size * leading) / 2;
    for (const [i, text] of lines.entries()) {
      const baseline = top + size * (i * leading + 0.93);
      this.draw({ text, at: [box.x + share * box.width, baseline], size, colour: INK, bold, anchor });
    }
    this.cutShort ||= cutShort;
    return top;
  }

  /** Draws the blank sign and the signal word's panel, and returns where the panel ends. */
  header(level: SignLevel, height: number): number {
    const { frame } = this;
    const { word, colour, ink } = SIGN_LOOKS[level];
    const outline = boxPath(frame, CORNER);
    // The alert symbol and its gap are 1.12 of the type's size wide.
    const size = Math.min(height * 0.62, this.band(0, 0).width / (this.measure(word, true) + 1.12));
    const capitals = size * 0.73;
    const baseline = frame.y + (height + capitals) / 2;
    const italic = level === "notice";
    const scale = italic ? 0 : (capitals * 1.15) / SYMBOL_HEIGHT;
    const x = frame.x + (frame.width - 118 * scale - size * this.measure(word, true)) / 2;
    this.draw(
      { path: outline, fill: "#ffffff" },
      { clip: outline, parts: [{ path: boxPath({ ...frame, height }), fill: colour }] },
      { path: outline, stroke: INK, width: BORDER },
      {
        text: word,
        at: [frame.x + (frame.width + 118 * scale) / 2, baseline],
        anchor: "middle",
        size,
        colour: ink,
        bold: true,
        italic,
      },
    );
    if (!italic)
      this.draw({
        at: [x, baseline - SYMBOL_HEIGHT * scale],
        scale,
        parts: [{ path: ALERT_PATH, fill: ink }],
      });
    this.rule(frame.x, frame.y + height, frame.width, BORDER);
    return frame.y + height;
  }

  /** The RF symbol, as tall as the box and centred in it. */
  symbol({ x, y, width, height }: Box): void {
    const scale = height / SYMBOL_HEIGHT;
    this.draw({ at: [x + width / 2 - 50 * scale, y], scale, parts: RF_SYMBOL });
  }

  /** Each item gets an equal share of the height. */
  bullets(items: string[], top: number, height: number, size: number): void {
    const each = height / items.length;
    for (const [i, item] of items.entries()) {
      const box = this.band(top + i * each, each, size);
      const y = this.text(item, box, { size }) + size * 0.42;
      this.draw({ path: boxPath({ x: box.x - size, y, width: size * 0.4, height: size * 0.4 }), fill: INK });
    }
  }

  /** Draws the implant caution, the source and the contact, and returns where they start. */
  footer(source: string, contact?: string): number {
    const { frame } = this;
    const room = this.band(0, MOST_SOURCE_ROW - 6, 84);
    const { lines, size } = fitText(source, room, SOURCE_SIZE, (text) => this.measure(text, false));
    const heights = [ROW, Math.max(ROW, lines.length * size * lineHeightOf(source) + 12), ROW];
    const top = frame.y + frame.height - 2 * ROW - heights[1]! - 4;
    let y = top;
    const rows = Object.entries({ Implants: IMPLANT_CAUTION, Source: source, Contact: contact });
    for (const [i, [title, words]] of rows.entries()) {
      const box = this.band(y + 3, heights[i]! - 6, 84);
      this.rule(frame.x, y, frame.width, i === 0 ? 2.5 : 0.75);
      this.text(title, this.band(y, ROW), { size: 14, font: "bold" });
      if (words) this.text(words, box, { size: i === 0 ? 13 : 17, font: i === 2 ? "bold" : "regular" });
      else this.rule(box.x, y + ROW - 7, box.width, 0.75);
      y += heights[i]!;
    }
    return top;
  }

  /** The colour and hatching of the sign's zone, as on the plans. The rest of the sign is laid out inside it. */
  private zoneBorder(level: SignLevel, thickness: number): void {
    const { x, y, width, height } = this.edge;
    const outline = boxPath(this.edge, CORNER);
    const paint = areaSample(tierOfSign(level), width, height, { size: 3, strength: 1 });
    this.draw(
      { clip: outline, parts: [{ at: [x, y], parts: paint }] },
      { path: outline, stroke: INK, width: BORDER },
    );
    this.frame = {
      x: x + thickness,
      y: y + thickness,
      width: width - 2 * thickness,
      height: height - 2 * thickness,
    };
  }

  /** Centred capitals on two lines of about equal length. */
  private headline(words: string, top: number, height: number): void {
    const gaps = [...words.matchAll(/ /g)].map(({ index }) => index);
    const offCentre = (index: number) => Math.abs(index - words.length / 2);
    const gap = gaps.reduce((a, b) => (offCentre(b) < offCentre(a) ? b : a));
    const lines = [words.slice(0, gap), words.slice(gap + 1)].map((line) => line.toUpperCase());
    const room = this.band(top, height).width - 1;
    const size = Math.min(height * 0.42, ...lines.map((line) => room / this.measure(line, true)));
    for (const [i, line] of lines.entries())
      this.text(line, this.band(top + (i * height) / 2, height / 2), { size, font: "bold", align: "center" });
  }

  private rule(x: number, y: number, length: number, width: number): void {
    this.draw({ path: `M${x} ${y}h${length}`, stroke: INK, width });
  }
}

export const FACE_WIDTH = 548;

/** A face that fills `FACE_WIDTH` by `height`. */
export function signFigure(height: number, measure: Measure, lay: (face: SignFace) => void): Figure {
  const figure: Figure = [];
  const frame = { x: BORDER / 2, y: BORDER / 2, width: FACE_WIDTH - BORDER, height: height - BORDER };
  lay(new SignFace(frame, measure, (...parts) => figure.push(...parts)));
  return figure;
}

import { bothOf, textsOf, type Passage } from "../language/passage.ts";
import { speakerOf, type Speaker } from "../language/speaker.ts";
import { SIGN_LOOKS, tierOfSign } from "../marking/describe.ts";
import { FOOT_WORDS, HAZARD_NAME, signalWord, type SignWording } from "../marking/sign-wording.ts";
import type { SignLevel } from "../site/marking.ts";
import { areaSample } from "./areas.ts";
import { boxPath, type Box, type Figure } from "./figure.ts";
import type { Measure } from "./fit-text.ts";
import { fitHeadlines, fitTexts, leadingOf, topsOf, type Fitted } from "./fit-texts.ts";
import { ALERT_PATH, INK, RF_SYMBOL, SYMBOL_HEIGHT } from "./sign-symbols.ts";

export interface TextStyle {
  size: number;
  font?: "regular" | "bold";
  align?: "left" | "center" | "right";
}

/** The crew's language is dark blue, so that a reader finds it at once. */
export const LOCAL_INK = "#0b3a82";

const BORDER = 5;
const CORNER = 16;
const ZONE_BORDER = 22;
const PADDING = 22;
const BULLET_INDENT = 15;
/** At the foot: the width of the titles, and the tallest that a row gets before its type goes below its size. */
const TITLES = 84;
const MOST_ROW = 150;
const ANCHORS = { left: ["start", 0], center: ["middle", 0.5], right: ["end", 1] } as const;

/** Only in scripts whose signs use capitals. */
const capitals = (text: string, tag?: string): string =>
  text.replace(/[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}]+/gu, (word) => word.toLocaleUpperCase(tag ?? "en"));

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
  readonly speaker: Speaker;
  /** Whether a language stands beside English. The words then take room from the pictures. */
  readonly twoLanguages: boolean;

  constructor(frame: Box, measure: Measure, draw: (...parts: Figure) => void, speaker: Speaker) {
    this.edge = this.frame = frame;
    this.measure = measure;
    this.draw = draw;
    this.speaker = speaker;
    this.twoLanguages = speaker.tag !== undefined;
  }

  /** The whole sign. The words take what they need from the bottom up, and the symbol takes the rest. */
  sign(level: SignLevel, { headline, hazard, actions, source }: SignWording, contact?: string): void {
    const two = this.twoLanguages;
    this.zoneBorder(level, ZONE_BORDER);
    const top = this.header(level, two ? 104 : 112);
    const bottom = this.footer(source, contact) - 8;
    const size = two ? 12.5 : 15;
    const listHeight = Math.min(this.heightOfBullets(actions, size), 0.36 * (bottom - top));
    const list = bottom - listHeight;
    this.bullets(actions, list, listHeight, size);
    if (two) {
      const height = Math.min(116, 0.33 * (list - top));
      const indent = height * 1.12 + 10;
      this.symbol({ ...this.band(top + 10, height), width: indent - 10 });
      this.text(HAZARD_NAME, this.band(top + 8, 0.36 * height, indent), { size: 17, font: "bold" });
      this.text(hazard, this.band(top + 10 + 0.36 * height, 0.64 * height, indent), { size: 13 });
      return this.headline(headline, this.band(top + height + 16, list - top - height - 24), 44);
    }
    const words = list - 196;
    this.symbol(this.band(top + 12, words - top - 16));
    this.text(HAZARD_NAME, this.band(words, 32), { size: 26, font: "bold", align: "center" });
    this.headline(headline, this.band(words + 32, 114), 48);
    this.text(hazard, this.band(words + 146, 44), { size: 18, align: "center" });
  }

  /** What a sign is known by from afar: its signal word, its symbol and perhaps its headline. */
  mainParts(level: SignLevel, headline?: Passage): void {
    this.zoneBorder(level, 1.5 * ZONE_BORDER);
    const top = this.header(level, this.twoLanguages ? 140 : 116);
    const height = headline ? (this.twoLanguages ? 280 : 190) : 0;
    const words = this.frame.y + this.frame.height - height;
    this.symbol(this.band(top + PADDING, words - top - 2 * PADDING));
    if (headline) this.headline(headline, this.band(words - 10, height - 10), 76);
  }

  /** A band across the sign, inside its padding. */
  band(y: number, height: number, indent = 0): Box {
    return { x: this.frame.x + PADDING + indent, y, width: this.frame.width - 2 * PADDING - indent, height };
  }

  /** Sets words in the middle of a box's height, the crew's language under the English, as large as fits up to `size`. */
  text(words: Passage, box: Box, style: TextStyle): void {
    this.set(this.fit([this.textsOf(words)], box, style), box, style);
  }

  /** What `text` needs in order to keep its size. */
  heightOf(words: Passage, width: number, style: TextStyle): number {
    return this.fit([this.textsOf(words)], { width, height: Infinity }, style).height;
  }

  /** Both languages in one size, in capitals, on lines of about equal length. */
  headline(words: Passage, box: Box, size: number, align: TextStyle["align"] = "center"): void {
    const fitted = fitHeadlines(this.inCapitals(words), box, size, (text) => this.measure(text, true));
    this.set(fitted, box, { size, font: "bold", align });
  }

  heightOfBullets(items: Passage[], size: number): number {
    return this.fitBullets(items, this.band(0, Infinity, BULLET_INDENT), size).height;
  }

  /** A list, all in one size. */
  bullets(items: Passage[], top: number, height: number, largest: number): void {
    const box = this.band(top, height, BULLET_INDENT);
    const fitted = this.fitBullets(items, box, largest);
    const side = Math.min(fitted.size, BULLET_INDENT) * 0.4;
    for (const y of this.set(fitted, box, { size: largest }))
      this.draw({
        path: boxPath({
          x: box.x - BULLET_INDENT,
          y: y + 0.6 * fitted.size - side / 2,
          width: side,
          height: side,
        }),
        fill: INK,
      });
  }

  /** Draws the blank sign and the signal word's panel, and returns where the panel ends. */
  header(level: SignLevel, height: number): number {
    const { frame } = this;
    const { colour, ink } = SIGN_LOOKS[level];
    const words = this.inCapitals(signalWord(level));
    const outline = boxPath(frame, CORNER);
    const italic = level === "notice";
    // The alert symbol and its gap, in type sizes. Beside two words it is as tall as both.
    const alert = italic ? 0 : 1.12 * (words.length > 1 ? 1.9 : 1);
    const widest = Math.max(...words.map((word) => this.measure(word, true)));
    const tallest = height * (words.length > 1 ? 0.41 : 0.62);
    const size = Math.min(tallest, this.band(0, 0).width / (widest + Math.max(alert, 1.12)));
    const step = size * 1.12;
    const wordsHeight = size * 0.73 + (words.length - 1) * step;
    const last = frame.y + (height + wordsHeight) / 2;
    const left = frame.x + (frame.width - (alert + widest) * size) / 2;
    this.draw(
      { path: outline, fill: "#ffffff" },
      { clip: outline, parts: [{ path: boxPath({ ...frame, height }), fill: colour }] },
      { path: outline, stroke: INK, width: BORDER },
    );
    for (const [i, text] of words.entries()) {
      const [x, y] = [left + (alert + widest / 2) * size, last - (words.length - 1 - i) * step];
      this.draw({ text, at: [x, y], anchor: "middle", size, colour: ink, bold: true, italic });
    }
    const scale = (alert * size) / 118;
    if (!italic) {
      const top = last - (wordsHeight + SYMBOL_HEIGHT * scale) / 2 - 0.05 * size;
      this.draw({ at: [left, top], scale, parts: [{ path: ALERT_PATH, fill: ink }] });
    }
    this.rule(frame.x, frame.y + height, frame.width, BORDER);
    return frame.y + height;
  }

  /** The RF symbol, as tall as the box and centred in it. */
  symbol({ x, y, width, height }: Box): void {
    const scale = height / SYMBOL_HEIGHT;
    this.draw({ at: [x + width / 2 - 50 * scale, y], scale, parts: RF_SYMBOL });
  }

  /** Draws the implant caution, the source, the contact and any note on the translation, and returns where they start. */
  footer(source: Passage, contact?: string): number {
    const { frame, twoLanguages: two } = this;
    const [least, titleSize, size] = two ? [28, 10, 9.5] : [42, 14, 12];
    const { width } = this.band(0, 0, TITLES);
    const heightFor = (words: Passage, most: number) =>
      Math.max(least, Math.min(most, this.heightOf(words, width, { size }) + 8));
    const { implantsTitle, implants, sourceTitle, contactTitle } = FOOT_WORDS;
    const rows: [title: Passage, words: Passage | undefined, height: number, style: TextStyle][] = [
      [implantsTitle, implants, heightFor(implants, two ? 66 : 50), { size }],
      [sourceTitle, source, heightFor(source, two ? MOST_ROW / 2 : MOST_ROW), { size: two ? 14 : 17 }],
      [contactTitle, contact, least, { size: two ? 14 : 17, font: "bold" }],
    ];
    const bottom = this.machineNote(frame.y + frame.height - 4);
    const top = rows.reduce((y, [, , height]) => y - height, bottom);
    let y = top;
    for (const [title, words, height, style] of rows) {
      const box = this.band(y + 3, height - 6, TITLES);
      this.rule(frame.x, y, frame.width, y === top ? 2.5 : 0.75);
      const titleBox = { ...this.band(y + 1, least - 2), width: TITLES - 4 };
      const titles = fitHeadlines(this.textsOf(title), titleBox, titleSize, (text) =>
        this.measure(text, true),
      );
      this.set(titles, titleBox, { size: titleSize, font: "bold" });
      if (words) this.text(words, box, style);
      else this.rule(box.x, y + height - 7, box.width, 0.75);
      y += height;
    }
    return top;
  }

  /** Returns where the note starts, or `bottom` if there is none. */
  private machineNote(bottom: number): number {
    const { machineNote } = this.speaker;
    if (!machineNote) return bottom;
    const style = { size: 7.5 };
    const fitted = this.fit([textsOf(machineNote)], this.band(0, 30), style);
    const top = bottom - fitted.height - 5;
    this.rule(this.frame.x, top, this.frame.width, 0.75);
    this.set(fitted, this.band(top + 3, fitted.height), style);
    return top;
  }

  private textsOf(words: Passage): string[] {
    return textsOf(bothOf(this.speaker, words));
  }

  private inCapitals(words: Passage): string[] {
    return this.textsOf(words).map((text, i) => capitals(text, i > 0 ? this.speaker.tag : undefined));
  }

  private fit(groups: string[][], box: Pick<Box, "width" | "height">, { size, font }: TextStyle): Fitted {
    return fitTexts(groups, box, size, (text) => this.measure(text, font === "bold"));
  }

  private fitBullets(items: Passage[], box: Box, size: number): Fitted {
    const groups = items.map((item) => this.textsOf(item));
    return this.fit(groups, box, { size });
  }

  /** Draws fitted text in the middle of a box's height, and returns where each group starts. */
  private set(fitted: Fitted, box: Box, { font, align = "left" }: TextStyle): number[] {
    const { groups, size } = fitted;
    const [anchor, share] = ANCHORS[align];
    const top = box.y + (box.height - fitted.height) / 2;
    const { tops } = topsOf(fitted);
    for (const [group, texts] of groups.entries())
      for (const [i, lines] of texts.entries())
        for (const [line, text] of lines.entries()) {
          const baseline = top + tops[group]![i]! + size * ((line + 0.8) * leadingOf(lines));
          const look = { size, colour: i > 0 ? LOCAL_INK : INK, bold: font === "bold", anchor };
          this.draw({ text, at: [box.x + share * box.width, baseline], ...look });
        }
    this.cutShort ||= fitted.cutShort;
    return tops.map(([first]) => top + first!);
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

  private rule(x: number, y: number, length: number, width: number): void {
    this.draw({ path: `M${x} ${y}h${length}`, stroke: INK, width });
  }
}

export const FACE_WIDTH = 548;

/** A face that fills `FACE_WIDTH` by `height`. */
export function signFigure(
  height: number,
  measure: Measure,
  lay: (face: SignFace) => void,
  speaker = speakerOf(),
): Figure {
  const figure: Figure = [];
  const frame = { x: BORDER / 2, y: BORDER / 2, width: FACE_WIDTH - BORDER, height: height - BORDER };
  lay(new SignFace(frame, measure, (...parts) => figure.push(...parts), speaker));
  return figure;
}

import { needsScriptFont } from "../../fonts/family.ts";
import {
  FONT_INDEX,
  fontFor,
  parseIndex,
  type ReadFontFile,
  type ScriptFont,
  type Weight,
} from "../../fonts/script-fonts.ts";
import { messageOf } from "../../input/input-error.ts";

/** The caller supplies the fonts, so this code runs in Node and in a worker. */
export interface PdfFonts {
  /** The bytes of DejaVu Sans and its bold. */
  regular: Uint8Array;
  bold: Uint8Array;
  /** Called only when the text has Devanagari or Chinese in it. */
  readFile?: ReadFontFile;
}

export interface Type {
  size: number;
  bold?: boolean | undefined;
  italic?: boolean | undefined;
}

/** What pdfkit holds for the current font; it has no public way to ask about a glyph. */
interface WithFont {
  _font: { ascender: number; font: { hasGlyphForCodePoint(codePoint: number): boolean } };
}

/** A stretch of text in one font: a script font, or else the main one. */
interface Run {
  text: string;
  font: ScriptFont | undefined;
}

const JOINER = /[\u200c\u200d]/;

/** Measures and prints a line in as many fonts as its characters need, all on one baseline. */
export class Typesetter {
  /** From the top of a line to its baseline, at a type size of 1. */
  readonly ascent: number;
  /** Why font files could not be read. */
  readonly faults = new Set<string>();
  private readonly doc: PDFKit.PDFDocument;
  private readonly readFile: ReadFontFile | undefined;
  private readonly main: WithFont["_font"][];
  private index: ScriptFont[] | undefined;
  /** By file name. A file that could not be read has no face. */
  private readonly faces = new Map<string, WithFont["_font"] | undefined>();
  private readonly scriptFontOf = new Map<string, ScriptFont | undefined>();

  constructor(doc: PDFKit.PDFDocument, fonts: PdfFonts) {
    this.doc = doc;
    this.readFile = fonts.readFile;
    this.main = (["bold", "regular"] as const).map((name) => this.open(name, fonts[name]));
    this.ascent = this.main[1]!.ascender / 1000;
  }

  private open(name: string, bytes: Uint8Array): WithFont["_font"] {
    return (this.doc.registerFont(name, bytes).font(name) as unknown as WithFont)["_font"];
  }

  /** A font that cannot be had must not withhold a paper whose English is whole. */
  private read<T>(name: string, decode: (bytes: Uint8Array) => T): T | undefined {
    try {
      return this.readFile && decode(this.readFile(name));
    } catch (error) {
      this.faults.add(messageOf(error));
      return undefined;
    }
  }

  private findScriptFont(character: string): ScriptFont | undefined {
    if (!needsScriptFont(character)) return undefined;
    this.index ??= this.read(FONT_INDEX, parseIndex) ?? [];
    const font = fontFor(character, this.index);
    const has = (name: string) => {
      if (!this.faces.has(name))
        this.faces.set(
          name,
          this.read(name, (bytes) => this.open(name, bytes)),
        );
      return this.faces.get(name)?.font.hasGlyphForCodePoint(character.codePointAt(0)!);
    };
    return font && has(font.regular) && has(font.bold) ? font : undefined;
  }

  /** Whether a character prints in both weights. Text is measured or printed only after this is asked of it. */
  has(character: string): boolean {
    if (this.main.every(({ font }) => font.hasGlyphForCodePoint(character.codePointAt(0)!))) return true;
    if (!this.scriptFontOf.has(character)) this.scriptFontOf.set(character, this.findScriptFont(character));
    return this.scriptFontOf.get(character) !== undefined;
  }

  private runsOf(text: string): Run[] {
    if (this.scriptFontOf.size === 0) return [{ text, font: undefined }];
    const runs: Run[] = [];
    for (const character of text) {
      const [last, font] = [runs.at(-1), this.scriptFontOf.get(character)];
      if (last && (last.font === font || JOINER.test(character))) last.text += character;
      else runs.push({ text: character, font });
    }
    return runs;
  }

  private select({ font }: Run, { size, bold }: Type): PDFKit.PDFDocument {
    const weight: Weight = bold ? "bold" : "regular";
    return this.doc.font(font?.[weight] ?? weight, size);
  }

  widthOf(text: string, type: Type): number {
    return this.runsOf(text).reduce((sum, run) => sum + this.select(run, type).widthOfString(run.text), 0);
  }

  print(text: string, left: number, baseline: number, type: Type): void {
    const runs = this.runsOf(text);
    let x = left;
    for (const run of runs) {
      const doc = this.select(run, type);
      const print = () =>
        doc.text(run.text, x, baseline, { baseline: "alphabetic", lineBreak: false, oblique: type.italic });
      if (run.font?.script === "Deva") withSpelling(doc, run.text, print);
      else print();
      if (runs.length > 1) x += doc.widthOfString(run.text);
    }
  }
}

/**
 * Devanagari's glyphs are not in the order of its letters, so the spelling is recorded for copying and searching.
 * Readers place it rightly only if it is marked inside the text object, which pdfkit has no option for.
 */
function withSpelling(doc: PDFKit.PDFDocument, text: string, print: () => void): void {
  const hex = text.replace(/[^]/g, (unit) => unit.charCodeAt(0).toString(16).padStart(4, "0"));
  const marked: Record<string, string> = { BT: `BT /Span <</ActualText <feff${hex}>>> BDC`, ET: "EMC ET" };
  const add = doc.addContent.bind(doc);
  doc.addContent = (content: string) => add(marked[content] ?? content);
  print();
  Reflect.deleteProperty(doc, "addContent");
}

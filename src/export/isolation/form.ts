import type { BridgeWarning, Line } from "../../aloft/describe.ts";
import { boxPath } from "../../drawing/figure.ts";
import { LOCAL_INK } from "../../drawing/sign-face.ts";
import type { Wording } from "../../language/languages.ts";
import type { MessageId } from "../../language/message.ts";
import { bothOf, onOneLine, speakerForPaper, textsOf, type Passage } from "../../language/passage.ts";
import { markingOf } from "../../site/marking.ts";
import { describeParticulars } from "../../site/particulars.ts";
import type { Site } from "../../site/site.ts";
import { loadWording } from "../../site/wording.ts";
import { otherLanguageMark } from "../other-language.ts";
import type { PackInput, Written } from "../pack-input.ts";
import { startPdf, type Pdf, type PdfFonts } from "../pdf/document.ts";
import { printedParticulars } from "../record/issue-status.ts";
import { Flow } from "../report/flow.ts";
import { COLOURS, leadingOf, TEXT, type TextStyle } from "../report/style.ts";
import type { Cell, Column } from "../report/table.ts";
import { longDate } from "../report/words.ts";

export interface SheetOptions extends Pick<PackInput, "units" | "version" | "date"> {
  fonts: PdfFonts;
  /** Of the ship's own permit. Without it there is a line to write on. */
  permitNumber?: string;
  /** The language beside English, if it is not the site's. */
  lang?: string;
}

export const TOP = 34;
/** At the top right, for the permit's number. */
export const CORNER_WIDTH = 170;

/** What ties a row of the list to its tag and its mark in the drawing. */
export const tagOf = (index: number): string => String(index + 1);

export type Block = [words: Passage, style: TextStyle];

/** An isolation sheet or the bridge's table. Every sentence is set in English, with the crew's language under it. */
export class Form extends Flow {
  readonly speaker: ReturnType<typeof speakerForPaper>;
  private readonly finishPdf: Pdf["finish"];
  private readonly foot: string;

  /** Throws `InputError` for an unknown language or a faulty correction. */
  static async start(title: MessageId, paper: string, site: Site, options: SheetOptions): Promise<Form> {
    return new Form(title, paper, site, options, await loadWording(site, options.lang));
  }

  private constructor(id: MessageId, paper: string, site: Site, options: SheetOptions, wording: Wording) {
    const { fonts, date, version } = options;
    const speaker = speakerForPaper(paper, wording);
    const { english, local } = speaker.both({ id });
    const pdf = startPdf({ title: `${english}: ${site.name}`, paper: markingOf(site).paper, fonts, date });
    super(pdf);
    this.speaker = speaker;
    this.finishPdf = () => pdf.finish();
    this.foot = `radhaz-deck ${version} · ${longDate(date)} · A prediction, not a survey · ${site.name}`;

    this.writeFitted(
      english,
      this.left,
      TOP,
      this.width - (id === "isolation.title" ? CORNER_WIDTH + 8 : 0),
      TEXT.title,
    );
    this.y = TOP + 29;
    if (local) this.paragraph(local, { ...TEXT.section, colour: LOCAL_INK });
    // On a permit's sheet, "Not issued" would seem to be about the permit.
    const identity = site.revisions?.length
      ? printedParticulars(site)
      : describeParticulars({ ...site, revision: undefined });
    const particulars = [site.name, ...identity, ...otherLanguageMark(site, wording)];
    this.paragraph(particulars.join(" · "), TEXT.heading);
    this.rule(this.y, COLOURS.accent, 1);
    this.y += 7;
  }

  textsOf(words: Passage): string[] {
    return textsOf(bothOf(this.speaker, words));
  }

  /** Each line of some blocks of text, with its style. */
  private linesOf(blocks: Block[], width: number): [string, TextStyle][] {
    return blocks.flatMap(([words, style]) =>
      this.textsOf(words).flatMap((text, i) =>
        this.wrap(text, width, style).map((line): [string, TextStyle] => [
          line,
          i > 0 && style.colour !== COLOURS.paper ? { ...style, colour: LOCAL_INK } : style,
        ]),
      ),
    );
  }

  heightOfColumn(width: number, blocks: Block[]): number {
    return this.linesOf(blocks, width).reduce((sum, [, style]) => sum + leadingOf(style), 0);
  }

  /** Sets blocks of text one under another, and says where they end. `anchor` is 0.5 for centred lines. */
  column(x: number, top: number, width: number, blocks: Block[], anchor = 0): number {
    let y = top;
    for (const [line, style] of this.linesOf(blocks, width)) {
      this.write(line, x + anchor * width, y, style, anchor);
      y += leadingOf(style);
    }
    return y;
  }

  /** Across the page, with a bar of this colour beside it if one is given. */
  passage(words: Passage, style: TextStyle, bar?: string): void {
    const indent = bar ? 9 : 0;
    const lines = this.linesOf([[words, style]], this.width - indent);
    this.need(Math.min(lines.length, 4) * leadingOf(style));
    for (const [line, look] of lines) {
      this.need(leadingOf(style));
      const box = { x: this.left, y: this.y - 1, width: 3, height: leadingOf(style) + 0.5 };
      if (bar) this.draw([{ path: boxPath(box), fill: bar }]);
      this.write(line, this.left + indent, this.y, look);
      this.y += leadingOf(style);
    }
    this.y += 4;
  }

  warning({ all, message }: Pick<BridgeWarning, "all"> & { message: Passage }): void {
    this.passage(message, { ...TEXT.cell, bold: all }, all ? COLOURS.ink : COLOURS.rule);
  }

  /** One line, in smaller type if it is wider than `width`. */
  private writeFitted(text: string, x: number, y: number, width: number, style: TextStyle): void {
    const size = style.size * Math.min(1, width / this.widthOf(text, style));
    this.write(text, x, y + style.size - size, { ...style, size });
  }

  /** A line to write on, with its label below it and any value that is known above. Says where the label ends. */
  blank(id: MessageId, x: number, y: number, width: number, value = ""): number {
    this.line([x, y], [x + width, y], COLOURS.muted, 0.5);
    if (value) this.writeFitted(value, x, y - TEXT.body.size - 3, width, TEXT.body);
    return this.column(x, y + 1.5, width, [[{ id }, TEXT.tick]]);
  }

  columns(shares: [title: MessageId, share: number][]): Column[] {
    return shares.map(([id, share]) => ({ title: onOneLine(this.speaker, { id }), share }));
  }

  whyCell({ why }: Line): Cell {
    return { text: this.textsOf(why) };
  }

  /** Where an antenna is switched, or else `unknown`, and the order of its switches if it has more than one. */
  switchCell({ antenna, how }: Line, unknown = ""): Cell {
    return { text: [antenna.switchedAt ?? unknown, ...(how ? this.textsOf(how) : [])].filter(Boolean) };
  }

  /** Writes the foot of every page, with any note on the translation. */
  async finish(): Promise<Written> {
    const pages = this.runningHeads.length;
    const { machineNote } = this.speaker;
    const notes = machineNote ? textsOf(machineNote) : [];
    const y = this.bottom + (machineNote ? 22 : 14);
    for (let page = 0; page < pages; page++) {
      this.doc.switchToPage(page);
      for (const [i, note] of notes.entries())
        this.writeFitted(note, this.left, this.bottom + 4 + 8.5 * i, this.width, TEXT.label);
      this.write(this.clipped(this.foot, this.width - 60, TEXT.tick), this.left, y, TEXT.tick);
      this.write(`Page ${page + 1} of ${pages}`, this.left + this.width, y, TEXT.tick, 1);
    }
    const { bytes, warnings } = await this.finishPdf();
    return { bytes, warnings: [...warnings, ...this.speaker.warnings()] };
  }
}

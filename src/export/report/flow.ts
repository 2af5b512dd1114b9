import { linePath, type Figure } from "../../drawing/figure.ts";
import { graphemesOf, wrap } from "../../drawing/line-breaks.ts";
import type { Vec2 } from "../../geometry/frame.ts";
import { plainText, type Pdf } from "../pdf/document.ts";
import { printFigure } from "../pdf/figure-pdf.ts";
import { COLOURS, leadingOf, TEXT, type TextStyle } from "./style.ts";

const MARGIN = { side: 48, top: 60, bottom: 54 };
/** After a paragraph. */
const GAP = 4;

/** Sets text down the page and starts a new page when one is full. All text passes through it. */
export class Flow {
  readonly doc: PDFKit.PDFDocument;
  readonly left = MARGIN.side;
  readonly width: number;
  readonly bottom: number;
  /** Where the next block starts. */
  y = MARGIN.top;
  /** For each page, the section that it opens with. */
  readonly runningHeads: string[] = [];
  readonly contents: { title: string; page: number }[] = [];
  private readonly pdf: Pdf;
  private readonly widths = new Map<string, number>();
  private sectionTitle = "";
  private bookmark: PDFKit.PDFOutline;

  constructor(pdf: Pdf) {
    const { doc } = pdf;
    this.doc = doc;
    this.pdf = pdf;
    this.bookmark = doc.outline;
    this.newPage();
    this.width = doc.page.width - 2 * MARGIN.side;
    this.bottom = doc.page.height - MARGIN.bottom;
  }

  newPage(): void {
    this.doc.addPage();
    this.runningHeads.push(this.sectionTitle);
    this.y = MARGIN.top;
  }

  /** Moves to a new page unless this much fits on this one. Says whether it moved. */
  need(height: number): boolean {
    const moves = this.y + height > this.bottom && this.y > MARGIN.top;
    if (moves) this.newPage();
    return moves;
  }

  widthOf(text: string, style: TextStyle): number {
    const key = `${style.size} ${style.bold} ${text}`;
    if (!this.widths.has(key)) this.widths.set(key, this.pdf.widthOf(text, style));
    return this.widths.get(key)!;
  }

  draw(figure: Figure): void {
    printFigure(this.pdf, figure);
  }

  /** One line, with its top at `y`. `anchor` is the share of its width that lies left of `x`. */
  write(text: string, x: number, y: number, style: TextStyle, anchor = 0): void {
    const from = x - (anchor && anchor * this.widthOf(text, style));
    this.doc.fillColor(style.colour ?? COLOURS.ink);
    this.pdf.print(text, from, y + this.pdf.ascent * style.size, style);
  }

  wrap(text: string, width: number, style: TextStyle): string[] {
    return wrap(plainText(text), width, (piece) => this.widthOf(piece, style));
  }

  /** As much of the text as fits on one line. */
  clipped(text: string, width: number, style: TextStyle): string {
    if (this.widthOf(text, style) <= width) return text;
    const characters = graphemesOf(text);
    while (characters.length > 0 && this.widthOf(`${characters.join("")}…`, style) > width) characters.pop();
    return `${characters.join("").trimEnd()}…`;
  }

  line(from: Vec2, to: Vec2, stroke: string, width: number, dash?: Vec2): void {
    this.draw([{ path: linePath(from, to), stroke, width, dash }]);
  }

  rule(y: number, colour = COLOURS.rule, thickness = 0.4): void {
    this.line([this.left, y], [this.left + this.width, y], colour, thickness);
  }

  heightOf(text: string, style: TextStyle = TEXT.body, indent = 0): number {
    return this.wrap(text, this.width - indent, style).length * leadingOf(style);
  }

  paragraph(text: string, style: TextStyle = TEXT.body, indent = 0): void {
    const lines = this.wrap(text, this.width - indent, style);
    this.need(Math.min(lines.length, 2) * leadingOf(style));
    for (const line of lines) {
      this.need(leadingOf(style));
      this.write(line, this.left + indent, this.y, style);
      this.y += leadingOf(style);
    }
    this.y += GAP;
  }

  /** A paragraph with a number or bullet hung beside it. */
  item(mark: string, text: string, style: TextStyle = TEXT.body): void {
    this.need(2 * leadingOf(style));
    this.write(mark, this.left, this.y, { ...style, bold: true, colour: style.colour ?? COLOURS.accent });
    this.paragraph(text, style, ITEM_INDENT);
  }

  /** Short items, close together and in two columns. */
  checklist(items: string[]): void {
    const [width, leading] = [this.width / 2, leadingOf(TEXT.body)];
    for (let i = 0; i < items.length; i += 2) {
      const pair = items.slice(i, i + 2).map((text) => this.wrap(text, width - ITEM_INDENT - GAP, TEXT.body));
      for (let n = 0; pair.some((lines) => n < lines.length); n++) {
        this.need(leading);
        pair.forEach((lines, column) => {
          const x = this.left + column * width;
          if (n === 0) this.write("•", x, this.y, TEXT.subheading);
          this.write(lines[n] ?? "", x + ITEM_INDENT, this.y, TEXT.body);
        });
        this.y += leading;
      }
    }
    this.y += GAP;
  }

  /** Lists a section in the contents and the bookmarks, without printing its title. */
  mark(title: string): void {
    this.sectionTitle = title;
    if (this.y === MARGIN.top) this.runningHeads[this.runningHeads.length - 1] = title;
    this.contents.push({ title, page: this.runningHeads.length });
    this.bookmark = this.doc.outline.addItem(title);
  }

  /** `keep` is the height of what must follow a title on its page; Infinity starts a new page. */
  section(title: string, keep = 90): void {
    this.space(16, 30 + keep);
    this.mark(title);
    this.write(title, this.left, this.y, TEXT.section);
    this.rule(this.y + 20, COLOURS.accent, 1);
    this.y += 28;
  }

  /** A bookmarked part of a section. */
  heading(title: string, keep = 60): void {
    this.space(6, this.heightOf(title, TEXT.heading) + GAP + keep);
    this.bookmark.addItem(plainText(title));
    this.paragraph(title, TEXT.heading);
  }

  subheading(title: string, keep = 36): void {
    this.space(4, 14 + keep);
    this.paragraph(title, TEXT.subheading);
    this.y -= 2;
  }

  private space(gap: number, keep: number): void {
    if (!this.need(gap + keep) && this.y > MARGIN.top) this.y += gap;
  }
}

/** A page that is ended early holds at least this much. */
export const LEAST_FILL = 190;
export const ITEM_INDENT = 16;

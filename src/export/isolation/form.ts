import type { BridgeWarning, Line } from "../../aloft/describe.ts";
import { boxPath } from "../../drawing/figure.ts";
import { printedParticulars } from "../record/issue-status.ts";
import type { Site } from "../../site/site.ts";
import type { PackInput } from "../pack-input.ts";
import type { PdfFonts } from "../pdf/document.ts";
import type { Flow } from "../report/flow.ts";
import { COLOURS, leadingOf, TEXT, type TextStyle } from "../report/style.ts";
import type { Cell } from "../report/table.ts";
import { longDate } from "../report/words.ts";

export interface SheetOptions extends Pick<PackInput, "units" | "version" | "date"> {
  fonts: PdfFonts;
  /** Of the ship's own permit. Without it there is a line to write on. */
  permitNumber?: string;
}

export const TOP = 34;

/** What ties a row of the list to its tag and its mark in the drawing. */
export const tagOf = (index: number): string => String(index + 1);

/** Where an antenna is switched, or else `unknown`, and the order of its switches if it has more than one. */
export const switchCell = ({ antenna, how }: Line, unknown = ""): Cell => ({
  text: [antenna.switchedAt ?? unknown, how ?? ""].filter(Boolean),
});

/** A line to write on, with its label below it and any value that is known above. */
export function blank(flow: Flow, label: string, x: number, y: number, width: number, value = ""): void {
  flow.line([x, y], [x + width, y], COLOURS.muted, 0.5);
  flow.write(label, x, y + 1.5, TEXT.tick);
  if (!value) return;
  const size = TEXT.body.size * Math.min(1, width / flow.widthOf(value, TEXT.body));
  flow.write(value, x, y - size - 3, { size });
}

export type Block = [text: string, style: TextStyle];

export const heightOfColumn = (flow: Flow, width: number, blocks: Block[]): number =>
  blocks.reduce((sum, [text, style]) => sum + flow.wrap(text, width, style).length * leadingOf(style), 0);

/** Sets blocks of text one under another, and says where they end. */
export function column(flow: Flow, x: number, top: number, width: number, blocks: Block[]): number {
  let y = top;
  for (const [text, style] of blocks)
    for (const line of flow.wrap(text, width, style)) {
      flow.write(line, x, y, style);
      y += leadingOf(style);
    }
  return y;
}

export function writeHead(flow: Flow, title: string, site: Site): void {
  flow.write(title, flow.left, TOP, TEXT.title);
  flow.y = TOP + 29;
  flow.paragraph([site.name, ...printedParticulars(site)].join(" · "), TEXT.heading);
  flow.rule(flow.y, COLOURS.accent, 1);
  flow.y += 7;
}

export function writeWarning(flow: Flow, { all, text }: BridgeWarning): void {
  const style = { ...TEXT.cell, bold: all };
  const lines = flow.wrap(text, flow.width - 9, style);
  for (const line of lines) {
    flow.need(leadingOf(style));
    const bar = { x: flow.left, y: flow.y - 1, width: 3, height: leadingOf(style) + 0.5 };
    flow.draw([{ path: boxPath(bar), fill: all ? COLOURS.ink : COLOURS.rule }]);
    flow.write(line, flow.left + 9, flow.y, style);
    flow.y += leadingOf(style);
  }
  flow.y += 4;
}

export function writeFeet(flow: Flow, site: Site, { version, date }: SheetOptions): void {
  const pages = flow.runningHeads.length;
  for (let page = 0; page < pages; page++) {
    flow.doc.switchToPage(page);
    const foot = `radhaz-deck ${version} · ${longDate(date)} · A prediction, not a survey · ${site.name}`;
    flow.write(flow.clipped(foot, flow.width - 60, TEXT.tick), flow.left, flow.bottom + 14, TEXT.tick);
    flow.write(`Page ${page + 1} of ${pages}`, flow.left + flow.width, flow.bottom + 14, TEXT.tick, 1);
  }
}

import type { Flow } from "../report/flow.ts";
import { COLOURS, leadingOf, TEXT, type TextStyle } from "../report/style.ts";

/** What ties a row of the list to its tag and its mark in the drawing. */
export const tagOf = (index: number): string => String(index + 1);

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

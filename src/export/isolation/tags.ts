import type { Line } from "../../aloft/describe.ts";
import { boxPath } from "../../drawing/figure.ts";
import type { Flow } from "../report/flow.ts";
import { COLOURS, TEXT } from "../report/style.ts";
import { shortened, sumOf } from "../report/words.ts";
import { blank, column, heightOfColumn, tagOf, type Block } from "./form.ts";

const ACROSS = 4;
const PAD = 5;
const BAND = 17;
/** For the two lines to write on. */
const FOOT = 24;
const NOTE_HEIGHT = 14;
const SMALL = { size: 6 };

/** A tag to cut out for each antenna. They fill the foot of the sheet, and then as many pages as they need. */
export function writeTags(flow: Flow, off: Line[], place?: string, permitNumber?: string): void {
  const width = flow.width / ACROSS;
  const inner = width - 2 * PAD;
  const tags = off.map(({ name, antenna, how }, i): Block[] => [
    [`${tagOf(i)} · ${name}`, { size: 8, bold: true }],
    ...(antenna.switchedAt ? [[antenna.switchedAt, SMALL] as Block] : []),
    ...(how ? [["Keep the motor off too.", { ...SMALL, bold: true }] as Block] : []),
    [
      `People at work${place ? `: ${shortened(place)}` : ""}. Only the person in charge removes this tag.`,
      SMALL,
    ],
  ]);
  const rows = Array.from({ length: Math.ceil(tags.length / ACROSS) }, (_, i) => {
    const row = tags.slice(i * ACROSS, (i + 1) * ACROSS);
    const text = Math.max(...row.map((blocks) => heightOfColumn(flow, inner, blocks)));
    return { row, height: 2 * PAD + BAND + FOOT + text };
  });
  // At the very foot, they come off with one cut.
  flow.y = Math.max(flow.y, flow.bottom - 1 - NOTE_HEIGHT - sumOf(rows.map(({ height }) => height)));
  for (const [index, { row, height }] of rows.entries()) {
    if (flow.need(height + (index === 0 ? NOTE_HEIGHT : 0)) || index === 0) {
      flow.write(
        "✂ Cut out, and fix one to each switch. Print on one side of the paper.",
        flow.left,
        flow.y + 4,
        TEXT.tick,
      );
      flow.y += NOTE_HEIGHT;
    }
    const { y } = flow;
    row.forEach((blocks, i) => {
      const x = flow.left + i * width;
      flow.draw([
        { path: boxPath({ x, y, width, height }), stroke: COLOURS.muted, width: 0.5, dash: [3, 2] },
        { path: boxPath({ x: x + PAD, y: y + PAD, width: inner, height: BAND }), fill: COLOURS.ink },
      ]);
      flow.write(
        "DO NOT TRANSMIT",
        x + width / 2,
        y + PAD + 2.7,
        { size: 10, bold: true, colour: COLOURS.paper },
        0.5,
      );
      column(flow, x + PAD, y + PAD + BAND + 3, inner, blocks);
      blank(flow, "Permit no.", x + PAD, y + height - 12, inner / 2 - 3, permitNumber);
      blank(flow, "Locked by", x + width / 2 + 3, y + height - 12, inner / 2 - 3);
    });
    flow.y += height;
  }
}

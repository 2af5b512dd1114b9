import type { Line } from "../../aloft/describe.ts";
import { serviceOf } from "../../aloft/standing.ts";
import { boxPath } from "../../drawing/figure.ts";
import { say } from "../../language/message.ts";
import { COLOURS, TEXT } from "../report/style.ts";
import { shortened, sumOf } from "../report/words.ts";
import { tagOf, type Block, type Form } from "./form.ts";

const PAD = 5;
/** Above the two lines to write on. */
const WRITING = 12;
const SMALL = { size: 6 };
const STRONG = { ...SMALL, bold: true };
const HEADLINE: Block[] = [[say("tag.headline"), { size: 10, bold: true, colour: COLOURS.paper }]];
const CUT_OUT: Block[] = [[say("tag.cutOut"), TEXT.tick]];

/** Every tag says what to do if its antenna is needed at once. */
function blocksOf({ name, antenna, how }: Line, index: number, place?: string): Block[] {
  const people = place ? say("tag.peopleAt", { place: shortened(place) }) : say("tag.people");
  const blocks: (Block | undefined)[] = [
    [`${tagOf(index)} · ${name}`, { size: 8, bold: true }],
    antenna.switchedAt ? [antenna.switchedAt, SMALL] : undefined,
    how && [say("tag.motorOff"), STRONG],
    [[people, say("tag.whoRemoves")], SMALL],
    serviceOf(antenna) === "distress radio" ? [say("tag.distress"), STRONG] : [say("tag.emergency"), SMALL],
  ];
  return blocks.filter((block) => block !== undefined);
}

interface Size {
  across: number;
  /** Of the type. */
  scale: number;
}
const AT_FOOT: Size = { across: 4, scale: 1 };
const ON_OWN_PAGE: Size = { across: 3, scale: 1.17 };
const BLANKS = ["isolation.permit", "tag.lockedBy"] as const;

function layOut(form: Form, tags: Block[][], { across, scale }: Size) {
  const scaled = (blocks: Block[]) =>
    blocks.map(([words, style]): Block => [words, { ...style, size: style.size * scale }]);
  const width = form.width / across;
  const inner = width - 2 * PAD;
  const half = inner / 2 - 3;
  const headline = scaled(HEADLINE);
  const band = form.heightOfColumn(inner, headline) + 3;
  const labels = Math.max(...BLANKS.map((id) => form.heightOfColumn(half, [[say(id), TEXT.tick]])));
  const rows = Array.from({ length: Math.ceil(tags.length / across) }, (_, i) => {
    const row = tags.slice(i * across, (i + 1) * across).map(scaled);
    const text = Math.max(...row.map((blocks) => form.heightOfColumn(inner, blocks)));
    return { row, height: 2 * PAD + band + text + WRITING + labels };
  });
  return { width, inner, half, headline, band, labels, rows };
}

/** A tag to cut out for each antenna: at the foot of the sheet if all fit there, or else larger, on pages of their own. */
export function writeTags(form: Form, off: Line[], place?: string, permitNumber?: string): void {
  if (off.length === 0) return;
  // A tag leaves its page, so it carries the note too.
  const note: Block[] = form.speaker.machineNote
    ? [[say("common.machineMade"), { ...TEXT.tick, size: 5.2 }]]
    : [];
  const tags = off.map((line, i) => [...blocksOf(line, i, place), ...note]);
  const cutOut = form.heightOfColumn(form.width - 8, CUT_OUT) + 6;
  const small = layOut(form, tags, AT_FOOT);
  // At the very foot, they come off with one cut.
  const top = form.bottom - 1 - cutOut - sumOf(small.rows.map(({ height }) => height));
  const atFoot = top >= form.y && !form.speaker.tag;
  if (atFoot) form.y = top;
  else form.newPage();
  const { width, inner, half, headline, band, labels, rows } = atFoot
    ? small
    : layOut(form, tags, ON_OWN_PAGE);
  for (const [index, { row, height }] of rows.entries()) {
    if (form.need(height + (index === 0 ? cutOut : 0)) || index === 0) {
      form.write("✂", form.left, form.y + 4, TEXT.tick);
      form.column(form.left + 8, form.y + 4, form.width - 8, CUT_OUT);
      form.y += cutOut;
    }
    const { y } = form;
    row.forEach((blocks, i) => {
      const x = form.left + i * width;
      form.draw([
        { path: boxPath({ x, y, width, height }), stroke: COLOURS.muted, width: 0.5, dash: [3, 2] },
        { path: boxPath({ x: x + PAD, y: y + PAD, width: inner, height: band }), fill: COLOURS.ink },
      ]);
      form.column(x + PAD, y + PAD + 2.7, inner, headline, 0.5);
      form.column(x + PAD, y + PAD + band + 3, inner, blocks);
      const line = y + height - labels - 3;
      form.blank(BLANKS[0], x + PAD, line, half, permitNumber);
      form.blank(BLANKS[1], x + width / 2 + 3, line, half);
    });
    form.y += height;
  }
}

import {
  assumptionsOf,
  bridgeWarnings,
  describeIsolation,
  describeRest,
  describeStaying,
  describeWork,
  linesOf,
  WHO_NAMES,
  type Line,
} from "../../aloft/describe.ts";
import { isolate, type Isolation } from "../../aloft/isolate.ts";
import { say, type MessageId } from "../../language/message.ts";
import type { Site } from "../../site/site.ts";
import type { Work } from "../../site/work.ts";
import type { Written } from "../pack-input.ts";
import { TEXT, type TextStyle } from "../report/style.ts";
import { strong, table } from "../report/table.ts";
import { CORNER_WIDTH, Form, tagOf, TOP, type SheetOptions } from "./form.ts";
import { drawPlace } from "./place-drawing.ts";
import { writeTags } from "./tags.ts";

const TICK = "☐";
const TICK_WIDTH = 9;
/** Above a line to write on. */
const WRITING = 12;
const BLANKS: MessageId[][] = [
  ["isolation.job"],
  ["isolation.workers"],
  ["isolation.validFrom", "isolation.validUntil"],
];
const CHECKS: MessageId[] = [
  "isolation.checkWatch",
  "isolation.checkTags",
  "isolation.checkWhistle",
  "isolation.checkShips",
];
const SIGNERS: MessageId[] = [
  "isolation.issuer",
  "isolation.inCharge",
  "isolation.master",
  "isolation.finished",
];
const SIGNER = { ...TEXT.subheading, size: 6.8 };

function writeWork(
  form: Form,
  site: Site,
  work: Work & { name?: string },
  off: Line[],
  { units }: SheetOptions,
): void {
  const [top, width] = [form.y, form.width * 0.42];
  const box = { x: form.left + width + 12, y: top, width: form.width - width - 12 };
  const pictureEnd = drawPlace(form, box, site, work, off);
  let y = form.column(form.left, top, width, [
    [work.name ?? say("isolation.work"), TEXT.heading],
    [describeWork(site, work, units), TEXT.cell],
    [WHO_NAMES[work.who], { ...TEXT.cell, bold: true }],
  ]);
  for (const ids of BLANKS) {
    const each = (width + 8) / ids.length;
    y = Math.max(...ids.map((id, i) => form.blank(id, form.left + i * each, y + WRITING, each - 8)));
  }
  form.y = Math.max(y, pictureEnd) + 6;
}

function writeSignatures(form: Form): void {
  const each = (form.width + 10) / SIGNERS.length;
  const width = each - 10;
  const xs = SIGNERS.map((_, i) => form.left + i * each);
  const heightOf = (ids: MessageId[], room: number, style: TextStyle) =>
    Math.max(...ids.map((id) => form.heightOfColumn(room, [[say(id), style]])));
  const checks = heightOf(CHECKS, width - TICK_WIDTH, TEXT.cell) + 4;
  const signers = heightOf(SIGNERS, width, SIGNER) + 2;
  const blanks = ["isolation.signature", "isolation.dateAndTime"] as const;
  const height = checks + signers + 2 * (WRITING + 1.5 + heightOf([...blanks], width, TEXT.tick));
  form.need(height);
  for (const [i, x] of xs.entries()) {
    form.write(TICK, x, form.y, TEXT.cell);
    form.column(x + TICK_WIDTH, form.y, width - TICK_WIDTH, [[say(CHECKS[i]!), TEXT.cell]]);
    form.column(x, form.y + checks, width, [[say(SIGNERS[i]!), SIGNER]]);
    blanks.reduce((y, id) => form.blank(id, x, y + WRITING, width), form.y + checks + signers);
  }
  form.y += height;
}

/**
 * The sheet to attach to the ship's own permit, with a tag for each antenna. Throws `InputError` as `isolate` and
 * `loadWording` do.
 */
export async function isolationSheet(
  site: Site,
  work: Work & { name?: string },
  options: SheetOptions,
): Promise<Written & { isolation: Isolation }> {
  const { units, permitNumber } = options;
  const form = await Form.start("isolation.title", "the isolation sheet", site, options);
  const isolation = isolate(site, work);
  const { off, on } = linesOf(site, isolation);
  form.blank("isolation.permit", form.left + form.width - CORNER_WIDTH, TOP + 12, CORNER_WIDTH, permitNumber);
  writeWork(form, site, work, off, options);
  form.passage(describeIsolation(isolation), TEXT.heading);
  for (const warning of bridgeWarnings(site, isolation)) form.warning(warning);
  table(
    form,
    form.columns([
      ["isolation.tagColumn", 25],
      ["isolation.switchOffColumn", form.speaker.tag ? 60 : 105],
      ["isolation.whyColumn", 152],
      ["isolation.switchColumn", 140],
      ["isolation.lockedColumn", 39],
      ["isolation.onAgainColumn", 47],
    ]),
    off.map((line, i) => [
      strong(tagOf(i)),
      strong(line.name),
      form.whyCell(line),
      form.switchCell(line, "_".repeat(form.speaker.tag ? 24 : 31)),
      TICK,
      TICK,
    ]),
  );
  form.passage([...describeStaying(on), describeRest(isolation)], TEXT.cell);
  form.warning({ all: true, message: say("isolation.emergency") });
  form.passage([...assumptionsOf(work, units).flat(), say("isolation.validity")], TEXT.note);
  writeSignatures(form);
  writeTags(form, off, work.name, permitNumber);
  return { ...(await form.finish()), isolation };
}

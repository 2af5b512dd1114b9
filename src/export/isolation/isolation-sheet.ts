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
import { markingOf } from "../../site/marking.ts";
import type { Site } from "../../site/site.ts";
import type { Work } from "../../site/work.ts";
import type { Written } from "../pack-input.ts";
import { startPdf } from "../pdf/document.ts";
import { Flow } from "../report/flow.ts";
import { TEXT } from "../report/style.ts";
import { strong, table } from "../report/table.ts";
import {
  blank,
  column,
  switchCell,
  tagOf,
  TOP,
  writeFeet,
  writeHead,
  writeWarning,
  type SheetOptions,
} from "./form.ts";
import { drawPlace, PLACE_HEIGHT } from "./place-drawing.ts";
import { writeTags } from "./tags.ts";

const TITLE = "RF isolation sheet";
const TICK = "☐";
const SIGNERS = ["Issuing officer", "Person in charge", "Master", "Work done and made live"];
const CHECKS = [
  "Officer of the watch told",
  "Tags and notices posted",
  "Whistle isolated, if near",
  "Ships alongside asked",
];

function writeWork(
  flow: Flow,
  site: Site,
  work: Work & { name?: string },
  off: Line[],
  { units }: SheetOptions,
): void {
  const [top, width] = [flow.y, flow.width * 0.42];
  drawPlace(flow, { x: flow.left + width + 12, y: top, width: flow.width - width - 12 }, site, work, off);
  let y = column(flow, flow.left, top, width, [
    [work.name ?? "The work", TEXT.heading],
    [describeWork(site, work, units), TEXT.cell],
    [WHO_NAMES[work.who], { ...TEXT.cell, bold: true }],
  ]);
  for (const labels of [["Job"], ["Who works"], ["Valid from (date, time)", "Until"]]) {
    y += 22;
    const each = (width + 8) / labels.length;
    labels.forEach((label, i) => blank(flow, label, flow.left + i * each, y - 5, each - 8));
  }
  flow.y = Math.max(y + 8, top + PLACE_HEIGHT) + 6;
}

function writeSignatures(flow: Flow): void {
  flow.need(78);
  const each = (flow.width + 10) / SIGNERS.length;
  SIGNERS.forEach((role, i) => {
    const x = flow.left + i * each;
    flow.write(`${TICK} ${CHECKS[i]}`, x, flow.y + 2, TEXT.cell);
    flow.write(role, x, flow.y + 18, { ...TEXT.subheading, size: 6.8 });
    blank(flow, "Name and signature", x, flow.y + 46, each - 10);
    blank(flow, "Date and time", x, flow.y + 67, each - 10);
  });
  flow.y += 78;
}

/** The sheet to attach to the ship's own permit, with a tag for each antenna. Throws `InputError` as `isolate` does. */
export async function isolationSheet(
  site: Site,
  work: Work & { name?: string },
  options: SheetOptions,
): Promise<Written & { isolation: Isolation }> {
  const { fonts, date, units } = options;
  const isolation = isolate(site, work);
  const { off, on } = linesOf(site, isolation);
  const pdf = startPdf({ title: `${TITLE}: ${site.name}`, paper: markingOf(site).paper, fonts, date });
  const flow = new Flow(pdf);
  writeHead(flow, TITLE, site);
  blank(flow, "Attach to permit no.", flow.left + flow.width - 170, TOP + 16, 170, options.permitNumber);
  writeWork(flow, site, work, off, options);
  flow.paragraph(describeIsolation(isolation), TEXT.heading);
  for (const warning of bridgeWarnings(site, isolation)) writeWarning(flow, warning);
  table(
    flow,
    [
      { title: "Tag", share: 25 },
      { title: "Switch off and lock out", share: 115 },
      { title: "Why", share: 147 },
      { title: "Switched at", share: 130 },
      { title: "Locked", share: 39 },
      { title: "Restored", share: 47 },
    ],
    off.map((line, i) => [
      strong(tagOf(i)),
      strong(line.name),
      line.why,
      switchCell(line, "_".repeat(31)),
      TICK,
      TICK,
    ]),
  );
  flow.paragraph(describeStaying(on) + describeRest(isolation), TEXT.cell);
  flow.paragraph(
    `${assumptionsOf(work, units).join(" ")} This sheet lapses with the permit, or if the work or an antenna changes.`,
    TEXT.note,
  );
  writeSignatures(flow);
  writeTags(flow, off, work.name, options.permitNumber);
  writeFeet(flow, site, options);
  return { ...(await pdf.finish()), isolation };
}

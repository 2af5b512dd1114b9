import {
  assumptionsOf,
  bridgeWarnings,
  describeIsolation,
  describeRest,
  describeWork,
  linesOf,
  WHO_NAMES,
  type BridgeWarning,
  type Line,
} from "../../aloft/describe.ts";
import { isolate, type Isolation } from "../../aloft/isolate.ts";
import { boxPath } from "../../drawing/figure.ts";
import { markingOf } from "../../site/marking.ts";
import { describeParticulars } from "../../site/particulars.ts";
import type { Site } from "../../site/site.ts";
import type { Work } from "../../site/work.ts";
import type { PackInput, Written } from "../pack-input.ts";
import { startPdf, type PdfFonts } from "../pdf/document.ts";
import { Flow } from "../report/flow.ts";
import { COLOURS, leadingOf, TEXT } from "../report/style.ts";
import { strong, table } from "../report/table.ts";
import { longDate } from "../report/words.ts";
import { blank, column, tagOf } from "./form.ts";
import { drawPlace, PLACE_HEIGHT } from "./place-drawing.ts";
import { writeTags } from "./tags.ts";

export interface SheetOptions extends Pick<PackInput, "units" | "version" | "date"> {
  fonts: PdfFonts;
  /** Of the ship's own permit. Without it there is a line to write on. */
  permitNumber?: string;
}

const TITLE = "RF isolation sheet";
const TOP = 34;
const TICK = "☐";
const SIGNERS = ["Issuing officer", "Person in charge", "Master", "Work done and made live"];
const CHECKS = [
  "Officer of the watch told",
  "Tags and notices posted",
  "Whistle isolated, if near",
  "Ships alongside asked",
];

function writeHead(flow: Flow, site: Site, { permitNumber }: SheetOptions): void {
  flow.write(TITLE, flow.left, TOP, TEXT.title);
  blank(flow, "Attach to permit no.", flow.left + flow.width - 170, TOP + 16, 170, permitNumber);
  flow.y = TOP + 29;
  flow.paragraph([site.name, ...describeParticulars(site)].join(" · "), TEXT.heading);
  flow.rule(flow.y, COLOURS.accent, 1);
  flow.y += 7;
}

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

function writeWarning(flow: Flow, { all, text }: BridgeWarning): void {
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
  const { fonts, date, units, version } = options;
  const isolation = isolate(site, work);
  const { off, on } = linesOf(site, isolation);
  const pdf = startPdf({ title: `${TITLE}: ${site.name}`, paper: markingOf(site).paper, fonts, date });
  const flow = new Flow(pdf);
  writeHead(flow, site, options);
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
    off.map(({ name, why, antenna }, i) => [
      strong(tagOf(i)),
      strong(name),
      why,
      antenna.switchedAt ?? "_".repeat(31),
      TICK,
      TICK,
    ]),
  );
  const staying = on.length > 0 ? `May stay on: ${on.map(({ name }) => name).join("; ")}. ` : "";
  flow.paragraph(staying + describeRest(isolation), TEXT.cell);
  flow.paragraph(
    `${assumptionsOf(work, units).join(" ")} This sheet lapses with the permit, or if the work or an antenna changes.`,
    TEXT.note,
  );
  writeSignatures(flow);
  writeTags(flow, off, work.name, options.permitNumber);

  const pages = flow.runningHeads.length;
  for (let page = 0; page < pages; page++) {
    flow.doc.switchToPage(page);
    const foot = `radhaz-deck ${version} · ${longDate(date)} · A prediction, not a survey · ${site.name}`;
    flow.write(flow.clipped(foot, flow.width - 60, TEXT.tick), flow.left, flow.bottom + 14, TEXT.tick);
    flow.write(`Page ${page + 1} of ${pages}`, flow.left + flow.width, flow.bottom + 14, TEXT.tick, 1);
  }
  return { ...(await pdf.finish()), isolation };
}

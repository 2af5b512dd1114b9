import { describeVerdict, listed, verdictNow } from "../../exposure/describe.ts";
import { zoneEntries } from "../../fixes/controller-entry.ts";
import { barrierLength, ZONE_RULES } from "../../marking/describe.ts";
import { postingsOf } from "../../record/postings.ts";
import { openWork, WORK_HEADINGS, workList, type WorkItem } from "../../record/work-list.ts";
import { isDish } from "../../site/antenna.ts";
import { markingOf } from "../../site/marking.ts";
import { isWork } from "../../site/plan-edits.ts";
import { nameOf } from "../../site/site.ts";
import type { PackInput, Written } from "../pack-input.ts";
import { startPdf, type PdfFonts } from "../pdf/document.ts";
import { Flow } from "../report/flow.ts";
import { bothLayouts } from "../report/layouts.ts";
import { finishPages } from "../report/page-furniture.ts";
import { COLOURS, TEXT } from "../report/style.ts";
import { strong, table, type Cell } from "../report/table.ts";
import { drawVerdictBox, verdictInks } from "../report/verdict-box.ts";
import { longDay, shortened } from "../report/words.ts";
import { issueStatus, printedParticulars } from "./issue-status.ts";
import { writeSteelProfiles } from "./steel-profile.ts";

const TITLE = "Work order";
const COLUMNS = [
  { title: "Done", share: 30 },
  { title: "Work", share: 300 },
  { title: "Name", share: 100 },
  { title: "Date", share: 70 },
];
/** The fields of a dish that are typed into its controller. */
const SETTINGS = ["noTransmitZones", "minElevationDeg", "zoneReference", "controller"];

type Task = Pick<WorkItem, "text" | "label" | "doneOn">;

interface Step {
  title: string;
  note?: string;
  tasks: Task[];
  /** Printed under the tasks. */
  details?(): void;
}

const rowOf = ({ text, label, doneOn }: Task): Cell[] => [
  { text: doneOn ? "☑" : "☐", leastLines: doneOn ? 1 : 2 },
  label ? `${label}: ${text}` : text,
  "",
  doneOn ? longDay(doneOn) : "",
];

function writeHead(flow: Flow, { site, assessment }: PackInput, items: WorkItem[]): void {
  flow.mark(TITLE);
  flow.paragraph(TITLE, TEXT.title);
  flow.paragraph([site.name, ...printedParticulars(site)].join(" · "), TEXT.heading);
  const { issued, sentence } = issueStatus(site);
  flow.paragraph(sentence, { ...TEXT.body, bold: !issued });
  const open = openWork(items).length;
  const inks = verdictInks(verdictNow(assessment), open === 0 && assessment.findings.length === 0);
  const unsolved = assessment.compliant
    ? ""
    : " This work alone does not make the ship compliant: see the report.";
  drawVerdictBox(flow, inks, [
    { text: describeVerdict(assessment, 0), style: { ...TEXT.heading, colour: inks.colour } },
    {
      text: `${open > 0 ? "Do the steps in this order." : "No listed work is open."}${unsolved}`,
      style: TEXT.body,
    },
  ]);
}

function barrierTasks(input: PackInput): Task[] {
  const { plan, units } = input;
  const { decks } = bothLayouts(input).assessment;
  return plan.zones
    .filter(({ status, unneeded }) => status !== "covered" && !unneeded)
    .map((zone) => {
      const deck = decks.find(({ id }) => id === zone.deckId);
      const where = deck ? `On ${shortened(deck.name)}` : "On deck";
      const means = zone.barrierM > 0 ? `${barrierLength([zone], units)} of barrier` : "close the ways in";
      const text =
        zone.status === "accepted"
          ? `${where}, mark and close this zone, if that is not yet done (${means}). Rule: ${ZONE_RULES[zone.tier]}.`
          : zone.shuts
            ? `${where}, do not close this zone, which is ${zone.shuts}. Keep the antenna that causes it switched off while people are there, except in distress.`
            : `${where}, mark and close this zone (${means}). Rule: ${ZONE_RULES[zone.tier]}.`;
      return { label: zone.label, text };
    });
}

function isolationTasks(changes: WorkItem[], input: PackInput): Task[] {
  if (!changes.some(({ change }) => isWork(change!))) return [];
  const names = bothLayouts(input)
    .site.antennas.filter(({ id }) => changes.some(({ antennaId }) => antennaId === id))
    .map((antenna) => shortened(nameOf(antenna)));
  return [
    {
      text: "Tell the bridge. For each place of work aloft or near an antenna, make an isolation sheet. Switch off, lock and tag all that it lists.",
    },
    ...(names.length > 0
      ? [
          {
            text: `Switch off, lock and tag each antenna before anyone works at it: ${listed(names, Infinity)}.`,
          },
        ]
      : []),
  ];
}

function writeSettings(flow: Flow, changes: WorkItem[], { site }: PackInput): void {
  for (const dish of site.antennas.filter(isDish)) {
    const fields = changes
      .filter(({ antennaId }) => antennaId === dish.id)
      .map(({ change }) => change!.path[2]);
    if (!fields.some((field) => field === undefined || SETTINGS.includes(field))) continue;
    const { controller, columns, rows, cautions, misfits } = zoneEntries(dish, site);
    flow.subheading(`${nameOf(dish)}: what to type into its controller (${controller})`, 60);
    const zones =
      rows.length > 0
        ? "Bearings are relative, clockwise from the bow. These zones replace all others."
        : "It has no no-transmit zone.";
    flow.paragraph(`Minimum elevation for transmitting: ${dish.minElevationDeg}°. ${zones}`, TEXT.cell);
    table(
      flow,
      columns.map((title) => ({ title, share: 1 })),
      rows.map((row) => row.map((text) => strong(text))),
    );
    for (const caution of cautions)
      flow.item("!", caution, { ...TEXT.cell, bold: misfits.includes(caution) });
  }
}

function stepsOf(flow: Flow, items: WorkItem[], input: PackInput): Step[] {
  const ofKind = (wanted: WorkItem["kind"]) => items.filter(({ kind }) => kind === wanted);
  const changes = ofKind("change");
  const isolations = isolationTasks(changes, input);
  const covers = changes.length > 0 ? " They cover the ship both before and after the work." : "";
  return [
    {
      title: "Zones to close",
      note: `The deck plans in the report give the corners of each zone.${covers}`,
      tasks: barrierTasks(input),
    },
    { title: WORK_HEADINGS.post, note: `The sheets are in signs.pdf.${covers}`, tasks: ofKind("post") },
    { title: "Isolate before the work", tasks: isolations },
    { title: WORK_HEADINGS.change, tasks: changes, details: () => writeSettings(flow, changes, input) },
    {
      title: "Switch on again",
      tasks: isolations.slice(0, 1).map(() => ({
        text: "Check that everyone is down and clear. Remove the locks and tags, and tell the bridge. Leave all signs and barriers in place.",
      })),
    },
    { title: WORK_HEADINGS.prove, tasks: ofKind("prove") },
    {
      title: WORK_HEADINGS["take-down"],
      note: "Take a sheet down only when the steps above are done, or when a new sheet takes its place.",
      tasks: ofKind("take-down"),
    },
    {
      title: "Record the work",
      tasks: changes.slice(0, 1).map(() => ({
        text: "Tick the work as done in radhaz-deck, and issue a new revision. Its papers say which signs and barriers are still needed.",
      })),
    },
  ].filter(({ tasks }) => tasks.length > 0);
}

/** work-order.pdf: all that is to do on board, in a safe order, with dimensions for any steel. */
export async function writeWorkOrder(input: PackInput, fonts: PdfFonts): Promise<Written> {
  const { site, assessment, plan, units, date } = input;
  const pdf = startPdf({ title: `${TITLE}: ${site.name}`, paper: markingOf(site).paper, fonts, date });
  const flow = new Flow(pdf);
  const items = workList(site, postingsOf(site, assessment, plan, units), units);
  writeHead(flow, input, items);
  stepsOf(flow, items, input).forEach(({ title, note, tasks, details }, index) => {
    flow.heading(`${index + 1} ${title}`);
    if (note) flow.paragraph(note, { ...TEXT.cell, colour: COLOURS.muted });
    table(flow, COLUMNS, tasks.map(rowOf));
    details?.();
  });
  writeSteelProfiles(flow, input);
  finishPages(flow, input, TITLE);
  return pdf.finish();
}

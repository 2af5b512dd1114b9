import { describeVerdict } from "../../exposure/describe.ts";
import { commissioningPoints } from "../../fixes/commissioning-points.ts";
import { dishesToCommission } from "../../fixes/commissioning.ts";
import { zoneEntries } from "../../fixes/controller-entry.ts";
import type { DishAntenna } from "../../site/antenna.ts";
import { markingOf } from "../../site/marking.ts";
import { nameOf } from "../../site/site.ts";
import type { PackInput, Written } from "../pack-input.ts";
import { startPdf, type PdfFonts } from "../pdf/document.ts";
import { Flow } from "../report/flow.ts";
import { finishPages } from "../report/page-furniture.ts";
import { COLOURS, TEXT } from "../report/style.ts";
import { table } from "../report/table.ts";
import { antennaTag, placeCell, placeTitle, shortened } from "../report/words.ts";
import { writeEdgeChecks, writeFinish, writeMeasurements } from "./proofs.ts";

const TITLE = "Commissioning sheet";
const SIGNERS = ["Installer: name, signature, date", "For the ship: name, signature, date"];
const BLANKS = ["Meter, probe and calibration date", ...SIGNERS];
const FIRST_STEPS = [
  "Lie alongside, upright and on an even keel. Isolate and tag the amplifier's power. Check that Az 0° points at the bow and El 0° is level: Az is the relative bearing, clockwise, and El the elevation. " +
    "Going to the dish is work aloft, with its own permit. Keep out of the radome while the dish can move.",
  "Write down the settings that you find. If they mute any pointing that those below do not, find out why before you change them: they may protect a place that this sheet does not know.",
];

function writeHead(flow: Flow, dish: DishAntenna, { site, assessment, units }: PackInput): void {
  const tag = antennaTag(site.antennas.indexOf(dish));
  flow.need(Infinity);
  flow.mark(`${tag} ${shortened(nameOf(dish), 16)}`);
  flow.paragraph(`${tag} ${nameOf(dish)}`, TEXT.section);
  flow.paragraph(
    `${placeTitle("Position", site, units)}: ${placeCell(site, dish.position, units)}`,
    TEXT.note,
  );
  if (!assessment.compliant) {
    const words = `${describeVerdict(assessment)}. Passing this sheet does not clear the ship: see the report.`;
    flow.paragraph(words, { ...TEXT.cell, bold: true });
  }
}

function writeSettings(flow: Flow, dish: DishAntenna, { site }: PackInput): void {
  const { controller, columns, rows, cautions, misfits } = zoneEntries(dish, site);
  flow.subheading(`1 Type in: ${controller}`);
  for (const step of FIRST_STEPS) flow.item("☐", step, TEXT.cell);
  flow.item("☐", `Minimum elevation for transmitting: ${dish.minElevationDeg}°. Found set to: ______°`, {
    ...TEXT.cell,
    bold: true,
  });
  if (rows.length > 0) {
    const titles = [...columns, "Read back"].map((title) => ({ title, share: 1 }));
    table(
      flow,
      titles,
      rows.map((row) => [...row, "☐"]),
    );
    flow.paragraph(
      "These zones replace all others. If the controller counts " +
        "elevation from another reference, or refuses a figure, stop and have the ship checked again.",
      TEXT.note,
    );
  }
  for (const caution of cautions)
    flow.item("☐", caution, {
      ...TEXT.cell,
      ...(misfits.includes(caution) && { bold: true }),
    });
}

function writeBlanks(flow: Flow): void {
  const gap = 14;
  const width = (flow.width + gap) / BLANKS.length - gap;
  flow.need(34);
  BLANKS.forEach((blank, i) => {
    const [x, y] = [flow.left + i * (width + gap), flow.y + 24];
    flow.line([x, y], [x + width, y], COLOURS.muted, 0.5);
    flow.write(blank, x, y + 2, TEXT.tick);
  });
  flow.y += 34;
}

/** commissioning.pdf: for each dish whose muting the check relies on, what to type, and how to prove it. */
export async function writeCommissioning(input: PackInput, fonts: PdfFonts): Promise<Written | undefined> {
  const { site, date } = input;
  const dishes = dishesToCommission(site);
  if (dishes.length === 0) return undefined;
  const pdf = startPdf({ title: `${TITLE}: ${site.name}`, paper: markingOf(site).paper, fonts, date });
  const flow = new Flow(pdf);
  const { points, leftOut } = commissioningPoints(site);
  for (const dish of dishes) {
    const isOwn = (each: { dish: DishAntenna }) => each.dish === dish;
    const own = { points: points.filter(isOwn), leftOut: leftOut.filter(isOwn) };
    writeHead(flow, dish, input);
    writeSettings(flow, dish, input);
    writeEdgeChecks(flow, dish, input, own.points.length > 0);
    writeMeasurements(flow, own, input);
    writeFinish(flow);
    writeBlanks(flow);
  }
  finishPages(flow, input, TITLE);
  const { bytes, warnings } = await pdf.finish();
  const misfits = dishes.flatMap((dish) =>
    zoneEntries(dish, site).misfits.map((misfit) => `${nameOf(dish)}: ${misfit}`),
  );
  return { bytes, warnings: [...warnings, ...misfits] };
}

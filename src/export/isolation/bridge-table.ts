import {
  bridgeWarnings,
  describeRest,
  describeStaying,
  describeWork,
  linesOf,
  placesTable,
  WHO_NAMES,
} from "../../aloft/describe.ts";
import { formatLength } from "../../rf/units.ts";
import { markingOf } from "../../site/marking.ts";
import { nameOf, type Site } from "../../site/site.ts";
import type { Written } from "../pack-input.ts";
import { startPdf } from "../pdf/document.ts";
import { Flow } from "../report/flow.ts";
import { TEXT } from "../report/style.ts";
import { strong, table } from "../report/table.ts";
import { switchCell, writeFeet, writeHead, writeWarning, type SheetOptions } from "./form.ts";

const TITLE = "What to isolate for work aloft";
/** A place's name is kept on one page with the start of its list. */
const PLACE_START = 90;

/** To post on the bridge: for each saved place, what goes off and where it is switched. */
export async function bridgeTable(site: Site, options: SheetOptions): Promise<Written> {
  const { fonts, date, units } = options;
  const pdf = startPdf({ title: `${TITLE}: ${site.name}`, paper: markingOf(site).paper, fonts, date });
  const flow = new Flow(pdf);
  writeHead(flow, TITLE, site);
  flow.paragraph(
    "This is no permit: print an isolation sheet for each job. It lapses if a place or an antenna changes. " +
      "Only this ship's listed antennas are counted.",
    TEXT.note,
  );
  for (const { place, isolation, fault } of placesTable(site)) {
    flow.need(PLACE_START);
    flow.paragraph(nameOf(place), TEXT.heading);
    const range = place.heightRangeM > 0 ? `, ± ${formatLength(place.heightRangeM, units)}` : "";
    flow.paragraph(
      `${describeWork(site, place, units)}${range}. Reach ${formatLength(place.reachM, units)}. ` +
        `${WHO_NAMES[place.who]}.${place.to ? "" : " The way there is not covered."}`,
      TEXT.cell,
    );
    if (!isolation) {
      writeWarning(flow, { all: true, text: `No answer, so do not start the work. ${fault}` });
      continue;
    }
    const { off, on } = linesOf(site, isolation);
    for (const warning of bridgeWarnings(site, isolation)) writeWarning(flow, warning);
    if (off.length > 0)
      table(
        flow,
        [
          { title: "Switch off and lock out", share: 130 },
          { title: "Why", share: 190 },
          { title: "Switched at", share: 180 },
        ],
        off.map((line) => [strong(line.name), line.why, switchCell(line)]),
      );
    flow.paragraph(describeStaying(on) + describeRest(isolation), TEXT.cell);
    flow.y += 6;
  }
  writeFeet(flow, site, options);
  return pdf.finish();
}

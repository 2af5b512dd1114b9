import { compareReadings } from "../../exposure/survey.ts";
import { markingOf } from "../../site/marking.ts";
import { asFitted } from "../../site/planned.ts";
import type { PackInput, Written } from "../pack-input.ts";
import { startPdf, type PdfFonts } from "../pdf/document.ts";
import { writeAntennas, writeNoTransmitZones } from "./antenna-schedule.ts";
import { writeAntennaSheets } from "./antenna-sheets.ts";
import { writeBasis } from "./basis.ts";
import { writeDeckPlans } from "./deck-plans.ts";
import { writeDeckResults } from "./deck-results.ts";
import { Flow } from "./flow.ts";
import { bothLayouts } from "./layouts.ts";
import { drawingWarnings, openDrawings } from "./own-drawings.ts";
import { finishPages, REPORT_TITLE } from "./page-furniture.ts";
import { writeRevisions } from "./revision-list.ts";
import { writeSignOff } from "./sign-off.ts";
import { writeSummary } from "./summary.ts";
import { writeSurveyReadings } from "./survey-readings.ts";
import { writeWorkPlaces } from "./work-places.ts";

/** report.pdf: the verdict and actions, the plans that show them, and the working that an inspector can check. */
export async function writeReport(input: PackInput, fonts: PdfFonts): Promise<Written> {
  const { site, date } = input;
  const pdf = startPdf({ title: `${REPORT_TITLE}: ${site.name}`, paper: markingOf(site).paper, fonts, date });
  const flow = new Flow(pdf);
  const drawings = await openDrawings(pdf.doc, site);
  const readings = compareReadings(asFitted(site));
  const { signed } = writeSummary(flow, input, readings);
  writeDeckResults(flow, input, readings);
  writeSurveyReadings(flow, input, readings);
  writeDeckPlans(flow, input, readings, drawings);
  writeAntennas(flow, input);
  writeWorkPlaces(flow, input);
  writeNoTransmitZones(flow, input);
  writeBasis(flow, input);
  writeRevisions(flow, input);
  if (!signed) writeSignOff(flow, input);
  writeAntennaSheets(flow, input);
  finishPages(flow, { ...input, assessment: bothLayouts(input).assessment });
  const { bytes, warnings } = await pdf.finish();
  return { bytes, warnings: [...warnings, ...drawingWarnings(drawings)] };
}

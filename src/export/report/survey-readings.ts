import { counted } from "../../exposure/describe.ts";
import { tierPassedBy, type ComparedReading } from "../../exposure/survey.ts";
import { LIMIT_NAMES } from "../../exposure/hazard-state.ts";
import { describePointing } from "../../fixes/commissioning.ts";
import { densityFigure } from "../../rf/units.ts";
import type { PackInput } from "../pack-input.ts";
import { isReadOver } from "./findings.ts";
import type { Flow } from "./flow.ts";
import { fittedLayout, notePlannedWork } from "./layouts.ts";
import { COLOURS, TEXT } from "./style.ts";
import { strong, table, type Cell } from "./table.ts";
import { placeCell, placeTitle, readingTag, SECTIONS } from "./words.ts";

function resultOf(reading: ComparedReading, { site, assessment }: PackInput): Cell {
  const overItsLimit = assessment.findings.some((each) => each.readingId === reading.id && isReadOver(each));
  const tier = tierPassedBy(reading, site);
  const text = `${reading.notMuted ? "The dish did not mute" : reading.higher ? "Higher than predicted" : "Within the prediction"}${tier ? `; over the ${LIMIT_NAMES[tier]}` : ""}`;
  if (overItsLimit && !reading.notMuted) return strong(`${text}, where people may be`);
  return reading.higher ? strong(text, COLOURS.doubt) : text;
}

export function writeSurveyReadings(flow: Flow, input: PackInput, readings: ComparedReading[]): void {
  const { site, units } = input;
  flow.section(SECTIONS.survey, readings.length > 0 ? 90 : 20);
  if (readings.length === 0)
    return flow.paragraph(
      "No reading is recorded, so nothing in this report has been confirmed with a meter.",
    );
  notePlannedWork(flow, input, "The readings are compared with the ship as fitted.");
  const higher = readings.filter((reading) => reading.higher).length;
  flow.paragraph(
    higher > 0
      ? `${higher} of ${counted(readings.length, "reading")} ${higher === 1 ? "is" : "are"} higher than predicted. Trust the ` +
          "meter there, and look for a reflection, a missing transmitter or a wrong figure."
      : "No reading is higher than predicted. A reading shows only where the dishes pointed at that moment, so a low one " +
          "does not clear a zone.",
  );
  const columns = [
    { title: "Tag", share: 34 },
    { title: "Reading", share: 158 },
    { title: placeTitle("Probe at", site, units), share: 92 },
    { title: `Measured (${units.density})`, share: 56, figures: true },
    { title: `Predicted (${units.density})`, share: 56, figures: true },
    { title: "Result", share: 112 },
  ];
  const fitted = fittedLayout(input);
  const rows = readings.map((reading, index) => [
    strong(readingTag(index)),
    `${reading.id}${reading.note ? `: ${reading.note}` : ""}${reading.commanded ? ` (${describePointing(reading.commanded)})` : ""}`,
    placeCell(site, reading.at, units),
    densityFigure(reading.mWcm2, units),
    densityFigure(reading.predictedMWcm2, units),
    resultOf(reading, fitted),
  ]);
  table(flow, columns, rows);
  flow.paragraph(
    "The prediction is the most that any allowed pointing should give at the probe, without the margin. Figures are " +
      "compared before rounding, and against the lowest limits of what may have been transmitting." +
      (readings.some(({ commanded }) => commanded)
        ? " Where a pointing is given, the prediction is for that pointing, and the meter's noise is allowed for."
        : ""),
    TEXT.note,
  );
}

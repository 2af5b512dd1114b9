import { FREE_SPACE_NOTE, steelCounts } from "../../drawing/steel-words.ts";
import { CONDITIONS_HEADING, counted, describePeak, describeStanding } from "../../exposure/describe.ts";
import { gravestOf } from "../../exposure/hazard-state.ts";
import type { ComparedReading } from "../../exposure/survey.ts";
import { describeAccess } from "../../marking/describe.ts";
import { formatArea, formatLength, formatPercent } from "../../rf/units.ts";
import type { PackInput } from "../pack-input.ts";
import { findingsIn } from "./findings.ts";
import type { Flow } from "./flow.ts";
import { AS_FITTED, titledLayouts } from "./layouts.ts";
import { drawPeakChart } from "./peak-chart.ts";
import { TEXT } from "./style.ts";
import { inState, strong, table } from "./table.ts";
import { boxedConditions } from "./verdict-box.ts";
import { namedAntennas, placeCell, placeTitle, SECTIONS } from "./words.ts";

const columnsOf = (free: boolean) => [
  { title: "Deck", share: 106 },
  { title: "Level", share: 44, figures: true },
  { title: "Access", share: 108 },
  { title: "Peak where people may be", share: 92 },
  { title: "Area over public limit", share: 54, figures: true },
  ...(free ? [{ title: "Public, in free space", share: 54, figures: true }] : []),
  { title: "Area over worker limit", share: 54, figures: true },
  { title: "Result", share: 72 },
];

function writePlacesInDoubt(flow: Flow, { site, assessment: { placesInDoubt }, units }: PackInput): void {
  if (placesInDoubt.length === 0) return;
  flow.subheading("Places in doubt: can anyone be here?", 60);
  const columns = [
    { title: "Place", share: 170 },
    { title: placeTitle("Worst at", site, units), share: 110 },
    { title: "Peak, of public limit", share: 90, figures: true },
    { title: "From", share: 150 },
  ];
  const rows = placesInDoubt.map(({ name, worstAt, maxGeneralRatio, zones }) => [
    name,
    placeCell(site, worstAt, units),
    inState(formatPercent(maxGeneralRatio), gravestOf(zones)),
    namedAntennas(
      zones.flatMap(({ antennaIds }) => antennaIds),
      site,
    ),
  ]);
  table(flow, columns, rows);
}

const JUDGED =
  "A deck open to anyone is judged against the public (general population) limit, and one kept for RF-trained " +
  "workers against the worker (occupational) limit. A deck closed while transmitting is mapped but not judged.";

/** With a `title` it is one of two layouts, and lists all its conditions, since page one gives none. */
function writeLayout(flow: Flow, input: PackInput, title?: string): void {
  const { site, assessment, units } = input;
  if (title)
    flow.heading(
      `${title}: ${title === AS_FITTED ? "the ship today" : "only once the planned work is done"}`,
    );
  if (assessment.decks.length === 0) flow.paragraph("No deck has been entered.");
  else {
    const free = steelCounts(assessment);
    const rows = assessment.decks
      .toSorted((a, b) => b.z - a.z)
      .map((deck) => {
        const standing = describeStanding(deck, site);
        const figures = [
          describePeak(deck) ?? "–",
          ...[
            deck.areaOverGeneralM2,
            ...(free ? [deck.freeSpaceAreaOverGeneralM2 ?? 0] : []),
            deck.areaOverOccupationalM2,
          ].map((area) => (area > 0 ? formatArea(area, units) : "none")),
        ];
        return [
          inState(deck.name, gravestOf(deck.zones)),
          formatLength(deck.z, units),
          describeAccess(deck, (count) => counted(count, "restricted zone")),
          ...(standing === "Not assessed" ? figures.map(() => "–") : figures),
          deck.compliant ? standing : strong(standing),
        ];
      });
    table(flow, columnsOf(free), rows);
    flow.paragraph(
      `A peak is the most that all antennas together can give, from the deck up to ${formatLength(site.personHeightM, units)}. ` +
        "The area over the public limit includes the area over the worker limit. All are rounded up. " +
        "A deck's name is red if any of it is over the worker limit, and amber if over the public limit only." +
        (free ? ` ${FREE_SPACE_NOTE}` : ""),
      TEXT.note,
    );
  }

  if (assessment.verdict !== "nothing-assessed") drawPeakChart(flow, assessment.decks);
  writePlacesInDoubt(flow, input);
  if ((title ? 0 : boxedConditions(assessment).length) < assessment.conditions.length) {
    flow.subheading(CONDITIONS_HEADING);
    flow.checklist(assessment.conditions.map(({ message }) => message));
  }
}

export function writeDeckResults(flow: Flow, input: PackInput, readings: ComparedReading[]): void {
  flow.section(SECTIONS.decks);
  if (input.assessment.decks.length > 0) flow.paragraph(JUDGED);
  for (const { title, layout } of titledLayouts(input)) writeLayout(flow, layout, title);
  const findings = findingsIn(input, readings);
  if (findings.length > 0) flow.subheading(counted(findings.length, "finding"));
  for (const { message } of findings) flow.item("!", message);
}

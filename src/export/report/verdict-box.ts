import type { Assessment } from "../../exposure/assessment.ts";
import {
  counted,
  describeDoubts,
  describeReserve,
  describeVerdict,
  listed,
  verdictNow,
} from "../../exposure/describe.ts";
import type { ComparedReading } from "../../exposure/survey.ts";
import { formatArea, formatPercent } from "../../rf/units.ts";
import type { PackInput } from "../pack-input.ts";
import { isReadOver } from "./findings.ts";
import type { Flow } from "./flow.ts";
import { bothLayouts, hasPlannedWork, titledLayouts } from "./layouts.ts";
import { judgedDecks } from "./peak-chart.ts";
import { COLOURS, leadingOf, TEXT, type TextStyle } from "./style.ts";
import { sectionOf, shortened, sumOf } from "./words.ts";

/** About three lines of the box. */
const MOST_CONDITION_CHARACTERS = 300;

/** The conditions that the box has room for. A condition is never cut short. A ship that fails needs the room for its failures. */
export function boxedConditions({ conditions, verdict }: Assessment): string[] {
  if (verdict === "not-compliant") return [];
  let characters = 0;
  return conditions
    .map(({ message }) => message)
    .filter((message) => (characters += message.length) <= MOST_CONDITION_CHARACTERS);
}

function conditionsSentence(assessment: Assessment): string | false {
  const named = boxedConditions(assessment);
  const rest = assessment.conditions.length - named.length;
  const parts = [
    ...(named.length > 0 ? [`while ${named.join("; ")}`] : []),
    ...(rest > 0
      ? [`on ${counted(rest, named.length > 0 ? "more condition" : "condition")} in ${sectionOf("decks")}`]
      : []),
  ];
  return parts.length > 0 && `These results hold only ${parts.join("; and ")}.`;
}

function explanationOf({ assessment, site, units }: PackInput): string {
  const { verdict, reserve, placesInDoubt } = assessment;
  if (verdict === "nothing-assessed") {
    const lacking = site.antennas.length === 0 ? "antennas" : "deck to stand on";
    return `The ship as entered has no ${lacking}. This report does not show that any place on board is within the limits.`;
  }
  const [place] = placesInDoubt;
  if (place && verdict === "in-doubt")
    return `Exposure reaches ${formatPercent(place.maxGeneralRatio)} of the public limit at ${shortened(place.name)}. Keep people away until this is resolved.`;
  const [reflection] = assessment.reflections;
  if (reflection && verdict === "in-doubt")
    return `A reflection can give ${formatPercent(reflection.ratio)} of the limit on ${shortened(reflection.places[0]!)}. Keep people away, or the antenna off, until it is fixed.`;
  const judged = judgedDecks(assessment.decks);
  const [worst] = judged;
  if (!worst) return "Every deck is closed while transmitting, so none is judged against a limit.";
  const { peak } = worst;
  if (verdict !== "not-compliant") {
    const spare = reserve
      ? ` ${verdict === "compliant" ? "" : "As predicted: "}${describeReserve(reserve)}.`
      : "";
    return `The deck nearest to its limit is ${shortened(worst.name)}, at ${peak}.${spare}`;
  }
  const failing = judged.filter(({ compliant }) => !compliant);
  const area = formatArea(sumOf(failing.map(({ areaOverLimitM2 }) => areaOverLimitM2)), units);
  const names = failing.map(({ name }) => shortened(name));
  const where = failing.length > 1 ? ` on ${names[0]}` : "";
  const doubts = describeDoubts(assessment);
  const besides = doubts.length > 0 ? ` Besides that, ${listed(doubts)}.` : "";
  return `On ${listed(names)}, people can stand in ${area} that is over their limit. Exposure reaches ${peak}${where}.${besides}`;
}

interface Inks {
  colour: string;
  tint: string;
}

/** Green is only for a verdict that is `plain`: one that nothing qualifies. */
export function verdictInks(verdict: Assessment["verdict"], plain: boolean): Inks {
  if (verdict === "not-compliant") return { colour: COLOURS.bad, tint: "#fbecef" };
  return verdict === "compliant" && plain
    ? { colour: COLOURS.good, tint: "#eaf5ef" }
    : { colour: COLOURS.doubt, tint: "#f1ebfb" };
}

export function drawVerdictBox(
  flow: Flow,
  { colour, tint }: Inks,
  parts: { text: string | false; style: TextStyle }[],
): void {
  const lines = parts.flatMap(({ text, style }) =>
    text ? flow.wrap(text, flow.width - 28, style).map((line) => ({ line, style })) : [],
  );
  const height = sumOf(lines.map(({ style }) => leadingOf(style))) + 17;
  flow.doc.rect(flow.left, flow.y, flow.width, height).fill(tint);
  flow.doc.rect(flow.left, flow.y, 4, height).fill(colour);
  let y = flow.y + 9;
  for (const { line, style } of lines) {
    flow.write(line, flow.left + 16, y, style);
    y += leadingOf(style);
  }
  flow.y += height + 8;
}

/** The verdict, with its reserve and conditions. It is green only if nothing qualifies it and no work is planned. */
export function writeVerdict(flow: Flow, input: PackInput, readings: ComparedReading[]): void {
  const { assessment, plan } = input;
  const { verdict } = assessment;
  const { findings } = bothLayouts(input).assessment;
  const planned = hasPlannedWork(input);
  const higher = readings.filter((reading) => reading.higher && !reading.notMuted).length;
  const inks = verdictInks(
    findings.some(isReadOver) ? "not-compliant" : verdictNow(assessment),
    !planned && findings.length + plan.findings.length === 0,
  );
  drawVerdictBox(flow, inks, [
    { text: describeVerdict(assessment, 0), style: { size: 12.5, bold: true, colour: inks.colour } },
    ...titledLayouts(input).map(({ title, layout }) => ({
      text: `${title ? `${title}: ` : ""}${explanationOf(layout)}`,
      style: TEXT.body,
    })),
    {
      text: planned
        ? `The figures, zones, signs and actions below cover both layouts. The conditions of each are in ${sectionOf("decks")}.`
        : verdict !== "nothing-assessed" && conditionsSentence(assessment),
      style: { ...TEXT.body, bold: verdict !== "not-compliant" },
    },
    {
      text:
        higher > 0 &&
        `${counted(higher, "survey reading is", "survey readings are")} higher than predicted, so the prediction may be too low.`,
      style: { ...TEXT.body, bold: true },
    },
  ]);
}

import { describeChange } from "../record/describe-changes.ts";
import { asFitted, plannedChanges } from "../site/planned.ts";
import type { Assessment, Finding, PlaceInDoubt } from "../exposure/assessment.ts";
import {
  CONDITIONS_HEADING,
  counted,
  describeDoubt,
  describeReserve,
  describeVerdict,
} from "../exposure/describe.ts";
import { groupFindings, type FindingGroup } from "../exposure/group-findings.ts";
import { answerPlace, answersFor, modelAnswerFor } from "../site/answer-place.ts";
import type { Site } from "../site/site.ts";
import { warn } from "./output.ts";

/* How every command states a verdict. */

export const under = (heading: string, lines: string[]): string[] =>
  lines.length > 0 ? ["", heading, ...lines.map((line) => `  ${line}`)] : [];

/** The edit that says that nobody goes to a place, or that its walls are solid. */
function editFor(place: PlaceInDoubt, site: Site, answer: "nobody" | "solid"): string {
  const ofModel = modelAnswerFor(place, answer);
  if (ofModel) return `add ${JSON.stringify(ofModel)} to the list "answers" in "model"`;
  if (place.entranceId !== undefined)
    return `give entrance ${JSON.stringify(place.entranceId)} "closed": true`;
  const { structures, hull } = answerPlace(site, place, answer).vessel;
  const structure = structures.find(({ id }) => id === place.structureId);
  const owner = structure ? `structure ${JSON.stringify(structure.id)}` : "the hull";
  return `give ${owner} "${answer}": ${JSON.stringify((structure ?? hull)?.[answer])}`;
}

/** The edits to the site file that answer "can anyone be here?". */
function answerLines(place: PlaceInDoubt, site: Site): string[] {
  const heightM = +(place.headZ - place.z).toFixed(3);
  const taller = heightM > site.personHeightM;
  const space = `"indoors": true${taller ? `, "headroomM": ${heightM}` : ""}`;
  const indoors = place.kind === "top" && !taller ? "" : `, with ${space}`;
  const answers = {
    deck:
      place.deckId === undefined
        ? `Yes: add a deck there at "z": ${+place.z.toFixed(3)}${indoors}.`
        : `Yes: give deck ${JSON.stringify(place.deckId)} ${space}, or correct structure ${JSON.stringify(place.structureId)}.`,
    nobody: `Nobody goes there: ${editFor(place, site, "nobody")}.`,
    solid: `Its walls are unbroken metal, with no windows: ${editFor(place, site, "solid")}.`,
  };
  return [describeDoubt(place, site), ...answersFor(site, place).map((answer) => `  ${answers[answer]}`)];
}

function plateIn({ structureId, deckId }: Finding): string {
  if (structureId !== undefined) return `structure ${JSON.stringify(structureId)}`;
  return deckId === undefined ? "the hull" : `deck ${JSON.stringify(deckId)}`;
}

/** How to settle each place in doubt, unmarked plate and any guess. */
export const questionLines = ({ placesInDoubt, findings }: Assessment, site: Site): string[] => [
  ...under(
    "Can anyone be here? Answer in the site file:",
    placesInDoubt.flatMap((place) => answerLines(place, site)),
  ),
  ...under(
    'Is it unbroken metal plate? Answer in the site file with "solid": true or false, on:',
    findings.filter(({ code }) => code === "behind-unmarked").map(plateIn),
  ),
  ...(findings.some(({ code }) => code === "keep-away")
    ? ["", 'To take the rule for MF/HF, give the antenna "clearFirst": true in the site file.']
    : []),
  ...(findings.some(({ code }) => code === "guessed")
    ? ["", 'Once a guess is confirmed or corrected, take its name out of the antenna\'s "guessed".']
    : []),
];

function plannedLines(site: Site): string[] {
  const pair = { before: asFitted(site), after: site };
  return under(
    'Planned, not yet done. Once one is done, tick it on the page, or take it out of the file\'s "planned":',
    plannedChanges(site).map((change) => describeChange(change, pair).message),
  );
}

/** The verdict, its reserve, every condition and the violations. `warnOf` gives the rest of the findings. */
export function verdictLines(assessment: Assessment, site: Site): string[] {
  const { conditions, reserve, compliant } = assessment;
  const groups = groupFindings(assessment.findings, site);
  const violations = groups.filter(({ severity }) => severity === "violation");
  const lesser = groups.length - violations.length;
  return [
    describeVerdict(assessment, 0),
    ...(reserve && !assessment.asFitted
      ? [`${compliant ? "" : "As predicted: "}${describeReserve(reserve)}.`]
      : []),
    ...(assessment.asFitted ? plannedLines(site) : []),
    ...under(
      `${CONDITIONS_HEADING}:`,
      conditions.map(({ message }) => message),
    ),
    ...under(`${counted(groups.length, "finding")}:`, [
      ...violations.map(({ message }) => message),
      ...(lesser > 0
        ? [`${counted(lesser, violations.length > 0 ? "more finding" : "finding")}, on standard error`]
        : []),
    ]),
  ];
}

export function warnOf(groups: FindingGroup[]): void {
  for (const { severity, message } of groups) if (severity === "warning") warn(`warning: ${message}`);
}

import { counted, describeAssumptions, isDraft } from "../../exposure/describe.ts";
import type { ComparedReading } from "../../exposure/survey.ts";
import { barrierLength } from "../../marking/describe.ts";
import { labelledOf } from "../../marking/labelled.ts";
import { STANDARDS } from "../../rf/limits.ts";
import type { PackInput } from "../pack-input.ts";
import { issueStatus, NOT_ISSUED, printedParticulars } from "../record/issue-status.ts";
import { actionsOf } from "./actions.ts";
import { findingsIn } from "./findings.ts";
import { ITEM_INDENT, type Flow } from "./flow.ts";
import { bothLayouts } from "./layouts.ts";
import { drawOverview } from "./overview.ts";
import { CONTENTS_HEIGHT, REPORT_TITLE } from "./page-furniture.ts";
import { SIGN_OFF_HEIGHT, writeSignOff } from "./sign-off.ts";
import { leadingOf, TEXT } from "./style.ts";
import { writeVerdict } from "./verdict-box.ts";
import { longDate, sectionOf, SECTIONS, shortened, sumOf } from "./words.ts";

/** Findings may take this much of page one from the actions. */
const FINDINGS_HEIGHT = 96;

const SETTLE_DRAFT =
  "Resolve each finding that makes this a draft, then issue this report again. Do not sign a draft.";

function writeKeyFigures(flow: Flow, { site, assessment, plan, units }: PackInput): void {
  const figures = [
    [assessment.decks.filter(({ places }) => places.length > 0).length, "Decks assessed"],
    [site.antennas.length, "Antennas"],
    [plan.zones.length, "Restriction zones"],
    [plan.zones.some(({ barrierM }) => barrierM > 0) ? barrierLength(plan.zones, units) : 0, "Barrier"],
    [plan.signs.length, "Signs"],
    [labelledOf(site.antennas).length, "Antenna labels"],
  ] as const;
  figures.forEach(([value, name], i) => {
    const x = flow.left + (flow.width * (i + 0.5)) / figures.length;
    flow.write(String(value), x, flow.y, TEXT.section, 0.5);
    flow.write(name, x, flow.y + 17, TEXT.note, 0.5);
  });
  flow.y += 34;
}

const itemHeight = (flow: Flow, text: string): number => flow.heightOf(text, TEXT.body, ITEM_INDENT) + 4;

/** Lists as many items as fit above `floor`, and says where the rest are. Returns how many it listed. */
function listDownTo(
  flow: Flow,
  floor: number,
  items: string[],
  markOf: (index: number) => string,
  restAt: string,
): number {
  for (const [index, text] of items.entries()) {
    const closing = index < items.length - 1 ? leadingOf(TEXT.body) : 0;
    if (flow.y + itemHeight(flow, text) + closing > floor) {
      flow.paragraph(`${items.length - index} more ${restAt}.`, { ...TEXT.body, bold: true }, ITEM_INDENT);
      return index;
    }
    flow.item(markOf(index), text);
  }
  return items.length;
}

/** Page one. Actions that do not fit open page two. It is `signed` if it had room for the lines to sign. */
export function writeSummary(flow: Flow, input: PackInput, readings: ComparedReading[]): { signed: boolean } {
  const { site, assessment, date } = input;
  flow.mark(SECTIONS.summary);
  flow.y -= 14;
  flow.paragraph(REPORT_TITLE.toUpperCase(), TEXT.subheading);
  flow.paragraph(site.name, flow.widthOf(site.name, TEXT.title) > flow.width ? TEXT.heading : TEXT.title);
  flow.y -= 3;
  const { issued, sentence } = issueStatus(site);
  const particulars = printedParticulars(site).filter((each) => each !== NOT_ISSUED);
  flow.paragraph([...particulars, sentence].join(" · "), { ...TEXT.body, bold: !issued });
  const both = bothLayouts(input);
  flow.paragraph(
    `${longDate(date)} · ${STANDARDS[site.standard].name} · ${describeAssumptions(assessment, site)}`,
    TEXT.note,
  );
  flow.y += 4;
  writeVerdict(flow, input, readings);
  if (assessment.verdict !== "nothing-assessed") writeKeyFigures(flow, both);
  drawOverview(flow, both);

  const floor = flow.bottom - CONTENTS_HEIGHT;
  const caveat = `This is a prediction, not a guarantee. What it assumes and what it leaves out are in ${sectionOf("basis")}.`;
  const caveatHeight = flow.heightOf(caveat, TEXT.note) + 6;
  const brief = findingsIn(input, readings).map(({ message }) => shortened(message, 340));
  const reserved =
    brief.length > 0
      ? 20 + Math.min(FINDINGS_HEIGHT, sumOf(brief.map((text) => itemHeight(flow, text))) + 12)
      : 0;
  const actions = [
    ...(isDraft(both.assessment) ? [SETTLE_DRAFT] : []),
    ...actionsOf(input, readings),
    ...input.plan.findings.map(({ message }) => message),
  ];
  const numbered = (index: number) => `${index + 1}`;
  if (actions.length > 0) flow.subheading("Actions");
  const shown = listDownTo(flow, floor - caveatHeight - reserved, actions, numbered, "on the next page");
  if (brief.length > 0) flow.subheading(counted(brief.length, "finding"));
  listDownTo(flow, floor - caveatHeight, brief, () => "!", `in ${sectionOf("decks")}`);
  flow.paragraph(caveat, TEXT.note);

  const signed = flow.y + SIGN_OFF_HEIGHT <= floor;
  if (signed) {
    flow.y = floor - SIGN_OFF_HEIGHT;
    writeSignOff(flow, input);
  }

  flow.newPage();
  if (shown < actions.length) flow.subheading("Actions, continued");
  actions.slice(shown).forEach((text, index) => flow.item(numbered(shown + index), text));
  return { signed };
}

import { describeDoubts, isDraft, listed } from "../../exposure/describe.ts";
import { describeParticulars } from "../../site/particulars.ts";
import type { PackInput } from "../pack-input.ts";
import { issueStatus } from "../record/issue-status.ts";
import type { Flow } from "./flow.ts";
import { COLOURS, TEXT } from "./style.ts";
import { longDate } from "./words.ts";

export const REPORT_TITLE = "Radio-frequency hazard report";
/** Kept free at the foot of page one. */
export const CONTENTS_HEIGHT = 50;
const CONTENTS_ROWS = 3;

function writeContents(flow: Flow): void {
  const top = flow.bottom - CONTENTS_HEIGHT + 6;
  const gap = 22;
  const width = (flow.width + gap) / Math.ceil(flow.contents.length / CONTENTS_ROWS) - gap;
  flow.write("Contents", flow.left, top, TEXT.subheading);
  flow.contents.forEach(({ title, page }, i) => {
    const x = flow.left + Math.floor(i / CONTENTS_ROWS) * (width + gap);
    const y = top + 14 + (i % CONTENTS_ROWS) * 11;
    flow.write(title, x, y, TEXT.cell);
    flow.write(String(page), x + width, y, TEXT.cell, 1);
    const [from, to] = [
      x + flow.widthOf(title, TEXT.cell),
      x + width - flow.widthOf(String(page), TEXT.cell),
    ];
    flow.line([from + 4, y + 6.5], [to - 4, y + 6.5], COLOURS.muted, 0.5, [0.5, 2]);
  });
}

/** Adds what can be known only once every page is set: the contents, and each page's head and foot. Only the report has a cover. */
export function finishPages(
  flow: Flow,
  { site, assessment, version, fingerprint, date }: PackInput,
  title = REPORT_TITLE,
): void {
  const right = flow.left + flow.width;
  const draft = isDraft(assessment) && `DRAFT: ${listed(describeDoubts(assessment))}`;
  const foot = [
    `radhaz-deck ${version}`,
    longDate(date),
    ...describeParticulars({ imoNumber: site.imoNumber }),
    issueStatus(site).mark,
  ].join(" · ");
  flow.runningHeads.forEach((section, index) => {
    flow.doc.switchToPage(index);
    const cover = index === 0 && title === REPORT_TITLE;
    if (draft || cover)
      flow.doc.rect(0, 0, flow.doc.page.width, draft ? 29 : 22).fill(draft ? COLOURS.doubt : COLOURS.accent);
    if (draft) flow.write(draft, flow.left, 16, { ...TEXT.cell, bold: true, colour: COLOURS.paper });
    if (cover) {
      writeContents(flow);
    } else {
      const head = flow.clipped(`${title} · ${site.name}`, flow.width - 120, TEXT.note);
      flow.write(head, flow.left, 32, TEXT.note);
      flow.write(section, right, 32, TEXT.note, 1);
      flow.rule(44);
    }
    const y = flow.bottom + 12;
    flow.rule(y);
    flow.write(flow.clipped(foot, flow.width - 70, TEXT.note), flow.left, y + 4, TEXT.note);
    flow.write(`Input SHA-256 ${fingerprint}`, flow.left, y + 14, TEXT.tick);
    flow.write(`Page ${index + 1} of ${flow.runningHeads.length}`, right, y + 4, TEXT.note, 1);
  });
}

import { counted, listed, VERDICT_NAMES } from "../../exposure/describe.ts";
import { InputError } from "../../input/input-error.ts";
import { changesBetween, subjectOf, type Pair } from "../../record/describe-changes.ts";
import type { Units } from "../../rf/units.ts";
import { withChanges } from "../../site/difference.ts";
import type { Revision } from "../../site/record.ts";
import { restoreRevision, stateOf } from "../../site/revisions.ts";
import type { Site } from "../../site/site.ts";
import type { PackInput } from "../pack-input.ts";
import { issueStatus } from "../record/issue-status.ts";
import type { Flow } from "./flow.ts";
import { TEXT } from "./style.ts";
import { strong, table, type Cell } from "./table.ts";
import { SECTIONS, shortened } from "./words.ts";

const MOST_LISTED = 100;
/** The latest revisions give their changes in sentences. Older ones only name what changed. */
const MOST_IN_FULL = 5;
const MOST_SENTENCES = 3;

const COLUMNS = [
  { title: "Revision", share: 44 },
  { title: "Date", share: 54 },
  { title: "Author", share: 74 },
  { title: "Verdict", share: 80 },
  { title: "Note, and what changed from the one before", share: 250 },
];

/** `pairOf` may meet a damaged revision, which is then what the row says. */
function sentences(pairOf: () => Pair, units: Units): string[] {
  try {
    const all = changesBetween(pairOf(), units).filter(({ path }) => path[0] !== "revision");
    const rest = all.length - MOST_SENTENCES;
    return [
      ...all.slice(0, MOST_SENTENCES).map(({ message }) => shortened(message, 220)),
      ...(rest > 0 ? [`And ${counted(rest, "more change")}.`] : all.length === 0 ? ["No change."] : []),
    ];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return [error.message];
  }
}

/** What each revision changed, by name. One pass through the stored changes, with no site checked. */
function namesChanged(revisions: Revision[]): string[] {
  let state = {} as Site;
  return revisions.map(({ changes }) => {
    const pair = { before: state, after: withChanges(state, changes) as Site };
    state = pair.after;
    const names = changes
      .filter(({ path }) => path[0] !== "revision")
      .map(({ path }) => (path[0] === "planned" ? "planned work" : String(subjectOf(path, pair).name)));
    const few = [...new Set(names)].map((name) => shortened(name, 24));
    return few.length > 0 ? `Changed: ${listed(few)}.` : "No change.";
  });
}

const verdictOf = ({ verdict, verdictAsFitted }: Revision): string[] =>
  verdictAsFitted
    ? [`As fitted: ${VERDICT_NAMES[verdictAsFitted]}`, `As planned: ${VERDICT_NAMES[verdict]}`]
    : [VERDICT_NAMES[verdict]];

/** The issued revisions, the latest first, under any changes that are not yet issued. */
export function writeRevisions(flow: Flow, { site, units }: PackInput): void {
  const { revisions = [] } = site;
  if (revisions.length === 0) return;
  const { issued, sentence } = issueStatus(site);
  flow.section(SECTIONS.revisions);
  flow.paragraph(issued ? "This copy is the latest revision, at the top of the list." : sentence, {
    ...TEXT.body,
    bold: !issued,
  });
  const states: Site[] = [];
  const stateAt = (index: number) => (states[index] ??= restoreRevision(site, revisions[index]!).state);
  const names = namesChanged(revisions.slice(0, -MOST_IN_FULL));
  const rows = revisions.map((revision, index): Cell[] => {
    const { id, date, author, note } = revision;
    const brief = names[index];
    const changes =
      index === 0
        ? ["First issue."]
        : brief
          ? [brief]
          : sentences(() => ({ before: stateAt(index - 1), after: stateAt(index) }), units);
    const notes = note ? [`"${brief ? shortened(note, 80) : note}"`] : [];
    const text = brief ? [...notes, ...changes].join(" ") : [...notes, ...changes];
    return [strong(id), date, shortened(author), { text: verdictOf(revision) }, { text }];
  });
  const since = () =>
    sentences(() => ({ before: stateAt(revisions.length - 1), after: stateOf(site) }), units);
  const today: Cell[][] = issued
    ? []
    : [[strong("This copy"), "not issued", "", "See page 1", { text: since() }]];
  table(flow, COLUMNS, [...today, ...rows.slice(-MOST_LISTED).reverse()]);
  if (rows.length > MOST_LISTED)
    flow.paragraph(
      `The site file also holds ${counted(rows.length - MOST_LISTED, "earlier revision")}.`,
      TEXT.note,
    );
}

import { useMemo, useState, type MouseEvent } from "react";
import { counted } from "../../../exposure/describe.ts";
import { openWork, tickWork, WORK_HEADINGS, workList, type WorkItem } from "../../../record/work-list.ts";
import { cancelPlanned } from "../../../site/plan-edits.ts";
import type { Site } from "../../../site/site.ts";
import { notify, notifyError } from "../../shared/state/notices.ts";
import { edit, useSite } from "../../shared/state/site-store.ts";
import { useUnits } from "../../shared/state/view-store.ts";
import { optionsOf } from "../../shared/ui/choices.tsx";
import { JobProgress } from "../../shared/ui/job-progress.tsx";
import { Section } from "../../shared/ui/section.tsx";
import { LongList } from "./long-list.tsx";
import { PrintButton } from "./print-button.tsx";
import { useLayout } from "./use-layout.ts";

/** A longer list of signs starts folded, so that the planned changes stay in view. */
const MOST_UNFOLDED = 4;

const leavesWhenTicked = ({ kind }: WorkItem): boolean => kind === "change" || kind === "take-down";
const isSign = ({ kind }: WorkItem): boolean => kind === "post" || kind === "take-down";

/** `left` says what became of items that are no longer in the list. */
function change(edited: (site: Site) => Site, left?: string): void {
  const refusal = edit(edited);
  notifyError("The list was not changed", refusal);
  if (left && !refusal) notify({ kind: "done", text: `${left} If that was a mistake, press Undo.` });
}

function tick(items: WorkItem[], done: boolean): void {
  const what = items.length === 1 ? items[0]!.text.replace(/\.?$/, ".") : `${counted(items.length, "item")}.`;
  change(
    (site) => tickWork(site, items, done ? new Date() : undefined),
    items.some(leavesWhenTicked) ? `Done on board: ${what}` : undefined,
  );
}

/** The next item moves under the pointer, and must not be ticked by the second half of a double click. */
function ignoreSecondClick(event: MouseEvent): void {
  if (event.detail < 2) return;
  event.preventDefault();
  event.stopPropagation();
}

function Item({ item }: { item: WorkItem }) {
  const { label, text, doneOn, change: planned } = item;
  return (
    <li>
      <label className="tick grow">
        <input type="checkbox" checked={!!doneOn} onChange={({ target }) => tick([item], target.checked)} />
        <span>
          {label && <strong>{label} </strong>}
          {text}
          {doneOn && <span className="hint"> Done {doneOn}.</span>}
        </span>
      </label>
      {planned && (
        <button
          className="link"
          aria-label={`Cancel: ${text}`}
          onClick={() => change((site) => cancelPlanned(site, [planned]), `Cancelled: ${text}`)}
        >
          Cancel
        </button>
      )}
    </li>
  );
}

function Group({ heading, items, stale }: { heading: string; items: WorkItem[]; stale: boolean }) {
  const open = openWork(items);
  const signs = items.some(isSign);
  return (
    <Section
      title={`${heading}: ${open.length > 0 ? `${open.length} to do` : "all done"}`}
      folded={open.length === 0 || (signs && items.length > MOST_UNFOLDED)}
    >
      <fieldset
        className="stack work"
        aria-label={heading}
        disabled={signs && stale}
        onClickCapture={ignoreSecondClick}
      >
        <LongList className="work-items" items={items} first={30}>
          {(item) => <Item key={`${item.id} ${item.label}`} item={item} />}
        </LongList>
        {open.length > 1 && <button onClick={() => tick(open, true)}>Tick all {open.length} as done</button>}
      </fieldset>
    </Section>
  );
}

/** While the signs are worked out again, the last ones keep their place but cannot be ticked. */
export function WorkView() {
  const site = useSite();
  const units = useUnits();
  const job = useLayout(site);
  const summary = job.result?.summary;
  const [last, setLast] = useState(summary);
  if (summary && summary !== last) setLast(summary);
  const items = useMemo(
    () => workList(site, last?.postings ?? [], units).filter((item) => last || !isSign(item)),
    [site, last, units],
  );
  const assessed = summary?.assessment.verdict !== "nothing-assessed";
  return (
    <>
      <p className="hint">
        Tick each item when it is done on board. A planned change counts for the ship as fitted only after its
        tick.
      </p>
      {optionsOf(WORK_HEADINGS).map(([kind, heading]) => {
        const own = items.filter((item) => item.kind === kind);
        return own.length > 0 && <Group key={kind} heading={heading} items={own} stale={!summary} />;
      })}
      <JobProgress job={job} label="Working out the signs" />
      {!assessed && (
        <p className="callout warning">Nothing is assessed yet. Add the decks and the antennas.</p>
      )}
      {summary && assessed && openWork(items).length === 0 && <p>No work is open.</p>}
      <PrintButton
        make={(api) => api.workOrder({ ...site, options: undefined }, summary!, units)}
        subject={site}
        fileName="work-order.pdf"
        disabled={!summary || !assessed || items.length === 0}
      >
        Print the work order
      </PrintButton>
    </>
  );
}

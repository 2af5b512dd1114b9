import { useMemo } from "react";
import { changesBetween, type Change } from "../../../record/describe-changes.ts";
import { effectOf, type Effect } from "../../../record/effect.ts";
import { isOnPaper } from "../../../record/issue.ts";
import { planEditsSince } from "../../../record/not-done.ts";
import type { Posting } from "../../../record/postings.ts";
import { isWork } from "../../../site/plan-edits.ts";
import type { Revision } from "../../../site/record.ts";
import { restoreRevision, stateOf } from "../../../site/revisions.ts";
import { notifyError } from "../../shared/state/notices.ts";
import { edit, useSiteStore } from "../../shared/state/site-store.ts";
import { setView, useUnits } from "../../shared/state/view-store.ts";
import { Alert } from "../../shared/ui/alert.tsx";
import { JobProgress } from "../../shared/ui/job-progress.tsx";
import { Section } from "../../shared/ui/section.tsx";
import { Sentences } from "./long-list.tsx";
import { openStored } from "./stored-layout.ts";
import { useLayout } from "./use-layout.ts";

const countsAsDone = (change: Change): boolean => isWork(change) && !change.planned;

function OutOfDate({ effect: { papers, signs, lines }, name }: { effect: Effect; name: string }) {
  const sheets = (title: string, postings: Posting[], numbered = "") =>
    postings.length > 0 && (
      <Section title={`${title} (${postings.length})`} folded>
        <Sentences label={title} lines={postings.map(({ label, text }) => `${label}${numbered}: ${text}.`)} />
      </Section>
    );
  return (
    <>
      <h3>The effect</h3>
      <Sentences label="The effect" lines={lines} />
      {papers.length > 0 && <h3>Papers to print again</h3>}
      <Sentences
        label="Papers to print again"
        lines={papers.map((paper) => paper.replace(/^./, (first) => first.toUpperCase()))}
      />
      {sheets("Signs to replace", signs.replace)}
      {sheets("New signs to post", signs.post)}
      {sheets("Signs to take down", signs.takeDown, ` of ${name}`)}
    </>
  );
}

/** What has changed since the last revision, and what that makes out of date. */
export function SinceRevision({ revision }: { revision: Revision }) {
  const site = useSiteStore((state) => state.beforeDrag ?? state.site);
  const units = useUnits();
  const name = `revision ${revision.id}`;
  const { issued, pair, changes } = useMemo(() => {
    const then = openStored(site, `Revision ${revision.id}`, () => restoreRevision(site, revision));
    const both = then.state && { before: then.state, after: stateOf(site) };
    return { issued: then, pair: both, changes: both ? changesBetween(both, units).filter(isOnPaper) : [] };
  }, [site, revision, units]);
  const changed = changes.length > 0;
  const [before, after] = [
    useLayout(changed ? issued.site : undefined),
    useLayout(changed ? site : undefined),
  ];
  if (!pair) return <Alert>{issued.fault}</Alert>;
  if (!changed) return <p className="callout note">The papers of {name} are up to date.</p>;
  return (
    <section className="stack" aria-label="Since the last revision">
      <p className="callout warning">
        <strong>The papers of {name} are out of date.</strong>{" "}
        <button className="link" onClick={() => setView({ task: "signs" })}>
          Issue the next revision under Signs
        </button>
      </p>
      <h3>What has changed</h3>
      <Sentences label="What has changed" lines={changes.map(({ message }) => message)} />
      {changes.some(countsAsDone) && (
        <>
          <p className="hint">A change counts as done on board unless it is marked as planned.</p>
          <button
            onClick={() =>
              notifyError(
                "The changes were not marked as planned",
                edit((now) => planEditsSince(issued.site!, now)),
              )
            }
          >
            These changes are not done yet
          </button>
        </>
      )}
      {issued.modelNote && <p className="callout warning">{issued.modelNote}</p>}
      <JobProgress job={before} label={`Checking ${name}`} />
      <JobProgress job={after} label="Checking the ship as it is today" />
      {before.result && after.result && (
        <OutOfDate effect={effectOf(pair, before.result.summary, after.result.summary, units)} name={name} />
      )}
    </section>
  );
}

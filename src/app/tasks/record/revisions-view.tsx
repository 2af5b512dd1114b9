import { VERDICT_NAMES } from "../../../exposure/describe.ts";
import type { Revision } from "../../../site/record.ts";
import { lastRevision } from "../../../site/revisions.ts";
import { useSite } from "../../shared/state/site-store.ts";
import { setView } from "../../shared/state/view-store.ts";
import { Section } from "../../shared/ui/section.tsx";
import { LongList } from "./long-list.tsx";
import { SinceRevision } from "./since-revision.tsx";

const verdictOf = ({ verdict, verdictAsFitted }: Revision): string =>
  verdictAsFitted
    ? `As fitted: ${VERDICT_NAMES[verdictAsFitted]}. As planned: ${VERDICT_NAMES[verdict]}`
    : VERDICT_NAMES[verdict];

export function RevisionsView() {
  const site = useSite();
  const last = lastRevision(site);
  if (!last) {
    return (
      <>
        <p>
          No revision has been issued. You issue one when you download the pack. After that, this page tells
          you when a change makes the papers on board out of date.
        </p>
        <button onClick={() => setView({ task: "signs" })}>Issue the first revision under Signs</button>
      </>
    );
  }
  return (
    <>
      <SinceRevision revision={last} />
      <Section title={`Issued revisions (${site.revisions!.length})`}>
        <LongList className="list" aria-label="Revisions" items={site.revisions!.toReversed()} first={5}>
          {(revision) => (
            <li key={revision.id} className="card">
              <h3>Revision {revision.id}</h3>
              <p className="hint">
                {revision.date}, by {revision.author}
              </p>
              <p>{verdictOf(revision)}</p>
              {revision.note && <p className="hint">{revision.note}</p>}
            </li>
          )}
        </LongList>
      </Section>
    </>
  );
}

import { describeReserve } from "../../../exposure/describe.ts";
import type { Proposal } from "../../../fixes/advise.ts";
import { applyChanges, FIXES } from "../../../fixes/changes.ts";
import { ADVICE_WORDS, FIX_NAMES } from "../../../fixes/describe.ts";
import type { Site } from "../../../site/site.ts";
import { useSite } from "../../shared/state/site-store.ts";
import { JobProgress } from "../../shared/ui/job-progress.tsx";
import { apply } from "./applied.tsx";
import { ChangeList } from "./change-list.tsx";
import { OfferButtons } from "./offer.tsx";
import { useFixJob } from "./use-fix-job.ts";

function Found({ proposal }: { proposal: Proposal & { found: true } }) {
  const { vessel } = useSite();
  const { fix, changes, assessment } = proposal;
  const option = { ...proposal, remedy: fix };
  const name = FIX_NAMES[fix].toLowerCase();
  const list = <ChangeList option={option} />;
  const record = (
    <>
      <h3>Applied: {name}</h3>
      {list}
    </>
  );
  const onApply = () => apply((site) => applyChanges(site, changes), record);
  return (
    <>
      {list}
      {assessment.reserve && <p className="hint">{describeReserve(assessment.reserve)}.</p>}

      <OfferButtons offer={{ name, options: [option], vessel, assessment, onApply }} label="Apply" />
    </>
  );
}

/** One kind of change for the whole ship. They are sought only while they are shown. */
export function SingleFixes({ inputs }: { inputs: Site }) {
  const job = useFixJob(inputs, (api, input, onProgress) => api.advise(input, FIXES, onProgress));
  const proposals = job.result?.proposals;
  return (
    <>
      <JobProgress job={job} label="Looking for single fixes" />
      {proposals && (
        <p className="hint">
          {proposals.some(({ found }) => found) ? ADVICE_WORDS.anyOne : ADVICE_WORDS.noneFound}
        </p>
      )}
      {proposals?.map((proposal) => (
        <section key={proposal.fix} className="card stack proposal" aria-label={FIX_NAMES[proposal.fix]}>
          <h3>
            {FIX_NAMES[proposal.fix]}
            {!proposal.found && ": none found"}
          </h3>
          {proposal.found ? <Found proposal={proposal} /> : <p>{proposal.reason}</p>}
        </section>
      ))}
    </>
  );
}

import { Check, Eye } from "lucide-react";
import { useState } from "react";
import { adviceInputs, applyChanges, FIXES } from "../../../fixes/changes.ts";
import { type Advice, type Proposal } from "../../../fixes/advise.ts";
import { ADVICE_WORDS, FIX_NAMES } from "../../../fixes/describe.ts";
import type { PlaceInDoubt } from "../../../exposure/assessment.ts";
import { listed } from "../../../exposure/describe.ts";
import { isDish } from "../../../site/antenna.ts";
import { useResult } from "../../shared/state/results.ts";
import { useSite } from "../../shared/state/site-store.ts";
import { setView } from "../../shared/state/view-store.ts";
import { JobProgress } from "../../shared/ui/job-progress.tsx";
import { Section } from "../../shared/ui/section.tsx";
import { Applied, apply } from "./applied.tsx";
import { ChangeList } from "./change-list.tsx";
import { ControllerChoice } from "./controller-choice.tsx";
import { Preview } from "./preview.tsx";
import { useFixJob } from "./use-fix-job.ts";

function Headline({ advice: { assessment, proposals } }: { advice: Advice }) {
  const { status, assessment: standing } = useResult();
  const { readings } = useSite();
  if (assessment.verdict === "nothing-assessed")
    return <p className="callout warning">{assessment.findings[0]?.message}</p>;
  if (assessment.compliant) {
    // Only the ship's own verdict knows of the survey readings and the guesses.
    if (status !== "current" || !standing) return null;
    if (
      standing.findings.some(({ readingId, severity }) => readingId !== undefined && severity === "violation")
    )
      return <p className="callout warning">{ADVICE_WORDS.inDoubt}</p>;
    return <p className={standing.compliant ? "callout done" : "hint"}>{ADVICE_WORDS.nothingToFix}</p>;
  }
  if (!proposals.some(({ found }) => found))
    return <p className="callout warning">{ADVICE_WORDS.noneFound}</p>;
  return (
    <p className="hint">
      {ADVICE_WORDS.anyOne} {!!readings?.length && ADVICE_WORDS.oldReadings}
    </p>
  );
}

/** An answer may cost less than a fix. */
function OpenPlaces({ places }: { places: PlaceInDoubt[] }) {
  if (places.length === 0) return null;
  return (
    <p className="callout doubt">
      A fix must also clear{" "}
      {listed(
        places.map(({ name }) => `“${name}”`),
        2,
      )}
      , unless nobody can be there.{" "}
      <button className="link" onClick={() => setView({ task: "check" })}>
        Answer under Check
      </button>
    </p>
  );
}

function ProposalCard({
  proposal,
  standing,
  previewed,
  onPreview,
}: {
  proposal: Proposal;
  standing: Advice["assessment"];
  previewed: boolean;
  onPreview(proposal?: Proposal): void;
}) {
  const { fix } = proposal;
  if (!proposal.found) {
    return (
      <section className="card stack proposal" aria-label={FIX_NAMES[fix]}>
        <h3>{FIX_NAMES[fix]}: none found</h3>
        <p>{proposal.reason}</p>
      </section>
    );
  }
  const { changes } = proposal;
  const list = <ChangeList fix={fix} changes={changes} />;
  const record = (
    <>
      <h3>Applied: {FIX_NAMES[fix].toLowerCase()}</h3>
      {list}
    </>
  );
  const onApply = () => apply((site) => applyChanges(site, changes), record);
  function togglePreview() {
    if (!previewed) setView({ selectedAntennaId: changes[0]?.after.id });
    onPreview(previewed ? undefined : proposal);
  }
  return (
    <section className={`card stack proposal${previewed ? " previewed" : ""}`} aria-label={FIX_NAMES[fix]}>
      <h3>{FIX_NAMES[fix]}</h3>
      {list}
      <div className="row">
        <button className="grow" aria-pressed={previewed} onClick={togglePreview}>
          <Eye /> Preview
        </button>
        <button className="grow primary" onClick={onApply}>
          <Check /> Apply
        </button>
      </div>
      {previewed && <Preview {...{ proposal, standing, onApply }} onClose={() => onPreview()} />}
    </section>
  );
}

/** The three fixes for the site as it now stands. An edit withdraws them, and any preview, at once. */
export function FixesView() {
  const site = useSite();
  const job = useFixJob(adviceInputs(site), (api, input, onProgress) => api.advise(input, FIXES, onProgress));
  const [previewed, setPreviewed] = useState<Proposal>();
  const advice = job.result;
  const dishes = site.antennas.filter(isDish);
  return (
    <>
      <Applied />
      {dishes.length > 0 && (
        <Section title="Antenna controllers" folded>
          {dishes.map((dish) => (
            <ControllerChoice key={dish.id} dish={dish} />
          ))}
        </Section>
      )}
      <JobProgress job={job} label="Looking for fixes" />
      {advice && <OpenPlaces places={advice.assessment.placesInDoubt} />}
      {advice && <Headline advice={advice} />}
      {advice &&
        advice.assessment.verdict !== "nothing-assessed" &&
        advice.proposals.map((proposal) => (
          <ProposalCard
            key={proposal.fix}
            proposal={proposal}
            standing={advice.assessment}
            previewed={proposal === previewed}
            onPreview={setPreviewed}
          />
        ))}
    </>
  );
}

import { useState } from "react";
import { adviceInputs, needsNoFix } from "../../../fixes/changes.ts";
import type { Plan } from "../../../fixes/plan.ts";
import { ADVICE_WORDS } from "../../../fixes/describe.ts";
import type { Assessment } from "../../../exposure/assessment.ts";

import type { Site } from "../../../site/site.ts";
import { isDish } from "../../../site/antenna.ts";
import { showRecord } from "../../shared/record/shown-part.ts";
import { useResult } from "../../shared/state/results.ts";
import { useSite } from "../../shared/state/site-store.ts";
import { useSteady } from "../../shared/state/use-steady.ts";

import { Tick } from "../../shared/ui/choices.tsx";
import { JobProgress } from "../../shared/ui/job-progress.tsx";
import { Section } from "../../shared/ui/section.tsx";
import { Applied } from "./applied.tsx";
import { CommissioningSheet } from "./commissioning-sheet.tsx";
import { ControllerChoice } from "./controller-choice.tsx";
import { PlanCard } from "./plan-card.tsx";
import { chooseToAvoidStrikes, usePlanChoices } from "../../shared/state/plan-choices.ts";
import { StressFields } from "./stress-fields.tsx";
import { Suggestions } from "./suggestions.tsx";
import { useFixJob } from "./use-fix-job.ts";

function NoPlan({ assessment }: { assessment: Assessment }) {
  const { status, assessment: standing } = useResult();
  if (!needsNoFix(assessment)) return <p className="callout warning">{assessment.findings[0]?.message}</p>;
  // Only the ship's own verdict knows of the survey readings and the guesses.
  if (status !== "current" || !standing) return null;
  if (
    standing.findings.some(({ readingId, severity }) => readingId !== undefined && severity === "violation")
  )
    return <p className="callout warning">{ADVICE_WORDS.inDoubt(standing)}</p>;
  if (standing.asFitted)
    return (
      <p className="hint">
        Nothing to fix once the{" "}
        <button className="link" onClick={() => showRecord("work")}>
          planned work
        </button>{" "}
        is done.
      </p>
    );
  if (standing.asFitted)
    return <p className="hint">Nothing more to plan. The planned work is listed under Record.</p>;
  return <p className={standing.compliant ? "callout done" : "hint"}>{ADVICE_WORDS.nothingToFix}</p>;
}

/** The plan for the site as it now stands. An edit withdraws it, and any preview, at once. */
export function FixesView() {
  const site = useSite();
  const inputs = useSteady<Site>(adviceInputs(site));
  const chosen = usePlanChoices();
  const job = useFixJob({ site: inputs, chosen }, (api, input, onProgress) =>
    api.plan(input.site, input.chosen, onProgress),
  );
  const first = useFixJob(inputs, (api, input) => api.suggestions(input));
  const [last, setLast] = useState<{ inputs: Site; plan: Plan }>();
  if (job.result && job.result !== last?.plan) setLast({ inputs, plan: job.result });
  const plan = job.result ?? (last?.inputs === inputs ? last.plan : undefined);
  const dishes = site.antennas.filter(isDish);
  return (
    <>
      <Applied />
      {first.result && <Suggestions suggestions={first.result} site={inputs} />}
      <JobProgress job={job} label="Working out a plan" />
      {plan && !plan.needed && <NoPlan assessment={plan.assessment} />}
      {plan && plan.steps.length > 0 && <PlanCard plan={plan} outdated={!job.result} />}
      {dishes.length > 0 && (
        <Tick
          label="Also mute each dish where its beam strikes a mast or a radome"
          checked={chosen.avoidStrikes}
          onChange={chooseToAvoidStrikes}
        />
      )}
      {chosen.avoidStrikes && job.result?.steps.every(({ strikes }) => !strikes) && (
        <p className="hint">No more zones are needed for this.</p>
      )}
      {job.result && <CommissioningSheet plan={job.result} />}
      {dishes.length > 0 && (
        <Section title="Antenna controllers" folded>
          {dishes.map((dish) => (
            <ControllerChoice key={dish.id} dish={dish} />
          ))}
        </Section>
      )}
      <StressFields />
    </>
  );
}

import {
  describeOption,
  describeOutcome,
  stepName,
  stepNotes,
  stepReasons,
} from "../../../fixes/describe-plan.ts";
import { ADVICE_WORDS, listPlaces } from "../../../fixes/describe.ts";
import { applySteps, cures, type Plan, type Step } from "../../../fixes/plan.ts";
import { planChanges } from "../../../site/plan-edits.ts";
import { useSite } from "../../shared/state/site-store.ts";
import { useUnits } from "../../shared/state/view-store.ts";
import { Select } from "../../shared/ui/choices.tsx";
import { apply } from "./applied.tsx";
import { ChangeList } from "./change-list.tsx";
import { ApplyButton, OfferButtons } from "./offer.tsx";
import { chooseRemedy, usePlanChoices } from "../../shared/state/plan-choices.ts";

const chosenIn = (steps: Step[]) => steps.flatMap(({ chosen }) => chosen ?? []);

function applyAs(name: string, steps: Step[]): void {
  apply(
    (site) => planChanges(site, applySteps(site, steps)),
    <>
      <h3>Applied: {name}</h3>
      {chosenIn(steps).map((option, i) => (
        <ChangeList key={i} option={option} />
      ))}
    </>,
  );
}

function StepItem({ step, alone, outdated }: { step: Step; alone: boolean; outdated: boolean }) {
  const units = useUnits();
  const site = useSite();
  const name = stepName(step, site);
  const { antennaId, chosen, options, places } = step;
  const wanted = usePlanChoices().choices[antennaId];
  const remedy = (outdated && options.find((option) => option.remedy === wanted)?.remedy) || chosen?.remedy;
  return (
    <li className="stack" aria-label={name}>
      <h4>{name}</h4>
      <div className="hint" title={listPlaces(places)}>
        {stepReasons(step, site, 3).map((reason) => (
          <p key={reason}>{reason}</p>
        ))}
      </div>
      {options.length > (chosen ? 1 : 0) && (
        <Select
          bare
          label={`Remedy for ${name}`}
          value={remedy ?? ""}
          options={[
            ...(remedy ? [] : [["", "Choose…"] as const]),
            ...options.map((option) => [option.remedy, describeOption(option, units)] as const),
          ]}
          onChange={(picked) => picked && chooseRemedy(antennaId, picked)}
        />
      )}
      {!outdated && chosen && <ChangeList option={chosen} />}
      {!outdated &&
        stepNotes(step).map((note) => (
          <p key={note} className="callout">
            {note}
          </p>
        ))}
      {!outdated && chosen && !alone && (
        <ApplyButton
          options={[chosen]}
          label="Apply this step alone"
          onApply={() => applyAs(`the step for ${name}`, [step])}
        />
      )}
    </li>
  );
}

/** While a swap is being worked out, the `outdated` plan keeps its place, but gives no figures and cannot be applied. */
export function PlanCard({ plan, outdated }: { plan: Plan; outdated: boolean }) {
  const site = useSite();
  const { steps } = plan;
  const options = chosenIn(steps);
  return (
    <section className="card stack proposal" aria-label="Recommended plan" aria-busy={outdated}>
      <h3>Recommended plan</h3>
      {!outdated && (
        <div className={!plan.needed || cures(plan) ? undefined : "callout warning"}>
          {describeOutcome(plan, site).map((line, i) => (
            <p key={i}>{line}</p>
          ))}
        </div>
      )}
      {!outdated && options.length > 0 && (
        <OfferButtons plan={plan} options={options} onApply={() => applyAs("the plan", steps)} />
      )}
      <ol className="plan-steps">
        {steps.map((step) => (
          <StepItem key={step.antennaId} step={step} alone={steps.length === 1} outdated={outdated} />
        ))}
      </ol>
      {!!site.readings?.length && <p className="hint">{ADVICE_WORDS.oldReadings}</p>}
    </section>
  );
}

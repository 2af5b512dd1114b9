import { assumptionsOf, bridgeWarnings, describeRest, linesOf } from "../../../aloft/describe.ts";
import type { Isolation } from "../../../aloft/isolate.ts";
import {
  AFTER_CLEARING,
  describeClearing,
  NO_ANSWER,
  statusOf,
  tickedOf,
  WORKING,
} from "../../../aloft/job-status.ts";
import { useEnglish } from "../../shared/language/use-english.ts";
import { LanguageChoice } from "../../shared/language/language-choice.tsx";
import { useSilenced } from "../../shared/stage/slots.ts";
import { useSite } from "../../shared/state/site-store.ts";
import { useSteady } from "../../shared/state/use-steady.ts";
import { useUnits } from "../../shared/state/view-store.ts";
import type { ChosenWork } from "../../shared/state/work-store.ts";
import { Alert } from "../../shared/ui/alert.tsx";
import { JobProgress } from "../../shared/ui/job-progress.tsx";
import { Section } from "../../shared/ui/section.tsx";
import { useChecklist } from "./checklist-store.ts";
import { JobBanner } from "./job-banner.tsx";
import { SheetButton } from "./sheet-button.tsx";
import { ToIsolate } from "./to-isolate.tsx";
import { useAloftJob } from "./use-aloft-job.ts";

function Rulings({ chosen, isolation }: { chosen: ChosenWork; isolation: Isolation }) {
  const { name, work, rough } = chosen;
  const site = useSite();
  const units = useUnits();
  const english = useEnglish();
  const { list, stored } = useChecklist();
  useSilenced(useSteady(tickedOf(isolation, list.ticks)));
  const { off, on } = linesOf(site, isolation);
  return (
    <section className="stack" aria-label="Isolation">
      <JobBanner {...statusOf(isolation, list, chosen)} />
      {bridgeWarnings(site, isolation).map(({ all, message }) => (
        <p key={message.id} className={all ? "callout error" : "callout warning"}>
          {english(message)}
        </p>
      ))}
      {off.length > 0 && <ToIsolate lines={off} showWhole={!rough} />}
      {/* Under the list, so that the list does not move under a finger when this goes. */}
      {list.clearedBy && (
        <p className="callout warning">
          <strong>{describeClearing(list.clearedBy)}</strong> {AFTER_CLEARING}
        </p>
      )}
      {!stored && (
        <p className="hint">This browser cannot store the job. A reload will lose it and its ticks.</p>
      )}
      {on.length > 0 && <h3>May stay on</h3>}
      <ul className="list" aria-label="May stay on">
        {on.map((line) => (
          <li key={line.antennaId}>
            {line.name} <span className="hint">{english(line.why)}</span>
          </li>
        ))}
      </ul>
      <p>{english(describeRest(isolation))}</p>
      <Section title="What this assumes">
        {assumptionsOf(work, units)
          .map(english)
          .map((text) => (
            <p key={text} className="hint">
              {text}
            </p>
          ))}
      </Section>
      <LanguageChoice />
      <SheetButton job={{ name, work }} />
    </section>
  );
}

/** What to isolate for the work as it now stands, or why there is no answer. */
export function Answer({ chosen }: { chosen: ChosenWork }) {
  const job = useAloftJob(chosen.work, (api, site, given) => api.isolate(site, given));
  if (job.result) return <Rulings chosen={chosen} isolation={job.result} />;
  return (
    <>
      <JobBanner {...(job.status === "running" ? WORKING : NO_ANSWER)} />
      {job.failure ? (
        <Alert>No answer, so do not start the work. {job.failure}</Alert>
      ) : (
        <JobProgress job={job} label="Working out what to isolate" />
      )}
    </>
  );
}

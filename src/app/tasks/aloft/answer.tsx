import {
  assumptionsOf,
  bridgeWarnings,
  describeIsolation,
  describeRest,
  linesOf,
  type Line,
} from "../../../aloft/describe.ts";
import type { Isolation } from "../../../aloft/isolate.ts";
import type { NamedWork } from "../../../aloft/places.ts";
import { SwitchedAtField } from "../../shared/marks/switched-at-field.tsx";
import { useSilenced } from "../../shared/stage/slots.ts";
import { useSite } from "../../shared/state/site-store.ts";
import { useSteady } from "../../shared/state/use-steady.ts";
import { useUnits } from "../../shared/state/view-store.ts";
import { useWork } from "../../shared/state/work-store.ts";
import { Alert } from "../../shared/ui/alert.tsx";
import { JobProgress } from "../../shared/ui/job-progress.tsx";
import { Section } from "../../shared/ui/section.tsx";
import { SheetButton } from "./sheet-button.tsx";
import { useAloftJob } from "./use-aloft-job.ts";

const tick = (id: string, off: boolean) =>
  useWork.setState(({ ticked }) => ({
    ticked: off ? [...ticked, id] : ticked.filter((other) => other !== id),
  }));

function ToIsolate({ line: { antenna, name, why }, done }: { line: Line; done: boolean }) {
  return (
    <li className="card">
      <label className="tick">
        <input type="checkbox" checked={done} onChange={({ target }) => tick(antenna.id, target.checked)} />
        <strong className="grow">
          {name} <span className="hint">{why}</span>
        </strong>
      </label>
      <SwitchedAtField antenna={antenna} />
    </li>
  );
}

function Rulings({ name, work, isolation }: NamedWork & { isolation: Isolation }) {
  const site = useSite();
  const units = useUnits();
  const ticked = useWork((state) => state.ticked);
  const done = useSteady(isolation.isolate.filter((id) => ticked.includes(id)));
  useSilenced(done);
  const { off, on } = linesOf(site, isolation);
  return (
    <section className="stack" aria-label="Isolation">
      <div className="row">
        <h3 className="grow">
          <output>{describeIsolation(isolation)}</output>
        </h3>
        {off.length > 0 && <span className="hint">{done.length} ticked off</span>}
      </div>
      {bridgeWarnings(site, isolation).map(({ all, text }) => (
        <p key={text} className={all ? "callout error" : "callout warning"}>
          {text}
        </p>
      ))}
      <ul className="list to-isolate" aria-label="Isolate">
        {off.map((line) => (
          <ToIsolate key={line.antennaId} line={line} done={done.includes(line.antennaId)} />
        ))}
      </ul>
      {on.length > 0 && <h3>May stay on</h3>}
      <ul className="list" aria-label="May stay on">
        {on.map((line) => (
          <li key={line.antennaId}>
            {line.name} <span className="hint">{line.why}</span>
          </li>
        ))}
      </ul>
      <p>{describeRest(isolation)}</p>
      <Section title="What this assumes">
        {assumptionsOf(work, units).map((text) => (
          <p key={text} className="hint">
            {text}
          </p>
        ))}
      </Section>
      <SheetButton job={{ name, work }} />
    </section>
  );
}

/** What to isolate for the work as it now stands, or why there is no answer. */
export function Answer({ name, work }: NamedWork) {
  const job = useAloftJob(work, (api, site, given) => api.isolate(site, given));
  if (job.result) return <Rulings name={name} work={work} isolation={job.result} />;
  if (job.failure) return <Alert>No answer, so do not start the work. {job.failure}</Alert>;
  return <JobProgress job={job} label="Working out what to isolate" />;
}

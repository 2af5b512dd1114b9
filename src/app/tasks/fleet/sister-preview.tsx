import { verdictNow } from "../../../exposure/describe.ts";
import { describeApplied, nameVerdicts, type Verdicts } from "../../../record/sisters.ts";
import { Alert } from "../../shared/ui/alert.tsx";
import type { Chosen } from "./chosen-vessels.ts";
import type { FleetApi } from "./fleet-worker.ts";
import { toneOf } from "./vessel-table.tsx";

export type Preview = Chosen & { outcome?: Awaited<ReturnType<FleetApi["preview"]>>; fault?: string };

/** Amber is for a ship that complies only as planned. */
const toneFor = (of: Verdicts): string =>
  of.verdict === "compliant" && verdictNow(of) !== "compliant" ? "" : toneOf(verdictNow(of));

const Verdict = ({ when, of }: { when: string; of: Verdicts }) => (
  <span>
    {when}: <span className={`fleet-result ${toneFor(of)}`}>{nameVerdicts(of)}</span>
  </span>
);

/** What the change would do to one sister ship. */
export function SisterPreview({ name, outcome, fault }: Preview) {
  return (
    <li className="card stack fleet-sister">
      <div className="row">
        <span className="fleet-sister-name">
          <strong>{name}</strong> <span className="hint">{outcome && describeApplied(outcome)}</span>
        </span>
        {outcome && <Verdict when="Before" of={outcome.before} />}
        {outcome && <Verdict when="After" of={outcome.after} />}
      </div>
      <Alert>{fault && `Not changed. ${fault}`}</Alert>
      {outcome?.conflicts.map(({ message }, i) => (
        <p key={i} className="callout warning">
          {message}
        </p>
      ))}
      {outcome?.notes.map((message, i) => (
        <p key={i} className="callout note">
          {message}
        </p>
      ))}
    </li>
  );
}

import type { Assessment, Condition } from "../../../exposure/assessment.ts";
import { counted, describeAssumptions, describeReserve } from "../../../exposure/describe.ts";
import type { Site } from "../../../site/site.ts";
import { Section } from "../../shared/ui/section.tsx";

/** Up to this many conditions of a kind are each worth their own line. */
const FEW = 2;

const lines = (conditions: Condition[]) => conditions.map(({ message }, i) => <li key={i}>{message}</li>);

function Alike({ conditions }: { conditions: Condition[] }) {
  if (conditions.length <= FEW) return lines(conditions);
  return (
    <li className="alike">
      <details>
        <summary>
          {conditions[0]!.message}, and {conditions.length - 1} more like it
        </summary>
        <ul>{lines(conditions.slice(1))}</ul>
      </details>
    </li>
  );
}

/** All that the verdict rests on, and what it has to spare. */
export function ConditionList({ assessment, site }: { assessment: Assessment; site: Site }) {
  const { conditions, reserve } = assessment;
  const codes = [...new Set(conditions.map(({ code }) => code))];
  return (
    <Section
      title={`The verdict depends on ${conditions.length > 0 ? counted(conditions.length, "condition") : "no conditions"}`}
    >
      {codes.length > 0 && (
        <ul className="conditions" aria-label="Conditions">
          {codes.map((code) => (
            <Alike key={code} conditions={conditions.filter((each) => each.code === code)} />
          ))}
        </ul>
      )}
      <p className="hint">
        {describeAssumptions(assessment, site)}. {reserve && `${describeReserve(reserve)}.`}
      </p>
    </Section>
  );
}

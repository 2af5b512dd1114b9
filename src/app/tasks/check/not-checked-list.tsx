import type { Assessment } from "../../../exposure/assessment.ts";
import { describeNotChecked, NOT_CHECKED_HEADING } from "../../../exposure/not-checked.ts";
import type { Site } from "../../../site/site.ts";
import { useUnits } from "../../shared/state/view-store.ts";
import { Section } from "../../shared/ui/section.tsx";

/** The places that the verdict does not answer for. */
export function NotCheckedList({ assessment, site }: { assessment: Assessment; site: Site }) {
  const units = useUnits();
  return (
    <Section title={NOT_CHECKED_HEADING}>
      <ul className="conditions" aria-label={NOT_CHECKED_HEADING}>
        {describeNotChecked(assessment, site, units).map((text) => (
          <li key={text}>{text}</li>
        ))}
      </ul>
    </Section>
  );
}

import { Eye } from "lucide-react";
import { useMemo } from "react";
import { applyChanges } from "../../../fixes/changes.ts";
import { type Proposal } from "../../../fixes/advise.ts";
import { FIX_NAMES } from "../../../fixes/describe.ts";
import type { Assessment } from "../../../exposure/assessment.ts";
import { describeVerdict, listed } from "../../../exposure/describe.ts";
import { nameOf } from "../../../site/site.ts";
import { useStandIn } from "../../shared/stage/slots.ts";
import { useSite } from "../../shared/state/site-store.ts";
import { ZoneFans } from "./zone-fans.tsx";
import { useKeyDown } from "../../shared/ui/use-key-down.ts";

interface Props {
  proposal: Proposal & { found: true };
  /** The check of the ship as it stands. */
  standing: Assessment;
  onApply(): void;
  onClose(): void;
}

/** Puts the changed ship on the stage for as long as it is rendered. */
export function Preview({ proposal, standing, onApply, onClose }: Props) {
  const present = useSite();
  const { fix, changes, assessment } = proposal;
  const site = useMemo(() => applyChanges(present, changes), [present, changes]);
  useKeyDown((event) => event.key === "Escape" && onClose());
  const banner = (
    <section className="verdict preview" aria-label="Preview" aria-live="polite">
      <Eye />
      <div className="grow">
        <h2>Preview, not applied: {FIX_NAMES[fix].toLowerCase()}</h2>
        <p>
          With{" "}
          {listed(
            changes.map(({ after }) => nameOf(after)),
            2,
          )}{" "}
          changed, no place would be over its limit.
          {fix === "zones" && " Dark fans show the zones' bearings."}{" "}
          <strong>The ship is still {describeVerdict(standing).toLowerCase()}.</strong>
        </p>
      </div>
      <button onClick={onApply}>Apply</button>
      <button onClick={onClose}>Close preview</button>
    </section>
  );
  useStandIn({ preview: { site, assessment, banner } });
  return fix === "zones" && <ZoneFans antennas={changes.map(({ after }) => after)} />;
}

import { Eye } from "lucide-react";
import { useMemo, type ReactNode } from "react";
import { applyChanges, needsNoFix } from "../../../fixes/changes.ts";
import type { Plan } from "../../../fixes/plan.ts";
import { useStandIn } from "../../shared/stage/slots.ts";
import { useSite } from "../../shared/state/site-store.ts";
import { useKeyDown } from "../../shared/ui/use-key-down.ts";
import { ZoneFans } from "./zone-fans.tsx";

/** Puts the changed ship on the stage for as long as it is rendered. `children` is the button that applies it. */
export function Preview({ plan, onClose, children }: { plan: Plan; onClose(): void; children: ReactNode }) {
  const present = useSite();
  const { assessment } = plan;
  const changes = useMemo(() => plan.steps.flatMap(({ chosen }) => chosen?.changes ?? []), [plan]);
  const site = useMemo(
    () => ({ ...applyChanges(present, changes), vessel: plan.site.vessel }),
    [present, changes, plan],
  );
  const zoned = changes.filter(({ skyMuted }) => skyMuted !== undefined);
  useKeyDown((event) => event.key === "Escape" && onClose());
  const banner = (
    <section className="verdict preview" aria-label="Preview" aria-live="polite">
      <Eye />
      <div className="grow">
        <h2>Preview, not applied: the plan</h2>
        <p>
          {needsNoFix(assessment)
            ? "No place would be over its limit."
            : "Some places would still be over their limit."}
          {zoned.length > 0 && " Dark fans show the zones' bearings."}{" "}
          {plan.needed && <strong>The ship does not comply yet.</strong>}
        </p>
      </div>
      {children}
      <button onClick={onClose}>Close preview</button>
    </section>
  );
  useStandIn({ preview: { site, assessment, banner } });
  return zoned.length > 0 && <ZoneFans antennas={zoned.map(({ after }) => after)} />;
}

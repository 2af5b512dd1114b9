import { dishesToCommission } from "../../../fixes/commissioning.ts";
import type { Plan } from "../../../fixes/plan.ts";
import { safeFileName } from "../../../site/write-site.ts";
import { useSite } from "../../shared/state/site-store.ts";
import { useUnits } from "../../shared/state/view-store.ts";
import { PdfButton } from "../../shared/ui/pdf-button.tsx";
import type { SheetApi } from "./sheet-worker.ts";

const startWorker = () => new Worker(new URL("./sheet-worker.ts", import.meta.url), { type: "module" });

/** The sheet is for the ship as it stands. So it waits for a plan that changes a dish on it, and an edit stops it. */
export function CommissioningSheet({ plan }: { plan: Plan }) {
  const site = useSite();
  const units = useUnits();
  const dishIds = dishesToCommission(plan.site).map(({ id }) => id);
  if (dishIds.length === 0) return null;
  const waiting = plan.steps.some(({ chosen }) =>
    chosen?.changes.some(({ after }) => dishIds.includes(after.id)),
  );
  return (
    <>
      <PdfButton<SheetApi>
        startWorker={startWorker}
        make={(api) => api.make({ ...site, options: undefined }, units)}
        subject={site}
        fileName={`${safeFileName(site.name)}-commissioning.pdf`}
        disabled={waiting}
      >
        Commissioning sheet
      </PdfButton>
      <p className="hint">
        {waiting && "Apply the plan first. "}The sheet tells the installer what to type into each controller,
        and how to test it.
      </p>
    </>
  );
}

import { FileDown } from "lucide-react";
import { useEffect, useState } from "react";
import { dishesToCommission } from "../../../fixes/commissioning.ts";
import type { Plan } from "../../../fixes/plan.ts";
import type { Site } from "../../../site/site.ts";
import { safeFileName } from "../../../site/write-site.ts";
import { notify, notifyError } from "../../shared/state/notices.ts";
import { useSite } from "../../shared/state/site-store.ts";
import { useUnits } from "../../shared/state/view-store.ts";
import { download } from "../../shared/ui/download.ts";
import { WorkerClient } from "../../shared/worker/client.ts";
import type { SheetApi } from "./sheet-worker.ts";

const startWorker = () => new Worker(new URL("./sheet-worker.ts", import.meta.url), { type: "module" });

/** The sheet is for the ship as it stands. So it waits for a plan that changes a dish on it, and an edit stops it. */
export function CommissioningSheet({ plan }: { plan: Plan }) {
  const site = useSite();
  const units = useUnits();
  const [client] = useState(() => new WorkerClient<SheetApi>(startWorker));
  const [makingFor, setMakingFor] = useState<Site>();
  if (makingFor && makingFor !== site) setMakingFor(undefined);
  useEffect(() => () => client.stop(), [client, site]);

  const dishIds = dishesToCommission(plan.site).map(({ id }) => id);
  if (dishIds.length === 0) return null;
  const waiting = plan.steps.some(({ chosen }) =>
    chosen?.changes.some(({ after }) => dishIds.includes(after.id)),
  );
  function make() {
    setMakingFor(site);
    client.run({
      work: (api) => api.make(site, units),
      onDone(sheet) {
        setMakingFor(undefined);
        if (!sheet) return;
        for (const text of sheet.warnings) notify({ kind: "warning", text });
        const pdf = new Blob([sheet.bytes.slice()], { type: "application/pdf" });
        download(`${safeFileName(site.name)}-commissioning.pdf`, pdf);
      },
      onError(error) {
        setMakingFor(undefined);
        notifyError("The sheet was not made", error);
      },
    });
  }
  return (
    <>
      <button disabled={waiting || !!makingFor} onClick={make}>
        <FileDown /> {makingFor ? "Making the sheet…" : "Commissioning sheet"}
      </button>
      <p className="hint">
        {waiting && "Apply the plan first. "}The sheet tells the installer what to type into each controller,
        and how to test it.
      </p>
    </>
  );
}

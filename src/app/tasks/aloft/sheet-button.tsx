import { FileDown } from "lucide-react";
import { useEffect, useState } from "react";
import type { NamedWork } from "../../../aloft/places.ts";
import { safeFileName } from "../../../site/write-site.ts";
import { notify, notifyError } from "../../shared/state/notices.ts";
import { currentSite } from "../../shared/state/site-store.ts";
import { useUnits } from "../../shared/state/view-store.ts";
import { download } from "../../shared/ui/download.ts";
import { WorkerClient } from "../../shared/worker/client.ts";
import type { SheetApi } from "./sheet-worker.ts";

const startWorker = () => new Worker(new URL("./sheet-worker.ts", import.meta.url), { type: "module" });

/**
 * The sheet for one job or, with none, the table of saved places.
 * Rendered only with a current answer, so a sheet that is outdated while it is made is never handed over.
 */
export function SheetButton({ job }: { job?: NamedWork }) {
  const units = useUnits();
  const [client] = useState(() => new WorkerClient<SheetApi>(startWorker));
  const [busy, setBusy] = useState(false);
  useEffect(() => () => client.stop(), [client]);
  function make() {
    const site = currentSite();
    setBusy(true);
    client.run({
      work: (api) => (job ? api.make(site, { ...job.work, name: job.name }, units) : api.table(site, units)),
      onDone({ bytes, warnings }) {
        setBusy(false);
        for (const text of warnings) notify({ kind: "warning", text });
        const pdf = new Blob([bytes as BlobPart], { type: "application/pdf" });
        download(`${safeFileName(`isolation ${job?.name ?? "table"} ${site.name}`)}.pdf`, pdf);
      },
      onError(error) {
        setBusy(false);
        notifyError("The sheet was not made", error);
      },
    });
  }
  return (
    <button className="primary sheet-button" disabled={busy} onClick={make}>
      <FileDown /> {busy ? "Making the sheet…" : job ? "Isolation sheet" : "Download to print"}
    </button>
  );
}

import { create } from "zustand";
import { messageOf } from "../../../../input/input-error.ts";
import type { Units } from "../../../../rf/units.ts";
import type { Site } from "../../../../site/site.ts";
import { safeFileName } from "../../../../site/write-site.ts";
import { notify } from "../../../shared/state/notices.ts";
import { currentSite } from "../../../shared/state/site-store.ts";
import { download } from "../../../shared/ui/download.ts";
import { WorkerClient } from "../../../shared/worker/client.ts";
import type { PackApi, ZippedPack } from "./pack-worker.ts";

interface PackState {
  making?: boolean;
  /** What `pack` or `error` is for. */
  from?: { site: Site; units: Units };
  pack?: ZippedPack;
  error?: string;
}

const TYPES: Record<string, string> = {
  pdf: "application/pdf",
  dxf: "image/vnd.dxf",
  csv: "text/csv",
  zip: "application/zip",
};

const client = new WorkerClient<PackApi>(
  () => new Worker(new URL("./pack-worker.ts", import.meta.url), { type: "module" }),
);

/** Kept outside the panel, so that the work goes on while the user looks at another. */
export const usePack = create<PackState>(() => ({}));

export const saveFile = (site: Site, name: string, bytes: Uint8Array): void =>
  download(`${safeFileName(site.name)}-${name}`, new Blob([bytes.slice()], { type: TYPES[name.slice(-3)] }));

/** Stops any work under way, and forgets its result. */
export function dropPack(): void {
  client.stop();
  usePack.setState({}, true);
}

/** Makes the files in a worker and saves them as one zip, unless the site is edited meanwhile. */
export function startPack(site: Site, units: Units): void {
  dropPack();
  usePack.setState({ making: true });

  function end(outcome: Pick<PackState, "pack" | "error">): void {
    client.stop();
    usePack.setState({ from: { site, units }, ...outcome }, true);
    if (currentSite() !== site)
      notify({
        kind: "warning",
        text: "The ship changed while its pack was being made. Make the pack again.",
      });
    else if (outcome.pack) saveFile(site, "rf-pack.zip", outcome.pack.zip);
  }

  client.run({
    work: (api) => api.make(site, units),
    onDone: (pack) => end({ pack }),
    onError: (error) => end({ error: messageOf(error) }),
  });
}

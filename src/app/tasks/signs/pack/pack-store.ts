import { create } from "zustand";
import { messageOf } from "../../../../input/input-error.ts";
import type { Units } from "../../../../rf/units.ts";
import type { Site } from "../../../../site/site.ts";
import { safeFileName } from "../../../../site/write-site.ts";
import { notify } from "../../../shared/state/notices.ts";
import { currentSite, useSiteStore } from "../../../shared/state/site-store.ts";
import { download } from "../../../shared/ui/download.ts";
import { WorkerClient } from "../../../shared/worker/client.ts";
import type { IssueAnswers, PackApi, ZippedPack } from "./pack-worker.ts";

interface PackState {
  making?: boolean;
  /** What `pack` or `error` is for. */
  from?: { site: Site; units: Units };
  pack?: ZippedPack;
  /** A revision was issued with `pack`. */
  issued?: boolean;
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

/** Its papers exist, so Undo must not take a revision away. It goes into every undo step as well. */
function keepRevision({ revision, revisions }: Site): Site {
  const issued = (site: Site): Site => ({ ...site, revision, revisions });
  useSiteStore.setState(({ site, past, future, beforeDrag }) => ({
    site: issued(site),
    past: past.map(issued),
    future: future.map(issued),
    beforeDrag: beforeDrag && issued(beforeDrag),
  }));
  return currentSite();
}

/** Makes the files in a worker, saves them as one zip and stores any new revision, unless the site is edited meanwhile. */
export function startPack(site: Site, units: Units, issue?: IssueAnswers): void {
  dropPack();
  usePack.setState({ making: true });

  function end(outcome: Pick<PackState, "pack" | "error">): void {
    client.stop();
    const changed = currentSite() !== site;
    const issued = issue && !changed ? outcome.pack?.site : undefined;
    const from = { site: issued ? keepRevision(issued) : site, units };
    usePack.setState({ from, issued: !!issued, ...outcome }, true);
    if (changed)
      notify({
        kind: "warning",
        text: `The ship changed while its pack was being made. ${issue ? "No revision was issued. " : ""}Make the pack again.`,
      });
    else if (outcome.pack) saveFile(site, "rf-pack.zip", outcome.pack.zip);
  }

  client.run({
    work: (api) => api.make({ ...site, options: undefined }, units, issue),
    onDone: (pack) => end({ pack }),
    onError: (error) => end({ error: messageOf(error) }),
  });
}

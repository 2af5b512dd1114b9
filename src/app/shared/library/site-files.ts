import type { Site } from "../../../site/site.ts";
import { safeFileName, writeSite } from "../../../site/write-site.ts";
import { notify, notifyError } from "../state/notices.ts";
import { currentSite, openSite } from "../state/site-store.ts";
import { download } from "../ui/download.ts";

export async function readSiteFile(file: File): Promise<Site> {
  const { readSite, refuseOversized } = await import("../../../site/read-site.ts");
  refuseOversized(file.size);
  return readSite(new Uint8Array(await file.arrayBuffer()));
}

/** A file that is refused leaves the open site as it is. */
export async function openSiteFile(file: File): Promise<void> {
  try {
    const [site, { warnOfLaterRevision }] = await Promise.all([
      readSiteFile(file),
      import("./later-revision.ts"),
    ]);
    openSite(site);
    await warnOfLaterRevision(site);
  } catch (error) {
    notifyError(`${file.name} was not opened`, error);
  }
}

export function saveSiteFile(site = currentSite()): void {
  const name = `${safeFileName(site.name)}.site.json`;
  download(name, new Blob([writeSite(site)], { type: "application/json" }));
  notify({ kind: "done", text: `${name} was sent to your downloads.` });
}

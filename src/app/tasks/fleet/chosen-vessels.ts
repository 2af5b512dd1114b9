import { InputError, messageOf } from "../../../input/input-error.ts";
import { isSame } from "../../../input/keep-unchanged.ts";
import { joinRestrictedDecks } from "../../../site/join-restricted.ts";
import type { Site } from "../../../site/site.ts";
import { safeFileName, writeSite } from "../../../site/write-site.ts";
import { useAutosave } from "../../shared/library/autosave.ts";
import { loadVessel, storeVessel, type Revision } from "../../shared/library/vessel-db.ts";
import { notify, notifyError } from "../../shared/state/notices.ts";
import { currentSite, edit } from "../../shared/state/site-store.ts";
import { download } from "../../shared/ui/download.ts";

/* What is done to several stored vessels at once. */

export interface Chosen {
  id: string;
  name: string;
}

export const reasonFor = (error: unknown): string =>
  error instanceof DOMException && error.name === "QuotaExceededError"
    ? "This browser's storage is full. Delete vessels you no longer need."
    : messageOf(error);

const CHANGED_MEANWHILE = "It was changed meanwhile, perhaps in another tab. Nothing was overwritten.";

/** Changes a stored vessel, unless it has been saved since `revision`. The open one is changed as any edit is. */
export async function changeStored({ id, revision }: Revision, change: (site: Site) => Site): Promise<void> {
  const stored = await loadVessel(id);
  const isOpen = id === useAutosave.getState().vesselId;
  if (stored.revision !== revision || (isOpen && !isSame(joinRestrictedDecks(stored.site), currentSite())))
    throw new InputError(`${CHANGED_MEANWHILE} Try again.`);
  if (isOpen) {
    const refusal = edit(change);
    if (refusal) throw refusal;
  } else if ((await storeVessel(change(stored.site), stored)).id !== id)
    throw new InputError(`${CHANGED_MEANWHILE} This version is now a separate vessel in the list.`);
}

/** `stem`, or `stem 2`, `stem 3`… if that is taken. Capitals do not count, as on some disks. */
export function freeName(stem: string, taken: string[], joint = " "): string {
  const used = new Set(taken.map((each) => each.toLowerCase()));
  let name = stem;
  for (let n = 2; used.has(name.toLowerCase()); n++) name = `${stem}${joint}${n}`;
  return name;
}

/** A different file name for each, in order. */
export const fileNamesOf = (vessels: Chosen[]): string[] =>
  vessels.reduce<string[]>((names, { name }) => [...names, freeName(safeFileName(name), names, "-")], []);

export async function zipOf(files: [path: string, bytes: Uint8Array][]): Promise<Blob> {
  const { zipSync } = await import("fflate");
  // Nothing is compressed, so that the page does not stall.
  return new Blob([zipSync(Object.fromEntries(files), { level: 0 }).slice()], { type: "application/zip" });
}

export async function saveSiteFiles(vessels: Chosen[]): Promise<void> {
  const names = fileNamesOf(vessels);
  const files: [string, Uint8Array][] = [];
  for (const [i, { id, name }] of vessels.entries()) {
    try {
      files.push([`${names[i]}.site.json`, new TextEncoder().encode(writeSite((await loadVessel(id)).site))]);
    } catch (error) {
      notifyError(`${name} was not saved`, error);
    }
  }
  if (files.length === 0) return;
  download("site-files.zip", await zipOf(files));
  notify({ kind: "done", text: "site-files.zip was sent to your downloads." });
}

import { create } from "zustand";
import type { Site } from "../../../site/site.ts";
import { saveSiteFile } from "./site-files.ts";
import { notify } from "../state/notices.ts";
import { useSiteStore, type Origin } from "../state/site-store.ts";
import { remember } from "./last-opened.ts";
import { findVessel, storeVessel, type Revision } from "./vessel-db.ts";

/** One opening of a vessel. It outlives the opening until its last edit is stored. */
interface Session {
  latest: Site;
  /** What needs no saving: the stored revision, or an untouched sample. */
  kept?: Site;
  stored?: Revision;
  saving: boolean;
}

interface AutosaveState {
  status: "sample" | "saving" | "saved" | "failed";
  /** The open vessel's place in the user's list. */
  vesselId?: string;
}

export const useAutosave = create<AutosaveState>(() => ({ status: "sample" }));

let open: Session | undefined;

function show(session: Session, status: AutosaveState["status"]): void {
  if (session !== open) return;
  useAutosave.setState({ status, vesselId: session.stored?.id });
  if (session.stored) remember({ vessel: session.stored.id });
}

function warnNotSaved(session: Session, error: unknown): void {
  const full = error instanceof DOMException && error.name === "QuotaExceededError";
  notify({
    kind: "warning",
    text: `"${session.latest.name}" is not saved: this browser's storage is ${full ? "full" : "unavailable"}. Save it as a file to keep your changes.`,
    action: { label: "Save file", run: () => saveSiteFile(session.latest) },
  });
}

let askedToPersist = false;

/** Some browsers ask the user, so this waits until there is a vessel to keep. A refusal changes nothing. */
async function askToPersist(): Promise<void> {
  if (askedToPersist) return;
  askedToPersist = true;
  // A page on plain http has no `navigator.storage`.
  await navigator.storage?.persist?.().catch(() => false);
}

async function storeLatest(session: Session): Promise<void> {
  const { latest, kept, stored } = session;
  const identical = stored ? undefined : await findVessel(latest);
  session.stored = identical ?? (await storeVessel(latest, stored && kept && { ...stored, site: kept }));
  session.kept = latest;
  void askToPersist();
  if (!stored || stored.id === session.stored.id) return;
  notify({
    kind: "warning",
    text: `"${latest.name}" was changed or deleted in another tab. Nothing was overwritten: this tab's version is now a separate entry under Ship, My vessels.`,
  });
}

async function save(session: Session): Promise<void> {
  if (session.saving) return;
  session.saving = true;
  try {
    while (session.kept !== session.latest) {
      show(session, "saving");
      await storeLatest(session);
    }
    show(session, session.stored ? "saved" : "sample");
  } catch (error) {
    show(session, "failed");
    warnNotSaved(session, error);
  }
  session.saving = false;
}

function begin(site: Site, origin: Origin): Session {
  if (origin && "sample" in origin) remember(origin);
  return {
    latest: site,
    kept: origin && site,
    stored: origin && "id" in origin ? origin : undefined,
    saving: false,
  };
}

/** Stores every finished edit in the browser. It never writes over a change made in another tab. */
export function startAutosave(): void {
  useSiteStore.subscribe(({ site, opened, origin, beforeDrag }, before) => {
    if (!open || opened !== before.opened) {
      // One more try for a vessel that is being left unsaved; if it fails, the warning offers its file.
      if (open) void save(open);
      open = begin(site, origin);
    }
    if (beforeDrag) return;
    open.latest = site;
    void save(open);
  });
  addEventListener("beforeunload", (event) => {
    if (open && open.kept !== open.latest) event.preventDefault();
  });
}

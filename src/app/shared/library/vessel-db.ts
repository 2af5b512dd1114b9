import { openDB, type DBSchema, type IDBPDatabase } from "idb";
import { InputError } from "../../../input/input-error.ts";
import { parseSite } from "../../../site/parse-site.ts";
import type { Site } from "../../../site/site.ts";
import { keepUnchanged } from "../../../input/keep-unchanged.ts";

/* The user's vessels in IndexedDB. Later releases must read this layout: docs/site-file.md describes it. */

export interface Revision {
  id: string;
  /** Rises with each save, which is how a tab learns that another has saved since. */
  revision: number;
}

export interface StoredVessel extends Revision {
  savedAt: number;
  /** Site-file data, less the attachments. */
  site: Omit<Site, keyof Attachments>;
}

/** Large and seldom changed, so stored apart and not rewritten by every edit. */
type Attachments = Pick<Site, "model" | "drawings">;

interface Schema extends DBSchema {
  vessels: { key: string; value: StoredVessel };
  attachments: { key: string; value: Attachments };
}

let connection: Promise<IDBPDatabase<Schema>> | undefined;

/** A failed attempt and a lost connection are forgotten, so that the next use opens the database again. */
function database(): Promise<IDBPDatabase<Schema>> {
  const forget = () => {
    connection = undefined;
  };
  connection ??= openDB<Schema>("radhaz-deck", 1, {
    upgrade(db) {
      db.createObjectStore("vessels", { keyPath: "id" });
      db.createObjectStore("attachments");
    },
    blocking(_from, _to, event) {
      (event.target as IDBDatabase).close();
      forget();
    },
    terminated: forget,
  }).catch((error: unknown) => {
    forget();
    throw error;
  });
  return connection;
}

/** It is tried twice, since a browser can fail once or close a connection without telling. */
async function transaction<Mode extends IDBTransactionMode>(mode: Mode) {
  const begin = async () => (await database()).transaction(["vessels", "attachments"], mode);
  return begin().catch(() => {
    connection = undefined;
    return begin();
  });
}

/** The most recently saved first. */
export async function listVessels(): Promise<StoredVessel[]> {
  const tx = await transaction("readonly");
  return (await tx.objectStore("vessels").getAll()).sort((a, b) => b.savedAt - a.savedAt);
}

export async function loadVessel(id: string): Promise<Revision & { site: Site }> {
  const tx = await transaction("readonly");
  const stored = await tx.objectStore("vessels").get(id);
  if (!stored) throw new InputError("It is no longer in this browser. Open its site file instead.");
  const site = parseSite({ ...stored.site, ...(await tx.objectStore("attachments").get(id)) });
  return { id, revision: stored.revision, site };
}

/** The stored vessel that equals this site, if there is one, so that opening a file twice lists it once. */
export async function findVessel(site: Site): Promise<Revision | undefined> {
  for (const { id } of (await listVessels()).filter((stored) => stored.site.name === site.name)) {
    const stored = await loadVessel(id).catch(() => undefined);
    if (stored && keepUnchanged(stored.site, site) === stored.site) return { id, revision: stored.revision };
  }
  return undefined;
}

/**
 * Saves over `base` only if that is still the stored revision; otherwise the site is stored as a new vessel,
 * and the id returned differs. `base.site` is what that revision holds.
 */
export async function storeVessel(site: Site, base?: Revision & { site: Site }): Promise<Revision> {
  const { model, drawings, ...rest } = site;
  const tx = await transaction("readwrite");
  async function write(): Promise<Revision> {
    const over =
      base && (await tx.objectStore("vessels").get(base.id))?.revision === base.revision ? base : undefined;
    const saved = {
      id: over?.id ?? crypto.getRandomValues(new Uint32Array(3)).join("-"),
      revision: (over?.revision ?? 0) + 1,
    };
    if (!over || over.site.model !== model || over.site.drawings !== drawings) {
      await tx.objectStore("attachments").put({ model, drawings }, saved.id);
    }
    await tx.objectStore("vessels").put({ ...saved, savedAt: Date.now(), site: rest });
    return saved;
  }
  const [saved] = await Promise.all([write(), tx.done]);
  return saved;
}

export async function deleteVessel(id: string): Promise<void> {
  const tx = await transaction("readwrite");
  await Promise.all([
    tx.objectStore("vessels").delete(id),
    tx.objectStore("attachments").delete(id),
    tx.done,
  ]);
}

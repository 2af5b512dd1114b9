import { randomUUID } from "node:crypto";
import { lstat, mkdir, readFile, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { InputError } from "../input/input-error.ts";
import { readSite, refuseOversized } from "../site/read-site.ts";
import type { Site } from "../site/site.ts";

const REMEDIES: Record<string, string> = {
  ENOENT: "There is no such file or folder. Check the path.",
  ENOTDIR: "Part of the path is not a folder. Check the path.",
  EISDIR: "This is a folder. Name a file.",
  EACCES: "Permission is denied. Check who may use it.",
  EEXIST: "This is a file. Name a folder.",
  EROFS: "The disk is read-only. Choose another place.",
  EBUSY: "Another program has it open. Close it there and try again.",
  EPERM: "It is locked, or open in another program. Free it and try again.",
  ENOSPC: "The disk is full. Free some space and try again.",
};

/** Runs work on a file, so that any refusal or file-system fault names the file. */
export async function withFile<T>(path: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof InputError) throw new InputError(error.message, error.path, path);
    const { code, syscall, message } = error as NodeJS.ErrnoException;
    if (code && syscall) throw new InputError(REMEDIES[code] ?? message, [], path);
    throw error;
  }
}

/** A file's bytes; an oversized file is refused before it is read. */
export async function readBytes(path: string, maxBytes?: number): Promise<Uint8Array> {
  refuseOversized((await stat(path)).size, maxBytes);
  return readFile(path);
}

export const loadSite = (path: string): Promise<Site> =>
  withFile(path, async () => readSite(await readBytes(path)));

const spareBeside = (path: string): string => join(dirname(path), `.radhaz-${randomUUID()}.tmp`);

/** Writes a file whole or not at all, so that a fault leaves an earlier one as it was. Faults name the file. */
export const writeWhole = (path: string, data: string | Uint8Array): Promise<void> =>
  withFile(path, async () => {
    const earlier = await stat(path).catch(() => undefined);
    // A pipe or a device must be written to, not replaced.
    if (earlier && !earlier.isFile()) return writeFile(path, data);
    const target = earlier ? await realpath(path) : path;
    const draft = spareBeside(target);
    try {
      await writeFile(draft, data, { mode: earlier?.mode, flush: true });
      await rename(draft, target);
    } finally {
      await rm(draft, { force: true });
    }
  });

/**
 * Writes files that belong together into a folder, which is made if need be. All are drafted before any earlier
 * one is touched, and a fault puts the earlier ones back, so it never leaves a mix of old and new.
 */
export async function writeTogether(
  folder: string,
  files: { name: string; bytes: Uint8Array }[],
): Promise<void> {
  await withFile(folder, () => mkdir(folder, { recursive: true }));
  const jobs = files.map(({ name, bytes }) => {
    const path = join(folder, name);
    return { path, bytes, draft: spareBeside(path), backup: spareBeside(path) };
  });
  const undo: (() => Promise<void>)[] = [];
  try {
    for (const { bytes, draft, path } of jobs) {
      const mode = (await stat(path).catch(() => undefined))?.mode;
      await withFile(folder, () => writeFile(draft, bytes, { mode, flush: true }));
    }
    for (const { path, draft, backup } of jobs) {
      await withFile(path, async () => {
        const earlier = await lstat(path).catch(() => undefined);
        if (earlier?.isDirectory())
          throw new InputError("A folder has this name. Move it, or write elsewhere.");
        if (earlier) {
          await rename(path, backup);
          undo.push(() => rename(backup, path));
        }
        await rename(draft, path);
        if (!earlier) undo.push(() => rm(path));
      });
    }
  } catch (error) {
    for (const step of undo.reverse()) await step();
    throw error;
  } finally {
    // A draft that could not be made cannot be removed either, and the first fault is the one to report.
    await Promise.allSettled(jobs.map(({ draft }) => rm(draft, { force: true })));
  }
  await Promise.allSettled(jobs.map(({ backup }) => rm(backup, { force: true })));
}

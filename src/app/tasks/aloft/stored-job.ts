import * as z from "zod";
import { CLEARED_BY, type Checklist } from "../../../aloft/ticks.ts";
import { Flag, Id } from "../../../input/fields.ts";
import { Work } from "../../../site/work.ts";
import type { ChosenWork } from "../../shared/state/work-store.ts";

export const JOB_KEY = "radhaz-aloft-job";

export interface StoredJob {
  chosen?: ChosenWork;
  list: Checklist;
}

/** Fields that it does not know are dropped, so that a later release can add some. */
const StoredJob: z.ZodType<StoredJob> = z.object({
  chosen: z
    .object({
      name: z.string(),
      work: Work,
      girthM: z.number().optional(),
      placeId: Id.optional(),
      rough: Flag.optional(),
    })
    .optional(),
  list: z.object({
    ship: z.string(),
    job: z.string(),
    ticks: z.array(z.object({ antennaId: Id, atMs: z.number() })),
    latestMs: z.number(),
    clearedBy: z.enum(CLEARED_BY).optional(),
  }),
});

/** Nothing if there is none, or if it cannot be read. */
export function loadJob(): StoredJob | undefined {
  try {
    return StoredJob.parse(JSON.parse(localStorage.getItem(JOB_KEY) ?? ""));
  } catch {
    return undefined;
  }
}

/** Says whether it was stored. If not, no earlier job is left behind: it could hold a tick that was taken away. */
export function storeJob(job: StoredJob): boolean {
  try {
    localStorage.setItem(JOB_KEY, JSON.stringify(job));
    return true;
  } catch {
    try {
      localStorage.removeItem(JOB_KEY);
    } catch {
      // This browser has no storage, so it holds no earlier job.
    }
    return false;
  }
}

/* A tick says that someone saw an antenna isolated. It holds for one job on one ship, and for a limited time. */

export const TICK_HOURS = 12;
const TICK_MS = TICK_HOURS * 3_600_000;
/** A clock that corrects itself can step back this far. */
const CLOCK_STEP_MS = 60_000;

export const CLEARED_BY = ["ship", "job", "age", "clock"] as const;
export type ClearedBy = (typeof CLEARED_BY)[number];

/** What ticks are for, each as text that differs whenever the thing does. `job` is empty while none is chosen. */
export interface Subject {
  ship: string;
  job: string;
}

export interface Checklist extends Subject {
  ticks: { antennaId: string; atMs: number }[];
  /** The latest time that the clock has shown since the first tick. */
  latestMs: number;
  /** Why the last ticks were cleared. It stays until the next tick, or the next choice of a job. */
  clearedBy?: ClearedBy;
}

export const emptyChecklist = ({ ship, job }: Subject): Checklist => ({ ship, job, ticks: [], latestMs: 0 });

function reasonToClear(list: Checklist, { ship, job }: Subject, nowMs: number): ClearedBy | undefined {
  const times = list.ticks.map(({ atMs }) => atMs);
  if (list.ship !== ship) return "ship";
  if (list.job !== job) return "job";
  if (nowMs < Math.max(list.latestMs, ...times) - CLOCK_STEP_MS) return "clock";
  return nowMs - Math.min(...times) >= TICK_MS ? "age" : undefined;
}

/** The list as it stands now. When its oldest tick is too old, all are cleared. */
export function upToDate(list: Checklist, subject: Subject, nowMs: number): Checklist {
  if (list.ticks.length === 0) {
    const newJob = subject.job !== "" && subject.job !== list.job;
    return { ...emptyChecklist(subject), clearedBy: newJob ? undefined : list.clearedBy };
  }
  const clearedBy = reasonToClear(list, subject, nowMs);
  return clearedBy
    ? { ...emptyChecklist(subject), clearedBy }
    : { ...list, latestMs: Math.max(list.latestMs, nowMs) };
}

export function withTick(list: Checklist, antennaId: string, ticked: boolean, nowMs: number): Checklist {
  const others = list.ticks.filter((tick) => tick.antennaId !== antennaId);
  return { ...list, ticks: ticked ? [...others, { antennaId, atMs: nowMs }] : others, clearedBy: undefined };
}

import { dayOf } from "../input/day.ts";
import { dishesToCommission } from "../fixes/commissioning.ts";
import type { Vec3 } from "../geometry/frame.ts";
import { METRIC, type Units } from "../rf/units.ts";
import { keyOf, type Difference } from "../site/difference.ts";
import { markDone } from "../site/plan-edits.ts";
import { asFitted, plannedChanges } from "../site/planned.ts";
import { nameOf, type Site } from "../site/site.ts";
import { describeChange } from "./describe-changes.ts";
import { shortChecksum, type Posting } from "./postings.ts";

/** One thing to do on board. */
export interface WorkItem {
  kind: "change" | "prove" | "post" | "take-down";
  id: string;
  text: string;
  /** For a sheet to post: its number in the pack. */
  label?: string;
  /** For a planned change. */
  change?: Difference;
  antennaId?: string;
  at?: Vec3;
  /** The day it was ticked. A change that is done, or a sign that is down, leaves the list. */
  doneOn?: string;
}

/** In the order in which to do them. */
export const WORK_HEADINGS: Record<WorkItem["kind"], string> = {
  post: "Signs to post",
  change: "Planned changes",
  prove: "No-transmit zones and minimum elevations to prove",
  "take-down": "Signs to take down",
};

const PROOF = "proof-";
const MOST_TEXT = 1000;

/** Everything to do on board, with the ticks that still hold. `postings` are those of this site. */
export function workList(site: Site, postings: Posting[], units: Units = METRIC): WorkItem[] {
  const pair = { before: asFitted(site), after: site };
  const done = new Map(site.done?.map((tick) => [tick.id, tick]));
  const current = new Set(postings.map(({ id }) => id));
  return [
    ...postings.map(({ id, label, text, at }): WorkItem => ({
      kind: "post",
      id,
      label,
      text,
      at,
      doneOn: done.get(id)?.date,
    })),
    ...plannedChanges(site).map((change): WorkItem => ({
      kind: "change",
      id: keyOf(change),
      text: describeChange(change, pair, units).message,
      change,
      antennaId: change.path[0] === "antennas" ? change.path[1] : undefined,
    })),
    ...dishesToCommission(site).map((dish): WorkItem => {
      const { position, noTransmitZones, minElevationDeg, zoneReference, controller } = dish;
      const id =
        PROOF +
        shortChecksum([dish.id, position, noTransmitZones, minElevationDeg, zoneReference, controller]);
      const text = `${nameOf(dish)}: prove that it stops transmitting where it must. Use the commissioning sheet.`;
      return { kind: "prove", id, text, antennaId: dish.id, doneOn: done.get(id)?.date };
    }),
    ...[...done.values()]
      .filter(({ id }) => !id.startsWith(PROOF) && !current.has(id))
      .map(({ id, text }): WorkItem => ({ kind: "take-down", id, text: `${text} (the old sheet)` })),
  ];
}

export const openWork = (items: WorkItem[]): WorkItem[] => items.filter(({ doneOn }) => !doneOn);

/** Ticks items as done, or takes their ticks away. */
export function tickWork(site: Site, items: WorkItem[], date: Date | undefined): Site {
  const changes = items.flatMap(({ change }) => (change && date ? change : []));
  const done = [
    ...(site.done ?? []).filter((tick) => !items.some(({ id }) => id === tick.id)),
    ...items.flatMap(({ kind, id, text }) =>
      date && (kind === "post" || kind === "prove")
        ? { id, text: text.slice(0, MOST_TEXT), date: dayOf(date) }
        : [],
    ),
  ];
  const ticked = { ...site, done: done.length > 0 ? done : undefined };
  return changes.length > 0 ? markDone(ticked, changes) : ticked;
}

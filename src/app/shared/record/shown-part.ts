import { create } from "zustand";
import { useSiteStore } from "../state/site-store.ts";
import { setView, useView } from "../state/view-store.ts";

export const PART_NAMES = { work: "Work", revisions: "Revisions", compare: "Compare" };
type Part = keyof typeof PART_NAMES;

/** The part of the Record task that is shown. */
export const useRecordPart = create<Part>(() => "work");

export function showRecord(part: Part): void {
  useRecordPart.setState(part, true);
  setView({ task: "record" });
}

// While work is planned the banner leads to Record, and that must open the list.
useView.subscribe(({ task }, before) => {
  if (before.task === "record" && task !== "record" && useSiteStore.getState().site.planned)
    useRecordPart.setState("work", true);
});

import { create } from "zustand";
import type { NamedWork } from "../../../aloft/places.ts";
import type { Site } from "../../../site/site.ts";
import { useSiteStore } from "./site-store.ts";
import { setView } from "./view-store.ts";

export interface ChosenWork extends NamedWork {
  /** The saved place that it came from. */
  placeId?: string;
  /** Its figures are only a start, so its form is shown first. */
  rough?: boolean;
}

/** The job being planned under Aloft. None of this is part of the site file. */
interface WorkState {
  chosen?: ChosenWork;
  /** Counts the choices made, so that the panel can start afresh for each. */
  choices: number;
}

export const useWork = create<WorkState>(() => ({ choices: 0 }));

export const chooseWork = (chosen?: ChosenWork): void =>
  useWork.setState(({ choices }) => ({ chosen, choices: choices + 1 }));

export function planWork(chosen: ChosenWork): void {
  chooseWork(chosen);
  setView({ task: "aloft", probe: undefined, climbedId: undefined });
}

const positionsOf = ({ antennas }: Site): string => antennas.map(({ position }) => position).join();

// Work that was chosen on a mast or an antenna would be left behind when that moves.
useSiteStore.subscribe(({ site, opened }, before) => {
  if (!useWork.getState().chosen) return;
  const moved = site.vessel !== before.site.vessel || positionsOf(site) !== positionsOf(before.site);
  if (moved || opened !== before.opened) chooseWork();
});

import { create } from "zustand";
import type { Vec3 } from "../../../geometry/frame.ts";
import { useSiteStore } from "../state/site-store.ts";
import { setView } from "../state/view-store.ts";

/** Where the meter was held for the reading being entered, and a count of the readings begun. */
export const useNewReading = create<{ at?: Vec3; begun: number }>(() => ({ begun: 0 }));

export function beginReading(at: Vec3): void {
  useNewReading.setState(({ begun }) => ({
    at: at.map((metres) => +metres.toFixed(2)) as Vec3,
    begun: begun + 1,
  }));
  setView({ task: "check", probe: undefined });
}

export const endReading = (): void => useNewReading.setState({ at: undefined });

useSiteStore.subscribe(({ opened }, before) => opened !== before.opened && endReading());

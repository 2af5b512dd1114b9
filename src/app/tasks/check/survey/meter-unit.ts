import { create } from "zustand";
import type { MeterUnit } from "../../../../rf/meter-units.ts";
import { useUnits } from "../../../shared/state/view-store.ts";

const useChosen = create<{ unit?: MeterUnit }>(() => ({}));

/** The unit of the user's meter, kept from one reading to the next. Until one is chosen, it is the page's. */
export function useMeterUnit(): MeterUnit {
  const { density } = useUnits();
  return useChosen().unit ?? density;
}

export const chooseMeterUnit = (unit: MeterUnit): void => useChosen.setState({ unit });

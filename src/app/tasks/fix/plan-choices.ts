import { create } from "zustand";
import type { Remedy } from "../../../fixes/plan.ts";
import { currentSite, useSite } from "../../shared/state/site-store.ts";

type Choices = Record<string, Remedy>;
const NONE: Choices = {};

const useStore = create<{ shipName?: string; choices: Choices }>(() => ({ choices: NONE }));

/** The steps that the user has swapped. They hold for one ship, so that no other has a deck closed unasked. */
export function useChoices(): Choices {
  const { name } = useSite();
  return useStore(({ shipName, choices }) => (shipName === name ? choices : NONE));
}

export function choose(antennaId: string, remedy: Remedy): void {
  const { name } = currentSite();
  useStore.setState(({ shipName, choices }) => ({
    shipName: name,
    choices: { ...(shipName === name && choices), [antennaId]: remedy },
  }));
}

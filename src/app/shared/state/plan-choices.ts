import { create } from "zustand";
import type { PlanOptions, Remedy } from "../../../fixes/plan.ts";
import { currentSite, useSite } from "./site-store.ts";

export type PlanChoices = Required<Pick<PlanOptions, "choices" | "avoidStrikes">>;
const NONE: PlanChoices = { choices: {}, avoidStrikes: false };

const useStore = create<{ shipName?: string; chosen: PlanChoices }>(() => ({ chosen: NONE }));

/** What the user has asked of the plan. It holds for one ship, so that no other has a deck closed unasked. */
export function usePlanChoices(): PlanChoices {
  const { name } = useSite();
  return useStore(({ shipName, chosen }) => (shipName === name ? chosen : NONE));
}

function change(changed: (before: PlanChoices) => PlanChoices): void {
  const { name } = currentSite();
  useStore.setState(({ shipName, chosen }) => ({
    shipName: name,
    chosen: changed(shipName === name ? chosen : NONE),
  }));
}

export const chooseRemedy = (antennaId: string, remedy: Remedy): void =>
  change((before) => ({ ...before, choices: { ...before.choices, [antennaId]: remedy } }));

export const chooseToAvoidStrikes = (avoidStrikes: boolean): void =>
  change((before) => ({ ...before, avoidStrikes }));

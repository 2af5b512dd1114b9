import { ownKey, type ArrangedStep } from "../../../training/briefing/arrange.ts";
import type { Vec3 } from "../../../geometry/frame.ts";
import {
  briefingOf,
  LAYER_IDS,
  type Briefing,
  type OwnStep,
  type SavedView,
} from "../../../site/briefing.ts";
import { edit } from "../../shared/state/site-store.ts";
import { useView, viewHandle } from "../../shared/state/view-store.ts";

const change = (fields: (briefing: Briefing) => Partial<Briefing>) =>
  edit((site) => ({ ...site, briefing: { ...briefingOf(site), ...fields(briefingOf(site)) } }));

export function moveStep(steps: ArrangedStep[], from: number, to: number): void {
  const keys = steps.map(({ key }) => key);
  if (to in keys) change(() => ({ order: keys.toSpliced(from, 1).toSpliced(to, 0, keys[from]!) }));
}

/** Steps that no longer exist are forgotten. */
export function toggleStep(steps: ArrangedStep[], toggled: ArrangedStep): void {
  change(() => ({
    hidden: steps.filter((step) => step.hidden !== (step === toggled)).map(({ key }) => key),
  }));
}

export const resetSteps = () => change(() => ({ order: [], hidden: [] }));

export function saveOwnStep(step: Omit<OwnStep, "id">, id?: string) {
  return change(({ ownSteps }) => {
    if (id !== undefined) return { ownSteps: ownSteps.map((own) => (own.id === id ? { id, ...step } : own)) };
    let number = 1;
    const taken = new Set(ownSteps.map((own) => own.id));
    while (taken.has(`step-${number}`)) number++;
    return { ownSteps: [...ownSteps, { id: `step-${number}`, ...step }] };
  });
}

export function removeOwnStep(step: OwnStep): void {
  const others = (keys: string[]) => keys.filter((key) => key !== ownKey(step));
  change(({ order, hidden, ownSteps }) => ({
    order: others(order),
    hidden: others(hidden),
    ownSteps: ownSteps.filter(({ id }) => id !== step.id),
  }));
}

const toCentimetres = (point: Vec3) => point.map((metres) => +metres.toFixed(2)) as Vec3;

/** The stage as it is now. The 2D plan has no camera, and is kept as the whole ship from above. */
export function currentView(): SavedView {
  const { projection, layers, isolatedDeckId, selectedAntennaId, attitude } = useView.getState();
  const pose = viewHandle.current?.getPose();
  const flat = projection === "drawing";
  return {
    camera: pose && { position: toCentimetres(pose.position), target: toCentimetres(pose.target) },
    projection: flat ? "plan" : projection,
    layers: flat ? ["zones", "labels"] : LAYER_IDS.filter((layer) => layers[layer]),
    deckId: isolatedDeckId,
    antennaId: selectedAntennaId,
    attitude: flat ? undefined : attitude,
  };
}

import { createContext, use } from "react";
import type { Vec2 } from "../../../geometry/frame.ts";

interface PlanFrame {
  /** Keeps the fills of one plan apart from those of another on the page. */
  id: string;
  metresPerPx: number;
  toShip(pointer: { clientX: number; clientY: number }): Vec2;
}

export const PlanContext = createContext<PlanFrame | undefined>(undefined);

/** The scale of the `PlanCanvas` that this component is drawn in. */
export const usePlan = (): PlanFrame => use(PlanContext)!;

import { createContext, use } from "react";
import type { Vec2 } from "../../../geometry/frame.ts";
import type { Bounds } from "../../../geometry/polygon.ts";

interface PlanFrame {
  metresPerPx: number;
  /** Zoomed well in from the whole plan. */
  enlarged: boolean;
  /** What was in view when the plan last came to rest. */
  inView?: Bounds;
  /** From the origin of the ship, with y down. */
  toPixel(point: readonly [number, number, ...number[]]): Vec2;
  toShip(pointer: { clientX: number; clientY: number }): Vec2;
}

export const PlanContext = createContext<PlanFrame | undefined>(undefined);

/** The scale of the `PlanCanvas` that this component is drawn in. */
export const usePlan = (): PlanFrame => use(PlanContext)!;

import { roundDown } from "../rf/units.ts";
import type { Motion } from "./attitude.ts";
import { beamFloor, type Muting } from "./beam-floor.ts";

const STEPS_PER_DEG = 2;

/** The lowest that a dish transmits against the deck, on any bearing. Undefined if it never transmits. */
export function lowestBeamDeg(dish: Muting, motion: Motion): number | undefined {
  const degrees = beamFloor(dish, motion).flatMap(({ startDeg, stopDeg, elevationDegAt }) =>
    Array.from({ length: Math.ceil((stopDeg - startDeg) * STEPS_PER_DEG) + 1 }, (_, i) =>
      elevationDegAt(Math.min(stopDeg, startDeg + i / STEPS_PER_DEG)),
    ),
  );
  return degrees.length > 0 ? Math.min(...degrees) : undefined;
}

/** "5.5° below deck level", to the tenth below. The search stops slightly low, which must not cost a tenth. */
export function describeDip(elevationDeg: number): string {
  const deg = roundDown(elevationDeg + 1e-6, 1);
  return deg === 0 ? "deck level" : `${Math.abs(deg)}° ${deg < 0 ? "below" : "above"} deck level`;
}

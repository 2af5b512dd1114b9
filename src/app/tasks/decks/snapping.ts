import type { Vec2 } from "../../../geometry/frame.ts";
import { snap, toMillimetres } from "../../../geometry/snap.ts";
import { METRES_PER } from "../../../rf/units.ts";
import { useView } from "../../shared/state/view-store.ts";
import { useEditor } from "./editor-store.ts";

const REACH_PX = 7;

/** Where a pointer puts a corner, by the user's snap settings. */
export function snapped(
  point: Vec2,
  metresPerPx: number,
  corners: Vec2[],
  neighbours: (Vec2 | undefined)[],
): Vec2 {
  const { snapping, gridStep } = useEditor.getState();
  if (!snapping) return toMillimetres(point);
  return snap(point, {
    corners,
    neighbours: neighbours.filter((corner) => corner !== undefined),
    reachM: REACH_PX * metresPerPx,
    gridM: gridStep * METRES_PER[useView.getState().units.length],
  });
}

import type { PlaceInDoubt } from "../../../exposure/assessment.ts";
import { flat, type Vec3 } from "../../../geometry/frame.ts";
import { distanceTo } from "../../../geometry/polygon.ts";
import { setView, useView } from "../state/view-store.ts";

/** A finger is wider than a ledge, and a sloping top lies below its level. */
const REACH_M = 1;
/** A point this near the top of a place is on the roof over it. */
const ROOF_M = 0.1;

/** Picking belongs to Check, where no other tool takes the clicks on the ship. */
export const startPicking = (ids: string[]): void =>
  setView({
    task: "check",
    pickedPlaceIds: ids,
    probe: undefined,
    climbedId: undefined,
    ruler: undefined,
    worstCase: undefined,
  });

export const stopPicking = (): void => setView({ pickedPlaceIds: undefined });

useView.subscribe(({ task, ruler, probe, pickedPlaceIds }) => {
  if (pickedPlaceIds && (task !== "check" || ruler || probe)) stopPicking();
});

export const togglePlace = (id: string): void =>
  setView(({ pickedPlaceIds: ids = [] }) => ({
    pickedPlaceIds: ids.includes(id) ? ids.filter((each) => each !== id) : [...ids, id],
  }));

/** The place that a click means: the nearest within reach. On the plan, height plays no part but to put the highest first. */
export function placeNear(places: PlaceInDoubt[], at: Vec3, onPlan: boolean): PlaceInDoubt | undefined {
  const gapOf = ({ places: shape, z, headZ }: PlaceInDoubt) =>
    Math.hypot(
      distanceTo(shape, flat(at)),
      onPlan ? 0 : at[2] > headZ - ROOF_M ? Infinity : Math.max(0, z - at[2]),
    );
  return places
    .map((place) => ({ place, gapM: gapOf(place) }))
    .filter(({ gapM }) => gapM <= REACH_M)
    .sort((a, b) => a.gapM - b.gapM || b.place.z - a.place.z)[0]?.place;
}

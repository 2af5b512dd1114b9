import { directionOf, type Vec3 } from "../geometry/frame.ts";
import { meshOf, type AttachedModel } from "../site/model.ts";
import type { Vessel } from "../site/vessel.ts";
import { surfacesOf, type Surface } from "./surfaces.ts";
import { vesselBounds, waterlineZ } from "./vessel/extent.ts";
import { hullOf } from "./vessel/fit-hull.ts";

/** The measurements of a vessel that the camera, the sea and the pointer work from. */
export interface ShipLayout {
  surfaces: Surface[];
  /** Amidships on the waterline. */
  centre: Vec3;
  bow: Vec3;
  lengthM: number;
  beamM: number;
  /** Points that are all in view when the whole ship is. */
  extremes: Vec3[];
}

/** A site with hardly any ship still gets a view of this size. */
const LEAST_LENGTH_M = 10;

const OUTWARD = [-40, 0, 25, 50, 75].flatMap((elevationDeg) =>
  [0, 20, 50, 75, 90, 105, 130, 160].flatMap((deg) =>
    [deg, deg + 180].map((azimuthDeg) => directionOf({ azimuthDeg, elevationDeg })),
  ),
);
/** Of a larger model, only so many corners are looked at. */
const MOST_CORNERS = 60_000;

/** Of corners given as three numbers each, the outermost in each of many directions. */
function outermostOf(corners: ArrayLike<number>): Vec3[] {
  if (corners.length === 0) return [];
  const step = 3 * Math.ceil(corners.length / 3 / MOST_CORNERS);
  const found = OUTWARD.map(([x, y, z]) => {
    let [best, bestM] = [0, -Infinity];
    for (let i = 0; i < corners.length; i += step) {
      const outM = x * corners[i]! + y * corners[i + 1]! + z * corners[i + 2]!;
      if (outM > bestM) [best, bestM] = [i, outM];
    }
    return best;
  });
  return [...new Set(found)].map((i) => [corners[i]!, corners[i + 1]!, corners[i + 2]!]);
}

export function layoutOf(vessel: Vessel, model?: AttachedModel): ShipLayout {
  const { min, max } = vesselBounds(vessel);
  const positions = model ? meshOf(model).positions : [];

  const [x, y, z] = [(min[0] + max[0]) / 2, (min[1] + max[1]) / 2, waterlineZ(vessel)];
  const beamM = max[1] - min[1];
  const lengthM = Math.max(max[0] - min[0], beamM, LEAST_LENGTH_M);
  const bow: Vec3 = [max[0], y, hullOf(vessel).topZ];
  const surfaces = surfacesOf(vessel);
  const hull = hullOf(vessel);
  const corners = [{ ...hull, z }, { ...hull, z: hull.topZ }, ...surfaces].flatMap((each) =>
    each.outline.flatMap((at) => [...at, each.z]),
  );
  return {
    surfaces,
    centre: [x, y, z],
    bow,
    lengthM,
    beamM,
    extremes: [...outermostOf(corners), ...outermostOf(positions)],
  };
}

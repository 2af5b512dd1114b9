import { clamp, flat, type Vec2, type Vec3 } from "../geometry/frame.ts";
import { boundsOf, ringContains } from "../geometry/polygon.ts";
import { shapeOf, type Antenna } from "./antenna.ts";
import { modelLevelsAt } from "./model-levels.ts";
import type { AttachedModel } from "./model.ts";
import type { Vessel } from "./vessel.ts";

/** The level of the highest deck, structure top or part of the model at a place, not above `belowZ`. */
export function surfaceAt(
  { decks, structures }: Vessel,
  place: Vec2,
  belowZ = Infinity,
  model?: AttachedModel,
): number | undefined {
  const levels = [
    ...decks
      .filter(
        (deck) => ringContains(deck.outline, place) && !deck.holes.some((hole) => ringContains(hole, place)),
      )
      .map(({ z }) => z),
    ...structures.filter(({ outline }) => ringContains(outline, place)).map(({ topZ }) => topZ),
    ...modelLevelsAt(model, place),
  ].filter((z) => z <= belowZ);
  return levels.length > 0 ? Math.max(...levels) : undefined;
}

/** The length of an antenna's upright element. If it is not given, it is the longest that could be centred there. */
export function elementLengthM(antenna: Antenna, vessel: Vessel, position = antenna.position): number {
  const { lengthM, lengthRangeM } = shapeOf(antenna);
  if (!lengthRangeM) return lengthM;
  const footZ = surfaceAt(vessel, flat(position), position[2]) ?? -Infinity;
  return clamp(2 * (position[2] - footZ), ...lengthRangeM);
}

const USUAL_PEDESTAL_M = 2.5;

/** How far a position is above what it stands on. */
export function pedestalHeightM(vessel: Vessel, [x, y, z]: Vec3, model?: AttachedModel): number | undefined {
  const surfaceZ = surfaceAt(vessel, [x, y], z, model);
  return surfaceZ === undefined ? undefined : z - surfaceZ;
}

/** A position `heightM` above a point, to the nearest 5 cm. */
export const mountedOn = ([x, y, z]: Vec3, heightM = USUAL_PEDESTAL_M): Vec3 => [
  Math.round(x * 20) / 20,
  Math.round(y * 20) / 20,
  Math.round((z + heightM) * 100) / 100,
];

const withoutMasts = (vessel: Vessel): Vessel => ({
  ...vessel,
  structures: vessel.structures.filter(({ look }) => look !== "mast"),
});

/** The level of the deck or roof at a place, not above `belowZ`. A mast is neither: heights on it count from its foot. */
export function floorAt(
  vessel: Vessel,
  place: Vec2,
  belowZ = Infinity,
  model?: AttachedModel,
): number | undefined {
  return surfaceAt(withoutMasts(vessel), place, belowZ, model);
}

/** What an antenna can land on when it is dragged. It moves to the top of a mast only if it starts on one. */
export function landingsFrom(vessel: Vessel, [x, y, z]: Vec3): Vessel {
  return surfaceAt(vessel, [x, y], z) === floorAt(vessel, [x, y], z) ? withoutMasts(vessel) : vessel;
}

/** A roof is drawn within this of its level. */
const ON_ROOF_M = 0.3;

/** A position `heightM` above the deck or roof under a point that was clicked, which may be up a mast or a wall. */
export function mountedUnder(vessel: Vessel, [x, y, z]: Vec3, heightM?: number, model?: AttachedModel): Vec3 {
  // The side of a hull, or a yard that reaches over the side, has nothing under it.
  const levels = vessel.decks.map((deck) => deck.z).filter((level) => level <= z + ON_ROOF_M);
  const floorZ =
    floorAt(vessel, [x, y], z + ON_ROOF_M, model) ?? (levels.length > 0 ? Math.max(...levels) : z);
  return mountedOn([x, y, floorZ], heightM);
}

/** Somewhere in plain view for a new antenna: along the middle of the highest deck, clear of `taken`. */
export function freeMounting(vessel: Vessel, taken: Vec3[], model?: AttachedModel, heightM?: number): Vec3 {
  const top = vessel.decks.toSorted((a, b) => b.z - a.z)[0];
  if (!top) return mountedOn([0, 0, 0], heightM);
  const { minX, minY, maxX, maxY } = boundsOf(top.outline);
  const y = (minY + maxY) / 2;
  let x = (minX + maxX) / 2;
  while (x > minX + 3 && taken.some((other) => Math.hypot(other[0] - x, other[1] - y) < 3)) x -= 3;
  return mountedOn([x, y, floorAt(vessel, [x, y], Infinity, model) ?? top.z], heightM);
}

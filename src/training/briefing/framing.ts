import { directionOf, type Pointing, type Vec3 } from "../../geometry/frame.ts";
import { boundsOf, contains } from "../../geometry/polygon.ts";
import { STEP_M } from "../../marking/restriction-zones.ts";
import type { Antenna, DishAntenna } from "../../site/antenna.ts";
import { nameOf, type Site } from "../../site/site.ts";
import type { Picture } from "./step.ts";

/* The points and angles that the steps' pictures are made of. */

export function alongBeam({ position }: DishAntenna, aim: Pointing, rangeM: number): Vec3 {
  return directionOf(aim).map((part, axis) => position[axis]! + part * rangeM) as Vec3;
}

export const nameTag = (antenna: Antenna) =>
  ({ at: antenna.position, text: nameOf(antenna), side: "above" }) as const;

/** The corners of a cube round a point. */
export const around = ([x, y, z]: Vec3, radiusM: number): Vec3[] =>
  [-radiusM, radiusM].flatMap((dx) =>
    [-radiusM, radiusM].flatMap((dy) => [-radiusM, radiusM].map((dz): Vec3 => [x + dx, y + dy, z + dz])),
  );

export const deckBounds = ({ vessel }: Site) => boundsOf(vessel.decks.flatMap(({ outline }) => outline));

/** Whether a higher deck hides a place from above. */
export const isCovered = ([x, y, z]: Vec3, { vessel }: Site): boolean =>
  vessel.decks.some((deck) => deck.z > z + STEP_M && contains([deck], [x, y]));

/** The decks and antennas, from abeam, which fills a wide screen better than the view's own angle. */
export function wholeShip(site: Site, elevationDeg: number): Picture["frame"] {
  const { minX, minY, maxX, maxY } = deckBounds(site);
  const z = site.vessel.hull?.waterlineZ ?? Math.min(...site.vessel.decks.map((deck) => deck.z));
  const corners = [minX, maxX].flatMap((x) => [minY, maxY].map((y): Vec3 => [x, y, z]));
  const points = [...corners, ...site.antennas.flatMap(({ position }) => around(position, 3))];
  return { points, from: { azimuthDeg: 98, elevationDeg } };
}

/** From a little abaft the starboard beam. */
export const fromQuarter = (points: Vec3[], elevationDeg: number): Picture["frame"] => ({
  points,
  from: { azimuthDeg: 112, elevationDeg },
});

/** From the side on which a beam runs left to right, as the cards under it do. */
export function besideBeam({ azimuthDeg }: Pointing, elevationDeg: number): Pointing {
  return { azimuthDeg: (azimuthDeg + 90) % 360, elevationDeg };
}

/** Toward the nearer end of the ship, where less is in the beam's way. */
export function outboardDeg({ position }: DishAntenna, site: Site): number {
  const { minX, maxX } = deckBounds(site);
  return position[0] < (minX + maxX) / 2 ? 180 : 0;
}

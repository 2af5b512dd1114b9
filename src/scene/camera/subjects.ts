import { beamPath } from "../../exposure/beam-section.ts";
import { reachOf } from "../../exposure/emitter.ts";
import type { Assessment } from "../../exposure/assessment.ts";
import { isMuted } from "../../beam/beam-floor.ts";
import { directionOf, type Vec3 } from "../../geometry/frame.ts";
import { boundsOf, type Polygon } from "../../geometry/polygon.ts";
import { sleeveRadiusM } from "../../rf/density.ts";
import { modelDish } from "../../rf/dish.ts";
import { isDish, pointingOf, shapeOf, type Antenna, type DishAntenna } from "../../site/antenna.ts";

import type { Site } from "../../site/site.ts";
import { regionsOf } from "../antennas/beam-profile.ts";
import type { ShipLayout } from "../ship-layout.ts";
import type { Subject } from "./framing.ts";

/** Room round an antenna, as a share of the ship's length, so that it is seen with what it stands on. */
const SURROUNDINGS = 0.07;

/** Enough of the far field to show its form, as a multiple of where it starts. */
const INTO_FAR_FIELD = 1.2;

const around = ([x, y, z]: Vec3, radiusM: number): Vec3[] =>
  [-radiusM, radiusM].flatMap((m): Vec3[] => [
    [x + m, y, z],
    [x, y + m, z],
    [x, y, z + m],
  ]);

function aroundBeam(dish: DishAntenna, rangeM: number): Vec3[] {
  const way = directionOf(pointingOf(dish));
  const at = dish.position.map((value, i) => value + rangeM * way[i]!) as Vec3;
  return around(at, 1.5 * sleeveRadiusM(modelDish(dish), rangeM));
}

/** The ends of what an antenna alone puts over a limit, as it is aimed. */
function reachPoints(antenna: Antenna, site: Site): Vec3[] {
  const { general } = reachOf(antenna, site);
  if (!isDish(antenna)) return around(antenna.position, Math.max(1, general + shapeOf(antenna).lengthM / 2));
  const aim = pointingOf(antenna);
  if (isMuted(antenna, aim)) return [];
  const { endM, bounce } = beamPath(antenna, site.vessel, directionOf(aim));
  const direct = aroundBeam(antenna, Math.min(general, endM));
  if (!bounce || bounce.fromM >= general) return direct;
  const rangeM = Math.min(general, bounce.toM);
  return [
    ...direct,
    antenna.position.map((value, i) => value + bounce.image[i]! + rangeM * bounce.direction[i]!) as Vec3,
  ];
}

function cornersOf(zones: Polygon[], z: number): Vec3[] {
  if (zones.length === 0) return [];
  const { minX, minY, maxX, maxY } = boundsOf(zones.flatMap(({ outline }) => outline));
  return [minX, maxX].flatMap((x) => [minY, maxY].map((y): Vec3 => [x, y, z]));
}

export const wholeShip = ({ extremes }: ShipLayout, { antennas }: Site): Subject => ({
  points: [...extremes, ...antennas.map(({ position }) => position)],
});

/** Every antenna with the ship down to the water under it, every zone, and every beam as far as it is over a limit. */
export function hazardsOf(layout: ShipLayout, site: Site, assessment?: Assessment): Subject {
  // The first antenna will stand on the highest deck, and its beam needs room above that.
  if (site.antennas.length === 0)
    return {
      points: layout.extremes.flatMap(([x, y, z]): Vec3[] => [
        [x, y, z],
        [x, y, z + 2 * SURROUNDINGS * layout.lengthM],
      ]),
    };
  const places = assessment ? [...assessment.decks, ...assessment.placesInDoubt] : [];
  return {
    points: [
      ...site.antennas.flatMap((antenna) => [
        ...around(antenna.position, SURROUNDINGS * layout.lengthM),
        ...reachPoints(antenna, site),
        [antenna.position[0], antenna.position[1], layout.centre[2]] as Vec3,
      ]),
      ...places.flatMap(({ zones, z }) => cornersOf(zones, z)),
    ],
    contexts: [
      layout.extremes,
      site.antennas
        .filter(isDish)
        .flatMap((dish) => aroundBeam(dish, INTO_FAR_FIELD * modelDish(dish).farFieldStartM)),
    ],
  };
}

/** One antenna. A dish is seen with all four regions: from the side, or from above on an upright screen. */
export function closeUpOf(antenna: Antenna, site: Site): Subject {
  if (!isDish(antenna)) return { points: around(antenna.position, 4).concat(reachPoints(antenna, site)) };
  const endM = regionsOf(modelDish(antenna), reachOf(antenna, site)).at(-1)!.toM;
  const { azimuthDeg } = pointingOf(antenna);
  return {
    points: [...around(antenna.position, 2 * antenna.diameterM), ...aroundBeam(antenna, endM)],
    sides: [
      directionOf({ azimuthDeg: azimuthDeg + 122, elevationDeg: 24 }),
      directionOf({ azimuthDeg: azimuthDeg + 90, elevationDeg: 45 }),
      directionOf({ azimuthDeg: azimuthDeg + 160, elevationDeg: 50 }),
    ],
  };
}

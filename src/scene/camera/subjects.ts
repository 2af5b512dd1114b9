import { beamPath } from "../../exposure/beam-section.ts";
import { reachOf } from "../../exposure/emitter.ts";
import { LEVEL } from "../../beam/attitude.ts";
import type { WorstCase } from "../../review/worst-case.ts";
import { isMuted } from "../../beam/beam-floor.ts";
import { directionOf, stepped, subtract, toRad, unitOf, type Vec3 } from "../../geometry/frame.ts";
import { sleeveRadiusM } from "../../rf/density.ts";
import { modelDish } from "../../rf/dish.ts";
import { isDish, pointingOf, shapeOf, type Antenna, type DishAntenna } from "../../site/antenna.ts";

import type { Site } from "../../site/site.ts";
import { regionsOf } from "../antennas/beam-profile.ts";
import type { ShipLayout } from "../ship-layout.ts";
import { againstDeck, leaned } from "../axes.ts";
import { largestZoneOf } from "../decks/painted-zones.ts";
import { angleOf } from "../measures.ts";
import type { ViewProps } from "../view-props.ts";
import type { Subject } from "./framing.ts";
import { isHidden, sidesAcross } from "./sides.ts";

/** Room round an antenna, as a share of the ship's length, so that it is seen with what it stands on. */
const SURROUNDINGS = 0.035;

const around = ([x, y, z]: Vec3, radiusM: number): Vec3[] =>
  [-radiusM, radiusM].flatMap((m): Vec3[] => [
    [x + m, y, z],
    [x, y + m, z],
    [x, y, z + m],
  ]);

const aroundBeam = (dish: DishAntenna, way: Vec3, rangeM: number): Vec3[] =>
  around(stepped(dish.position, way, rangeM), 1.5 * sleeveRadiusM(modelDish(dish), rangeM));

/** The ends of what an antenna alone puts over a limit as it is aimed, or of a `share` of that. */
function reachPoints(antenna: Antenna, site: Site, share = 1): Vec3[] {
  const reachM = share * reachOf(antenna, site).general;
  if (!isDish(antenna)) return around(antenna.position, Math.max(1, reachM + shapeOf(antenna).lengthM / 2));
  const aim = pointingOf(antenna);
  if (isMuted(antenna, aim)) return [];
  const way = directionOf(aim);
  const { endM, bounce } = beamPath(antenna, site.vessel, way);
  const direct = aroundBeam(antenna, way, Math.min(reachM, endM));
  if (!bounce || bounce.fromM >= reachM) return direct;
  const image = stepped(antenna.position, bounce.image, 1);
  return [...direct, stepped(image, bounce.direction, Math.min(reachM, bounce.toM))];
}

export const wholeShip = ({ extremes }: ShipLayout, { antennas }: Site): Subject => ({
  points: [...extremes, ...antennas.map(({ position }) => position)],
});

type View = Pick<ViewProps, "site" | "assessment" | "worstCase" | "selectedAntennaId" | "silencedIds">;

/** As many zones as have a label. */
const MOST_ZONES = 3;
/** A zone is hard to see from lower than this above its deck. */
const LEAST_ABOVE_DECK = Math.sin(toRad(9));

/** Frames points on a ship as it leans, from the side that best shows the beams, the selected antenna and the zones. */
function seenBest(view: View, layout: ShipLayout, points: Vec3[], contexts: Vec3[][]): Subject {
  const { site, assessment, worstCase, selectedAntennaId, silencedIds } = view;
  const attitude = worstCase?.lean?.attitude ?? LEVEL;
  const level = (at: Vec3) => leaned(at, attitude, layout.centre);
  const live = site.antennas.filter(({ id }) => !silencedIds?.includes(id));
  const selected = live.find(({ id }) => id === selectedAntennaId) ?? live[0];
  const zones = (assessment?.decks ?? [])
    .flatMap((deck) => largestZoneOf(deck) ?? [])
    .sort((a, b) => Number(b.breach) - Number(a.breach) || b.zone.areaM2 - a.zone.areaM2)
    .slice(0, MOST_ZONES);
  const mainPoints = [worstCase?.feet, selected?.position].filter((at) => at !== undefined);
  const watched = [...mainPoints, ...zones.flatMap(({ spots }) => spots.slice(0, 1))];
  return {
    points: points.map(level),
    contexts: contexts.map((context) => context.map(level)),
    sides: sidesAcross(
      (worstCase && selected ? [selected] : live).filter(isDish).map((dish) => directionOf(pointingOf(dish))),
    ),
    mainPoint: mainPoints[0] && level(mainPoints[0]),
    hiddenFrom: (camera) =>
      watched.filter((at) => {
        const from = againstDeck(unitOf(subtract(camera, level(at))), attitude);
        const grazed = at !== selected?.position && from[2] < LEAST_ABOVE_DECK;
        return grazed || isHidden(stepped(at, [0, 0, 1], 0.5), from, layout.surfaces, site.model);
      }).length,
  };
}

/** The whole ship with every antenna and zone, and the beams as far as they are over a limit where there is room. */
export function hazardsOf(layout: ShipLayout, view: View): Subject {
  const { site, worstCase, silencedIds } = view;
  const roomM = SURROUNDINGS * layout.lengthM;
  // The first antenna will stand on the highest deck, and its beam needs room above that.
  if (site.antennas.length === 0)
    return { points: layout.extremes.flatMap((at) => [at, stepped(at, [0, 0, 1], 4 * roomM)]) };
  const live = site.antennas.filter(({ id }) => !silencedIds?.includes(id));
  const beams = (share: number) => live.filter(isDish).flatMap((dish) => reachPoints(dish, site, share));
  return seenBest(
    view,
    layout,
    [
      ...layout.extremes,
      ...site.antennas.flatMap(({ position }) => around(position, roomM)),
      ...(angleOf(view)?.arc ?? []),
    ],
    worstCase ? [] : [beams(1), beams(0.5)],
  );
}

/** The antenna and the person of a worst case, with the deck between them. */
export function causeOf(layout: ShipLayout, view: View & { worstCase: WorstCase }): Subject {
  const { position } = view.site.antennas.find(({ id }) => id === view.worstCase.antennaId)!;
  const points = [...around(position, 4), ...around(view.worstCase.feet, 5), ...(angleOf(view)?.arc ?? [])];
  return seenBest({ ...view, assessment: undefined }, layout, points, []);
}

/** One antenna. A dish is seen with all four regions: from the side, or from above on an upright screen. */
export function closeUpOf(antenna: Antenna, site: Site): Subject {
  if (!isDish(antenna)) return { points: around(antenna.position, 4).concat(reachPoints(antenna, site)) };
  const endM = regionsOf(modelDish(antenna), reachOf(antenna, site)).at(-1)!.toM;
  const { azimuthDeg } = pointingOf(antenna);
  return {
    points: [
      ...around(antenna.position, 2 * antenna.diameterM),
      ...aroundBeam(antenna, directionOf(pointingOf(antenna)), endM),
    ],
    sides: [
      { from: directionOf({ azimuthDeg: azimuthDeg + 122, elevationDeg: 24 }), costFactor: 1 },
      { from: directionOf({ azimuthDeg: azimuthDeg + 90, elevationDeg: 45 }), costFactor: 1.35 },
      { from: directionOf({ azimuthDeg: azimuthDeg + 160, elevationDeg: 50 }), costFactor: 1.35 },
    ],
  };
}

import {
  directionOf,
  dot,
  pointingAlong,
  stepped,
  subtract,
  toRad,
  unitOf,
  type Pointing,
  type Vec2,
  type Vec3,
} from "../geometry/frame.ts";
import { ringsOf, type Ring } from "../geometry/polygon.ts";
import { spansAlong } from "../geometry/section.ts";
import { sleeveRadiusM } from "../rf/density.ts";
import { modelDish, type Dish } from "../rf/dish.ts";
import { perTier } from "../rf/limits.ts";
import { pointingOf, type DishAntenna } from "../site/antenna.ts";
import { placesOn } from "../site/places.ts";
import type { Site } from "../site/site.ts";
import type { Vessel } from "../site/vessel.ts";
import { LEAST_SHADOWED_MHZ } from "../steel/steel-pattern.ts";
import { steelFor } from "../steel/steel.ts";
import { firstHit } from "../steel/trace.ts";
import { beamFloor, isMuted } from "../beam/beam-floor.ts";
import { reachOf } from "./emitter.ts";
import { stateOf } from "./hazard-state.ts";
import { meterFor } from "./probe.ts";
import type { Mode } from "./assessment.ts";

/** A straight length of beam, by unfolded range from the dish. */
interface Span {
  fromM: number;
  toM: number;
}

/** A span that plate may cut short. */
export interface Leg extends Span {
  /** For each of `RIM_SIDES` round the sleeve, from its left over the top: whether it gets past the plate. */
  spills?: boolean[];
}

export interface BeamPath {
  /** Where plate stops the beam as aimed. Infinite if any of its core, as wide as the dish, gets past. */
  endM: number;
  spills?: Leg["spills"];
  /** The name of the plate that its axis strikes. */
  struck?: string;
  /** `image` is where the bounce seems to come from, measured from the dish. */
  bounce?: Leg & { image: Vec3; direction: Vec3 };
}

export const RIM_SIDES = 24;
/** A side of the sleeve that goes this many radii further than the core has missed the plate. */
const MISSED_RADII = 4;
/** Further than any ship is long. */
const FAR_M = 5000;

const platesFor = ({ position: [x, y, z], diameterM }: DishAntenna, vessel: Vessel) =>
  steelFor(vessel, { x, y, z, half: 0, rise: 0, ball: diameterM / 2 })?.plateTree;

/** Whether plate lies between a dish and a point that is measured from it. For drawing only. */
export function hiddenFrom(antenna: DishAntenna, vessel: Vessel): (offset: Vec3) => boolean {
  const plates = antenna.frequencyMHz >= LEAST_SHADOWED_MHZ ? platesFor(antenna, vessel) : undefined;
  return (offset) => !!plates && !!firstHit(plates, antenna.position, unitOf(offset), Math.hypot(...offset));
}

/** What solid plate does to a dish's beam along a unit direction in ship axes, for drawing it. */
export function beamPath(antenna: DishAntenna, vessel: Vessel, direction: Vec3): BeamPath {
  const plates = platesFor(antenna, vessel);
  const hit = plates && firstHit(plates, antenna.position, direction, FAR_M);
  if (!hit) return { endM: Infinity };
  const dish = modelDish(antenna);

  /** A beam ends where the whole rim of its core strikes plate. Part of the sleeve may still get past. */
  const endOf = (from: Vec3, way: Vec3, fromM: number): Omit<Leg, "fromM"> => {
    const axis = firstHit(plates, from, way, FAR_M);
    if (!axis || antenna.frequencyMHz < LEAST_SHADOWED_MHZ) return { toM: Infinity };
    const { azimuthDeg, elevationDeg } = pointingAlong(way);
    const left = directionOf({ azimuthDeg: azimuthDeg - 90, elevationDeg: 0 });
    const up = directionOf({ azimuthDeg, elevationDeg: elevationDeg + 90 });
    const rangesAt = (radiusM: number) =>
      Array.from({ length: RIM_SIDES }, (_, i) => {
        const angle = (2 * Math.PI * i) / RIM_SIDES;
        const rim = stepped(stepped(axis.at, left, radiusM * Math.cos(angle)), up, radiusM * Math.sin(angle));
        const toRim = unitOf(subtract(rim, from));
        return (firstHit(plates, from, toRim, FAR_M)?.rangeM ?? Infinity) * dot(toRim, way);
      });
    const radiusM = sleeveRadiusM(dish, fromM + axis.rangeM);
    const coreM = Math.max(axis.rangeM, ...rangesAt(radiusM / 2));
    const sleeve = rangesAt(radiusM);
    const spills = sleeve.map((rangeM) => rangeM > coreM + MISSED_RADII * radiusM);
    return { toM: fromM + Math.max(coreM, ...sleeve.filter((_, i) => !spills[i])), spills };
  };
  const { at, rangeM, onward, plate } = hit;
  const { toM, spills } = endOf(antenna.position, direction, 0);
  return {
    endM: toM,
    spills,
    struck: plate.name,
    bounce: onward && {
      fromM: rangeM,
      ...endOf(at, onward, rangeM),
      image: stepped(subtract(at, antenna.position), onward, -rangeM),
      direction: onward,
    },
  };
}

/** The outline of a span of sleeve that is over a limit out to `reachM`, as [distance out, height] from `origin`. */
function sleeveOf(
  dish: Dish,
  reachM: number,
  { fromM, toM, spills }: Leg,
  origin: Vec2,
  angle: number,
): Ring {
  // Only what gets over or under the plate stays in the slice.
  const passes = spills?.[RIM_SIDES / 4] || spills?.[(3 * RIM_SIDES) / 4];
  const endM = passes ? reachM : Math.min(reachM, toM);
  if (endM <= fromM) return [];
  const ranges = [0, 0.25, 0.5, 0.75, 1].map((share) => fromM + share * (endM - fromM));
  const ordered = [
    ...ranges,
    ...[dish.diameterM, dish.widensFromM].filter((r) => r > fromM && r < endM),
  ].sort((a, b) => a - b);
  const halfAngle = (r: number) => Math.asin(Math.min(1, sleeveRadiusM(dish, r) / r));
  const at = (r: number, off: number): Vec2 => [
    origin[0] + r * Math.cos(angle + off),
    origin[1] + r * Math.sin(angle + off),
  ];
  const cap = [0.66, 0.33, 0, -0.33, -0.66].map((share) => at(endM, share * halfAngle(endM)));
  return [
    ...ordered.map((r) => at(r, halfAngle(r))),
    ...cap,
    ...ordered.toReversed().map((r) => at(r, -halfAngle(r))),
  ];
}

/** A bounce is drawn in the slice if no more than this share of its way is across it. */
const MOST_ACROSS = 0.25;

/** The sleeve where it is over each limit, up to any plate, and on from there if its bounce stays in the slice. */
function beamAt(antenna: DishAntenna, site: Site, pointing: Pointing) {
  const dish = modelDish(antenna);
  const reach = reachOf(antenna, site);
  const { endM, spills, struck, bounce } = beamPath(antenna, site.vessel, directionOf(pointing));
  const ahead = directionOf({ ...pointing, elevationDeg: 0 });
  const sliced = (way: Vec3): Vec2 => [dot(way, ahead), way[2]];
  const [out, up] = bounce ? sliced(bounce.direction) : [0, 0];
  const inSlice = 1 - out ** 2 - up ** 2 <= MOST_ACROSS ** 2;
  return {
    sleeves: perTier((tier) =>
      sleeveOf(dish, reach[tier], { fromM: 0, toM: endM, spills }, [0, 0], toRad(pointing.elevationDeg)),
    ),
    bounces: perTier((tier) =>
      bounce && inSlice ? sleeveOf(dish, reach[tier], bounce, sliced(bounce.image), Math.atan2(up, out)) : [],
    ),
    /** What it bounces off while it is over the public limit. */
    off: bounce && bounce.fromM < reach.general ? struck : undefined,
  };
}

/**
 * The upright slice through a dish along its bearing, measured from the dish: the decks and structures it
 * cuts, the beam as aimed and at its lowest, and a person at the most exposed place ahead.
 */
export function beamSection(antenna: DishAntenna, site: Site, mode: Mode) {
  const pointing = pointingOf(antenna);
  const [x, y, z] = antenna.position;
  const [dx, dy] = directionOf({ ...pointing, elevationDeg: 0 });
  const cut = (rings: Ring[]) => spansAlong(rings, [x, y], [dx, dy]);
  const { decks, structures } = site.vessel;
  const floors = decks.flatMap((deck) =>
    cut(ringsOf(placesOn(deck, structures))).map(([from, to]) => ({ from, to, z: deck.z - z })),
  );
  const blocks = structures.flatMap(({ outline, bottomZ, topZ, solid }) =>
    cut([outline]).map(([from, to]) => ({ from, to, bottom: bottomZ - z, top: topZ - z, solid })),
  );

  const lowestDeg = beamFloor(antenna, site.motion)
    .find(({ startDeg, stopDeg }) => pointing.azimuthDeg >= startDeg && pointing.azimuthDeg <= stopDeg)
    ?.elevationDegAt(pointing.azimuthDeg);

  const meter = meterFor(site, mode);
  const person = floors
    .filter(({ to }) => to > 1)
    .sort((a, b) => Math.abs(a.z) - Math.abs(b.z))
    .slice(0, 4)
    .flatMap((floor) =>
      [0.3, 0.6, 0.92].map((share) => {
        const from = Math.max(floor.from, 1);
        const out = from + share * (floor.to - from);
        const { generalRatio, occupationalRatio, shares } = meter.standingAt([
          x + out * dx,
          y + out * dy,
          z + floor.z,
        ]);
        return {
          out,
          z: floor.z,
          generalRatio,
          largestShare: shares[0],
          state: stateOf({ general: generalRatio, occupational: occupationalRatio }),
        };
      }),
    )
    .sort((a, b) => b.generalRatio - a.generalRatio)[0];

  const aimed = isMuted(antenna, pointing) ? undefined : beamAt(antenna, site, pointing);
  return {
    floors,
    blocks,
    person,
    aimed: aimed?.sleeves,
    bounces: aimed?.bounces,
    off: aimed?.off,
    lowest:
      mode === "envelope" && lowestDeg !== undefined
        ? { deg: lowestDeg, ...beamAt(antenna, site, { ...pointing, elevationDeg: lowestDeg }) }
        : undefined,
  };
}

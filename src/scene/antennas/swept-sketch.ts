import { Vector3 } from "three";
import type { FloorSector } from "../../beam/beam-floor.ts";
import { HAZARD_LOOKS } from "../../exposure/hazard-state.ts";
import { directionOf, type Pointing, type Vec3 } from "../../geometry/frame.ts";
import { sleeveRadiusM } from "../../rf/density.ts";
import type { Dish } from "../../rf/dish.ts";
import { TIERS, type PerTier } from "../../rf/limits.ts";
import { sketchOf, steps, type Corner, type Sketch } from "../paint/sketch.ts";

const STEP_DEG = 4;
const OPACITY = { underside: 0.12, dome: 0.13 };
const UNDERSIDE: [shareOfReach: number, weight: number][] = [
  [0.1, 0.1],
  [0.5, 0.03],
  [0.85, 0.15],
  [1, 1],
];

const stepsOver = (fromDeg: number, toDeg: number): number[] =>
  steps(fromDeg, toDeg, Math.max(1, Math.ceil(Math.abs(toDeg - fromDeg) / STEP_DEG)));

const floorOf = (sector: FloorSector): Pointing[] =>
  stepsOver(sector.startDeg, sector.stopDeg).map((azimuthDeg) => ({
    azimuthDeg,
    elevationDeg: sector.elevationDegAt(azimuthDeg),
  }));

const climb = ({ azimuthDeg, elevationDeg }: Pointing, toDeg: number): Pointing[] =>
  stepsOver(elevationDeg, toDeg).map((deg) => ({ azimuthDeg, elevationDeg: deg }));

/** The edge of the sky in which a dish transmits, clockwise. It goes over the zenith past a muted sector. */
function skyEdge(sectors: FloorSector[]): Pointing[] {
  const floors = sectors.map(floorOf);
  return floors.flatMap((floor, i) => {
    const last = floor.at(-1)!;
    const next = floors[(i + 1) % floors.length]![0]!;
    return (next.azimuthDeg - last.azimuthDeg) % 360 === 0
      ? [...floor, ...climb(last, next.elevationDeg)]
      : [...floor, ...climb(last, 90), ...climb(next, 90).reverse()];
  });
}

interface EdgeBeam {
  along: Vector3;
  /** At right angles to the beam, out of the swept volume. */
  outward: Vector3;
}

function edgeBeams(edge: Pointing[]): EdgeBeam[] {
  const loop = edge
    .map((pointing) => new Vector3(...directionOf(pointing)))
    .filter((along, i, all) => along.distanceTo(all[(i + 1) % all.length]!) > 1e-6);
  const beams = loop.map((along, i) => {
    const travel = loop[(i + 1) % loop.length]!.clone().sub(loop.at(i - 1)!);
    return { along, outward: along.clone().cross(travel).normalize() };
  });
  return [...beams, ...beams.slice(0, 1)];
}

/** The outer side of a beam's sleeve, at a range from the dish. */
function sleeveEdge(dish: Dish, { along, outward }: EdgeBeam, rangeM: number): Vec3 {
  const asideM = Math.min(rangeM, sleeveRadiusM(dish, rangeM));
  return along
    .clone()
    .multiplyScalar(Math.sqrt(rangeM ** 2 - asideM ** 2))
    .addScaledVector(outward, asideM)
    .toArray();
}

/** A corner on a sphere about the dish. */
export function onSphere(pointing: Pointing, radiusM: number): Corner {
  const normal = directionOf(pointing);
  return { at: [normal[0] * radiusM, normal[1] * radiusM, normal[2] * radiusM], normal };
}

/** For each limit, the space that the beam and its sleeve can reach, about the dish and in ship axes. It fades out where it is `hidden` behind plate. */
export function sweptSketch(
  dish: Dish,
  sectors: FloorSector[],
  reachM: PerTier,
  hidden: (at: Vec3) => boolean = () => false,
): Sketch {
  const faded = (corner: Corner): Corner => (hidden(corner.at) ? { ...corner, weight: 0 } : corner);
  const beams = edgeBeams(skyEdge(sectors));
  return sketchOf((pen) => {
    for (const tier of TIERS.filter((each) => reachM[each] > dish.diameterM / 2)) {
      const radiusM = reachM[tier];
      // The underside is tinted only toward its rim, so that the beam stands out against it.
      const underside = UNDERSIDE.map(([share, weight]) =>
        beams.map((beam) => faded({ at: sleeveEdge(dish, beam, share * radiusM), weight })),
      );
      pen.sheet(underside, tier, OPACITY.underside);
      const rim = underside.at(-1)!;
      for (const [i, to] of rim.slice(1).entries())
        if (rim[i]!.weight || to.weight) pen.stroke([rim[i]!.at, to.at], HAZARD_LOOKS[tier].ink);
      for (const floor of sectors.map(floorOf)) {
        const meridians = floor.map(({ azimuthDeg, elevationDeg }) =>
          steps(elevationDeg, 90, 12).map((deg) =>
            faded(onSphere({ azimuthDeg, elevationDeg: deg }, radiusM)),
          ),
        );
        pen.sheet(meridians, tier, OPACITY.dome);
      }
    }
  });
}

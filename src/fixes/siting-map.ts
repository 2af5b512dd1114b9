import { assess } from "../exposure/assess.ts";
import type { Assessment } from "../exposure/assessment.ts";
import { emittersOf, hasMainBeam, placedAt } from "../exposure/emitter.ts";
import { directTest, emitterTest, judgedSpaces } from "../exposure/judged-spaces.ts";
import { difference, fill, intersection } from "../geometry/clip.ts";
import type { Vec2, Vec3 } from "../geometry/frame.ts";
import { areaOf, boundsOf, contains, ringsOf, type Polygon, type Ring } from "../geometry/polygon.ts";
import { roundUp } from "../rf/units.ts";
import { isDish, shapeOf, type Antenna } from "../site/antenna.ts";
import { changeAntenna } from "../site/edits.ts";
import { bandsOf } from "../site/radome.ts";
import { withAllowance, type Site } from "../site/site.ts";
import type { Vessel } from "../site/vessel.ts";
import { adviceInputs } from "./changes.ts";

/** The map's shades: each stands for pedestals up to this height. Only these heights are tried for it. */
export const PEDESTAL_BANDS_M = [2, 3, 4, 6, 8, 12];
export const TALLEST_PEDESTAL_M = 40;
const STEPS_PER_M = 10;
const CELLS = 900;
const SMALLEST_CELL_M = 0.5;

/** A piece of a deck or structure top, judged at one point in it. */
export interface SitingCell extends Polygon {
  at: Vec3;
  /** The lowest of `PEDESTAL_BANDS_M` at which the antenna complies at that point; infinite if none. */
  pedestalM: number;
  /** Reflections are still to be checked here, so the pedestal may have to be higher. */
  unfinished?: true;
}

export interface SitingMap {
  cellM: number;
  cells: SitingCell[];
  /** Names of the decks that the other antennas fail by themselves, where this one is judged alone. */
  aloneOn: string[];
}

/** Half the antenna's own height: it cannot stand lower. */
export function halfHeightM(antenna: Antenna): number {
  const { radiusM, lengthM } = shapeOf(antenna);
  return radiusM + lengthM / 2;
}

/** An antenna, with the other bands of its radome. */
export const idsMovedWith = (antenna: Antenna, { antennas }: Site): string[] =>
  (isDish(antenna) ? bandsOf(antenna, antennas) : [antenna]).map(({ id }) => id);

export const moveAntenna = (site: Site, antenna: Antenna, position: Vec3): Site =>
  idsMovedWith(antenna, site).reduce((before, id) => changeAntenna(before, id, { position }), site);

/** Tests one antenna at other positions, under stress, summed with the rest on every deck that they leave room on. */
function positionTest(site: Site, antenna: Antenna) {
  const emitters = emittersOf(withAllowance(site), "envelope");
  const ids = idsMovedWith(antenna, site);
  const own = emitters.filter((emitter) => ids.includes(emitter.antenna.id));
  const others = emitters.filter((emitter) => !own.includes(emitter));
  const spaces = judgedSpaces(site);
  const failed = spaces.filter((space) => !emitterTest([space])(others));
  const rest = spaces.filter((space) => !failed.includes(space));
  function by(test: typeof emitterTest): (position: Vec3) => boolean {
    const [alone, summed] = [test(failed), test(rest, others)];
    return (position) => {
      const moved = own.map((emitter) => placedAt(emitter, position, site));
      return alone(moved) && summed(moved);
    };
  }
  return { failed, passes: by(emitterTest), passesDirect: by(directTest), reflects: hasMainBeam(emitters) };
}

/** The parts of decks and structure tops that have nothing over them. Nothing is mounted on a lifeboat. */
function openSurfaces({ decks, structures }: Vessel): { z: number; polygons: Polygon[] }[] {
  const levels = [
    ...decks.map(({ z, outline, holes }) => ({ z, outline, holes, usable: true })),
    ...structures.map(({ topZ, outline, look }) => ({
      z: topZ,
      outline,
      holes: [],
      usable: look !== "lifeboat",
    })),
  ].sort((a, b) => b.z - a.z);
  const above: Ring[] = [];
  return levels.flatMap(({ z, outline, holes, usable }) => {
    const polygons = difference([outline], [...above, ...holes.flatMap((hole) => ringsOf(fill([hole])))]);
    above.push(...ringsOf(polygons));
    return usable && polygons.length > 0 ? [{ z, polygons }] : [];
  });
}

function piecesOf(polygon: Polygon, cellM: number): Polygon[] {
  const { minX, minY, maxX, maxY } = boundsOf(polygon.outline);
  const pieces: Polygon[] = [];
  for (let column = Math.floor(minX / cellM); column * cellM < maxX; column++) {
    for (let row = Math.floor(minY / cellM); row * cellM < maxY; row++) {
      const [x0, y0, x1, y1] = [column * cellM, row * cellM, (column + 1) * cellM, (row + 1) * cellM];
      const square: Ring = [
        [x0, y0],
        [x1, y0],
        [x1, y1],
        [x0, y1],
      ];
      pieces.push(...intersection(ringsOf([polygon]), [square]));
    }
  }
  return pieces;
}

function pointIn(piece: Polygon): Vec2 {
  const { minX, minY, maxX, maxY } = boundsOf(piece.outline);
  const middle: Vec2 = [(minX + maxX) / 2, (minY + maxY) / 2];
  return contains([piece], middle) ? middle : piece.outline[0]!;
}

/** The share of the progress that stands for the map without reflections. */
const DIRECT_SHARE = 0.1;

/**
 * The pedestal that one of a site's antennas would need at each place open to the sky. A guide: see `sitingAt`.
 * Reflections take most of the time, so the map is first made without them. `onUnfinished` is given it then, and
 * again as each cell is finished, the lowest pedestals first. No cell's pedestal ever goes down.
 */
export function sitingMap(
  site: Site,
  antenna: Antenna,
  onProgress?: (share: number) => void,
  onUnfinished?: (map: SitingMap) => void,
): SitingMap {
  const { failed, passes, passesDirect, reflects } = positionTest(site, antenna);
  const surfaces = openSurfaces(site.vessel);
  const areaM2 = areaOf(surfaces.flatMap(({ polygons }) => polygons));
  const cellM = Math.max(SMALLEST_CELL_M, roundUp(Math.sqrt(areaM2 / CELLS), 1));
  const pieces = surfaces.flatMap(({ z, polygons }) =>
    polygons.flatMap((polygon) => piecesOf(polygon, cellM)).map((piece) => ({ piece, z })),
  );
  const heightsM = PEDESTAL_BANDS_M.filter((heightM) => heightM >= halfHeightM(antenna));
  const cells = pieces.map(({ piece, z }, done): SitingCell => {
    if (done % 25 === 0) onProgress?.(((reflects ? DIRECT_SHARE : 1) * done) / pieces.length);
    const [x, y] = pointIn(piece);
    const pedestalM = heightsM.find((heightM) => passesDirect([x, y, z + heightM])) ?? Infinity;
    return {
      ...piece,
      at: [x, y, z],
      pedestalM,
      ...(reflects && pedestalM < Infinity && { unfinished: true }),
    };
  });
  const aloneOn = [...new Set(failed.map(({ name }) => name))];
  const waiting = [...cells.entries()]
    .filter(([, { unfinished }]) => unfinished)
    .sort(([, a], [, b]) => a.pedestalM - b.pedestalM);
  for (const [done, [index, { outline, holes, at, pedestalM: leastM }]] of waiting.entries()) {
    onUnfinished?.({ cellM, cells: [...cells], aloneOn });
    if (done % 5 === 0) onProgress?.(DIRECT_SHARE + ((1 - DIRECT_SHARE) * done) / waiting.length);
    const [x, y, z] = at;
    const pedestalM =
      heightsM.find((heightM) => heightM >= leastM && passes([x, y, z + heightM])) ?? Infinity;
    cells[index] = { outline, holes, at, pedestalM };
  }
  return { cellM, cells, aloneOn };
}

export interface Siting {
  pedestalM: number;
  position: Vec3;
  /** The full check of the whole ship with the antenna there. It fails on decks that the others fail anyway. */
  assessment: Assessment;
}

/**
 * The least pedestal, to 0.1 m, on which an antenna passes stressed with its foot at a point; nothing if
 * none up to `TALLEST_PEDESTAL_M` does. Every step is tried, since higher is not always better.
 */
export function sitingAt(site: Site, antenna: Antenna, [x, y, z]: Vec3): Siting | undefined {
  const { passes } = positionTest(site, antenna);
  const lowest = Math.max(1, roundUp(halfHeightM(antenna) * STEPS_PER_M, 0));
  for (let step = lowest; step <= TALLEST_PEDESTAL_M * STEPS_PER_M; step++) {
    const pedestalM = step / STEPS_PER_M;
    const position: Vec3 = [x, y, +(z + pedestalM).toFixed(6)];
    if (!passes(position)) continue;
    const assessment = assess(moveAntenna(adviceInputs(site), antenna, position));
    return { pedestalM, position, assessment };
  }
  return undefined;
}

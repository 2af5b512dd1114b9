import { subtract, toRad, type Vec2, type Vec3 } from "../geometry/frame.ts";
import { boundsOf, distance, edgesOf, ringContains, type Ring } from "../geometry/polygon.ts";
import { rectangleBetween } from "../geometry/reshape.ts";
import { isDish, radomeDiameterOf, type DishAntenna } from "../site/antenna.ts";
import type { TriangleMesh } from "../site/mesh-text.ts";
import { isPlate } from "../site/looks.ts";
import { meshOf } from "../site/model.ts";
import { surfaceAt } from "../site/mounting.ts";
import { nameOf, type Site } from "../site/site.ts";
import type { Structure } from "../site/vessel.ts";
import { DepthMap } from "./depth-map.ts";
import { rowsDownTo } from "./grid.ts";

/** What stands round a dish, taken from its centre. Obstacle n is called `names[n - 1]`. */
export interface Surroundings {
  map: DepthMap;
  radomes: { owner: number; centre: Vec3; radiusM: number }[];
  names: string[];
  /** The obstacles that are solid plate. */
  solid: Set<number>;
}

/** Allows for a radome that is modelled a little larger than it is stated. */
const RADOME_SLACK = 1.05;
/** A model's radome may have a hatch or a seam. */
const ENCLOSED_SHARE = 0.95;

/** Whether the beam could reach anything in a box, which is taken from the dish's centre. */
function reachTest({ diameterM }: DishAntenna, lowestDeg: number, rangeM: number) {
  const rise = Math.sin(toRad(lowestDeg));
  return (minX: number, maxX: number, minY: number, maxY: number, minZ: number, maxZ: number): boolean => {
    const nearM = Math.sqrt(
      Math.max(minX, -maxX, 0) ** 2 + Math.max(minY, -maxY, 0) ** 2 + Math.max(minZ, -maxZ, 0) ** 2,
    );
    const farM = nearM + (maxX - minX) + (maxY - minY) + (maxZ - minZ);
    return nearM <= rangeM && maxZ + diameterM >= rise * (rise < 0 ? Math.min(farM, rangeM) : nearM);
  };
}

function drawMesh(
  map: DepthMap,
  { positions, indices }: TriangleMesh,
  [x, y, z]: Vec3,
  inReach: ReturnType<typeof reachTest>,
): void {
  const { min, max } = Math;
  const corner = (index: number): Vec3 => {
    const at = indices[index]! * 3;
    return [positions[at]! - x, positions[at + 1]! - y, positions[at + 2]! - z];
  };
  for (let i = 0; i < indices.length; i += 3) {
    const [a, b, c] = [corner(i), corner(i + 1), corner(i + 2)];
    const low = (axis: 0 | 1 | 2) => min(a[axis], b[axis], c[axis]);
    const high = (axis: 0 | 1 | 2) => max(a[axis], b[axis], c[axis]);
    if (inReach(low(0), high(0), low(1), high(1), low(2), high(2))) map.face([a, b, c]);
  }
}

/** The radius of the dish's own radome: as stated, or that of a shell in the model which closely encloses it. */
function ownRadiusM(dish: DishAntenna, mesh: TriangleMesh | undefined): number {
  const statedM = radomeDiameterOf(dish) / 2;
  if (!mesh) return statedM * RADOME_SLACK;
  const shell = new DepthMap({ rows: rowsDownTo(0), rangeM: 2 * statedM, ownRadiusM: 0 });
  drawMesh(shell, mesh, dish.position, reachTest(dish, 0, 2 * statedM));
  const depths = shell.depthM.filter(Number.isFinite);
  const enclosed = depths.length >= ENCLOSED_SHARE * shell.depthM.length;
  return RADOME_SLACK * (enclosed ? depths.reduce((a, b) => Math.max(a, b), statedM) : statedM);
}

/** A pedestal or radome drawn as a structure: round the dish's upright, and hardly wider or higher than it. */
function isOwnMounting({ outline, bottomZ, topZ }: Structure, dish: DishAntenna): boolean {
  const [x, y, z] = dish.position;
  const sizeM = radomeDiameterOf(dish);
  return (
    bottomZ < z &&
    topZ <= z + sizeM &&
    ringContains(outline, [x, y]) &&
    outline.every((corner) => distance(corner, [x, y]) <= sizeM)
  );
}

function pedestalOutline(dish: DishAntenna): Ring {
  const [x, y] = dish.position;
  const halfM = radomeDiameterOf(dish) / 8;
  return rectangleBetween([x - halfM, y - halfM], [x + halfM, y + halfM]);
}

/** Everything within `rangeM` that a beam no lower than `lowestDeg` above the deck could touch. */
export function surroundingsOf(
  site: Site,
  dish: DishAntenna,
  lowestDeg: number,
  rangeM: number,
): Surroundings {
  const mesh = site.model && meshOf(site.model);
  // The rim of the beam passes below its centre line, by up to a right angle for what is very close.
  const map = new DepthMap({ rows: rowsDownTo(lowestDeg - 90), rangeM, ownRadiusM: ownRadiusM(dish, mesh) });
  const inReach = reachTest(dish, lowestDeg, rangeM);
  const [x, y, z] = dish.position;
  const names: string[] = [];
  const solid = new Set<number>();
  const radomes: Surroundings["radomes"] = [];

  function drawSolid(rings: Ring[], bottomZ: number, topZ: number): void {
    const local = rings.map((ring) => ring.map((corner): Vec2 => [corner[0] - x, corner[1] - y]));
    const [low, high] = [bottomZ - z, topZ - z];
    const { minX, maxX, minY, maxY } = boundsOf(local[0]!);
    if (!inReach(minX, maxX, minY, maxY, low, high)) return;
    map.level(local, high);
    if (low === high) return;
    map.level(local, low);
    for (const [a, b] of local.flatMap(edgesOf))
      map.face([
        [...a, low],
        [...b, low],
        [...b, high],
        [...a, high],
      ]);
  }

  for (const structure of site.vessel.structures) {
    map.owner = names.push(nameOf(structure));
    if (isPlate(structure)) solid.add(map.owner);
    if (!isOwnMounting(structure, dish)) drawSolid([structure.outline], structure.bottomZ, structure.topZ);
  }
  for (const deck of site.vessel.decks.filter(({ indoors }) => !indoors)) {
    map.owner = names.push(nameOf(deck));
    if (deck.solid) solid.add(map.owner);
    drawSolid([deck.outline, ...deck.holes], deck.z, deck.z);
  }
  for (const other of site.antennas.filter(isDish)) {
    const centre = subtract(other.position, dish.position);
    const [apartM, radiusM] = [Math.hypot(...centre), radomeDiameterOf(other) / 2];
    // Itself, or another band of the same terminal.
    if (apartM < dish.diameterM / 2) continue;
    map.owner = names.push(`${nameOf(other)} radome`);
    if (apartM - radiusM <= rangeM) radomes.push({ owner: map.owner, centre, radiusM });
    const [otherX, otherY, otherZ] = other.position;
    const footZ = surfaceAt(site.vessel, [otherX, otherY], otherZ - radiusM);
    if (footZ !== undefined) drawSolid([pedestalOutline(other)], footZ, otherZ - radiusM);
  }
  if (mesh) {
    map.owner = names.push("3D model structure");
    drawMesh(map, mesh, dish.position, inReach);
  }
  return { map, radomes, names, solid };
}

import { dot, flat, type Vec3 } from "../geometry/frame.ts";
import { contains } from "../geometry/polygon.ts";
import { Line, type BoxTree } from "./box-tree.ts";
import type { Plate } from "./plates.ts";

export interface Hit {
  plate: Plate;
  at: Vec3;
  rangeM: number;
  /** The direction on from a wall or an underside. A top is not a mirror. */
  onward?: Vec3;
}

/** A ray that leaves a face does not strike it again within this. */
const LEAVING_M = 1e-6;

/** The first plate that a ray meets within `mostM`, given a unit direction. */
export function firstHit(
  plates: BoxTree<Plate>,
  from: Vec3,
  direction: Vec3,
  mostM: number,
): Hit | undefined {
  const [x, y, z] = from;
  const [ux, uy, uz] = direction;
  const pointAt = (rangeM: number): Vec3 => [x + rangeM * ux, y + rangeM * uy, z + rangeM * uz];
  let hit: Hit | undefined;
  const nearer = (rangeM: number) => rangeM > LEAVING_M && rangeM <= (hit?.rangeM ?? mostM);
  function strike(plate: Plate, rangeM: number, normal?: Vec3): void {
    const onward =
      normal && (direction.map((value, i) => value - 2 * dot(direction, normal) * normal[i]!) as Vec3);
    hit = { plate, at: pointAt(rangeM), rangeM, onward };
  }
  for (const plate of plates.near(new Line().run(x, y, z, ux * mostM, uy * mostM, uz * mostM), 1e-3, 1e-3)) {
    const { edges, z0, z1, polygons } = plate;
    const levelM = ((uz > 0 ? z0 : z1) - z) / uz;
    if (nearer(levelM) && contains(polygons, flat(pointAt(levelM))))
      strike(plate, levelM, uz > 0 ? [0, 0, -1] : undefined);
    for (let i = 0; z1 > z0 && i < edges.length; i += 4) {
      const [ax, ay] = [edges[i]! - x, edges[i + 1]! - y];
      const [ex, ey] = [edges[i + 2]! - edges[i]!, edges[i + 3]! - edges[i + 1]!];
      const facing = ux * ey - uy * ex;
      const [rangeM, along] = [(ax * ey - ay * ex) / facing, (ax * uy - ay * ux) / facing];
      const level = z + rangeM * uz;
      if (facing < 0 && nearer(rangeM) && along >= 0 && along <= 1 && level >= z0 && level <= z1)
        strike(plate, rangeM, [ey / Math.hypot(ex, ey), -ex / Math.hypot(ex, ey), 0]);
    }
  }
  return hit;
}

import { distanceTo, type Edge } from "../geometry/polygon.ts";
import type { Vessel } from "../site/vessel.ts";
import { BoxTree } from "./box-tree.ts";
import { bodiesOf, openWallsOf, platesOf, SEAM_M, type Body, type Plate } from "./plates.ts";
import type { End } from "./tube.ts";

/** Solid plate, ready to be searched. */
export interface Steel {
  plates: Plate[];
  /** Of each plate in turn. */
  walls: Edge[][];
  plateTree: BoxTree<Plate>;
  /** What casts shadows. */
  bodies: BoxTree<Body>;
  /** Those at which a plate starts or ends, ascending. */
  levels: number[];
}

const steelFrom = (plates: Plate[], shading = plates): Steel => ({
  plates,
  walls: plates.map((plate) => openWallsOf(plate, shading)),
  plateTree: new BoxTree(shading),
  bodies: new BoxTree(bodiesOf(shading)),
  levels: [...new Set(plates.flatMap(({ z0, z1 }) => [z0, z1]))].sort((a, b) => a - b),
});

const known = new WeakMap<Vessel, Map<string, Steel>>();

/** An antenna that reaches into a plate is more likely drawn loosely than walled in. */
function reachesInto({ x, y, z, rise, ball }: End, { polygons, z0, z1 }: Plate): boolean {
  const gapM = Math.max(z0 + SEAM_M - z - rise, z - rise - z1 + SEAM_M);
  if (gapM >= ball) return false;
  const asideM = distanceTo(polygons, [x, y]);
  return asideM === 0 || Math.hypot(asideM, Math.max(0, gapM)) < ball;
}

/** The vessel's steel as it counts for an antenna, or nothing if none is marked. Plate that it reaches into casts no shadow. */
export function steelFor(vessel: Vessel, source: End): Steel | undefined {
  if (!known.has(vessel)) known.set(vessel, new Map([["", steelFrom(platesOf(vessel))]]));
  const variants = known.get(vessel)!;
  const { plates } = variants.get("")!;
  if (plates.length === 0) return undefined;
  const entered = plates.flatMap((plate, i) => (reachesInto(source, plate) ? [i] : []));
  const key = entered.join();
  if (!variants.has(key))
    variants.set(
      key,
      steelFrom(
        plates,
        plates.filter((_, i) => !entered.includes(i)),
      ),
    );
  return variants.get(key);
}

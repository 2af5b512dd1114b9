import { difference, fill } from "../../geometry/clip.ts";
import { clamp, type Vec2, type Vec3 } from "../../geometry/frame.ts";
import { boundsOf, edgesOf, ringsOf, type Ring } from "../../geometry/polygon.ts";
import type { Hull } from "../../site/vessel.ts";
import { bareTop, type Block, type Slab } from "./blocks.ts";
import { frameOf, type Sheets } from "./mesher.ts";
import { PAINT } from "./paint.ts";
import { piecesOf } from "./steps.ts";

const BULWARK_M = 1.15;

/** The hull's form: where a point of the outline lies at a lower level, and how high the bow's bulwark is. */
function formOf(hull: Hull, highestZ: number) {
  const { centre, lengthM, widthM } = frameOf(hull.outline);
  const sideM = highestZ - hull.waterlineZ;
  const rakeM = Math.min(sideM * 0.85, lengthM * 0.08);
  const along = (x: number): number => (x - centre[0]) / lengthM + 0.5;
  return {
    stationM: lengthM / 40,
    /** Deep enough that the bottom stays under water as the ship rolls. */
    draughtM: Math.max(widthM * 0.32, lengthM * 0.05),
    at([x, y]: Vec2, z: number): Vec3 {
      const down = clamp((highestZ - z) / sideM, -0.3, 1.15);
      const bow = clamp((along(x) - 0.62) / 0.38, 0, 1) ** 2;
      const stern = clamp(1 - along(x) / 0.15, 0, 1) ** 2 * clamp((hull.topZ - z) / sideM, 0, 2);
      const flare = down > 0 ? down * (1.5 - down / 2) : down;
      const narrowing = 1 - 0.45 * bow * flare - 0.1 * stern;
      return [x - rakeM * (bow * down - 0.25 * stern), centre[1] + (y - centre[1]) * narrowing, z];
    },
    bulwarkM: (x: number): number =>
      BULWARK_M * (clamp((along(x) - 0.8) / 0.04, 0, 1) + 0.6 * clamp((along(x) - 0.84) / 0.16, 0, 1) ** 2),
  };
}

/**
 * Draws the hull and the structures that continue it upward, no higher than `ceilingZ`. The outline is kept
 * at the top; below, the bow is raked and flared and the stern is cut under.
 */
export function drawHull(
  { body }: Sheets,
  hull: Hull,
  raised: Block[],
  slabs: Slab[],
  ceilingZ: number,
): void {
  const stemX = boundsOf(hull.outline).maxX;
  const forecastles = raised.filter(({ bounds }) => bounds.maxX > stemX - 0.1);
  const highestZ = Math.max(hull.topZ, ...forecastles.map(({ topZ }) => topZ));
  const form = formOf(hull, highestZ);
  const stationsOf = (ring: Ring): Ring =>
    edgesOf(ring).flatMap((edge) => piecesOf(edge, form.stationM).map(([from]) => from));

  function drawSides(outline: Ring, bottomZ: number, fullTopZ: number): void {
    const topZ = Math.min(fullTopZ, ceilingZ);
    if (topZ <= bottomZ) return;
    const ring = stationsOf(outline);
    const loop = (z: number): Vec3[] => ring.map((point) => form.at(point, z));
    const level = (step: number): number => bottomZ + ((topZ - bottomZ) * step) / 4;
    for (let step = 0; step < 4; step++) body.band(loop(level(step)), loop(level(step + 1)), PAINT.hull);

    const covered = forecastles.filter((block) => block.bottomZ <= topZ && block.topZ > fullTopZ);
    const top = difference([loop(topZ).map(([x, y]) => [x, y])], ringsOf(covered));
    const inside = slabs.some(({ deck }) => deck.z < topZ - 0.1 && deck.z > bottomZ + 0.1);
    // A deck inside the hull is a well, and a lid would hide it.
    if (!inside)
      body.flat(
        top.flatMap((part) => bareTop(part, topZ, slabs)),
        topZ,
        PAINT.roof,
      );
    if (topZ !== highestZ) return;
    for (const [a, b] of edgesOf(ring)) {
      const [overA, overB] = [form.bulwarkM(a[0]), form.bulwarkM(b[0])];
      const athwartships = Math.abs(a[0] - b[0]) < 1e-3 && a[0] < stemX - 0.1;
      if (overA + overB === 0 || athwartships) continue;
      body.quad(
        form.at(a, topZ),
        form.at(b, topZ),
        form.at(b, topZ + overB),
        form.at(a, topZ + overA),
        PAINT.white,
      );
    }
  }

  const bootTopZ = hull.waterlineZ + Math.min(1.2, (hull.topZ - hull.waterlineZ) * 0.15);
  for (const { outline } of fill([hull.outline])) {
    const ring = stationsOf(outline);
    const keelZ = hull.waterlineZ - form.draughtM;
    const [keel, water, bootTop] = [keelZ, hull.waterlineZ, bootTopZ].map((z) =>
      ring.map((p) => form.at(p, z)),
    );
    body.band(keel!, water!, PAINT.bootTop);
    body.band(water!, bootTop!, PAINT.bootTop);
    drawSides(outline, bootTopZ, hull.topZ);
  }
  for (const block of raised) {
    if (forecastles.includes(block)) {
      drawSides(block.outline, block.bottomZ, block.topZ);
    } else if (block.bottomZ < ceilingZ) {
      const topZ = Math.min(block.topZ, ceilingZ);
      body.walls(block.outline, block.bottomZ, topZ, PAINT.hull);
      body.flat(bareTop(block, topZ, slabs), topZ, PAINT.roof);
    }
  }
}

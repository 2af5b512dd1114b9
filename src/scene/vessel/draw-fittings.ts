import { intersection } from "../../geometry/clip.ts";
import { clamp, type Vec2, type Vec3 } from "../../geometry/frame.ts";
import { edgesOf, type Ring } from "../../geometry/polygon.ts";
import type { Look } from "../../site/looks.ts";
import type { Block } from "./blocks.ts";
import { ellipse, frameOf, rectangle, type Sheets } from "./mesher.ts";
import { MIXED_PAINT, PAINT } from "./paint.ts";
import { pointAlong } from "./steps.ts";

/* The structures that are not houses. Each is drawn between its levels and, but for yards, in its outline. */

/** A ring scaled about its middle and moved `forwardM`. */
function scaled(ring: Ring, alongBy: number, acrossBy = alongBy, forwardM = 0): Ring {
  const [cx, cy] = frameOf(ring).centre;
  return ring.map(([x, y]) => [cx + (x - cx) * alongBy + forwardM, cy + (y - cy) * acrossBy]);
}

const rounded = (ring: Ring): Ring =>
  edgesOf(ring).flatMap((edge) => [pointAlong(edge, 0.22), pointAlong(edge, 0.78)]);

/** Turns a share of a block's height into a level. */
const levelsOf =
  ({ bottomZ, topZ }: Block) =>
  (share: number) =>
    bottomZ + (topZ - bottomZ) * share;

function funnel({ body }: Sheets, block: Block): void {
  const z = levelsOf(block);
  const { centre, lengthM, widthM } = frameOf(block.outline);
  const casing = rounded(block.outline);
  const at = (up: number): Ring => scaled(casing, 1 - 0.34 * up, 1 - 0.2 * up, -0.16 * lengthM * up);
  const stripes = [
    [0, PAINT.white],
    [0.42, PAINT.white],
    [0.72, PAINT.hull],
    [0.8, PAINT.white],
    [0.88, PAINT.dark],
  ] as const;
  body.loft(stripes.map(([up, colour]) => [at(up), z(up), colour]));
  const pipeM = Math.min(lengthM * 0.12, widthM * 0.3);
  for (const forward of [-0.3, -0.14, 0.02]) {
    body.prism(
      ellipse([centre[0] + forward * lengthM, centre[1]], pipeM, pipeM, 8),
      z(0.88),
      z(1),
      PAINT.dark,
    );
  }
}

function mast({ body, trim }: Sheets, block: Block): void {
  const z = levelsOf(block);
  const { outline } = block;
  const { centre, lengthM } = frameOf(outline);
  const heightM = Math.min(z(1) - z(0), 16);
  body.loft([
    [outline, z(0), PAINT.white],
    [scaled(outline, 0.4), z(0.72), PAINT.white],
    [scaled(outline, 0.14), z(0.73), PAINT.white],
    [scaled(outline, 0.08), z(1), PAINT.white],
  ]);
  trim.prism(
    rectangle(centre, 0.2, heightM * (lengthM > 1.5 ? 0.55 : 0.25)),
    z(0.68),
    z(0.68) + 0.16,
    PAINT.white,
  );
  if (lengthM <= 1.5) return;
  for (const up of [0.3, 0.52]) {
    const reachM = lengthM * (1 - up);
    const radar: Vec2 = [centre[0] + reachM, centre[1]];
    trim.prism(
      rectangle([centre[0] + reachM * 0.7, centre[1]], reachM * 1.2, 1.2),
      z(up),
      z(up) + 0.14,
      PAINT.white,
    );
    trim.prism(rectangle(radar, 0.45, 0.45), z(up), z(up) + 0.6, PAINT.steel);
    trim.prism(rectangle(radar, 0.22, 2.6), z(up) + 0.6, z(up) + 0.8, PAINT.white);
  }
}

function lifeboat({ body, trim }: Sheets, block: Block): void {
  const z = levelsOf(block);
  const { centre, lengthM, widthM } = frameOf(block.outline);
  const gunwale = rounded(rounded(scaled(ellipse(centre, lengthM, widthM, 6), 1.08, 1.14)));
  body.loft([
    [scaled(gunwale, 0.7, 0.15), z(0.08), PAINT.white],
    [scaled(gunwale, 0.92, 0.8), z(0.22), PAINT.white],
    [gunwale, z(0.46), PAINT.white],
    [gunwale, z(0.52), PAINT.hull],
    [scaled(gunwale, 0.93, 0.92), z(0.6), PAINT.lifeboat],
    [scaled(gunwale, 0.88, 0.85), z(0.68), PAINT.lifeboat],
    [scaled(gunwale, 0.74, 0.55), z(0.82), PAINT.lifeboat],
  ]);
  for (const end of [-0.47, 0.47]) {
    const [x, y] = [centre[0] + end * lengthM, centre[1]];
    trim.prism(rectangle([x, y], 0.25, 0.35), z(0), z(0.98), PAINT.steel);
    trim.prism(rectangle([x - end * lengthM * 0.15, y], lengthM * 0.17, 0.35), z(0.9), z(0.98), PAINT.steel);
  }
}

function cargo({ body }: Sheets, block: Block): void {
  const { bounds, bottomZ, topZ } = block;
  const { lengthM, widthM } = frameOf(block.outline);
  const fit = (spanM: number, unitM: number): number => clamp(Math.round(spanM / unitM), 1, 20);
  const [bays, rows, tiers] = [fit(lengthM, 6.1), fit(widthM, 2.5), fit(topZ - bottomZ, 2.6)];
  const z = levelsOf(block);
  if (body.full) return body.prism(block.outline, bottomZ, topZ, PAINT.steel);
  for (let cell = 0; cell < bays * rows; cell++) {
    const x = bounds.minX + ((Math.floor(cell / rows) + 0.5) * lengthM) / bays;
    const y = bounds.minY + (((cell % rows) + 0.5) * widthM) / rows;
    const stack = rectangle([x, y], (lengthM / bays) * 0.97, (widthM / rows) * 0.94);
    for (const { outline } of intersection([stack], [block.outline])) {
      for (let tier = 0; tier < tiers; tier++) {
        const colour = MIXED_PAINT[(cell * 3 + tier * 2) % MIXED_PAINT.length]!;
        body.prism(outline, z(tier / tiers), z((tier + 1) / tiers), colour);
      }
    }
  }
}

function tank({ body }: Sheets, block: Block): void {
  const z = levelsOf(block);
  const shell = rounded(block.outline);
  body.loft([
    [shell, z(0), PAINT.steel],
    [shell, z(0.78), PAINT.steel],
    [scaled(shell, 0.8), z(0.93), PAINT.steel],
    [scaled(shell, 0.35), z(1), PAINT.steel],
  ]);
}

function pipes({ body }: Sheets, block: Block): void {
  const { bottomZ, topZ } = block;
  const { centre, lengthM, widthM } = frameOf(block.outline);
  const [runM, rackM] = [Math.max(lengthM, widthM), Math.min(lengthM, widthM)];
  const place = (along: number, across: number): Vec2 =>
    lengthM >= widthM ? [centre[0] + along, centre[1] + across] : [centre[0] - across, centre[1] + along];
  const count = clamp(Math.round(rackM / 0.9), 1, 12);
  const boreM = Math.min((rackM / count) * 0.65, topZ - bottomZ);
  for (let i = 0; i < count; i++) {
    const section = ellipse([((i + 0.5) / count - 0.5) * rackM, topZ - boreM / 2], boreM, boreM, 6);
    const end = (along: number): Vec3[] => section.map(([across, z]) => [...place(along, across), z]);
    body.band(end(-runM / 2), end(runM / 2), i % 3 === 1 ? PAINT.roof : PAINT.steel);
  }
  const supports = clamp(Math.round(runM / 7), 2, 60);
  for (let i = 0; i < supports; i++) {
    const ring = rectangle([((i + 0.5) / supports - 0.5) * runM, 0], 0.3, rackM).map((p) => place(...p));
    body.prism(ring, bottomZ, topZ - boreM / 2, PAINT.dark);
  }
}

function pool({ body }: Sheets, { outline, bottomZ, topZ }: Block): void {
  const water = scaled(outline, 0.92, 0.86);
  body.loft([
    [outline, bottomZ, PAINT.white],
    [outline, topZ, PAINT.white],
    [water, topZ, PAINT.white],
    [water, (bottomZ + topZ) / 2, PAINT.water],
  ]);
}

export const FITTINGS: Partial<Record<Look, (sheets: Sheets, block: Block) => void>> = {
  funnel,
  mast,
  lifeboat,
  cargo,
  tank,
  pipes,
  pool,
};

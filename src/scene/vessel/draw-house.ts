import { distance, edgesOf, ringsOf, type Edge } from "../../geometry/polygon.ts";
import { bareTop, type Block, type Slab } from "./blocks.ts";
import type { Mesher, Sheets } from "./mesher.ts";
import { PAINT } from "./paint.ts";
import { piecesOf, pointAlong } from "./steps.ts";

const STOREY_M = 2.85;
/** Walls stop this far short of the top, or their edges would show through the deck above. */
const SHORT_M = 0.04;

/** A row of panes: their spacing, the share of it that is glass, and their foot and head in the storey. */
const PANES = {
  house: { pitchM: 2.3, glazed: 0.56, foot: 0.38, head: 0.72 },
  wheelhouse: { pitchM: 1.5, glazed: 0.9, foot: 0.36, head: 0.8 },
  balconies: { pitchM: 3.4, glazed: 0.9, foot: 0.45, head: 0.88 },
};

function drawWindows(trim: Mesher, wall: Edge, { bottomZ, topZ }: Block, look: keyof typeof PANES): void {
  const { pitchM, glazed, foot, head } = PANES[look];
  if (distance(...wall) < pitchM * 0.6 || topZ - bottomZ < 1.8) return;
  const storeys = Math.max(1, Math.round((topZ - bottomZ) / STOREY_M));
  const storeyM = (topZ - bottomZ) / storeys;
  for (const [i, bay] of piecesOf(wall, pitchM).entries()) {
    if (trim.full) return;
    // Blank bays stand for stairs and trunks, and keep a long side from looking like a grid.
    if (look === "house" && i % 12 === 11) continue;
    const [from, to] = [pointAlong(bay, (1 - glazed) / 2, 0.02), pointAlong(bay, (1 + glazed) / 2, 0.02)];
    for (let storey = look === "wheelhouse" ? storeys - 1 : 0; storey < storeys; storey++) {
      const level = (share: number): number => bottomZ + (storey + share) * storeyM;
      trim.panel(from, to, level(foot), level(head), PAINT.glass);
      if (look === "balconies") trim.panel(from, to, level(0.1), level(foot), PAINT.balcony);
    }
  }
}

/** Draws a block with upright walls. A roof that is no deck is left pale and has no rail. */
export function drawHouse({ body, trim }: Sheets, block: Block, slabs: Slab[]): void {
  const { bottomZ, topZ, look } = block;
  for (const ring of ringsOf([block])) {
    body.walls(ring, bottomZ, topZ - SHORT_M, PAINT.white);
    if (block.solid || (look !== "house" && look !== "wheelhouse" && look !== "balconies")) continue;
    for (const wall of edgesOf(ring)) drawWindows(trim, wall, block, look);
  }
  body.flat(bareTop(block, topZ, slabs), topZ - SHORT_M, PAINT.roof);
  body.flat(bareTop(block, bottomZ, slabs), bottomZ + 0.02, PAINT.roof);
}

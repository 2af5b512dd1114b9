import { intersection } from "../geometry/clip.ts";
import { ringsOf, type Polygon } from "../geometry/polygon.ts";
import { simplifyOutward } from "../geometry/simplify-outward.ts";
import { SquareUnion } from "../geometry/square-union.ts";
import { quarterOf, rootCell, slabOf, type Cell, type DeckSpace } from "./deck-cell.ts";
import type { Term } from "./field.ts";
import { TermBounds } from "./term-bounds.ts";

/**
 * A cell is taken whole when its corners and centre are all over the limit, if it is this many leaves across, or
 * under this size, or under this share of its range: too small to hide the narrowest no-transmit zone.
 */
const SAMPLED_LEAVES = 8;
const SAMPLED_M = 2;
const SAMPLED_SHARE = 1 / 64;

/** Whether a cell may still be over the limit once its height is cut into slabs as thin as it is wide. */
function mayBeOverInSlices(bounds: TermBounds | undefined, cell: Cell): boolean {
  if (!bounds || cell.z1 - cell.z0 <= 3 * cell.half) return bounds !== undefined;
  const middle = (cell.z0 + cell.z1) / 2;
  const upper = slabOf(cell, middle, cell.z1);
  const lower = slabOf(cell, cell.z0, middle);
  return (
    mayBeOverInSlices(bounds.narrowedTo(upper), upper) || mayBeOverInSlices(bounds.narrowedTo(lower), lower)
  );
}

function cornersOver(bounds: TermBounds, cell: Cell, terms?: number): boolean {
  const { x, y, half } = cell;
  return (
    bounds.surelyOver(x - half, y - half, 0, cell, terms) &&
    bounds.surelyOver(x + half, y + half, 0, cell, terms) &&
    bounds.surelyOver(x - half, y + half, 0, cell, terms) &&
    bounds.surelyOver(x + half, y - half, 0, cell, terms)
  );
}

/**
 * Outlines that hold every place on a deck where the field is over 1, and little more. A cell is dropped
 * only when its upper bound proves it clear; the rest are split down to `leafM` or kept whole. So no beam is
 * too thin to be found, and a larger `leafM` only makes the zones larger.
 */
export function findZones(field: Term[], space: DeckSpace, leafM: number): Polygon[] {
  if (field.length === 0 || space.places.length === 0) return [];
  const root = rootCell(space, leafM);
  const kept = new SquareUnion([root.x - root.half, root.y - root.half], leafM);

  function visit(cell: Cell, parent: TermBounds): void {
    const { x, y, half } = cell;
    const leaves = Math.round((2 * half) / leafM);
    const sampled =
      leaves <= SAMPLED_LEAVES || 2 * half < Math.max(SAMPLED_M, SAMPLED_SHARE * parent.rangeM(x, y));
    // Most small cells that are over are so from the strongest antenna alone, which needs no new bounds to show.
    const overAlone = sampled && parent.surelyOver(x, y, 0, cell, 1);
    if (overAlone && (leaves === 1 || cornersOver(parent, cell, 2))) return kept.add(x, y, half);
    const bounds = parent.narrowedTo(cell);
    if (!bounds) return;
    const over = overAlone || bounds.surelyOver(x, y, sampled ? 0 : half * Math.SQRT2, cell);
    if (leaves === 1) {
      if (over || mayBeOverInSlices(bounds, cell)) kept.add(x, y, half);
      return;
    }
    if (over && (!sampled || ((!overAlone || !bounds.hasOneCause()) && cornersOver(bounds, cell))))
      return kept.add(x, y, half);
    for (let quarter = 0; quarter < 4; quarter++) {
      const part = quarterOf(cell, quarter, space.places);
      if (part) visit(part, bounds);
    }
  }

  visit(root, new TermBounds(field));
  const rings = kept.rings().map((ring) => simplifyOutward(ring, 1.3 * leafM));
  return intersection(rings, ringsOf(space.places));
}

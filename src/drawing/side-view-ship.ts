import type { Vec2 } from "../geometry/frame.ts";
import { boundsOf, type Ring } from "../geometry/polygon.ts";
import { rectangleBetween } from "../geometry/reshape.ts";
import type { Vessel } from "../site/vessel.ts";
import type { SideContent } from "./side-view.ts";

/** How far to the right a point of the ship is seen. */
export type Across = (point: readonly [number, number, ...number[]]) => number;

export const FROM_STARBOARD: Across = ([x]) => x;
export const FROM_ASTERN: Across = ([, y]) => -y;

/** The whole ship from one side: the hull and each structure as a block, and each deck as a line. */
export function shipSeen(
  { hull, decks, structures }: Vessel,
  across: Across,
): Required<Pick<SideContent, "blocks" | "floors">> {
  function block(outline: Ring, bottomZ: number, topZ: number): Ring {
    const { minX, maxX } = boundsOf(outline.map((corner): Vec2 => [across(corner), 0]));
    return rectangleBetween([minX, bottomZ], [maxX, topZ]);
  }
  return {
    blocks: [...(hull ? [{ ...hull, bottomZ: hull.waterlineZ }] : []), ...structures].map(
      ({ outline, bottomZ, topZ }) => ({ ring: block(outline, bottomZ, topZ) }),
    ),
    floors: decks.map(({ outline, z }) => block(outline, z, z).slice(0, 2)),
  };
}

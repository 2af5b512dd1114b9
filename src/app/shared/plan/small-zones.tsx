import type { DeckResult } from "../../../exposure/assessment.ts";
import { HAZARD_LOOKS } from "../../../exposure/hazard-state.ts";
import { boundsOf } from "../../../geometry/polygon.ts";
import { pathOf } from "../../../geometry/svg-path.ts";
import { usePlan } from "./plan-context.ts";

/** A sign's symbol can hide a zone of this size. */
const SYMBOL_PX = 28;

/** The no-entry zones that a symbol could hide, to be drawn again on top. Closed decks need none. */
export function SmallZones({ decks }: { decks: DeckResult[] }) {
  const { metresPerPx } = usePlan();
  const zones = decks
    .flatMap((deck) => (deck.access === "none" ? [] : deck.zones))
    .filter(({ tier, outline }) => {
      if (tier !== "occupational") return false;
      const { minX, minY, maxX, maxY } = boundsOf(outline);
      return Math.max(maxX - minX, maxY - minY) < SYMBOL_PX * metresPerPx;
    });
  if (zones.length === 0) return null;
  const [path, { colour }] = [pathOf(zones), HAZARD_LOOKS.occupational];
  return (
    <g className="small-zones" fillRule="nonzero" strokeLinejoin="round" pointerEvents="none">
      <path d={path} fill="none" stroke="#fff" strokeWidth={4} />
      <path d={path} fill={colour} stroke={colour} strokeWidth={2} />
    </g>
  );
}

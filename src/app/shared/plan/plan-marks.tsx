import { useRef, type ReactNode } from "react";
import type { DeckResult, PlaceInDoubt } from "../../../exposure/assessment.ts";
import { HAZARD_LOOKS } from "../../../exposure/hazard-state.ts";
import type { Vec2 } from "../../../geometry/frame.ts";
import { distance, type Polygon } from "../../../geometry/polygon.ts";
import { pathOf } from "../../../geometry/svg-path.ts";
import { TIERS, type Tier } from "../../../rf/limits.ts";
import { paintedZones } from "../../../scene/decks/painted-zones.ts";
import { usePlan } from "./plan-context.ts";

const DRAG_START_PX = 4;

/** Content drawn in pixels, y down, round a place on the plan, whatever the zoom. */
export function Pinned({
  at,
  children,
}: {
  at: readonly [number, number, ...number[]];
  children: ReactNode;
}) {
  const { metresPerPx } = usePlan();
  return <g transform={`translate(${at[0]} ${at[1]}) scale(${metresPerPx} ${-metresPerPx})`}>{children}</g>;
}

interface DraggableProps {
  at: Vec2;
  onSelect?(): void;
  /** Pressed and let go without a drag. */
  onTap?(): void;
  /** The last call of a drag has `done` set. */
  onMove(to: Vec2, done: boolean): void;
  children: ReactNode;
}

/** Content that is dragged rather than panning the plan. */
export function Draggable({ at, onSelect, onTap, onMove, children }: DraggableProps) {
  const plan = usePlan();
  const drag = useRef<{ start: Vec2; grip: Vec2; to?: Vec2 }>(undefined);
  function end() {
    if (drag.current?.to) onMove(drag.current.to, true);
    else if (drag.current) onTap?.();
    drag.current = undefined;
  }
  return (
    <g
      className="draggable"
      onPointerDown={(event) => {
        if (event.button !== 0) return;
        event.currentTarget.setPointerCapture(event.pointerId);
        drag.current = { start: at, grip: plan.toShip(event) };
        onSelect?.();
      }}
      onPointerMove={(event) => {
        if (!drag.current) return;
        const { start, grip, to } = drag.current;
        const now = plan.toShip(event);
        if (!to && distance(now, grip) < DRAG_START_PX * plan.metresPerPx) return;
        drag.current.to = [start[0] + now[0] - grip[0], start[1] + now[1] - grip[1]];
        onMove(drag.current.to, false);
      }}
      onLostPointerCapture={end}
    >
      {children}
    </g>
  );
}

/** The fills that `ZoneShape` uses. Render once in a plan. */
export function ZonePatterns() {
  const { id, metresPerPx } = usePlan();
  return TIERS.map((tier) => (
    <pattern
      key={tier}
      id={`zone-${tier}${id}`}
      width={9}
      height={9}
      patternUnits="userSpaceOnUse"
      patternTransform={`scale(${metresPerPx}) rotate(45)`}
    >
      <rect width={9} height={9} fill={HAZARD_LOOKS[tier].colour} />
      <path
        d={HAZARD_LOOKS[tier].pattern === "crossed" ? "M0 4H9M4 0V9" : "M0 4H9"}
        stroke={HAZARD_LOOKS[tier].ink}
      />
    </pattern>
  ));
}

/** `quiet` is for a zone that the deck's access allows. */
function ZoneShape({ zone, quiet }: { zone: Polygon & { tier: Tier }; quiet: boolean }) {
  const { id } = usePlan();
  return (
    <path
      d={pathOf([zone])}
      fill={`url(#zone-${zone.tier}${id})`}
      stroke={HAZARD_LOOKS[zone.tier].ink}
      opacity={quiet ? 0.35 : 1}
    />
  );
}

/** Zones over a deck's own limit are drawn last, so that no higher deck hides them. */
export function Zones({ decks }: { decks: DeckResult[] }) {
  return [true, false].flatMap((quiet) =>
    decks.flatMap((deck) =>
      paintedZones(deck, !quiet).map((zone, i) => (
        <ZoneShape key={`${quiet} ${i} ${deck.id}`} zone={zone} quiet={quiet} />
      )),
    ),
  );
}

/** Places in doubt, outlined, with their zones. */
export function Doubts({ places }: { places: PlaceInDoubt[] }) {
  return places.map((place) => (
    <g key={place.id}>
      <g opacity={0.6}>
        {place.zones.map((zone, i) => (
          <ZoneShape key={i} zone={zone} quiet={false} />
        ))}
      </g>
      <path className="in-doubt" d={pathOf(place.places)} />
    </g>
  ));
}

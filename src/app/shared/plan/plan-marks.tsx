import { useMemo, useRef, type ReactNode } from "react";
import { SCREEN } from "../../../drawing/areas.ts";
import { planFigure, type Area } from "../../../drawing/deck-plan.ts";
import type { Vec2 } from "../../../geometry/frame.ts";
import { distance } from "../../../geometry/polygon.ts";
import { FigureSvg } from "../../../widgets/figure-svg.tsx";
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

/** Part of the deck-plan drawing, at the present zoom. */
export function Areas({ areas }: { areas: Area[] }) {
  const { toPixel } = usePlan();
  const drawn = useMemo(
    () => <FigureSvg figure={planFigure(areas, { at: toPixel }, SCREEN)} />,
    [areas, toPixel],
  );
  return <Pinned at={[0, 0]}>{drawn}</Pinned>;
}

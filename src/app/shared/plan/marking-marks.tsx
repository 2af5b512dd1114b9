import { useState } from "react";
import type { Vec2 } from "../../../geometry/frame.ts";
import { contains } from "../../../geometry/polygon.ts";
import { pathOf } from "../../../geometry/svg-path.ts";
import { BARRIER_COLOUR, Glyph, OUTLINE_COLOUR } from "../../../widgets/marking/glyph.tsx";
import type { Marks, Pin } from "../../../widgets/marking/marks.ts";
import { arrangePins, isMovable, shownWith } from "../../../widgets/marking/pins.ts";
import type { Deck } from "../../../site/vessel.ts";
import { usePlan } from "./plan-context.ts";
import { Draggable, Pinned } from "./plan-marks.tsx";

/** Restriction zones, barriers and pins on the 2D plan. */
export function MarkingMarks({ marks, decks, isolated }: { marks: Marks; decks: Deck[]; isolated?: Deck }) {
  const { metresPerPx } = usePlan();
  const [held, setHeld] = useState<{ key: string; to: Vec2 }>();
  const { zones, pins } = shownWith(marks, isolated);
  const placed = arrangePins(pins, marks.selectedKey, ({ at }) => [
    at[0] / metresPerPx,
    -at[1] / metresPerPx,
  ]);

  function move(pin: Pin, to: Vec2, done: boolean) {
    if (!isMovable(pin)) return;
    setHeld(done ? undefined : { key: pin.key, to });
    if (!done) return;
    const [top] = (isolated ? [] : decks).filter((deck) => contains([deck], to)).sort((a, b) => b.z - a.z);
    marks.onDrop?.(pin.key, [...to, pin.at[2]], top && [...to, top.z]);
  }

  return (
    <g className={marks.stale ? "stale" : undefined} data-stale={marks.stale || undefined}>
      <path
        d={pathOf(zones)}
        fill={OUTLINE_COLOUR}
        fillOpacity={0.07}
        stroke={OUTLINE_COLOUR}
        strokeWidth={2}
      />
      <path
        d={zones.flatMap(({ barriers }) => barriers.map((path) => `M${path.join("L")}`)).join("")}
        fill="none"
        stroke={BARRIER_COLOUR}
        strokeWidth={4.5}
      />
      {pins.toReversed().map((pin) => (
        <Draggable
          key={pin.key}
          at={[pin.at[0], pin.at[1]]}
          onTap={() => marks.onSelect?.(pin.key)}
          onMove={(to, done) => move(pin, to, done)}
        >
          <Pinned at={held?.key === pin.key ? held.to : pin.at}>
            <g data-fit={placed.get(pin)?.fit}>
              <Glyph pin={pin} selected={pin.key === marks.selectedKey} />
            </g>
          </Pinned>
        </Draggable>
      ))}
    </g>
  );
}

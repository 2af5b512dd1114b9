import { useState } from "react";
import { deckPlan } from "../../../drawing/deck-plan.ts";
import type { Vec2 } from "../../../geometry/frame.ts";
import { contains } from "../../../geometry/polygon.ts";
import { Glyph } from "../../../widgets/marking/glyph.tsx";
import type { Marks, Pin } from "../../../widgets/marking/marks.ts";
import { isMovable, shownWith, type Placing } from "../../../widgets/marking/pins.ts";
import type { Deck } from "../../../site/vessel.ts";
import { Areas, Draggable, Pinned } from "./plan-marks.tsx";

interface Props {
  marks: Marks;
  placed: Map<Pin, Placing>;
  decks: Deck[];
  isolated?: Deck;
}

/** Restriction zones, barriers and pins on the 2D plan. */
export function MarkingMarks({ marks, placed, decks, isolated }: Props) {
  const [held, setHeld] = useState<{ key: string; to: Vec2 }>();
  const { zones, pins } = shownWith(marks, isolated);

  function move(pin: Pin, to: Vec2, done: boolean) {
    if (!isMovable(pin)) return;
    setHeld(done ? undefined : { key: pin.key, to });
    if (!done) return;
    const [top] = (isolated ? [] : decks).filter((deck) => contains([deck], to)).sort((a, b) => b.z - a.z);
    marks.onDrop?.(pin.key, [...to, pin.at[2]], top && [...to, top.z]);
  }

  return (
    <g className={marks.stale ? "stale" : undefined} data-stale={marks.stale || undefined}>
      <Areas areas={deckPlan({ zones })} />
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

import { invalidate } from "@react-three/fiber";
import { useEffect, useRef, type PointerEvent } from "react";
import { Plane, Vector2, Vector3 } from "three";
import type { Deck } from "../../site/vessel.ts";
import { placeAt } from "../pointer/picking.ts";
import { pixelOf, rayThrough, type Stage } from "../stage.ts";
import { Glyph } from "../../widgets/marking/glyph.tsx";
import type { Marks, Pin } from "../../widgets/marking/marks.ts";
import { isMovable, shownWith } from "../../widgets/marking/pins.ts";

const DRAG_START_PX = 6;

interface Props {
  marks: Marks;
  decks: Deck[];
  isolated?: Deck;
  stage: Stage;
}

/** The pins over the 3D view, seen through whatever covers them. `MarkingView` puts them in place. */
export default function PinLayer({ marks, decks, isolated, stage }: Props) {
  const press = useRef<{ from: Vector2; shift?: Vector2 }>(undefined);
  useEffect(() => invalidate(), [marks, isolated]);

  function move(event: PointerEvent<SVGGElement>, pin: Pin) {
    if (!press.current || !marks.onDrop || !isMovable(pin)) return;
    const shift = new Vector2(event.clientX, event.clientY).sub(press.current.from);
    if (!press.current.shift && shift.length() < DRAG_START_PX) return;
    press.current.shift = shift;
    event.currentTarget.style.translate = `${shift.x}px ${shift.y}px`;
  }

  function release(pin: Pin) {
    if (!press.current) return;
    const { shift } = press.current;
    if (!shift) return marks.onSelect?.(pin.key);
    const pixel = pixelOf(stage, pin.at)?.add(shift);
    if (!pixel) return;
    const level = rayThrough(stage, pixel).intersectPlane(
      new Plane(new Vector3(0, 0, 1), -pin.at[2]),
      new Vector3(),
    );
    const hit = placeAt(stage, decks, pixel, isolated?.id);
    const seen = hit?.deckId === undefined ? undefined : hit.at;
    const to = level?.toArray() ?? seen;
    if (to) marks.onDrop?.(pin.key, to, seen);
  }

  return (
    <svg className="pin-layer" aria-hidden="true" data-stale={marks.stale || undefined}>
      {shownWith(marks, isolated)
        .pins.toReversed()
        .map((pin) => (
          <g
            key={pin.key}
            data-pin-key={pin.key}
            visibility="hidden"
            onPointerDown={(event) => {
              if (event.button !== 0) return;
              event.currentTarget.setPointerCapture(event.pointerId);
              press.current = { from: new Vector2(event.clientX, event.clientY) };
            }}
            onPointerMove={(event) => move(event, pin)}
            onPointerUp={() => release(pin)}
            onLostPointerCapture={(event) => {
              press.current = undefined;
              event.currentTarget.style.translate = "";
            }}
          >
            <Glyph pin={pin} selected={pin.key === marks.selectedKey} />
          </g>
        ))}
    </svg>
  );
}

import { ChevronLeft, ChevronRight, Plus, Trash2 } from "lucide-react";
import { useState } from "react";
import type { Vec2 } from "../../../geometry/frame.ts";
import type { Ring } from "../../../geometry/polygon.ts";
import { Coordinate } from "../../../input/fields.ts";
import { notifyError } from "../../shared/state/notices.ts";
import { ForwardField } from "../../shared/marks/forward-field.tsx";
import { IconButton } from "../../shared/ui/icon-button.tsx";
import { LengthField } from "../../shared/ui/number-field.tsx";
import { deleteCorner, moveShape, setCorners, traceCorner } from "./drafting.ts";
import { setEditor, useEditor } from "./editor-store.ts";
import { midpoint } from "./handles.tsx";
import { taken } from "./taken.ts";

const ROWS = 8;

function refusalOf(metres: number) {
  const detail = Coordinate.safeParse(metres).error?.issues[0]?.message;
  return detail === undefined ? undefined : { detail };
}

/** Two lengths and a button that uses them. */
function TypedPair({
  labels,
  XField = LengthField,
  action,
  onUse,
}: {
  labels: [string, string];
  XField?: typeof ForwardField;
  action: string;
  onUse(pair: Vec2): unknown;
}) {
  const [pair, setPair] = useState<Vec2>([0, 0]);
  const along = (axis: 0 | 1) => ({
    label: labels[axis],
    value: pair[axis],
    onCommit: (metres: number) => refusalOf(metres) ?? taken(() => setPair(pair.with(axis, metres) as Vec2)),
  });
  return (
    <div className="fields three">
      <XField {...along(0)} />
      <LengthField {...along(1)} />
      <button onClick={() => onUse(pair)}>{action}</button>
    </div>
  );
}

/** Every corner as figures, a page at a time: all that the plan does by pointer can be done here by keyboard. */
export function CornerTable({ ring, tracing }: { ring: Ring; tracing: boolean }) {
  const chosen = useEditor((state) => state.corner);
  const first = Math.max(
    0,
    Math.floor(Math.min(chosen ?? (tracing ? Infinity : 0), ring.length - 1) / ROWS) * ROWS,
  );
  function split(index: number) {
    setCorners(ring.toSpliced(index + 1, 0, midpoint(ring[index]!, ring[(index + 1) % ring.length]!)));
    setEditor({ corner: index + 1 });
  }
  return (
    <>
      <p className="hint">x is forward; y is to port of the centreline, and negative to starboard.</p>
      {tracing && (
        <TypedPair
          labels={["Next x", "Next y"]}
          XField={ForwardField}
          action="Add corner"
          onUse={traceCorner}
        />
      )}
      {ring.slice(first, first + ROWS).map((corner, row) => {
        const index = first + row;
        const along = (axis: number) => ({
          value: corner[axis],
          onCommit: (metres: number) =>
            refusalOf(metres) ?? taken(() => setCorners(ring.with(index, corner.with(axis, metres) as Vec2))),
        });
        return (
          <div key={index} className={index === chosen ? "fields corner-row chosen" : "fields corner-row"}>
            <ForwardField label={`Corner ${index + 1} x`} {...along(0)} />
            <LengthField label={`Corner ${index + 1} y`} {...along(1)} />
            <IconButton
              icon={Plus}
              label={`Add a corner after corner ${index + 1}`}
              onClick={() => split(index)}
            />
            <IconButton
              icon={Trash2}
              label={`Delete corner ${index + 1}`}
              disabled={!tracing && ring.length <= 3}
              onClick={() => deleteCorner(index)}
            />
          </div>
        );
      })}
      {ring.length > ROWS && (
        <div className="row">
          <span className="hint grow">
            Corners {first + 1} to {Math.min(first + ROWS, ring.length)} of {ring.length}
          </span>
          <IconButton
            icon={ChevronLeft}
            label="Earlier corners"
            disabled={first === 0}
            onClick={() => setEditor({ corner: first - ROWS })}
          />
          <IconButton
            icon={ChevronRight}
            label="Later corners"
            disabled={first + ROWS >= ring.length}
            onClick={() => setEditor({ corner: first + ROWS })}
          />
        </div>
      )}
      {!tracing && (
        <TypedPair
          labels={["Forward by", "To port by"]}
          action="Move it all"
          onUse={(by) => notifyError("It was not moved", moveShape(by))}
        />
      )}
    </>
  );
}

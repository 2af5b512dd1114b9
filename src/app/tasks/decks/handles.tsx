import { useState } from "react";
import type { Vec2 } from "../../../geometry/frame.ts";
import { boundsOf, distance, edgesOf, type Ring } from "../../../geometry/polygon.ts";
import { shifted } from "../../../geometry/reshape.ts";
import { usePlan } from "../../shared/plan/plan-context.ts";
import { Draggable, Pinned } from "../../shared/plan/plan-marks.tsx";
import { notifyError } from "../../shared/state/notices.ts";
import { finishDraft, moveShape, setCorners } from "./drafting.ts";
import { setEditor, useEditor } from "./editor-store.ts";
import { snapped } from "./snapping.ts";

/** A shorter edge has no room for a handle between its corners. */
const SHORTEST_SPLIT_PX = 44;

/** Corners closer together than this share a handle until the plan is zoomed in. */
const HANDLE_GAP_PX = 8;

function spacedCorners(ring: Ring, gapM: number): Set<number> {
  const kept = new Set<number>();
  let last: Vec2 | undefined;
  for (const [i, corner] of ring.entries()) {
    if (last && distance(last, corner) < gapM) continue;
    kept.add(i);
    last = corner;
  }
  return kept;
}

export const midpoint = (a: Vec2, b: Vec2): Vec2 => [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];

interface Props {
  ring: Ring;
  /** Still being traced: the last corner is not joined to the first. */
  open: boolean;
  targets: Vec2[];
}

/** The outline in hand. A drag is only shown until it ends, so its cost does not grow with the ship. */
export function Handles({ ring, open, targets }: Props) {
  const { metresPerPx } = usePlan();
  const chosen = useEditor((state) => state.corner);
  const [preview, setPreview] = useState<Ring>();
  const { minX, minY, maxX, maxY } = boundsOf(ring);
  // Aft of the middle, which is where a new antenna is put.
  const centre: Vec2 = [minX + (maxX - minX) * 0.3, (minY + maxY) / 2];
  const shown = preview ?? ring;
  const spaced = spacedCorners(ring, HANDLE_GAP_PX * metresPerPx);

  function drag(corners: Ring, index: number, to: Vec2, done: boolean) {
    const neighbours = [corners.at(index - 1), corners[(index + 1) % corners.length]];
    const next = corners.with(index, snapped(to, metresPerPx, targets, neighbours));
    setPreview(done ? undefined : next);
    if (!done) return;
    setCorners(next);
    setEditor({ corner: index });
  }

  function dragWhole(to: Vec2, done: boolean) {
    const by = snapped([to[0] - centre[0], to[1] - centre[1]], metresPerPx, [], [[0, 0]]);
    setPreview(done ? undefined : shifted(ring, by));
    if (done) notifyError("It was not moved", moveShape(by));
  }

  return (
    <g className={open ? "being-traced" : undefined}>
      <path className="trace" d={ring.length > 0 ? `M${shown.join(" ")}${open ? "" : "Z"}` : ""} />
      {!open &&
        edgesOf(ring).map(([from, to], i) => {
          if (distance(from, to) < SHORTEST_SPLIT_PX * metresPerPx) return null;
          const at = midpoint(from, to);
          const split = ring.toSpliced(i + 1, 0, at);
          return (
            <Draggable
              key={i}
              at={at}
              onTap={() => drag(split, i + 1, at, true)}
              onMove={(place, done) => drag(split, i + 1, place, done)}
            >
              <Pinned at={at}>
                <circle className="grip" r={10} />
                {!preview && <path className="split" d="M-4 0H4M0-4V4" />}
              </Pinned>
            </Draggable>
          );
        })}
      {!open && Math.max(maxX - minX, maxY - minY) > SHORTEST_SPLIT_PX * metresPerPx && (
        <Draggable at={centre} onMove={dragWhole}>
          <Pinned at={centre}>
            <circle className="grip" r={12} />
            <path
              className="corner"
              d="M0-11L4-6H1.5V-1.5H6V-4L11 0L6 4V1.5H1.5V6H4L0 11L-4 6H-1.5V1.5H-6V4L-11 0L-6-4V-1.5H-1.5V-6H-4Z"
            />
          </Pinned>
        </Draggable>
      )}
      {ring.map((corner, i) => {
        if (!open && i !== chosen && !spaced.has(i)) return null;
        const closes = open && i === 0 && ring.length >= 3;
        return (
          <Draggable
            key={i}
            at={corner}
            onTap={closes ? finishDraft : () => setEditor({ corner: i })}
            onMove={(to, done) => drag(ring, i, to, done)}
          >
            <Pinned at={shown.length === ring.length ? shown[i]! : corner}>
              <circle className="grip" r={open ? 6 : 10} />
              <circle className={i === chosen ? "corner chosen" : "corner"} r={closes ? 7 : 4.5} />
              {i === chosen && <text y={-11}>{i + 1}</text>}
            </Pinned>
          </Draggable>
        );
      })}
    </g>
  );
}

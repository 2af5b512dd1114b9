import { ArrowDown, ArrowUp, CornerUpLeft, CornerUpRight } from "lucide-react";
import type { Walker } from "./use-walker.ts";

const BUTTONS = [
  { move: "forward", label: "Walk forward", Icon: ArrowUp },
  { move: "turn-left", label: "Turn left", Icon: CornerUpLeft },
  { move: "back", label: "Walk back", Icon: ArrowDown },
  { move: "turn-right", label: "Turn right", Icon: CornerUpRight },
] as const;

/** A button worked by a key or a screen reader cannot be held, so it makes one whole step. */
const STEP_S = 0.4;

/** Buttons to hold, for touch. */
export function WalkPad({ walker }: { walker: Walker }) {
  return (
    <div className="walk-pad">
      {BUTTONS.map(({ move, label, Icon }) => (
        <button
          key={move}
          aria-label={label}
          data-move={move}
          onPointerDown={(event) => {
            if (event.button !== 0) return;
            event.currentTarget.setPointerCapture(event.pointerId);
            walker.hold(move, move);
          }}
          onLostPointerCapture={() => walker.release(move)}
          onContextMenu={(event) => event.preventDefault()}
          onClick={(event) => event.detail === 0 && walker.step([move], STEP_S)}
        >
          <Icon aria-hidden />
        </button>
      ))}
    </div>
  );
}

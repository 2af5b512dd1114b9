import { ChevronLeft, ChevronRight, X } from "lucide-react";
import { useRef, useState } from "react";
import { createPortal } from "react-dom";
import type { Show } from "../../../export/briefing.ts";
import { isDraft } from "../../../exposure/describe.ts";
import { clamp } from "../../../geometry/frame.ts";
import { say } from "../../../language/message.ts";
import { Both, useSpeaker } from "../../../widgets/both.tsx";
import { MachineNote } from "./line.tsx";
import HandoutButton from "./handout/handout-button.tsx";
import Quiz from "./quiz/quiz.tsx";
import { Guard } from "../../shared/ui/guard.tsx";
import Walk from "./walk/walk.tsx";
import { Slide } from "./slide.tsx";
import { useProjector } from "./use-projector.ts";
import { useKeyDown } from "../../shared/ui/use-key-down.ts";
import "./player.css";

interface Props {
  show: Show;
  /** Gives the five-minute induction, and not the full briefing. */
  induction?: boolean;
  /** The key of the step to start at. */
  from?: string;
  /** Takes the key of the step that was showing, unless the briefing had ended. An induction is not resumed. */
  onLeave(key: string | undefined): void;
}

const MOVES: Record<string, number> = {
  ArrowRight: 1,
  ArrowDown: 1,
  PageDown: 1,
  " ": 1,
  ArrowLeft: -1,
  ArrowUp: -1,
  PageUp: -1,
  Home: -Infinity,
  End: Infinity,
};

/** Whether a key is left to the walk or the quiz. A clicker can always get through both. */
function belongsTo(activity: unknown, key: string): boolean {
  if (activity === "walk") return key.startsWith("Arrow");
  return activity === "quiz" && key !== "Home" && key !== "End";
}

const issueOf = ({ site, assessment, date, version }: Show): string =>
  `${isDraft(assessment) ? "Draft · " : ""}${site.name} · ${date} · radhaz-deck ${version}`;

/** The briefing, over the whole screen. After its last step comes a closing page with the handout. */
export function Player({ show, induction = false, from, onLeave }: Props) {
  const { site, assessment, plan, units } = show;
  const steps = induction ? show.induction : show.steps;
  const speaker = useSpeaker();
  const subject = { site, assessment, plan, units };
  const [index, setIndex] = useState(() =>
    Math.max(
      0,
      steps.findIndex(({ key }) => key === from),
    ),
  );
  const step = steps[index];
  const screen = useRef<HTMLDivElement>(null);
  const move = (by: number) => setIndex((now) => clamp(now + by, 0, steps.length));
  const leave = () => onLeave(induction ? undefined : step?.key);
  // Printing also ends full screen, and must not close the quiz's result or the page with the handout.
  useProjector(screen, () => step && step.shows !== "quiz" && leave());

  function onKey(event: KeyboardEvent) {
    const { key, target } = event;
    // The page's own shortcuts, such as undo, must not change the ship unseen.
    if (event.ctrlKey || event.metaKey || event.altKey) return event.stopPropagation();
    // Home, End and Escape belong to the name that is being typed.
    if (target instanceof HTMLInputElement) return event.stopPropagation();
    const presses = key === " " && target instanceof Element && target.closest("button, select, summary");
    const by = MOVES[key];
    if (key === "Escape") leave();
    else if (by === undefined || presses || belongsTo(step?.shows, key)) return;
    else if (!event.repeat) move(key === " " && event.shiftKey ? -1 : by);
    event.preventDefault();
    event.stopPropagation();
  }
  // Captured, so that the view never sees the keys that step.
  useKeyDown(onKey, { capture: true });

  function content() {
    if (!step) {
      return (
        <div className="brief-cover">
          <h1>
            <Both message={say("closing.title")} />
          </h1>
          {(["closing.summary", "common.emergencyFirst", "brief.notTrained"] as const).map((id) => (
            <p key={id}>
              <Both message={say(id)} />
            </p>
          ))}
          <HandoutButton {...subject} />
        </div>
      );
    }
    if (typeof step.shows === "object") return <Slide show={show} step={step} picture={step.shows} />;
    return (
      <section className="brief-activity" aria-label={speaker.english(step.title)}>
        <Guard key={step.key}>
          {step.shows === "walk" ? (
            <Walk {...subject} onExit={() => move(1)} />
          ) : (
            <Quiz {...subject} induction={induction} onDone={() => move(1)} onBack={() => move(-1)} />
          )}
        </Guard>
      </section>
    );
  }

  // A click leaves the focus where it was, so that the space bar goes on stepping forward.
  const control = { onMouseDown: (event: { preventDefault(): void }) => event.preventDefault() };
  return createPortal(
    // oxlint-disable-next-line jsx-a11y/prefer-tag-over-role -- a modal <dialog> would contend with full screen for the top layer
    <div ref={screen} className="brief" role="dialog" aria-modal aria-label="Briefing" tabIndex={-1}>
      {content()}
      <div className="brief-bar" style={{ backgroundSize: `${(100 * index) / steps.length}% 4px` }}>
        <button {...control} onClick={leave}>
          <X /> Leave
        </button>
        <p>{issueOf(show)}</p>
        <output>{step ? `${index + 1} / ${steps.length}` : "End"}</output>
        <button {...control} aria-disabled={index === 0} onClick={() => move(-1)}>
          <ChevronLeft /> Back
        </button>
        <button {...control} className="primary" aria-disabled={!step} onClick={() => move(1)}>
          Next <ChevronRight />
        </button>
        <MachineNote />
      </div>
    </div>,
    document.body,
  );
}

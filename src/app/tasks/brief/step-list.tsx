import { ArrowDown, ArrowUp, Eye, EyeOff, Pencil } from "lucide-react";
import { useState, type MouseEvent } from "react";
import { flushSync } from "react-dom";
import { ownKey, type ArrangedStep } from "../../../training/briefing/arrange.ts";
import type { OwnStep } from "../../../site/briefing.ts";
import { useSpeaker } from "../../../widgets/both.tsx";
import { IconButton } from "../../shared/ui/icon-button.tsx";
import { moveStep, toggleStep } from "./edits.ts";
import { OwnStepForm } from "./own-step-form.tsx";

interface Props {
  steps: ArrangedStep[];
  ownSteps: OwnStep[];
  onStart(key: string): void;
}

export function StepList({ steps, ownSteps, onStart }: Props) {
  const [editing, setEditing] = useState<string>();
  const [moved, setMoved] = useState("");
  const speaker = useSpeaker();
  const shown = steps.filter(({ hidden }) => !hidden);

  // A row that moves loses the focus, which must come back for the next key press to move it further.
  function move({ currentTarget }: MouseEvent<HTMLButtonElement>, from: number, to: number) {
    if (!(to in steps)) return;
    flushSync(() => moveStep(steps, from, to));
    currentTarget.focus();
    setMoved(`${speaker.english(steps[from]!.title)}: now ${to + 1} of ${steps.length}`);
  }

  return (
    <>
      <ol className="brief-steps" aria-label="Steps">
        {steps.map((step, i) => {
          const { key, hidden } = step;
          const title = speaker.english(step.title);
          const own = ownSteps.find((each) => ownKey(each) === key);
          return (
            <li key={key} data-hidden={hidden || undefined}>
              <span className="hint">{hidden ? "–" : shown.indexOf(step) + 1}</span>
              <button
                className="quiet brief-step-title"
                title="Start from this step"
                disabled={hidden}
                onClick={() => onStart(key)}
              >
                {title}
              </button>
              {own && <IconButton icon={Pencil} label={`Edit ${title}`} onClick={() => setEditing(key)} />}
              <IconButton
                icon={ArrowUp}
                label={`Move up: ${title}`}
                aria-disabled={i === 0}
                onClick={(event) => move(event, i, i - 1)}
              />
              <IconButton
                icon={ArrowDown}
                label={`Move down: ${title}`}
                aria-disabled={i === steps.length - 1}
                onClick={(event) => move(event, i, i + 1)}
              />
              <IconButton
                icon={hidden ? EyeOff : Eye}
                label={`${hidden ? "Show" : "Hide"} ${title}`}
                onClick={() => toggleStep(steps, step)}
              />
              {own && editing === key && <OwnStepForm step={own} onClose={() => setEditing(undefined)} />}
            </li>
          );
        })}
      </ol>
      <output className="hint">{moved}</output>
    </>
  );
}

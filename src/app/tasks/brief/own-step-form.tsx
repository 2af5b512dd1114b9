import { useEffect, useRef, useState } from "react";
import { MAX_CAPTION_LENGTH, type OwnStep } from "../../../site/briefing.ts";
import { Tick } from "../../shared/ui/choices.tsx";
import { currentView, removeOwnStep, saveOwnStep } from "./edits.ts";
import { Alert } from "../../shared/ui/alert.tsx";

/** Adds a step, or edits `step`. It is no dialog, so that the ship can be turned while it is open. */
export function OwnStepForm({ step, onClose }: { step?: OwnStep; onClose(): void }) {
  const [title, setTitle] = useState(step?.title ?? "");
  const [caption, setCaption] = useState(step?.caption ?? "");
  const [retake, setRetake] = useState(false);
  const [refusal, setRefusal] = useState<string>();
  const first = useRef<HTMLInputElement>(null);
  useEffect(() => first.current?.focus(), []);

  function save() {
    const view = step && !retake ? step.view : currentView();
    const error = saveOwnStep({ title: title.trim(), caption, view }, step?.id);
    if (error) setRefusal(`Not saved (${error.path.at(-1)}): ${error.detail}`);
    else onClose();
  }

  return (
    <form
      className="card stack"
      aria-label="Your step"
      onSubmit={(event) => {
        event.preventDefault();
        save();
      }}
    >
      <label className="field">
        <span>Title</span>
        <input ref={first} type="text" value={title} onChange={(event) => setTitle(event.target.value)} />
      </label>
      <label className="field">
        <span>Caption</span>
        <textarea rows={3} value={caption} onChange={(event) => setCaption(event.target.value)} />
      </label>
      <p className={caption.length > MAX_CAPTION_LENGTH ? "bad" : "hint"}>
        {caption.length} of {MAX_CAPTION_LENGTH} characters.{" "}
        {!step && "The picture is the view as it stands when you save, without the heat map."}
      </p>
      {step && (
        <Tick label="Replace its picture with the current view" checked={retake} onChange={setRetake} />
      )}
      <Alert look="field-error">{refusal}</Alert>
      <div className="row">
        <button type="submit" className="primary">
          Save step
        </button>
        <button type="button" onClick={onClose}>
          Cancel
        </button>
        {step && (
          <button
            type="button"
            onClick={() => {
              removeOwnStep(step);
              onClose();
            }}
          >
            Remove step
          </button>
        )}
      </div>
    </form>
  );
}

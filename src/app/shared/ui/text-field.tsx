import { useId, useState } from "react";
import type { InputError } from "../../../input/input-error.ts";

export interface FieldProps {
  label: string;
  placeholder?: string;
  /** Takes a whole row among `.fields`. */
  wide?: boolean;
  /** The user gave up a refused value with Escape. */
  onRevert?(): void;
}

interface Props extends FieldProps {
  value: string;
  /** Makes it a box of this many lines, in which Enter starts a new line. */
  rows?: number;
  /** Returns the reason if the value is refused. */
  onCommit(text: string): Pick<InputError, "detail"> | undefined;
}

/** Text that takes effect on Enter or on leaving. A refused value stays in view with the reason beside it. */
export function TextField({ label, value, placeholder, wide, rows, onCommit, onRevert }: Props) {
  const errorId = useId();
  const [draft, setDraft] = useState<{ over: string; text: string; refusal?: string }>();
  if (draft && draft.over !== value) setDraft(undefined);

  const Input = rows ? "textarea" : "input";

  function commit() {
    if (!draft) return;
    const refusal = onCommit(draft.text)?.detail;
    setDraft(refusal ? { ...draft, refusal } : undefined);
  }

  return (
    <>
      <label className={wide ? "field wide" : "field"}>
        <span>{label}</span>
        <Input
          {...(rows ? { rows } : { type: "text" })}
          value={draft?.text ?? value}
          placeholder={placeholder}
          spellCheck={false}
          aria-invalid={draft?.refusal !== undefined}
          aria-describedby={draft?.refusal && errorId}
          onChange={(event) => setDraft({ ...draft, over: value, text: event.target.value })}
          onBlur={commit}
          onKeyDown={(event) => {
            if (event.key === "Enter" && !rows) commit();
            if (event.key !== "Escape" || !draft) return;
            event.preventDefault();
            setDraft(undefined);
            onRevert?.();
          }}
        />
      </label>
      {draft?.refusal && (
        <p id={errorId} className="field-error" role="alert">
          {label}: {draft.refusal} {value && !rows ? `Still using ${value}.` : "Nothing was changed."}
        </p>
      )}
    </>
  );
}

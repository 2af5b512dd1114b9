import { Fragment, useRef, useState, type ReactNode } from "react";
import type { InputError } from "../../../input/input-error.ts";
import type { FormField, Question } from "../../../transmitters/kind.ts";
import { Segmented } from "../../shared/ui/choices.tsx";
import { AnswerField } from "./answer-field.tsx";

export type Answers = Record<string, unknown>;

interface Props {
  questions: Question[];
  known?: Answers;
  action: string;
  /** Fields that come before the questions. */
  children: ReactNode;
  onAnswer(answers: Answers): Pick<InputError, "detail" | "path"> | undefined;
}

/** Asks a kind's questions. Nothing is filled in beforehand, so every figure is the user's own. */
export function NameplateForm({ questions, known = {}, action, children, onAnswer }: Props) {
  const form = useRef<HTMLDivElement>(null);
  const [answers, setAnswers] = useState(known);
  const [ways, setWays] = useState<Record<number, string>>({});
  const [fault, setFault] = useState<string>();

  const fieldsOf = (question: Question, i: number): FormField[] =>
    "either" in question
      ? (question.either.find(({ label }) => label === ways[i]) ?? question.either[0]!).fields
      : [question];

  function submit(): string | undefined {
    if (form.current?.querySelector("[aria-invalid=true]")) return "Correct the figure that is marked above.";
    const asked = questions.flatMap(fieldsOf);
    const missing = asked.filter(({ field, optional }) => !optional && answers[field] === undefined);
    if (missing.length > 0) return `Still needed: ${missing.map(({ label }) => label).join("; ")}.`;
    const refusal = onAnswer(Object.fromEntries(asked.map(({ field }) => [field, answers[field]])));
    const about = asked.find(({ field }) => refusal?.path.includes(field));
    return refusal && `${about ? `${about.label}: ` : ""}${refusal.detail}`;
  }

  return (
    <>
      <div ref={form} className="fields in-order">
        {children}
        {questions.map((question, i) => (
          <Fragment key={i}>
            {"either" in question && (
              <div className="wide ways">
                <span className="hint">Give it by</span>
                <Segmented
                  label="What is known"
                  value={ways[i] ?? question.either[0]!.label}
                  options={question.either.map(({ label }) => [label, label] as const)}
                  onChange={(way) => setWays({ ...ways, [i]: way })}
                />
              </div>
            )}
            {fieldsOf(question, i).map((asked) => (
              <AnswerField
                key={asked.field}
                asked={asked}
                value={answers[asked.field]}
                onCommit={(value) => {
                  setAnswers({ ...answers, [asked.field]: value });
                }}
              />
            ))}
          </Fragment>
        ))}
      </div>
      <button type="button" className="primary" onClick={() => setFault(submit())}>
        {action}
      </button>
      {fault && (
        <p className="callout warning" role="alert">
          {fault}
        </p>
      )}
    </>
  );
}

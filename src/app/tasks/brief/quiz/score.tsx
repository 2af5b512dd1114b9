import { Check, Eye, X } from "lucide-react";
import { deckAt, zoneAt } from "../../../../training/levels.ts";
import type { Question } from "../../../../training/question.ts";
import { counted } from "../../../../exposure/describe.ts";
import type { Vec2 } from "../../../../geometry/frame.ts";

/** The choice made, or `shown` where the trainer revealed the answer without one. */
export type Reply = number | "shown";

/** Stands in for the plan, which the list has no room for. */
function placeOf({ figure }: Question): string {
  if (figure?.kind !== "place") return "";
  const at: Vec2 = [figure.at[0], figure.at[1]];
  const zone = zoneAt(figure.level, at);
  return ` (${deckAt(figure.level, at).name}, ${zone ? `in zone ${zone.label}` : "outside the zones"})`;
}

/** The score, and every answer once more. A question that was only shown counts neither way. */
export function Score({ questions, replies }: { questions: Question[]; replies: Record<number, Reply> }) {
  const right = questions.filter(({ answer }, i) => replies[i] === answer).length;
  const shown = questions.filter((_, i) => replies[i] === "shown").length;
  const answered = questions.length - shown;
  return (
    <div className="quiz-score">
      <h2 aria-live="polite">{answered > 0 ? `Score: ${right} of ${answered}` : "The answers"}</h2>
      {shown > 0 && (
        <p className="quiz-given">
          {counted(shown, "answer was", "answers were")} shown without a choice, and not scored.
        </p>
      )}
      <ol>
        {questions.map((question, i) => (
          <li key={i}>
            {replies[i] === "shown" ? (
              <Eye aria-label="Shown" />
            ) : replies[i] === question.answer ? (
              <Check className="good" aria-label="Right" />
            ) : (
              <X className="bad" aria-label="Wrong" />
            )}
            <span>
              {question.prompt}
              {placeOf(question)} <b>{question.choices[question.answer]}</b>
            </span>
          </li>
        ))}
      </ol>
    </div>
  );
}

import { likeliestOfAll } from "../../../import/schedule/column-questions.ts";
import {
  withAnswer,
  withRowLeftOut,
  type Choices,
  type Question,
} from "../../../import/schedule/schedule.ts";

interface Props {
  questions: Question[];
  choices: Choices;
  onChange(choices: Choices): void;
}

export function QuestionList({ questions, choices, onChange }: Props) {
  const all = likeliestOfAll(questions);
  return (
    <ul className="list" aria-label="Questions">
      {questions.map(({ text, row, otherRows, likeliest, answers = [] }) => (
        <li key={text} className="callout warning row">
          <p className="schedule-question">{text}</p>
          {answers.map((answer, place) => (
            <button
              key={answer.label}
              type="button"
              className={likeliest && place === 0 ? "likeliest" : undefined}
              onClick={() => onChange(withAnswer(choices, answer))}
            >
              {answer.label}
            </button>
          ))}
          {row !== undefined && !otherRows && (
            <button
              type="button"
              className="link"
              onClick={() => onChange(withRowLeftOut(choices, row, true))}
            >
              Leave row {row + 1} out
            </button>
          )}
        </li>
      ))}
      {all && (
        <li className="row">
          <p className="schedule-question hint">The answers in bold are the most likely. Check each one.</p>
          <button type="button" className="likeliest" onClick={() => onChange(withAnswer(choices, all))}>
            Take the {questions.filter(({ likeliest }) => likeliest).length} answers in bold
          </button>
        </li>
      )}
    </ul>
  );
}

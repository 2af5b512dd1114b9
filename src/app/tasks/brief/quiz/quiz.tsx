import { Check, X } from "lucide-react";
import { useEffect, useMemo, useRef, useState } from "react";
import type { TrainingInput } from "../../../../training/levels.ts";
import type { Question } from "../../../../training/question.ts";
import { quizFor } from "../../../../training/quiz.ts";
import { useKeys } from "../walk/use-keys.ts";
import { QuizFigure } from "./quiz-figure.tsx";
import { Score, type Reply } from "./score.tsx";
import "./quiz.css";

interface QuizProps extends TrainingInput {
  /** The short quiz that ends the induction. */
  induction?: boolean;
  /** Going on from the score. */
  onDone?: () => void;
  /** Going back from the first question. */
  onBack?: () => void;
}

/** One go through the questions. Another ship's questions start another. */
interface Run {
  questions: Question[];
  index: number;
  replies: Record<number, Reply>;
}

const LETTERS = ["A", "B", "C"];
const ONWARD_KEYS = ["PageDown", "ArrowRight", "ArrowDown", " ", "Enter"];
const BACK_KEYS = ["PageUp", "ArrowLeft", "ArrowUp"];

/** Keeps each figure on one line with its unit. */
const keepingUnits = (text: string): string => text.replace(/(\d) (?=%|m\b|ft\b|m?W\/|dB)/g, "$1\u00a0");

function Asked({
  question,
  reply,
  onReply,
}: {
  question: Question;
  reply?: Reply;
  onReply: (reply: Reply) => void;
}) {
  const { choices, answer, explanation } = question;
  const revealed = reply !== undefined;
  const lead =
    reply === answer ? "Right." : `${reply === "shown" ? "" : "Not so. "}The answer is ${LETTERS[answer]}.`;
  return (
    <div className="quiz-answers">
      {choices.map((choice, i) => {
        const mark = revealed && (i === answer ? "right" : i === reply ? "wrong" : "other");
        return (
          <button
            key={choice}
            className="quiz-choice"
            data-mark={mark || undefined}
            aria-disabled={revealed}
            onClick={() => onReply(i)}
          >
            <b>{LETTERS[i]}</b> <span>{choice}</span>
            {mark === "right" && <Check aria-label="the right answer" />}
            {mark === "wrong" && <X aria-label="your answer, which is wrong" />}
          </button>
        );
      })}
      <output className="quiz-why">
        {revealed && (
          <>
            <b>{lead}</b> {keepingUnits(explanation)}
          </>
        )}
      </output>
    </div>
  );
}

/** The closing quiz, in type for a projector. It fills its positioned parent. */
export default function Quiz({ site, assessment, plan, units, onDone, onBack }: QuizProps) {
  const questions = useMemo(
    () => quizFor({ site, assessment, plan, units }),
    [site, assessment, plan, units],
  );
  const fresh: Run = { questions, index: 0, replies: {} };
  const [kept, setRun] = useState(fresh);
  const run = kept.questions === questions ? kept : fresh;
  const { index, replies } = run;
  const question = questions[index];
  const reply = replies[index];
  const update = (change: Partial<Run>) => setRun({ ...run, ...change });

  // After each move, so that Enter and Space go on, and do not press the last button again.
  const root = useRef<HTMLElement>(null);
  useEffect(() => {
    if (kept.questions.length > 0) root.current?.focus({ preventScroll: true });
  }, [kept]);
  const give = (given: Reply) => reply === undefined && update({ replies: { ...replies, [index]: given } });
  const back = index > 0 ? () => update({ index: index - 1 }) : onBack;
  const onward = question
    ? () => (reply === undefined ? give("shown") : update({ index: index + 1 }))
    : onDone;

  useKeys(root, ({ key, repeat }) => {
    const choice = Math.max(LETTERS.indexOf(key.toUpperCase()), ["1", "2", "3"].indexOf(key));
    const choose = question && choice >= 0 ? () => give(choice) : undefined;
    const act = ONWARD_KEYS.includes(key) ? onward : BACK_KEYS.includes(key) ? back : choose;
    // A clicker held a moment too long must not run through the answers.
    if (!repeat) act?.();
    return !!act;
  });

  const next = index + 1 < questions.length ? "Next question" : "See the score";
  return (
    <section className="quiz" ref={root} tabIndex={-1} aria-label="Quiz questions">
      <div className="quiz-layout">
        <div aria-live="polite">
          <p className="quiz-count">
            {question ? `Question ${index + 1} of ${questions.length}` : "End of the quiz"}
          </p>
          {question && <h2>{question.prompt}</h2>}
          {question?.given && <p className="quiz-given">{question.given}</p>}
        </div>
        {question ? (
          <div className="quiz-body" key={index}>
            <div className="quiz-figure">
              <QuizFigure
                figure={question.figure}
                site={site}
                assessment={assessment}
                revealed={reply !== undefined}
              />
            </div>
            <Asked question={question} reply={reply} onReply={give} />
          </div>
        ) : (
          <Score questions={questions} replies={replies} />
        )}
        <div className="quiz-foot">
          {back && <button onClick={back}>{index > 0 ? "Previous question" : "Back to the briefing"}</button>}
          <p>{question && "Press A, B or C. Page Down shows the answer, then goes on."}</p>
          {!question && <button onClick={() => update(fresh)}>Start the quiz again</button>}
          {onward && (
            <button className="primary" onClick={onward}>
              {question ? (reply === undefined ? "Show the answer" : next) : "Finish the quiz"}
            </button>
          )}
        </div>
      </div>
    </section>
  );
}

import { Check, X } from "lucide-react";
import { useEffect, useRef, useState } from "react";
import { say, type MessageId } from "../../../../language/message.ts";
import type { TrainingInput } from "../../../../training/levels.ts";
import { outcomeOf, type Question, type Reply } from "../../../../training/question.ts";
import { quizFor } from "../../../../training/quiz.ts";
import { Both } from "../../../../widgets/both.tsx";
import { Sentences } from "../line.tsx";
import { useKeys } from "../walk/use-keys.ts";
import { QuizFigure } from "./quiz-figure.tsx";
import { Result } from "./result.tsx";
import "./quiz.css";

interface QuizProps extends TrainingInput {
  /** The short quiz that ends the induction. */
  induction?: boolean;
  /** Going on from the result. */
  onDone?: () => void;
  /** Going back from the first question. */
  onBack?: () => void;
}

const LETTERS = ["A", "B", "C"];
const ONWARD_KEYS = ["PageDown", "ArrowRight", "ArrowDown", " ", "Enter"];
const BACK_KEYS = ["PageUp", "ArrowLeft", "ArrowUp"];

function Choices({
  question,
  reply,
  onReply,
}: {
  question: Question;
  reply?: Reply;
  onReply: (reply: Reply) => void;
}) {
  const { choices, answer } = question;
  const revealed = reply !== undefined;
  return (
    <div className="quiz-answers">
      {choices.map((choice, i) => {
        const mark = revealed && (i === answer ? "right" : i === reply ? "wrong" : "other");
        return (
          <button
            key={LETTERS[i]}
            className="quiz-choice"
            data-mark={mark || undefined}
            aria-disabled={revealed}
            onClick={() => onReply(i)}
          >
            <b>{LETTERS[i]}</b>{" "}
            <span>
              <Both message={choice} />
            </span>
            {mark === "right" && <Check aria-label="the right answer" />}
            {mark === "wrong" && <X aria-label="your answer, which is wrong" />}
          </button>
        );
      })}
      <output className="quiz-why">
        {revealed && (
          <Sentences
            texts={[
              ...(outcomeOf(question, reply) === "wrong" ? [say("quiz.wasWrong")] : []),
              reply === answer ? say("quiz.wasRight") : say("quiz.rightIs", { letter: LETTERS[answer]! }),
              question.explanation,
            ]}
          />
        )}
      </output>
    </div>
  );
}

const FootButton = ({ id, ...button }: { id: MessageId; className?: string; onClick: () => void }) => (
  <button {...button}>
    <Both message={say(id)} />
  </button>
);

/** One person's go through the questions. Only the first reply to each counts. */
function Attempt({
  induction = false,
  onDone,
  onBack,
  onRestart,
  ...input
}: QuizProps & { onRestart: () => void }) {
  const { site, assessment } = input;
  const [questions] = useState(() => quizFor(input, { induction }));
  const [progress, setProgress] = useState({ index: 0, replies: [] as Reply[] });
  const [name, setName] = useState("");
  const { index, replies } = progress;
  const question = questions[index];
  const reply = replies[index];

  // After each move, so that Enter and Space go on, and do not press the last button again.
  const root = useRef<HTMLElement>(null);
  useEffect(() => {
    root.current?.focus({ preventScroll: true });
    if (progress.replies[progress.index] === undefined) root.current?.scrollTo(0, 0);
  }, [progress]);
  const give = (given: Reply) => reply === undefined && setProgress({ index, replies: [...replies, given] });
  const back = index > 0 ? () => setProgress({ index: index - 1, replies }) : onBack;
  const next = () => (reply === undefined ? give("shown") : setProgress({ index: index + 1, replies }));

  useKeys(root, ({ key, code, repeat, target }) => {
    if (target instanceof HTMLInputElement) return false;
    // The key's place also counts, because a keyboard for another script has no A, B or C.
    const letter = /^[a-z]$/i.test(key) ? key.toUpperCase() : code.replace("Key", "");
    const choice = Math.max(LETTERS.indexOf(letter), ["1", "2", "3"].indexOf(key));
    const choose = question && choice >= 0 ? () => give(choice) : undefined;
    // One press of Enter too many must not lose the result, so only Page Down leaves it.
    const onward = question ? next : key === "PageDown" ? onDone : undefined;
    const act = ONWARD_KEYS.includes(key) ? onward : BACK_KEYS.includes(key) ? back : choose;
    // A clicker held a moment too long must not run through the answers.
    if (!repeat) act?.();
    return !!act;
  });

  return (
    <section className="quiz" ref={root} tabIndex={-1} aria-label="Quiz questions">
      <div className="quiz-layout">
        {question ? (
          <>
            <div aria-live="polite">
              <p className="quiz-count">
                <Both message={say("quiz.count", { number: index + 1, count: questions.length })} />
              </p>
              <h2>
                <Both message={question.prompt} />
              </h2>
              {question.given && (
                <p className="quiz-given">
                  <Both message={question.given} />
                </p>
              )}
            </div>
            <div className="quiz-body" key={index}>
              <div className="quiz-figure" data-kind={question.figure?.kind ?? "symbol"}>
                <QuizFigure
                  figure={question.figure}
                  site={site}
                  assessment={assessment}
                  revealed={reply !== undefined}
                />
              </div>
              <Choices question={question} reply={reply} onReply={give} />
            </div>
          </>
        ) : (
          <Result {...{ site, assessment, induction, questions, replies, name }} onName={setName} />
        )}
        <div className="quiz-foot">
          {index > 0 && back && <FootButton id="quiz.previous" onClick={back} />}
          {question ? (
            <FootButton
              id={
                reply === undefined
                  ? "quiz.show"
                  : index + 1 < questions.length
                    ? "quiz.next"
                    : "quiz.seeResult"
              }
              className="primary"
              onClick={next}
            />
          ) : (
            <>
              <FootButton id="result.nextPerson" onClick={onRestart} />
              {onDone && <FootButton id="quiz.finish" onClick={onDone} />}
            </>
          )}
        </div>
      </div>
    </section>
  );
}

/** The closing quiz, in type for a projector. It fills its positioned parent, and keeps nothing of an earlier person. */
export default function Quiz(props: QuizProps) {
  const [attempt, setAttempt] = useState(0);
  return <Attempt key={attempt} {...props} onRestart={() => setAttempt(attempt + 1)} />;
}

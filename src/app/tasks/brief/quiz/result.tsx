import { Check, Download, Minus, Printer, X } from "lucide-react";
import { useId, useRef, useState } from "react";
import { createPortal } from "react-dom";
import { dayOf } from "../../../../input/day.ts";
import { say, type Message } from "../../../../language/message.ts";
import { safeFileName } from "../../../../site/write-site.ts";
import { outcomeOf } from "../../../../training/question.ts";
import { Both, useSpeaker } from "../../../../widgets/both.tsx";
import { download } from "../../../shared/ui/download.ts";
import { ResultSheet, scoreOf, sheetAsFile, type SheetProps } from "./result-sheet.tsx";

const MOST_NAME_CHARACTERS = 200;
const MARKS = { right: [Check, "good"], wrong: [X, "bad"], notAnswered: [Minus, undefined] } as const;

function nameFault(name: string): Message | undefined {
  const count = Array.from(name).length;
  if (count > MOST_NAME_CHARACTERS) return say("result.nameTooLong", { count, most: MOST_NAME_CHARACTERS });
  return /[\p{L}\p{N}]/u.test(name) ? undefined : say("result.nameMissing");
}

/** The score, and the name that goes on the sheet to print or save. */
export function Result({ onName, ...result }: Omit<SheetProps, "date"> & { onName: (name: string) => void }) {
  const { questions, replies } = result;
  const speaker = useSpeaker();
  const [date] = useState(() => dayOf(new Date()));
  const [tried, setTried] = useState(false);
  const field = useRef<HTMLInputElement>(null);
  const sheet = useRef<HTMLElement>(null);
  const faultId = useId();
  const name = result.name.trim();
  const fault = nameFault(name);
  const faultShown = tried && fault;

  function hasName(): boolean {
    setTried(true);
    if (fault) field.current?.focus();
    return !fault;
  }
  function save() {
    const html = sheetAsFile(sheet.current!, `${speaker.english(say("result.title"))}, ${name}, ${date}`);
    download(`${safeFileName(name)}-rf-quiz-${date}.html`, new Blob([html], { type: "text/html" }));
  }

  return (
    <>
      <h2 aria-live="polite">
        <Both message={scoreOf(result)} />
      </h2>
      <div className="quiz-body quiz-result">
        <div className="quiz-keep">
          <label>
            <span>
              <Both message={say("result.name")} />
            </span>
            <input
              ref={field}
              value={result.name}
              dir="auto"
              autoComplete="off"
              spellCheck={false}
              aria-invalid={!!faultShown}
              aria-describedby={faultId}
              onChange={({ target }) => onName(target.value)}
            />
          </label>
          <p id={faultId} role="alert" className="bad">
            {faultShown && <Both message={faultShown} />}
          </p>
          <div>
            <button
              className="primary"
              onClick={() => hasName() && void document.fonts.ready.then(() => window.print())}
            >
              <Printer aria-hidden />
              <span>
                <Both message={say("result.print")} />
              </span>
            </button>
            <button onClick={() => hasName() && save()}>
              <Download aria-hidden />
              <span>
                <Both message={say("result.save")} />
              </span>
            </button>
          </div>
          <p className="quiz-given">
            <Both message={say("result.notKept")} />
          </p>
          <p>
            <b>
              <Both message={say("quiz.notTrained")} />
            </b>
          </p>
        </div>
        <ol>
          {questions.map((question, i) => {
            const outcome = outcomeOf(question, replies[i]);
            const [Mark, className] = MARKS[outcome];
            return (
              <li key={question.topic}>
                <Mark className={className} aria-label={speaker.english(say(`result.${outcome}`))} />
                <b>
                  <Both message={say(`quiz.${question.topic}.topic`)} />
                </b>
                <span>
                  <Both message={question.choices[question.answer]!} />
                </span>
              </li>
            );
          })}
        </ol>
      </div>
      {createPortal(
        <ResultSheet {...result} name={fault ? "" : name} date={date} ref={sheet} />,
        document.body,
      )}
    </>
  );
}

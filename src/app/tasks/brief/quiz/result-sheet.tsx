import type { ReactNode, Ref } from "react";
import type { Assessment } from "../../../../exposure/assessment.ts";
import { isDraft } from "../../../../exposure/describe.ts";
import { flat } from "../../../../geometry/frame.ts";
import { say, type Message, type MessageId } from "../../../../language/message.ts";
import type { Site } from "../../../../site/site.ts";
import { deckAt } from "../../../../training/levels.ts";
import { outcomeOf, type Question, type Reply } from "../../../../training/question.ts";
import { Both, BothSaid, useSpeaker } from "../../../../widgets/both.tsx";
import { Sentences } from "../line.tsx";
import SHEET_CSS from "./result-sheet.css?inline";

export interface SheetProps {
  site: Site;
  assessment: Assessment;
  induction: boolean;
  questions: Question[];
  replies: Reply[];
  name: string;
  date: string;
}

export const scoreOf = ({ questions, replies }: Pick<SheetProps, "questions" | "replies">): Message =>
  say("result.score", {
    right: questions.filter((question, i) => outcomeOf(question, replies[i]) === "right").length,
    count: questions.length,
  });

const Fact = ({ id, children }: { id: MessageId; children: ReactNode }) => (
  <div>
    <dt>
      <Both message={say(id)} />
    </dt>
    <dd>{children}</dd>
  </div>
);

/** In place of the picture, which the sheet has no room for. */
function pictureOf({ figure, explanation }: Question): (Message | string)[] {
  if (figure?.kind === "sign") return [say(`common.${figure.level}`)];
  if (figure?.kind !== "place") return [];
  return [deckAt(figure.plainLevel, flat(figure.at)).name, say("walk.inZone", explanation.values)];
}

/** One person's result on paper. The page shows it only in print. It carries its own styles, so it can be saved. */
export function ResultSheet({ ref, ...result }: SheetProps & { ref: Ref<HTMLElement> }) {
  const { site, assessment, induction, questions, replies, name, date } = result;
  const speaker = useSpeaker();
  const { languageName, machineNote } = speaker;
  return (
    <article id="quiz-sheet" ref={ref}>
      <style>{SHEET_CSS}</style>
      <h1>
        <Both message={say("result.title")} />
      </h1>
      <dl>
        <Fact id="result.name">
          <bdi>{name}</bdi>
        </Fact>
        <Fact id="result.ship">
          <bdi>{site.name}</bdi>
        </Fact>
        <Fact id="result.date">{date}</Fact>
        <Fact id="result.training">
          <Both message={say(induction ? "result.induction" : "result.fullBriefing")} />
        </Fact>
        <Fact id="result.language">{languageName ? `English, ${languageName}` : "English"}</Fact>
      </dl>
      <h2>
        <Both message={scoreOf(result)} />
      </h2>
      <table>
        <colgroup>
          <col />
          <col />
          <col />
        </colgroup>
        <thead>
          {/* The head is repeated on a second page, which then has the name too. */}
          <tr>
            <td colSpan={3}>
              <bdi>{name}</bdi> {date}
            </td>
          </tr>
          <tr>
            {(["result.question", "result.rightAction", "result.firstTry"] as const).map((id) => (
              <th key={id}>
                <Both message={say(id)} />
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {questions.map((question, i) => {
            const { topic, prompt, given, choices, answer } = question;
            const outcome = outcomeOf(question, replies[i]);
            const picture = pictureOf(question).map((each) => speaker.english(each));
            return (
              <tr key={topic}>
                <td>
                  {i + 1}. {picture.length > 0 && `(${picture.join(". ")}) `}
                  <Sentences texts={given ? [given, prompt] : [prompt]} />
                </td>
                <td>
                  <Both message={choices[answer]!} />
                </td>
                <td data-outcome={outcome}>
                  <Both message={say(`result.${outcome}`)} />
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
      <footer>
        <p>
          <b>
            <Sentences
              texts={[say("quiz.notTrained"), ...(isDraft(assessment) ? [say("cover.draft")] : [])]}
            />
          </b>
        </p>
        {machineNote && (
          <p>
            <BothSaid {...machineNote} />
          </p>
        )}
        <div>
          <p>
            <Both message={say("result.personSigns")} />
          </p>
          <p>
            <Both message={say("result.trainerSigns")} />
          </p>
        </div>
      </footer>
    </article>
  );
}

/** The sheet as an HTML file with no script, which loads nothing. The browser writes it, so names stay text. */
export function sheetAsFile(sheet: HTMLElement, title: string): string {
  const file = document.implementation.createHTMLDocument(title);
  file.documentElement.lang = "en-GB";
  file.head.insertAdjacentHTML(
    "afterbegin",
    `<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">` +
      `<meta http-equiv="Content-Security-Policy" content="default-src data: 'unsafe-inline'">`,
  );
  file.body.append(sheet.cloneNode(true));
  return `<!doctype html>\n${file.documentElement.outerHTML}\n`;
}

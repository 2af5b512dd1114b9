import type { Card, Picture, Step } from "../../../training/briefing/step.ts";
import type { Show } from "../../../export/briefing.ts";
import { HAZARD_LOOKS } from "../../../exposure/hazard-state.ts";
import { listingOf } from "../../../training/text.ts";
import { Both, useSpeaker } from "../../../widgets/both.tsx";
import { SignHead } from "../../../widgets/marking/sign-head.tsx";
import { LineText, Sentences } from "./line.tsx";
import { SignFace } from "./sign-face.tsx";
import { StepPicture } from "./step-picture.tsx";

/** A slide with more characters than this, in English, has slightly smaller type. So has one in two languages. */
const MANY_CHARACTERS = 270;

const edgeOf = ({ tone }: Card) => tone && { borderTopColor: HAZARD_LOOKS[tone].colour };

/** A step's words over its picture. The picture stays mounted from step to step, so that the camera can fly. */
export function Slide({ show, step, picture }: { show: Show; step: Step; picture: Picture }) {
  const { title, lines, notes = [], cards, sign } = step;
  const speaker = useSpeaker();
  const texts = [title, title, ...lines.map(listingOf).flatMap(({ text, names }) => [text, ...names])];
  const long = texts.map((text) => speaker.english(text)).join("").length > MANY_CHARACTERS;
  return (
    <div className="brief-slide" data-long={long || undefined} data-two={speaker.tag}>
      <div className="brief-words" aria-live="polite">
        <h1>
          <Both message={title} />
        </h1>
        {lines.map((line, i) => (
          <p key={i}>
            <LineText line={line} />
          </p>
        ))}
        {notes.length > 0 && (
          <p className="brief-note">
            <Sentences texts={notes} />
          </p>
        )}
      </div>
      <StepPicture subject={show} picture={picture} />
      {cards && (
        <ul className="brief-cards">
          {cards.map((card, i) => (
            <li key={i} style={edgeOf(card)}>
              {card.sign && <SignHead level={card.sign} />}
              <h2>
                <Both message={card.heading} />
              </h2>
              {card.lines.map((text, j) => (
                <p key={j}>
                  <Sentences texts={[text]} />
                </p>
              ))}
            </li>
          ))}
        </ul>
      )}
      {sign && <SignFace sign={sign} subject={show} />}
    </div>
  );
}

import type { Card, Picture, Step } from "../../../training/briefing/step.ts";
import type { Show } from "../../../export/briefing.ts";
import { HAZARD_LOOKS } from "../../../exposure/hazard-state.ts";
import { SignHead } from "../../../widgets/marking/sign-head.tsx";
import { SignFace } from "./sign-face.tsx";
import { StepPicture } from "./step-picture.tsx";

/** More characters than this are set in smaller type, to leave room for the picture. */
const WORDY = 270;

/** Keeps a figure on the same line as its unit. */
const unbroken = (line: string): string => line.replaceAll(/(?<=\d) (?=(m|ft|mW|W|dB)\b)/g, "\u00a0");

const edgeOf = ({ tone }: Card) => tone && { borderTopColor: HAZARD_LOOKS[tone].colour };

/** A step's words over its picture. The picture stays mounted from step to step, so that the camera can fly. */
export function Slide({ show, step, picture }: { show: Show; step: Step; picture: Picture }) {
  const { title, lines, cards, sign } = step;
  const wordy = 2 * title.length + lines.join("").length > WORDY || lines.length > 4;
  return (
    <div className="brief-slide">
      <div className={wordy ? "brief-words wordy" : "brief-words"} aria-live="polite">
        <h1>{title}</h1>
        {lines.map((line, i) => (
          <p key={i}>{unbroken(line)}</p>
        ))}
      </div>
      <StepPicture subject={show} picture={picture} />
      {cards && (
        <ul className="brief-cards">
          {cards.map((card, i) => (
            <li key={i} style={edgeOf(card)}>
              {card.sign && <SignHead level={card.sign} />}
              <h2>{card.heading}</h2>
              <p>{unbroken(card.text)}</p>
            </li>
          ))}
        </ul>
      )}
      {sign && <SignFace sign={sign} subject={show} />}
    </div>
  );
}

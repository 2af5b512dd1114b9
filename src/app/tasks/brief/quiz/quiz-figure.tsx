import { say } from "../../../../language/message.ts";
import { deckAt } from "../../../../training/levels.ts";
import { Both } from "../../../../widgets/both.tsx";
import { FigureSvg } from "../../../../widgets/figure-svg.tsx";
import type { Figure } from "../../../../training/question.ts";
import type { Assessment } from "../../../../exposure/assessment.ts";
import type { Vec2 } from "../../../../geometry/frame.ts";
import { RfSymbol, SignHead } from "../../../../widgets/marking/sign-head.tsx";
import { LevelPlan, withDoubts } from "../../../../widgets/plan/level-plan.tsx";
import type { Site } from "../../../../site/site.ts";
import { rollFigure } from "./roll-figure.ts";

const CLOSE_SPAN_M = 45;

const HERE = (
  <g className="quiz-here">
    <path d="M0 0C-5-10-12-15-12-24a12 12 0 0 1 24 0C12-15 5-10 0 0Z" />
    <circle r={3} />
    <text y={-20}>?</text>
  </g>
);

/** The ship from astern. The beam, which gives the answer away, is drawn only once that is shown. */
function Roll({
  rollDeg,
  elevationDeg,
  revealed,
}: Extract<Figure, { kind: "roll" }> & { revealed: boolean }) {
  return (
    <div className="quiz-roll">
      <p>
        <Both message={say("quiz.roll.satellite")} />
      </p>
      <svg viewBox="-200 -170 400 240" aria-label="A rolling ship, seen from behind">
        <FigureSvg figure={rollFigure(rollDeg, elevationDeg, revealed)} />
        <path d="M-200 8H200V70H-200Z" fill="#8fadbf" opacity={0.85} />
        <path d="M140-160H190l-8-5m8 5l-8 5" fill="none" stroke="currentColor" strokeWidth={2} />
      </svg>
    </div>
  );
}

export function QuizFigure({
  figure,
  site,
  assessment,
  revealed,
}: {
  figure?: Figure;
  site: Site;
  assessment: Assessment;
  revealed: boolean;
}) {
  if (figure?.kind === "roll") return <Roll {...figure} revealed={revealed} />;
  if (figure?.kind === "sign") {
    return (
      <div className="quiz-sign">
        <SignHead level={figure.level} />
        {revealed && (
          <p>
            <Both message={say(figure.level === "notice" ? "common.workersOnly" : "common.noEntry")} />
          </p>
        )}
      </div>
    );
  }
  if (!figure) {
    return (
      <svg className="quiz-symbol" viewBox="0 0 100 90" aria-hidden="true">
        <RfSymbol />
      </svg>
    );
  }
  const level = revealed ? withDoubts(figure.level, site, assessment) : { ...figure.plainLevel, doubts: [] };
  const at: Vec2 = [figure.at[0], figure.at[1]];
  return (
    <div className="quiz-plan">
      <LevelPlan
        site={site}
        level={level}
        label="Deck plan, with one place marked"
        size={[440, 270]}
        spanM={CLOSE_SPAN_M}
        marker={{ at, symbol: HERE, antennaId: revealed ? figure.antennaId : undefined }}
      />
      <p>{deckAt(figure.plainLevel, at).name}</p>
    </div>
  );
}

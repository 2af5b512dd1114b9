import { AREAS, areaSample, SCREEN, type AreaKind } from "../../../../drawing/areas.ts";
import type { Figure } from "../../../../drawing/figure.ts";
import { glyph } from "../../../../drawing/glyphs.ts";
import { say, someOf, type Message } from "../../../../language/message.ts";
import { levelsOf, levelsWithZones, type TrainingInput } from "../../../../training/levels.ts";
import { zoneColours } from "../../../../training/rules/place-rules.ts";
import { Both } from "../../../../widgets/both.tsx";
import { FigureSvg } from "../../../../widgets/figure-svg.tsx";
import { LineText } from "../line.tsx";
import { levelAreas, LevelPlan, withDoubts, type PlannedLevel } from "../../../../widgets/plan/level-plan.tsx";

const MOST_PLANS = 4;
const MOST_NAMES = 6;
/** The room for all the plans, in CSS pixels on paper. */
const ROOM = { width: 700, height: 200, caption: 16 };

const keyRow = (key: string, name: Message, figure: Figure) => (
  <li key={key}>
    <svg viewBox="-1 -1 24 16" aria-hidden="true">
      <FigureSvg figure={figure} />
    </svg>
    <span>
      <Both message={name} />
    </span>
  </li>
);

function Key({ levels, input: { plan, site } }: { levels: PlannedLevel[]; input: TrainingInput }) {
  const names: Partial<Record<AreaKind, Message>> = {
    occupationalDeck: say("common.workersOnly"),
    noneDeck: say("common.noEntry"),
    doubt: say("handout.doubt"),
    ...Object.fromEntries(zoneColours(plan.zones, site).map(({ tier, text }) => [tier, text])),
  };
  const used = new Set(levels.flatMap(levelAreas).map(({ kind }) => kind));
  return (
    <ul className="level-key">
      {(Object.keys(AREAS) as AreaKind[]).map(
        (kind) => used.has(kind) && names[kind] && keyRow(kind, names[kind], areaSample(kind, 22, 14, SCREEN)),
      )}
      {keyRow("antenna", say("handout.antenna"), [glyph("antenna", [11, 7], 0.45)])}
    </ul>
  );
}

/** The levels with the most serious zones, and a line on those that there is no room for. */
export function HandoutPlans(input: TrainingInput) {
  const all = levelsOf(input).map((level) => withDoubts(level, input.site, input.assessment));
  const zoned = levelsWithZones(all);
  const shown =
    zoned.length > 0 ? all.filter((level) => zoned.slice(0, MOST_PLANS).includes(level)) : all.slice(0, 2);
  const leftOut = zoned.slice(MOST_PLANS);
  const columns = shown.length > 3 ? 2 : 1;
  const rows = Math.ceil(shown.length / columns);
  return (
    <>
      <div className="handout-plans" style={{ gridTemplateColumns: `repeat(${columns}, minmax(0, 1fr))` }}>
        {shown.map((level) => (
          <figure key={level.z}>
            <figcaption>
              <b className="handout-line">{level.name}</b>
            </figcaption>
            <LevelPlan
              site={input.site}
              level={level}
              label={`Plan of ${level.name}`}
              size={[ROOM.width / columns, ROOM.height / rows - ROOM.caption]}
            />
          </figure>
        ))}
      </div>
      {shown.length > 0 && <Key levels={shown} input={input} />}
      {leftOut.length > 0 && (
        <p>
          <LineText
            line={{ text: say("handout.notShown"), names: someOf(leftOut.map(({ name }) => name), MOST_NAMES) }}
          />
        </p>
      )}
    </>
  );
}

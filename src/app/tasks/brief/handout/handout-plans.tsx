import { levelsOf, levelsWithZones, type TrainingInput } from "../../../../training/levels.ts";
import { counted, listed } from "../../../../exposure/describe.ts";
import { LevelKey } from "../../../../widgets/plan/level-key.tsx";
import { LevelPlan, withDoubts } from "../../../../widgets/plan/level-plan.tsx";

const MOST_PLANS = 4;
/** The room for all the plans, in CSS pixels on paper. */
const ROOM = { width: 700, height: 200, caption: 16 };

function describeNoZones({ assessment }: TrainingInput): string {
  if (assessment.verdict === "nothing-assessed")
    return "Nothing was checked. This sheet cannot say where you may stand.";
  return "No checked deck is predicted over a limit. Masts, roofs and places near antennas can still be over.";
}

/** The levels with the gravest zones, and a line on those that there is no room for. */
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
      {zoned.length === 0 && <p>{describeNoZones(input)}</p>}
      <div className="handout-plans" style={{ gridTemplateColumns: `repeat(${columns}, minmax(0, 1fr))` }}>
        {shown.map((level) => (
          <figure key={level.z}>
            <figcaption>
              <b className="handout-line">{level.name}</b>
              <span>{level.zones.length > 0 ? counted(level.zones.length, "zone") : "no zones"}</span>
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
      {shown.length > 0 && <LevelKey levels={shown} rules />}
      {leftOut.length > 0 && (
        <p className="handout-line">
          <b>
            Not shown: {counted(leftOut.flatMap(({ zones }) => zones).length, "more zone")} on{" "}
            {counted(leftOut.length, "deck")}. Ask for the full plans
          </b>{" "}
          of {listed(leftOut.map(({ name }) => name))}.
        </p>
      )}
    </>
  );
}

import { describeAssumptions } from "../../../../exposure/describe.ts";
import { say, type MessageId } from "../../../../language/message.ts";
import { antennaLabels } from "../../../../marking/antenna-label.ts";
import { isDish } from "../../../../site/antenna.ts";
import { markingOf, SIGN_LEVELS } from "../../../../site/marking.ts";
import type { TrainingInput } from "../../../../training/levels.ts";
import { generalRules, ownRules } from "../../../../training/rules/handout-rules.ts";
import { doubtAboutZones, resultOf } from "../../../../training/rules/ship-rules.ts";
import { SIGN_MEANINGS } from "../../../../training/text.ts";
import { Both, useSpeaker } from "../../../../widgets/both.tsx";
import { SignHead } from "../../../../widgets/marking/sign-head.tsx";
import { LineText, MachineNote, Sentences } from "../line.tsx";
import { HandoutPlans } from "./handout-plans.tsx";
import "./handout.css";

const ATTENDANCE_ROWS = 6;

const words = (id: MessageId) => <Both message={say(id)} />;

function Rules(input: TrainingInput) {
  const { site } = input;
  // As on the labels, which add up the bands of a radome.
  const labels = antennaLabels({ ...site, antennas: site.antennas.filter(isDish) });
  const reachM = Math.max(0, ...labels.map(({ regions }) => regions.general.reachM));
  return (
    <ol>
      {ownRules(input).map((line, i) => (
        <li key={`own ${i}`}>
          <LineText line={line} />
        </li>
      ))}
      {generalRules(input, reachM).map((texts, i) => (
        <li key={i}>
          <Sentences texts={texts} />
        </li>
      ))}
    </ol>
  );
}

const Attendance = () => (
  <>
    <div className="handout-session">
      <h2>{words("handout.attendance")}</h2>
      <span>{words("handout.date")}</span> <span className="handout-blank" />
      <span>{words("handout.trainer")}</span> <span className="handout-blank" />
    </div>
    <table>
      <thead>
        <tr>
          {(["handout.name", "handout.role", "handout.signature"] as const).map((id) => (
            <th key={id} scope="col">
              {words(id)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {Array.from({ length: ATTENDANCE_ROWS }, (_, row) => (
          <tr key={row}>
            <td>{row + 1}</td>
            <td>&nbsp;</td>
            <td>&nbsp;</td>
          </tr>
        ))}
      </tbody>
    </table>
  </>
);

/**
 * One sheet that fits both A4 and Letter: one side in English, and two with a second language. The plans give up
 * room when the words need more. Nothing is cut off at the foot of a page.
 */
export function Handout(input: TrainingInput) {
  const { site, assessment } = input;
  const doubt = doubtAboutZones(assessment);
  return (
    <main className="handout" data-two={useSpeaker().tag}>
      <style>{"@page { size: portrait; margin: 12mm }"}</style>
      <header>
        <h1>{words("cover.title")}</h1>
        <p className="handout-line">{site.vessel.name?.trim() || site.name}</p>
      </header>
      <MachineNote />
      <p className="handout-emergency">{words("common.emergencyFirst")}</p>
      <h2>
        <Both message={assessment.verdict === "nothing-assessed" ? say("handout.nothing") : resultOf(input)} />
      </h2>
      {doubt && (
        <p>
          <b>
            <Both message={doubt} />
          </b>
        </p>
      )}
      <p>
        <Sentences texts={[say("verdict.predicted"), say("verdict.checkedOnly")]} />
      </p>
      <HandoutPlans {...input} />
      <h2>{words("knowSigns.title")}</h2>
      <div className="handout-signs">
        {SIGN_LEVELS.map((level) => (
          <div key={level}>
            <SignHead level={level} />
            <b>
              <Both message={SIGN_MEANINGS[level]} />
            </b>
          </div>
        ))}
      </div>
      <h2>{words("rule.title")}</h2>
      <Rules {...input} />
      <p className="handout-contact">
        <b className="handout-label">{words("brief.contact")}</b>{" "}
        {markingOf(site).contact?.trim() || <span className="handout-blank" />}
      </p>
      <Attendance />
      <footer>{describeAssumptions(assessment, site)}.</footer>
    </main>
  );
}

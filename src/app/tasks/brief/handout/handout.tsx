import { DRAFT_NOTE, signName } from "../../../../marking/describe.ts";
import { isDoubted, type TrainingInput } from "../../../../training/levels.ts";
import { describeAssumptions, describeVerdict, isDraft } from "../../../../exposure/describe.ts";
import { antennaLabels } from "../../../../marking/antenna-label.ts";
import { contactOf } from "../../../../marking/sign-wording.ts";
import { SignHead } from "../../../../widgets/marking/sign-head.tsx";
import { handoutRules } from "../../../../training/handout-rules.ts";
import { shipRules } from "../../../../training/ship-rules.ts";
import { SIGN_RULES } from "../../../../training/wording.ts";
import { isDish } from "../../../../site/antenna.ts";
import { SIGN_LEVELS } from "../../../../site/marking.ts";
import { HandoutPlans } from "./handout-plans.tsx";
import { TableHead } from "../../../shared/ui/table.tsx";
import "./handout.css";

const ATTENDANCE_ROWS = 6;
const LIST_CHARACTERS = 420;

/** As many as the sheet has room for, and always the first. */
const fitting = (all: string[]) =>
  all.filter((_, i) => i === 0 || all.slice(0, i + 1).join("; ").length <= LIST_CHARACTERS);

function Rules(input: TrainingInput) {
  const { site, plan } = input;
  // As on the labels, which add up the bands of a radome.
  const labels = antennaLabels({ ...site, antennas: site.antennas.filter(isDish) });
  const reachM = Math.max(0, ...labels.map(({ regions }) => regions.general.reachM));
  const keepOff = fitting(plan.keepOff);
  const rest = plan.keepOff.length - keepOff.length;
  return (
    <ol>
      {handoutRules(input, reachM).map((rule) => (
        <li key={rule}>{rule}</li>
      ))}
      {keepOff.length > 0 && (
        <li>
          These places are over the public limit. Keep away while the antennas transmit: {keepOff.join("; ")}.
          {rest > 0 && ` The report lists ${rest} more.`}
        </li>
      )}
    </ol>
  );
}

/** The verdict and as many of its rules as the sheet has room for. */
function Verdict(input: TrainingInput) {
  const all = shipRules(input).map(({ text }) => text);
  const shown = fitting(all);
  return (
    <p>
      <b>{describeVerdict(input.assessment, 0)}.</b>
      {all.length > 0 && ` The result needs these rules. ${shown.join(" ")}`}
      {shown.length < all.length && " The report lists more rules."}
    </p>
  );
}

/** One sheet of a fixed size that fits both A4 and Letter. The plans give up room when the words need more. */
export function Handout(input: TrainingInput) {
  const { site, assessment } = input;
  return (
    <main className="handout">
      <style>{"@page { size: portrait; margin: 12mm }"}</style>
      <header>
        <h1>Radio-frequency (RF) safety on board</h1>
        <p className="handout-line">{site.vessel.name?.trim() || site.name}</p>
      </header>
      <h2>Restricted zones</h2>
      {isDraft(assessment) && (
        <p>
          <b>Draft. {DRAFT_NOTE}</b>
        </p>
      )}
      {isDoubted(assessment) && (
        <p>
          <b>A survey measured more than was predicted. These plans may show too little.</b>
        </p>
      )}
      <HandoutPlans {...input} />
      <h2>Signs: the border has the colour of the zone</h2>
      <div className="handout-signs">
        {SIGN_LEVELS.map((level) => (
          <div key={level}>
            <SignHead level={level} />
            <p>
              {signName(level)} <b>{SIGN_RULES[level]}</b>
            </p>
          </div>
        ))}
      </div>
      <h2>Rules</h2>
      <Rules {...input} />
      <Verdict {...input} />
      <p className="handout-contact">
        <b>Contact:</b> {contactOf(site) ?? <span className="handout-blank" />}
      </p>
      <div className="handout-session">
        <h2>Attendance</h2>
        Date <span className="handout-blank" /> Trainer <span className="handout-blank" />
      </div>
      <table>
        <TableHead columns={["Name", "Role", "Signature"]} />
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
      <footer>
        Predicted, not measured. {describeAssumptions(assessment, site)}.
        {site.motion.rollDeg === 0 && site.antennas.some(isDish) && (
          <b> At sea, the danger can reach outside the zones.</b>
        )}
      </footer>
    </main>
  );
}

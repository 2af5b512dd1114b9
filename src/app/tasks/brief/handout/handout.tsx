import { describeKeepOff, DRAFT_NOTE, SIGN_LOOKS, ZONE_RULES } from "../../../../marking/describe.ts";
import { isDoubted, type TrainingInput } from "../../../../training/levels.ts";
import {
  CONDITIONS_HEADING,
  describeAssumptions,
  describeVerdict,
  isDraft,
  listed,
} from "../../../../exposure/describe.ts";
import { antennaLabels } from "../../../../export/signs/antenna-label.ts";
import { IMPLANT_CAUTION } from "../../../../drawing/sign-face.ts";
import { contactOf } from "../../../../export/signs/wording.ts";
import { formatSafeDistance } from "../../../../rf/units.ts";
import { SignHead } from "../../../../widgets/marking/sign-head.tsx";
import { keepAwayRule } from "../../../../training/keep-away.ts";
import { isPredicted } from "../../../../site/roles.ts";
import { isDish } from "../../../../site/antenna.ts";
import { SIGN_LEVELS, type SignLevel } from "../../../../site/marking.ts";
import { HandoutPlans } from "./handout-plans.tsx";
import { TableHead } from "../../../shared/ui/table.tsx";
import "./handout.css";

const ATTENDANCE_ROWS = 8;
const LIST_CHARACTERS = 420;

/** As many as the sheet has room for, and always the first. */
const fitting = (all: string[]) =>
  all.filter((_, i) => i === 0 || all.slice(0, i + 1).join("; ").length <= LIST_CHARACTERS);

const SIGN_RULES: Record<SignLevel, string> = {
  notice: `${ZONE_RULES.general}.`,
  caution: `${ZONE_RULES.occupational}.`,
  warning: "No entry until locked out.",
};

function Rules({ site, assessment, plan, units }: TrainingInput) {
  const dishes = site.antennas.filter(isDish);
  // As on the labels, which add up the bands of a radome.
  const labels = antennaLabels({
    ...site,
    antennas: dishes.length > 0 ? dishes : site.antennas.filter(isPredicted),
  });
  const reachM = Math.max(0, ...labels.map(({ regions }) => regions.general.reachM));
  const reach = formatSafeDistance(reachM, units);
  const closedNames = assessment.decks.filter(({ access }) => access !== "general").map(({ name }) => name);
  const keepAway = keepAwayRule(site, units);
  const keepOff = describeKeepOff(plan, fitting(plan.keepOff).length);
  return (
    <ol>
      <li>
        You cannot see or hear RF energy. Obey the signs and barriers, and keep out of the zones
        {plan.zones.some(({ status }) => status === "needed") ? ", even those not yet marked on deck" : ""}.
      </li>
      {reachM > 0 && (
        <li>
          {dishes.length > 0
            ? `A dish's beam is over the public limit for up to ${reach}. It moves without warning, and dips as the ship rolls.`
            : `Exposure is over the public limit up to ${reach} from an antenna.`}
        </li>
      )}
      <li>
        Before working aloft or at an antenna{dishes.length > 0 && ", or opening a radome"}: switch off, lock
        out and tag the transmitter.
      </li>
      {keepAway && <li>{keepAway}</li>}
      <li>{IMPLANT_CAUTION}</li>
      <li>If you feel warmth or think you were exposed, move away and report it at once.</li>
      {closedNames.length > 0 && (
        <li>Not for passengers or untrained crew, zone or no zone: {listed(closedNames, 4)}.</li>
      )}
      {keepOff && <li>{keepOff}</li>}
    </ol>
  );
}

/** The verdict and as many of its conditions as the sheet has room for; the rest are counted. */
function Verdict({ assessment }: TrainingInput) {
  const all = assessment.conditions.map(({ message }) => message);
  const shown = fitting(all);
  const rest = all.length - shown.length;
  return (
    <p>
      <b>{describeVerdict(assessment, 0)}.</b>
      {all.length > 0 && ` ${CONDITIONS_HEADING}: ${shown.join("; ")}.`}
      {rest > 0 && ` The report lists ${rest} more.`}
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
      <h2>Signs at the zones</h2>
      <div className="handout-signs">
        {SIGN_LEVELS.map((level) => (
          <div key={level}>
            <SignHead level={level} />
            <p>
              {SIGN_LOOKS[level].meaning}. <b>{SIGN_RULES[level]}</b>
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
          <b> No roll was allowed for: at sea the hazard can reach beyond the zones.</b>
        )}
      </footer>
    </main>
  );
}

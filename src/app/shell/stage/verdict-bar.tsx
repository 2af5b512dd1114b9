import { CircleCheck, CircleDashed, CircleHelp, TriangleAlert } from "lucide-react";
import type { Assessment } from "../../../exposure/assessment.ts";
import {
  counted,
  describeAssumptions,
  describeDeck,
  describeDoubt,
  describeReserve,
  describeVerdict,
  VERDICT_NAMES,
  verdictNow,
} from "../../../exposure/describe.ts";
import { groupFindings } from "../../../exposure/group-findings.ts";
import { AS_FITTED } from "../../../review/as-fitted.ts";
import { plannedChanges } from "../../../site/planned.ts";
import type { Site } from "../../../site/site.ts";
import { useCheckProgress, useResult } from "../../shared/state/results.ts";
import { setView, useUnits, useView } from "../../shared/state/view-store.ts";
import { usePhone } from "../../shared/ui/use-phone.ts";
import { lookAtDeck, lookAtDoubt } from "../../shared/stage/look-at.ts";
import { inBanner } from "../../shared/stage/slots.ts";

/** About as much as one line holds on a laptop, and two on a phone. */
const HEADLINE_CHARACTERS = { laptop: 90, phone: 62 };
const ICONS = {
  compliant: CircleCheck,
  "not-compliant": TriangleAlert,
  "in-doubt": CircleHelp,
  "nothing-assessed": CircleDashed,
};
const BADGES = { current: "", rough: "Rough check", stale: "Out of date: checking…", failed: "" };

const showCheck = () => setView({ task: "check" });

/** Names as many conditions as fit, so that the count of the rest is not cut off. */
function headlineOf(assessment: Assessment, characters: number): string {
  const { asFitted, verdict } = assessment;
  if (asFitted) return `As fitted: ${VERDICT_NAMES[asFitted.verdict]}. As planned: ${VERDICT_NAMES[verdict]}`;
  return (
    [2, 1].map((most) => describeVerdict(assessment, most)).find(({ length }) => length <= characters) ??
    describeVerdict(assessment, 0)
  );
}

/** The worst that is wrong, or else what the ship has to spare. */
function Summary({ assessment, site }: { assessment: Assessment; site: Site }) {
  const units = useUnits();
  const { decks, findings, placesInDoubt, reserve } = assessment;
  const link = (text: string, onClick: () => void) => (
    <button className="link" title={text} onClick={onClick}>
      <span>{text}</span>
    </button>
  );
  if (assessment.asFitted && !findings.some(({ code }) => code === "reading-higher")) {
    const work = `${counted(plannedChanges(site).length, "change is", "changes are")} not yet done.`;
    const now = findings.find(({ code }) => code === AS_FITTED)?.message ?? work;
    return link(`The picture shows the ship as planned. ${now}`, () => setView({ task: "record" }));
  }
  const [deck] = decks
    .filter((each) => !each.compliant)
    .sort((a, b) => b.areaOverLimitM2 - a.areaOverLimitM2);
  if (deck) return link(describeDeck(deck, site, units), () => lookAtDeck(deck));
  const [place] = placesInDoubt;
  if (place) return link(`${describeDoubt(place, site)}. Can anyone be here?`, () => lookAtDoubt(place));
  const firstProblem = groupFindings(findings, site).find(
    ({ severity, code }) => severity === "violation" || code === "reading-higher",
  );
  if (firstProblem) return link(firstProblem.message, showCheck);
  return (
    reserve && (
      <p className="gist">
        <span>{describeReserve(reserve)}.</span>
      </p>
    )
  );
}

function Progress() {
  const share = useCheckProgress();
  return share !== undefined && <progress aria-label="Full check" value={share} />;
}

/** Unless the verdict is for the site as it now stands, it is grey and says so. */
function ShipVerdict() {
  const { status, assessment, assessed, failure } = useResult();
  const phone = usePhone();
  // Beside the list of vessels it would be read as the verdict of the fleet.
  const named = useView(({ task }) => task === "fleet");
  if (!assessment || !assessed) {
    return (
      <section className="verdict" aria-label="Verdict" data-status={status}>
        <CircleDashed />
        <h2>{failure ? `No verdict: ${failure}` : "Checking the decks…"}</h2>
        {!failure && <Progress />}
      </section>
    );
  }
  const { findings, conditions } = assessment;
  const verdict = verdictNow(assessment);
  const Icon = ICONS[verdict];
  const found = groupFindings(findings, assessed).length;
  const warned = verdict === "compliant" && found > 0;
  const rest = [
    ...(found > 0 ? [counted(found, "finding")] : []),
    ...(verdict === "compliant" && conditions.length > 0 ? [counted(conditions.length, "condition")] : []),
  ];
  const assumptions = describeAssumptions(assessment, assessed);
  return (
    <section
      className={`verdict ${verdict}`}
      aria-label="Verdict"
      data-status={status}
      aria-live="polite"
      aria-busy={status !== "current"}
    >
      <Icon />
      <div className="grow verdict-lines">
        <h2 title={describeVerdict(assessment)}>
          {named && "The open ship. "}
          {headlineOf(assessment, HEADLINE_CHARACTERS[phone ? "phone" : "laptop"])}
        </h2>
        <Summary assessment={assessment} site={assessed} />
        <span className="hint" title={assumptions}>
          {assumptions}.
        </span>
      </div>
      <button className={warned ? "rest warned" : "rest"} onClick={showCheck}>
        {rest.length > 0 ? rest.map((text) => <span key={text}>{text}</span>) : "Every deck"}
      </button>
      {BADGES[status] && <span className="badge">{BADGES[status]}</span>}
      {status !== "current" && <Progress />}
    </section>
  );
}

/** Always in view. A ship that complies can still be unsafe aloft, so under Aloft it is about the job. */
export function VerdictBar() {
  return useView(({ task }) => task === "aloft") ? (
    <section className="verdict" aria-label="The job" aria-live="polite">
      <inBanner.Out />
    </section>
  ) : (
    <ShipVerdict />
  );
}

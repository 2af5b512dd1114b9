import type { Assessment, Finding } from "../../exposure/assessment.ts";
import { isDraft } from "../../exposure/describe.ts";
import { clearancesOf, isUncleared } from "../../exposure/keep-clear.ts";
import { say, type Message } from "../../language/message.ts";
import { isDoubted, type TrainingInput } from "../levels.ts";
import { conditionRules } from "./condition-rules.ts";
import { placeRule, radioRules, readingRule, reflectionRules, zoneRule } from "./place-rules.ts";
import { joinRules, type Rule } from "./rule.ts";

/** One for each place where a meter read over its limit. */
export const measuredOver = ({ findings }: Assessment): Finding[] => [
  ...new Map(
    findings
      .filter(
        ({ readingId, severity, code }) =>
          readingId !== undefined && severity === "violation" && code !== "not-muted",
      )
      .map((finding) => [String(finding.at), finding]),
  ).values(),
];

/** For the places that a reflection or an MF/HF antenna reaches, which no zone and no condition shows. */
export const unmarkedRules = ({ site, assessment }: TrainingInput): Rule[] => [
  ...assessment.reflections.flatMap((reflection) => reflectionRules(reflection, site)),
  ...clearancesOf(site)
    .filter(isUncleared)
    .flatMap((clearance) => radioRules(clearance, site)),
];

/** Every rule on where people may be. A zone on a restricted deck comes under the deck's rule. */
export function whereRules(input: TrainingInput): Rule[] {
  const { site, assessment, plan } = input;
  return joinRules([
    ...plan.zones.filter(({ status }) => status !== "covered").map((zone) => zoneRule(zone, site)),
    ...conditionRules(input).where,
    ...assessment.placesInDoubt.map((place) => placeRule(place, site, place.worstAt)),
    ...measuredOver(assessment).map((finding) => readingRule(finding, site)),
    ...unmarkedRules(input),
  ]);
}

/** The violations that the crew are told of by a zone or by a rule for the place. */
const SHOWN_BY_PLACE = new Set(["over-limit", "reading-over", "keep-away"]);

/** Why the zones may be too small, if they may. Every other violation counts, so that a new kind is never left out. */
export function doubtAboutZones(assessment: Assessment): Message | undefined {
  if (isDoubted(assessment)) return say("verdict.meterHigher");
  if (isDraft(assessment)) return say("cover.draft");
  const open = assessment.findings.some(
    ({ severity, code }) => severity === "violation" && !SHOWN_BY_PLACE.has(code),
  );
  return open ? say("verdict.tooSmall") : undefined;
}

/** The verdict in the crew's words. */
export function resultOf({ assessment, plan }: TrainingInput): Message {
  if (assessment.decks.some(({ compliant }) => !compliant)) return say("verdict.over");
  if (!assessment.compliant) return say("verdict.doubt");
  return say(plan.zones.length > 0 ? "verdict.zones" : "verdict.clear");
}

import { describeReserve } from "../exposure/describe.ts";
import type { Proposal } from "../fixes/advise.ts";
import type { Rank } from "../fixes/cost.ts";
import { describeSuggestion, SUGGESTIONS_HEADING, SUGGESTIONS_NOTE } from "../fixes/describe-suggestion.ts";
import type { Suggestion } from "../fixes/suggest.ts";
import {
  describeCloses,
  describeOption,
  describeOutcome,
  stepName,
  stepNotes,
  stepReasons,
} from "../fixes/describe-plan.ts";
import {
  ADVICE_WORDS,
  ALLOWANCE,
  describeChange,
  describeStress,
  drawbackName,
  FIX_NAMES,
} from "../fixes/describe.ts";
import type { Option, Plan, Remedy, Step } from "../fixes/plan.ts";
import type { Site } from "../site/site.ts";
import { table } from "./output.ts";

/** Text that can be pasted into a shell as one word. */
const shellWord = (text: string): string =>
  /^[\w=.-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;

const indented = (lines: string[]): string[] => lines.map((line) => `  ${line}`);

const titleOf = (remedy: Remedy, rank: Rank): string =>
  FIX_NAMES[remedy] + (drawbackName(rank) ? ` (${drawbackName(rank)!.toUpperCase()})` : "");

const reasonAgainst = ({ notRecommended }: Rank): string[] => (notRecommended ? [notRecommended] : []);

export function suggestionLines(suggestions: Suggestion[], site: Site): string[] {
  const lines = suggestions.flatMap((suggestion, i) => {
    const { sort, text, effect, accept } = describeSuggestion(suggestion, site);
    return [
      `${i + 1}. ${sort}: ${text}`,
      `  ${effect}${accept ? ` (${accept}: --accept ${suggestion.id})` : ""}`,
    ];
  });
  return lines.length > 0 ? [`${SUGGESTIONS_HEADING}. ${SUGGESTIONS_NOTE}`, ...indented(lines), ""] : [];
}

const described = (changes: Option["changes"], site: Site) =>
  changes.flatMap((change) => describeChange(change, site));

export const allowanceLine = (site: Site): string => `${ALLOWANCE}. ${describeStress(site)}`;

function changeLines(changes: Option["changes"], site: Site): string[] {
  return described(changes, site).flatMap(({ antenna, action, cost, zones }) => {
    const typed = zones ? [...table(zones.columns, zones.rows), ...zones.misfits] : [];
    return [`${antenna}: ${action}`, ...indented([cost, ...typed])];
  });
}

/** How to read the zone tables, said once for all of them. */
const zoneNotes = (changes: Option["changes"], site: Site): string[] =>
  changes.length === 0
    ? []
    : [
        ADVICE_WORDS.zoneOrder,
        ...new Set(described(changes, site).flatMap(({ zones }) => zones?.cautions ?? [])),
      ];

export function proposalLines(proposal: Proposal, site: Site, withNotes = true): string[] {
  const { fix } = proposal;
  if (!proposal.found) return [`${FIX_NAMES[fix]}: none found. ${proposal.reason}`];
  const { changes, assessment } = proposal;
  return [
    titleOf(fix, proposal),
    ...indented([
      ...reasonAgainst(proposal),
      ...changeLines(changes, site),
      ...(fix === "zones" && withNotes ? zoneNotes(changes, site) : []),
      ...(assessment.reserve ? [`${describeReserve(assessment.reserve)}.`] : []),
    ]),
  ];
}

function stepLines(step: Step, number: number, site: Site): string[] {
  const { antennaId, chosen, options } = step;
  return [
    `${number}. ${stepName(step, site)}: ${chosen ? titleOf(chosen.remedy, chosen) : "not fixed"}`,
    ...indented([
      ...stepReasons(step, site),
      ...(chosen
        ? [...reasonAgainst(chosen), ...changeLines(chosen.changes, site), ...describeCloses(chosen)]
        : []),
      ...stepNotes(step),
      ...options
        .filter((option) => option !== chosen)
        .map(
          (option) =>
            `Or: ${describeOption(option)} (--choose ${shellWord(`${antennaId}=${option.remedy}`)})`,
        ),
    ]),
  ];
}

export const planLines = (plan: Plan, site: Site): string[] => [
  "Recommended plan",
  ...indented([
    allowanceLine(site),
    ...describeOutcome(plan, site),
    ...plan.steps.flatMap((step, i) => stepLines(step, i + 1, site)),
    ...zoneNotes(
      plan.steps.flatMap(({ chosen }) => (chosen?.remedy === "zones" ? chosen.changes : [])),
      site,
    ),
  ]),
];

import type { Proposal } from "../fixes/advise.ts";
import { describeSuggestion } from "../fixes/describe-suggestion.ts";
import { cures, type Plan } from "../fixes/plan.ts";
import type { Suggestion } from "../fixes/suggest.ts";
import type { Site } from "../site/site.ts";

/** The score serves only for ranking, and may change with any release. */
const unscored = <T extends { score: number }>({ score: _score, ...rest }: T) => rest;

export function proposalJson(proposal: Proposal) {
  if (!proposal.found) return proposal;
  const { fix, found, changes, ruinsLink, notRecommended, assessment } = proposal;
  return {
    fix,
    found,
    changes: changes.map(unscored),
    ruinsLink,
    notRecommended,
    reserve: assessment.reserve,
  };
}

export function suggestionJson(suggestion: Suggestion, site: Site) {
  const { text, effect, accept } = describeSuggestion(suggestion, site);
  return { kind: suggestion.kind, message: `${text} ${effect}`, accept: accept ? suggestion.id : null };
}

export const planJson = (plan: Plan) => ({
  cures: cures(plan),
  reserve: plan.assessment.reserve,
  steps: plan.steps.map(({ chosen, options, ...step }) => ({
    ...step,
    chosen: chosen?.remedy ?? null,
    options: options.map((option) => ({ ...unscored(option), changes: option.changes.map(unscored) })),
  })),
  remaining: plan.remaining,
});

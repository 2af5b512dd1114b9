import type { Proposal } from "../fixes/advise.ts";
import { cures, type Plan } from "../fixes/plan.ts";

/** The score serves only for ranking, and may change with any release. */
const unscored = <T extends { score: number }>({ score: _score, ...rest }: T) => rest;

export function proposalJson(proposal: Proposal) {
  if (!proposal.found) return proposal;
  const { fix, found, changes, ruinsLink, assessment } = proposal;
  return { fix, found, changes: changes.map(unscored), ruinsLink, reserve: assessment.reserve };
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

import type { Change } from "../record/describe-changes.ts";
import type { Verdicts } from "../record/sisters.ts";

export function changeJson(change: Change) {
  const { path: _, ...rest } = change;
  return rest;
}

export const verdictsJson = (before: Verdicts, after: Verdicts) => ({
  verdictBefore: before.verdict,
  verdictAfter: after.verdict,
  asFittedBefore: before.asFitted,
  asFitted: after.asFitted,
});

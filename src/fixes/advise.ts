import { assess } from "../exposure/assess.ts";
import type { Assessment } from "../exposure/assessment.ts";
import { judgedSpaces } from "../exposure/judged-spaces.ts";
import { withAllowance, type Site } from "../site/site.ts";
import {
  adviceInputs,
  applyChanges,
  changesBetween,
  checkChanged,
  FIXES,
  needsNoFix,
  passesStressed,
  SEARCHES,
  type Fix,
} from "./changes.ts";
import { costOf, drawbackOf, rankOf, type Change, type Cost, type Rank } from "./cost.ts";
import { ADVICE_WORDS } from "./describe.ts";
import { problemOf, type Problem } from "./problem.ts";

/** One kind of change that cures the ship and has passed stressed, or the reason why there is none. */
export type Proposal = { fix: Fix } & (
  | ({ found: true; changes: (Change & Cost)[]; assessment: Assessment } & Rank)
  | { found: false; reason: string }
);

function propose(fix: Fix, site: Site, problem: Problem): Proposal {
  const found = SEARCHES[fix](problem);
  if ("reason" in found) return { fix, found: false, ...found };
  const plain = changesBetween(site.antennas, found.antennas);
  const changed = applyChanges(site, plain);
  const assessment = checkChanged(changed);
  if (!needsNoFix(assessment) || !passesStressed(site, changed))
    return { fix, found: false, reason: "The best change found did not pass the full deck check." };
  const changes = plain.map((change) => ({ ...change, ...costOf(change, site, changed) }));
  return { fix, found: true, changes, assessment, ...rankOf(changes) };
}

/** Whether any change to an antenna could help: a place is over its limit, directly or by a reflection. */
export const needsFixing = ({ verdict, placesInDoubt, reflections }: Assessment): boolean =>
  verdict === "not-compliant" || (verdict === "in-doubt" && placesInDoubt.length + reflections.length > 0);

export interface Advice {
  /** The full envelope check of the site's `adviceInputs`. */
  assessment: Assessment;
  /** In the order of `FIXES`, but with any that is not recommended or ruins a link last. None for a ship that is predicted to comply. */
  proposals: Proposal[];
}

/** Looks for each of the single fixes. Any one that is found cures the ship by itself. */
export function advise(site: Site, fixes = FIXES, onProgress?: (share: number) => void): Advice {
  const assessment = assess(adviceInputs(site));
  if (assessment.verdict === "nothing-assessed") {
    const reason = ADVICE_WORDS.nothingAssessed;
    return { assessment, proposals: fixes.map((fix) => ({ fix, found: false, reason })) };
  }
  if (!needsFixing(assessment)) return { assessment, proposals: [] };
  const problem = problemOf(withAllowance(site), judgedSpaces(site), site.antennas);
  const proposals = fixes.map((fix, done) => {
    onProgress?.((done + 1) / (fixes.length + 1));
    return propose(fix, site, problem);
  });
  const drawback = (proposal: Proposal) => (proposal.found ? drawbackOf(proposal) : 0);
  return { assessment, proposals: proposals.sort((a, b) => drawback(a) - drawback(b)) };
}

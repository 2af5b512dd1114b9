import { InputError } from "../../../input/input-error.ts";
import type { Change } from "../../../record/describe-changes.ts";
import { changesSinceIssue } from "../../../record/issue.ts";
import type { Site } from "../../../site/site.ts";

export type PapersState = "not-issued" | "current" | "out-of-date" | "unknown";

const known = new WeakMap<Site, PapersState>();

const stateFor = (changes?: Change[]): PapersState =>
  !changes ? "not-issued" : changes.length > 0 ? "out-of-date" : "current";

/** Whether the papers of the last revision are still true. It is `unknown` if that revision is damaged. */
export function papersStateOf(site: Site): PapersState {
  try {
    if (!known.has(site)) known.set(site, stateFor(changesSinceIssue(site)));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    known.set(site, "unknown");
  }
  return known.get(site)!;
}

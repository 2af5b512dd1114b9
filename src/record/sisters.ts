import type { Assessment } from "../exposure/assessment.ts";
import { counted, VERDICT_NAMES } from "../exposure/describe.ts";
import { InputError } from "../input/input-error.ts";
import { review } from "../review/review.ts";
import { METRIC, type Units } from "../rf/units.ts";
import { differences, withChanges } from "../site/difference.ts";
import { readingsFault } from "../site/edits.ts";
import { joinRestrictedDecks } from "../site/join-restricted.ts";
import { planChanges } from "../site/plan-edits.ts";
import { asFitted } from "../site/planned.ts";
import { stateOf } from "../site/revisions.ts";
import type { Site } from "../site/site.ts";
import { changesBetween, type Change } from "./describe-changes.ts";
import { itemPathOf, type LeadChange } from "./sisters-change.ts";
import { outcomeFor, type Conflict, type ItemOutcome } from "./sisters-item.ts";

/* Applying the change that was made on one ship, the lead ship, to a sister ship. */

export interface Applied {
  /** It is the site that was given if nothing changes. */
  site: Site;
  /** What changes on her. */
  changes: Change[];
  conflicts: Conflict[];
  /** What was decided for her, and what to check. */
  notes: string[];
}

function byItem(changes: Change[]): Change[][] {
  const groups = new Map<string, Change[]>();
  for (const change of changes) {
    const key = JSON.stringify(itemPathOf(change.path));
    groups.set(key, [...(groups.get(key) ?? []), change]);
  }
  return [...groups.values()];
}

/** Makes all the edits that leave a valid site. A refusal is traced to its item by halving, and becomes a conflict. */
function withEdits(site: Site, items: ItemOutcome[]): Site {
  if (items.length === 0) return site;
  try {
    const edits = items.flatMap((item) => item.edits);
    const changed = planChanges(site, withChanges(site, edits) as Site);
    const fault = readingsFault(site, changed.antennas);
    if (fault) throw new InputError(fault);
    asFitted(changed);
    return changed;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const half = Math.ceil(items.length / 2);
    if (items.length > 1) return withEdits(withEdits(site, items.slice(0, half)), items.slice(half));
    const { id, name, conflicts } = items[0]!;
    conflicts.push({ id, message: `${name}: not changed, because the result is refused. ${error.message}` });
    return site;
  }
}

/** Something that is added or moved by its coordinates may stand elsewhere on a ship that is built differently. */
function layoutNotes({ pair }: LeadChange, site: Site, changes: Change[]): string[] {
  const isPlaced = ({ field, after }: Change) => after !== undefined && (!field || field === "position");
  const shapeOf = ({ vessel: { hull, decks, structures } }: Site) => ({ hull, decks, structures });
  if (!changes.some(isPlaced)) return [];
  const count = differences(shapeOf(pair.after), shapeOf(site)).length;
  return count > 0
    ? [
        `Her decks and structures have ${counted(count, "difference")} from the lead ship's. Check the place of what is added or moved.`,
      ]
    : [];
}

/** The change arrives as planned. A value of her own is never overwritten. It runs no check, so it is quick. */
export function applyToSister(lead: LeadChange, given: Site, units: Units = METRIC): Applied {
  const before = joinRestrictedDecks(given);
  const sister = { state: stateOf(before), fitted: asFitted(before) };
  const items = byItem(lead.changes).map((changes) => outcomeFor(changes, lead, sister, units));
  const site = withEdits(
    before,
    items.filter(({ edits }) => edits.length > 0),
  );
  const changes = changesBetween({ before: sister.state, after: stateOf(site) }, units);
  return {
    site: changes.length > 0 ? site : given,
    changes,
    conflicts: items.flatMap(({ conflicts }) => conflicts),
    notes: [...items.flatMap(({ notes }) => notes), ...layoutNotes(lead, site, changes)],
  };
}

export type Verdicts = Pick<Assessment, "verdict" | "asFitted">;

export function verdictsOf(site: Site): Verdicts {
  const assessment = review(site);
  return { verdict: assessment.verdict, asFitted: assessment.asFitted };
}

export type Checked = Applied & { before: Verdicts; after: Verdicts };

/** `applyToSister`, with her full check before and after. */
export function applyAndCheck(lead: LeadChange, given: Site, units: Units = METRIC): Checked {
  const applied = applyToSister(lead, given, units);
  const before = verdictsOf(given);
  return { ...applied, before, after: applied.site === given ? before : verdictsOf(applied.site) };
}

/** "Compliant", or "Compliant as planned, not compliant as fitted". */
export const nameVerdicts = ({ verdict, asFitted: fitted }: Verdicts): string =>
  VERDICT_NAMES[verdict] +
  (fitted ? ` as planned, ${VERDICT_NAMES[fitted.verdict].toLowerCase()} as fitted` : "");

/** "2 changes, 1 conflict". */
export function describeApplied({ changes, conflicts }: Omit<Applied, "site">): string {
  if (changes.length + conflicts.length === 0) return "Nothing to change";
  const made = changes.length > 0 ? counted(changes.length, "change") : "Not changed";
  return conflicts.length > 0 ? `${made}, ${counted(conflicts.length, "conflict")}` : made;
}

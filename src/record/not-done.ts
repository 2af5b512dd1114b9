import { isSameValue, keyOf, valueAt } from "../site/difference.ts";
import { markDone, planChanges } from "../site/plan-edits.ts";
import { plannedChanges } from "../site/planned.ts";
import type { Site } from "../site/site.ts";

/** The site with its edits since a revision marked as planned. The revision's own work keeps the ticks it has had since. */
export function planEditsSince(issued: Site, site: Site): Site {
  const open = new Set(plannedChanges(site).map(keyOf));
  const ticked = plannedChanges(issued).filter(
    (each) => !open.has(keyOf(each)) && isSameValue(valueAt(site, each.path), each.after),
  );
  return planChanges(ticked.length > 0 ? markDone(issued, ticked) : issued, site);
}

import type { Assessment } from "../exposure/assessment.ts";
import { InputError } from "../input/input-error.ts";
import { planMarking } from "../marking/marking-plan.ts";
import { changesSinceIssue } from "../record/issue.ts";
import { postingsOf } from "../record/postings.ts";
import { openWork, workList } from "../record/work-list.ts";
import { identityOf } from "../site/particulars.ts";
import { plannedChanges } from "../site/planned.ts";
import { lastRevision } from "../site/revisions.ts";
import type { Site } from "../site/site.ts";

/** How a vessel's papers and work stand. */
export interface FleetRecord {
  /** It is unknown where the last revision, or the whole file, cannot be read. */
  papers: "not-issued" | "current" | "out-of-date" | "replaced" | "unknown";
  /** Her IMO number, or else her call sign. */
  identity: string | null;
  revisionsIssued: number;
  /** The last that was issued. */
  revision: string | null;
  /** Planned changes. Once a vessel has a revision or a tick, also signs to post or take down and zones to prove. */
  openWork: number | null;
}

function papersOf(site: Site): FleetRecord["papers"] {
  try {
    const changes = changesSinceIssue(site);
    return !changes ? "not-issued" : changes.length > 0 ? "out-of-date" : "current";
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return "unknown";
  }
}

/** `assessment` is the site's full check. Signs are worked out only for a vessel that keeps a record. */
export function fleetRecordOf(site: Site, assessment: Assessment): FleetRecord {
  const revision = lastRevision(site)?.id ?? null;
  const work =
    revision !== null || site.done?.length
      ? openWork(workList(site, postingsOf(site, assessment, planMarking(site, assessment))))
      : plannedChanges(site);
  const revisionsIssued = site.revisions?.length ?? 0;
  return {
    papers: papersOf(site),
    identity: identityOf(site),
    revision,
    revisionsIssued,
    openWork: work.length,
  };
}

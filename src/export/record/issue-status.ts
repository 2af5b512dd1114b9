import { counted } from "../../exposure/describe.ts";
import { InputError } from "../../input/input-error.ts";
import { changesSinceIssue } from "../../record/issue.ts";
import { describeParticulars } from "../../site/particulars.ts";
import { lastRevision } from "../../site/revisions.ts";
import type { Site } from "../../site/site.ts";
import { longDay, shortened } from "../report/words.ts";

/** Whether what is printed from a site is its last issued revision. */
export interface IssueStatus {
  issued: boolean;
  /** For the foot of a page. It never names an issued revision that the site does not match. */
  mark: string;
  sentence: string;
}

export const NOT_ISSUED = "Not issued";

function statusOf(site: Site): IssueStatus {
  const last = lastRevision(site);
  const typed = site.revision?.trim();
  const isNewName = typed && !site.revisions?.some(({ id }) => id === typed);
  const notIssued = (reason: string): IssueStatus => ({
    issued: false,
    mark: isNewName ? `Revision ${typed}, not issued` : NOT_ISSUED,
    sentence: `This copy is not issued. ${reason}`,
  });
  if (!last) return notIssued("The site file records no issued revision.");
  try {
    const { length } = changesSinceIssue(site)!;
    if (length > 0) return notIssued(`It has ${counted(length, "change")} since the last issued revision.`);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return notIssued(error.message);
  }
  const sentence = `Issued on ${longDay(last.date)} by ${shortened(last.author, 70)}.`;
  return { issued: true, mark: `Revision ${last.id}`, sentence };
}

const known = new WeakMap<Site, IssueStatus>();

export function issueStatus(site: Site): IssueStatus {
  if (!known.has(site)) known.set(site, statusOf(site));
  return known.get(site)!;
}

/** The IMO number, call sign and flag, and then the revision or "Not issued". */
export const printedParticulars = (site: Site): string[] => [
  ...describeParticulars({ ...site, revision: undefined }),
  issueStatus(site).mark,
];

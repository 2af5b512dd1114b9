import { sha256Of } from "../input/checksum.ts";
import { planMarking } from "../marking/marking-plan.ts";
import { issueRevision, type Issue } from "../record/issue.ts";
import { review } from "../review/review.ts";
import type { Assessment } from "../exposure/assessment.ts";
import { describeVerdict } from "../exposure/describe.ts";
import { groupFindings, type FindingGroup } from "../exposure/group-findings.ts";
import { InputError } from "../input/input-error.ts";
import { joinRestrictedDecks } from "../site/join-restricted.ts";
import type { Site } from "../site/site.ts";
import { loadWording } from "../site/wording.ts";
import { writeSite } from "../site/write-site.ts";
import { writeCommissioning } from "./commissioning/write-commissioning.ts";
import { otherLanguageMark } from "./other-language.ts";
import type { PackInput } from "./pack-input.ts";
import type { PdfFonts } from "./pdf/document.ts";
import { issueStatus } from "./record/issue-status.ts";
import { writeWorkOrder } from "./record/work-order.ts";
import { bothLayouts, hasPlannedWork } from "./report/layouts.ts";
import { writeReport } from "./report/write-report.ts";
import { signsCsv } from "./signs-csv.ts";
import { writeSigns } from "./signs/write-signs.ts";
import { zonesDxf } from "./zones-dxf.ts";

export interface PackFile {
  name: "report.pdf" | "signs.pdf" | "zones.dxf" | "signs.csv" | "commissioning.pdf" | "work-order.pdf";
  bytes: Uint8Array;
}

export interface Pack {
  files: PackFile[];
  /** The site with its new revision, if one was issued. Otherwise it is the site that was given. */
  site: Site;
  assessment: Assessment;
  findings: FindingGroup[];
  /** What is left unsigned, and what could not be printed. */
  warnings: string[];
}

export interface PackOptions extends Pick<PackInput, "units" | "version" | "date"> {
  fonts: PdfFonts;
  /** The language beside English on the signs, if it is not the site's. */
  lang?: string;
  /** Issues a revision first. A site that is unchanged since its last one is issued again only under a given `name`. */
  issue?: Omit<Issue, "date">;
  onProgress?: (share: number) => void;
}

const utf8 = (text: string) => new TextEncoder().encode(text);

/** Saved options are on no paper, so they are left out. */
export const fingerprintOf = (site: Site): string => sha256Of(writeSite({ ...site, options: undefined }));

/**
 * The officer's four files, the installer's sheet where a dish needs one, and the work order while a change is
 * planned, always from the full check at any pointing. A site with no antenna or no deck is refused:
 * an empty drawing and an empty schedule would read as an all-clear. So is an unknown language or a faulty correction.
 */
export async function makePack(
  given: Site,
  { fonts, onProgress, issue, lang, ...options }: PackOptions,
): Promise<Pack> {
  const wording = await loadWording(given, lang);
  const joined = joinRestrictedDecks(given);
  const assessment = review(joined, { onProgress: (share) => onProgress?.(0.4 * share) });
  if (assessment.verdict === "nothing-assessed") {
    const reasons = assessment.findings.filter(({ code }) => code === "nothing-assessed");
    throw new InputError(
      `${describeVerdict(assessment)}. ${reasons.map(({ message }) => message).join(" ")} No files were made.`,
    );
  }
  const plan = planMarking(joined, assessment);
  const issued =
    issue && (issue.name?.trim() || !issueStatus(joined).issued)
      ? issueRevision(joined, assessment, { ...issue, date: options.date })
      : undefined;
  const site = issued ?? joined;
  const fingerprint = fingerprintOf(issued ?? given);
  const input: PackInput = { site, assessment, plan, fingerprint, wording, ...options };
  onProgress?.(0.5);
  const report = await writeReport(input, fonts);
  onProgress?.(0.8);
  const marked = bothLayouts(input);
  const signs = await writeSigns(marked, fonts);
  const sheet = await writeCommissioning(input, fonts);
  const order = hasPlannedWork(input) ? await writeWorkOrder(input, fonts) : undefined;
  return {
    site: issued ?? given,
    files: [
      { name: "report.pdf", bytes: report.bytes },
      { name: "signs.pdf", bytes: signs.bytes },
      { name: "zones.dxf", bytes: utf8(zonesDxf(marked)) },
      { name: "signs.csv", bytes: utf8(signsCsv(marked)) },
      ...(sheet ? [{ name: "commissioning.pdf" as const, bytes: sheet.bytes }] : []),
      ...(order ? [{ name: "work-order.pdf" as const, bytes: order.bytes }] : []),
    ],
    assessment,
    findings: groupFindings(assessment.findings, site),
    warnings: [
      ...new Set([
        ...otherLanguageMark(site, wording).map(
          (mark) =>
            `The signs are marked "${mark}". Revisions and the work list cover only the site file's language. To change that, set crewLanguage.`,
        ),
        ...signs.warnings,
        ...report.warnings,
        ...(sheet?.warnings ?? []),
        ...(order?.warnings ?? []),
        ...plan.findings.map(({ message }) => message),
      ]),
    ],
  };
}

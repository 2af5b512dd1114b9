import { sha256Of } from "../input/checksum.ts";
import { planMarking } from "../marking/marking-plan.ts";
import { coverBoth } from "../review/both-layouts.ts";
import { review } from "../review/review.ts";
import type { Assessment } from "../exposure/assessment.ts";
import { describeVerdict } from "../exposure/describe.ts";
import { groupFindings, type FindingGroup } from "../exposure/group-findings.ts";
import { InputError } from "../input/input-error.ts";
import { joinRestrictedDecks } from "../site/join-restricted.ts";
import type { Site } from "../site/site.ts";
import { writeSite } from "../site/write-site.ts";
import { writeCommissioning } from "./commissioning/write-commissioning.ts";
import type { PackInput } from "./pack-input.ts";
import type { PdfFonts } from "./pdf/document.ts";
import { writeReport } from "./report/write-report.ts";
import { signsCsv } from "./signs-csv.ts";
import { writeSigns } from "./signs/write-signs.ts";
import { zonesDxf } from "./zones-dxf.ts";

export interface PackFile {
  name: "report.pdf" | "signs.pdf" | "zones.dxf" | "signs.csv" | "commissioning.pdf";
  bytes: Uint8Array;
}

export interface Pack {
  files: PackFile[];
  assessment: Assessment;
  findings: FindingGroup[];
  /** What is left unsigned, and what could not be printed. */
  warnings: string[];
}

export interface PackOptions extends Pick<PackInput, "units" | "version" | "date"> {
  fonts: PdfFonts;
  onProgress?: (share: number) => void;
}

const utf8 = (text: string) => new TextEncoder().encode(text);

export const fingerprintOf = (site: Site): string => sha256Of(writeSite(site));

/**
 * The officer's four files, and the installer's sheet where a dish needs one, always from the full check at any pointing. A site with no antenna or no deck is refused:
 * an empty drawing and an empty schedule would read as an all-clear.
 */
export async function makePack(given: Site, { fonts, onProgress, ...options }: PackOptions): Promise<Pack> {
  const fingerprint = fingerprintOf(given);
  const site = joinRestrictedDecks(given);
  const assessment = review(site, { onProgress: (share) => onProgress?.(0.4 * share) });
  if (assessment.verdict === "nothing-assessed") {
    const reasons = assessment.findings.filter(({ code }) => code === "nothing-assessed");
    throw new InputError(
      `${describeVerdict(assessment)}. ${reasons.map(({ message }) => message).join(" ")} No files were made.`,
    );
  }
  const plan = planMarking(site, assessment);
  const input: PackInput = { site, assessment, plan, fingerprint, ...options };
  onProgress?.(0.5);
  const report = await writeReport(input, fonts);
  onProgress?.(0.8);
  const marked = { ...input, ...coverBoth(site, assessment) };
  const signs = await writeSigns(marked, fonts);
  const sheet = await writeCommissioning(input, fonts);
  return {
    files: [
      { name: "report.pdf", bytes: report.bytes },
      { name: "signs.pdf", bytes: signs.bytes },
      { name: "zones.dxf", bytes: utf8(zonesDxf(marked)) },
      { name: "signs.csv", bytes: utf8(signsCsv(marked)) },
      ...(sheet ? [{ name: "commissioning.pdf" as const, bytes: sheet.bytes }] : []),
    ],
    assessment,
    findings: groupFindings(assessment.findings, site),
    warnings: [
      ...new Set([
        ...signs.warnings,
        ...report.warnings,
        ...(sheet?.warnings ?? []),
        ...plan.findings.map(({ message }) => message),
      ]),
    ],
  };
}

import { readFileSync } from "node:fs";
import { acceptRestrictions } from "../../src/marking/accept-restriction.ts";
import { planMarking } from "../../src/marking/marking-plan.ts";
import { review } from "../../src/review/review.ts";
import { writeReport } from "../../src/export/report/write-report.ts";
import { METRIC } from "../../src/rf/units.ts";
import { parseSite } from "../../src/site/read-site.ts";
import { FONTS, readPdf } from "../support/pdf.js";

export const FINGERPRINT = "0123456789abcdef".repeat(4);

export const sample = (name, more) =>
  parseSite({
    ...JSON.parse(readFileSync(new URL(`../../models/${name}.site.json`, import.meta.url), "utf8")),
    ...more,
  });

export function inputOf(site, units = METRIC) {
  const assessment = review(site);
  const plan = planMarking(site, assessment);
  return {
    site,
    assessment,
    plan,
    units,
    version: "9.8.7",
    fingerprint: FINGERPRINT,
    date: new Date(2026, 2, 14, 12),
  };
}

export function withRestrictionsAccepted(site) {
  const { zones } = inputOf(site).plan;
  return acceptRestrictions(site, zones, zones);
}

/** The report of a site, read back. */
export async function reportOf(site, units) {
  const input = inputOf(site, units);
  const { bytes, warnings } = await writeReport(input, FONTS);
  return { input, warnings, ...(await readPdf(bytes)) };
}

export const pageWith = ({ pages }, words) => pages.find(({ text }) => text.includes(words));

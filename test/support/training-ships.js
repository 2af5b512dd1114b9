import { existsSync, readdirSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { acceptRestrictions } from "../../src/marking/accept-restriction.ts";
import { planMarking } from "../../src/marking/marking-plan.ts";
import { coverBoth, coveringSite } from "../../src/review/both-layouts.ts";
import { review } from "../../src/review/review.ts";
import { METRIC } from "../../src/rf/units.ts";
import { parseSite } from "../../src/site/read-site.ts";

const MODELS = new URL("../../models/", import.meta.url);
const CASE_FOLDER = pathToFileURL(`${process.env.RADHAZ_CASES ?? "../shared/cases"}/`);

const sitesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith(".site.json"))
    .map((file) => [file, () => parseSite(JSON.parse(readFileSync(new URL(file, folder))))]);

/** Each is a name and a function that gives the site. */
export const SAMPLES = sitesIn(MODELS);
export const hasSharedCases = existsSync(CASE_FOLDER);
export const SHARED_CASES = hasSharedCases ? sitesIn(CASE_FOLDER) : [];

/** What the page gives the quiz and the walk. */
export function trainingInputOf(site) {
  const assessment = review(site);
  const covering = coverBoth(site, assessment).assessment;
  return {
    site: coveringSite(site),
    assessment: covering,
    plan: planMarking(site, assessment),
    units: METRIC,
  };
}

export function withZonesAccepted(site) {
  const { zones } = trainingInputOf(site).plan;
  return acceptRestrictions(site, zones, zones);
}

/** Numbers from 0 to 1, the same for one seed. */
export function seededRandom(seed) {
  let state = seed;
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

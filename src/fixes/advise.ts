import { assess } from "../exposure/assess.ts";
import type { Assessment } from "../exposure/assessment.ts";
import type { Antenna } from "../site/antenna.ts";
import { exposureInputs, type Site } from "../site/site.ts";
import { highestPower } from "./highest-power.ts";
import { leastHeight } from "./least-height.ts";
import { leastMuting } from "./least-muting.ts";

const SEARCHES = { zones: leastMuting, height: leastHeight, power: highestPower };

export type Fix = keyof typeof SEARCHES;
export const FIXES = Object.keys(SEARCHES) as Fix[];

export interface Change {
  before: Antenna;
  after: Antenna;
}

/** A fix that the full envelope check has passed, or the reason why there is none. */
export type Proposal = { fix: Fix } & (
  { found: true; changes: Change[]; assessment: Assessment } | { found: false; reason: string }
);

export const applyChanges = (site: Site, changes: Change[]): Site => ({
  ...site,
  antennas: site.antennas.map(
    (antenna) => changes.find(({ before }) => before.id === antenna.id)?.after ?? antenna,
  ),
});

/**
 * What a fix is judged on. Survey readings are left out, since they tell of the ship before the change, and guessed
 * figures are taken as they stand. Both still hold the site's own verdict in doubt.
 */
export const adviceInputs = (site: Site): Site => ({
  ...exposureInputs(site),
  readings: undefined,
  antennas: site.antennas.map((antenna) => ({ ...antenna, guessed: undefined })),
});

/** `assessment` is the full envelope check of the site's `adviceInputs`. A site that complies gets a proposal with no changes. */
export function propose(fix: Fix, site: Site, assessment: Assessment): Proposal {
  if (assessment.compliant) return { fix, found: true, changes: [], assessment };
  if (assessment.verdict === "nothing-assessed")
    return { fix, found: false, reason: "Nothing was assessed: the ship needs decks and antennas." };
  const found = SEARCHES[fix](site, assessment);
  if ("reason" in found) return { fix, found: false, ...found };
  const verified = assess(adviceInputs({ ...site, ...found }));
  if (!verified.compliant)
    return { fix, found: false, reason: "The best change found did not pass the full deck check." };
  const changes = found.antennas
    .map((after, i) => ({ before: site.antennas[i]!, after }))
    .filter(({ before, after }) => JSON.stringify(before) !== JSON.stringify(after));
  return { fix, found: true, changes, assessment: verified };
}

export interface Advice {
  /** The full envelope check of the site's `adviceInputs`. */
  assessment: Assessment;
  /** None for a ship that is predicted to comply. */
  proposals: Proposal[];
}

/** Looks for each of the fixes. Any one that is found cures the ship by itself. */
export function advise(site: Site, fixes = FIXES, onProgress?: (share: number) => void): Advice {
  const assessment = assess(adviceInputs(site));
  const proposals = (assessment.compliant ? [] : fixes).map((fix, done) => {
    onProgress?.((done + 1) / (fixes.length + 1));
    return propose(fix, site, assessment);
  });
  return { assessment, proposals };
}

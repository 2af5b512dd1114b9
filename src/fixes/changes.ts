import { assess } from "../exposure/assess.ts";
import type { Assessment } from "../exposure/assessment.ts";
import { emitterTest, judgedSpaces } from "../exposure/judged-spaces.ts";

import type { Antenna } from "../site/antenna.ts";
import { exposureInputs, withAllowance, type Site } from "../site/site.ts";
import { confirmHeights, heightQuery } from "../site/unlikely-height.ts";
import type { Change } from "./cost.ts";
import { highestPower } from "./highest-power.ts";
import { leastHeight } from "./least-height.ts";
import { leastMuting } from "./least-muting.ts";
import { stressedEmitters } from "./problem.ts";

/** The ways to change an antenna. */
export const SEARCHES = { zones: leastMuting, height: leastHeight, power: highestPower };

export type Fix = keyof typeof SEARCHES;
export const FIXES = Object.keys(SEARCHES) as Fix[];

export const changesBetween = (before: Antenna[], after: Antenna[]): Change[] =>
  after
    .map((changed, i) => ({ before: before[i]!, after: changed }))
    .filter((change) => JSON.stringify(change.before) !== JSON.stringify(change.after));

/** What was guessed or queried about an antenna stays so. A height that a fix works out is no slip, and is not queried. */
export function applyChanges(site: Site, changes: Change[]): Site {
  const antennas = site.antennas.map((antenna) => {
    const after = changes.find(({ before }) => before.id === antenna.id)?.after;
    return after ? { ...after, ...(antenna.guessed && { guessed: antenna.guessed }) } : antenna;
  });
  const changed = { ...site, antennas };
  const raised = antennas.filter((antenna, i) => {
    const before = site.antennas[i]!;
    return antenna !== before && heightQuery(changed, antenna) && !heightQuery(site, before);
  });
  return confirmHeights(changed, raised);
}

/**
 * What a fix is judged on. Survey readings are left out, since they tell of the ship before the change, and guessed
 * figures are taken as they stand. Both still hold the site's own verdict in doubt.
 */
export const adviceInputs = (site: Site): Site => ({
  ...exposureInputs(site),
  voyage: site.voyage,
  readings: undefined,
  planned: undefined,
  antennas: site.antennas.map((antenna) => (antenna.guessed ? { ...antenna, guessed: undefined } : antenna)),
});

export const checkChanged = (changed: Site): Assessment => assess(adviceInputs(changed));

/** Doubts that no zone, height or power settles. They are told beside a fix, and do not count against it. */
const LASTING = new Set([
  "keep-away",
  "keep-clear-unknown",
  "pulse-unknown",
  "guessed-vessel",
  "unlikely-height",
]);

/** Whether the check of a site's `adviceInputs` leaves nothing for a fix to do. */
export const needsNoFix = ({ findings }: Assessment): boolean =>
  findings.every(({ severity, code }) => severity !== "violation" || LASTING.has(code));

/** Whether every place complies with `changed` in place of the site, under all the stresses at once. */
export const passesStressed = (site: Site, changed: Site): boolean =>
  emitterTest(judgedSpaces(changed))(
    stressedEmitters({ ...withAllowance(site), vessel: changed.vessel }, changed.antennas),
  );

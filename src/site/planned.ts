import { InputError } from "../input/input-error.ts";
import { keepUnchanged } from "../input/keep-unchanged.ts";
import { isRecord, validate } from "../input/validate.ts";
import { hasOwner, isSameValue, valueAt, withChanges, type Difference } from "./difference.ts";
import { RECORD, type PlannedChange } from "./record.ts";
import { Site } from "./site.ts";

/* A site shows the ship as planned. Its `planned` list holds what is on board in the meantime. */

type Planning = Pick<Site, "planned">;

/** What is planned and not yet done, each with what is on board and what will be. */
export const plannedChanges = (site: Planning): Difference[] =>
  (site.planned ?? [])
    .map(({ path, before }) => ({ path, before, after: valueAt(site, path) }))
    .filter(({ path, before, after }) => hasOwner(site, path) && !isSameValue(before, after));

export const withPlanned = <T extends Planning>(site: T, changes: Difference[]): T => ({
  ...site,
  planned: changes.length > 0 ? changes.map(({ path, before }) => ({ path, before })) : undefined,
});

/** After an edit: a change is no longer planned if its antenna or deck has gone, or its value is back as fitted. */
export const withPlansInStep = <T extends Planning>(site: T): T =>
  site.planned ? withPlanned(site, plannedChanges(site)) : site;

const fittedSites = new WeakMap<Site, Site>();

/** The ship as it is on board now. It is the site itself where nothing is planned. Throws `InputError`. */
export function asFitted(site: Site): Site {
  const known = site.planned ? fittedSites.get(site) : site;
  if (known) return known;
  const undone = plannedChanges(site).map(({ path, before }) => ({ path, after: before }));
  const { revisions, options, planned: _, ...rest } = withChanges(site, undone) as Site;
  let fitted = site;
  try {
    if (undone.length > 0) fitted = keepUnchanged(site, { ...validate(Site, rest), revisions, options });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const remedy = "Tick the planned change as done, cancel it, or correct it.";
    throw new InputError(`Without its planned changes the ship is not possible: ${error.message} ${remedy}`, [
      "planned",
    ]);
  }
  fittedSites.set(site, fitted);
  return fitted;
}

/** The ship as planned and, where that differs, as fitted. */
export const layoutsOf = (site: Site): Site[] => [...new Set([site, asFitted(site)])];

/** The antennas as planned, and then those that are on board until they are removed. */
export const antennasOfBoth = (site: Site): Site["antennas"] => [
  ...site.antennas,
  ...asFitted(site).antennas.filter(({ id }) => !site.antennas.some((each) => each.id === id)),
];

function isValidChange(site: Site, { path, before }: PlannedChange): boolean {
  const misnamed = isRecord(before) && "id" in before && before.id !== path.at(-1);
  return !Object.hasOwn(RECORD, path[0]!) && hasOwner(site, path) && !misnamed;
}

/** A planned change that names nothing would otherwise count as done. */
export function checkPlanned(site: Site): Site {
  const lost = site.planned?.findIndex((change) => !isValidChange(site, change)) ?? -1;
  if (lost >= 0) {
    const path = JSON.stringify(site.planned![lost]!.path);
    const message = `${path} names nothing in this site. Correct it, or remove this planned change.`;
    throw new InputError(message, ["planned", lost, "path"], `planned[${lost}].path`);
  }
  asFitted(site);
  return site;
}

import { InputError } from "../input/input-error.ts";
import { isSame } from "../input/keep-unchanged.ts";
import { differences, withChanges, type Difference } from "./difference.ts";
import { asFitted, plannedChanges, withPlanned, withPlansInStep } from "./planned.ts";
import { parseSite } from "./read-site.ts";
import type { Site } from "./site.ts";

const CHECKED = ["antennas", "vessel", "motion", "standard", "marginDb", "personHeightM"];
/** Fields that only name or describe a thing. No work on board changes them. */
const DESCRIPTIONS = ["name", "source", "switchedAt", "pointing", "datum", "confirmedHeights"];

/** Whether a change can alter the verdict, so that it is not true of the ship until someone has done it. */
export function isWork({ path }: Pick<Difference, "path">): boolean {
  const [part, list] = path;
  const isItem = ["antennas", "decks", "structures", "entrances"].includes(path.at(-2)!);
  if (!isItem && DESCRIPTIONS.includes(path.at(-1)!)) return false;
  return CHECKED.includes(part!) || list === "entrances" || (part === "model" && list === "answers");
}

/** `after`, with all the work that leads to it from `before` marked as planned. What `before` had planned stays so. */
export function planChanges(before: Site, after: Site): Site {
  const changed = parseSite({ ...after, planned: undefined });
  return withPlanned(changed, differences(asFitted(before), changed).filter(isWork));
}

type Chosen = Pick<Difference, "path">[];

/** Some figures of one antenna or deck are possible only together. Then all its changes go with the chosen ones. */
function settle(site: Site, chosen: Chosen, edit: (settled: Difference[]) => Site): Site {
  const open = plannedChanges(site);
  function attempt(part: (path: string[]) => string[]): Site {
    const settled = open.filter(({ path }) => chosen.some((each) => isSame(part(each.path), part(path))));
    const left = open.filter((each) => !settled.includes(each));
    return parseSite(withPlansInStep(withPlanned(edit(settled), left)));
  }
  try {
    return attempt((path) => path);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return attempt((path) => path.slice(0, -1));
  }
}

/** The chosen changes are now on board. */
export const markDone = (site: Site, chosen: Chosen): Site => settle(site, chosen, () => site);

/** The chosen changes will not be made: their values go back to what is on board. */
export const cancelPlanned = (site: Site, chosen: Chosen): Site =>
  settle(
    site,
    chosen,
    (settled) =>
      withChanges(
        site,
        settled.map(({ path, before }) => ({ path, after: before })),
      ) as Site,
  );

import type { Assessment } from "../exposure/assessment.ts";
import { antennaNames, listed } from "../exposure/describe.ts";
import type { Antenna } from "../site/antenna.ts";
import type { Site } from "../site/site.ts";
import { complianceTest } from "./compliance.ts";
import { culpritIds, leastChange, type Found } from "./search.ts";

const STEP_M = 0.1;
const MOST_RAISE_M = 40;

const raised = (antenna: Antenna, steps: number): Antenna => {
  const [x, y, z] = antenna.position;
  return { ...antenna, position: [x, y, +(z + steps * STEP_M).toFixed(6)] };
};

/** Every step is tried: a dish that clears its own deck can, higher up, reach the deck above. */
function firstPassing(passes: (step: number) => boolean, most = MOST_RAISE_M / STEP_M): number | undefined {
  for (let step = 0; step <= most; step++) if (passes(step)) return step;
  return undefined;
}

/** The least raise, in steps of 0.1 m, of the antennas to blame. */
export function leastHeight(site: Site, assessment: Assessment): Found {
  const complies = complianceTest(site);
  const culprits = culpritIds(assessment, site);
  const antennas = leastChange(site.antennas, culprits, raised, firstPassing, complies);
  return antennas
    ? { antennas }
    : {
        reason: `A deck is still over its limit with ${listed(antennaNames(culprits, site))} raised by ${MOST_RAISE_M} m.`,
      };
}

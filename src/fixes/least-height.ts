import { antennaNames, listed } from "../exposure/describe.ts";
import { placedAt } from "../exposure/emitter.ts";
import type { Antenna } from "../site/antenna.ts";
import { installationsOf } from "../site/radome.ts";
import { leastChange } from "./least-change.ts";
import { areaByCause, overFirst, stressedEmitters, type Found, type Problem } from "./problem.ts";

const STEP_M = 0.1;
/** In steps. Nobody orders a pedestal for less. */
const LEAST_RAISE = 5;
const HIGHEST_TRIED_M = 40;

const raised = (antenna: Antenna, steps: number): Antenna => {
  const [x, y, z] = antenna.position;
  return { ...antenna, position: [x, y, +(z + steps * STEP_M).toFixed(6)] };
};

/** It goes up stride by stride, never by halves: a dish that clears its own deck can, higher up, reach the deck above. */
function firstPassing(
  passes: (step: number) => boolean,
  most = HIGHEST_TRIED_M / STEP_M,
): number | undefined {
  if (passes(0)) return 0;
  for (let stride = LEAST_RAISE; stride < most + LEAST_RAISE; stride += LEAST_RAISE) {
    const top = Math.min(stride, most);
    if (!passes(top)) continue;
    for (let step = Math.max(LEAST_RAISE, stride - LEAST_RAISE + 1); step < top; step++)
      if (passes(step)) return step;
    return top;
  }
  return undefined;
}

/** The least raise of the antennas that cause a failure: half a metre or more, to 0.1 m. The bands of one radome go up together. */
export function leastHeight(problem: Problem): Found {
  const { site, others } = problem;
  // A pattern is slow to build, and is the same at any height.
  const standing = stressedEmitters(site, problem.antennas);
  const moved = (antennas: Antenna[]) =>
    standing.map((emitter) => {
      const antenna = antennas.find(({ id }) => id === emitter.antenna.id)!;
      return antenna.position[2] === emitter.z
        ? emitter
        : placedAt({ ...emitter, antenna }, antenna.position, site);
    });
  const antennas = leastChange(
    problem,
    installationsOf(problem.antennas),
    raised,
    firstPassing,
    overFirst(problem),
    (tried) => [...moved(tried), ...others],
  );
  const names = listed(antennaNames([...areaByCause(problem.violations).keys()], problem.site));
  return antennas
    ? { antennas }
    : { reason: `A place is still over its limit with ${names} raised by ${HIGHEST_TRIED_M} m.` };
}

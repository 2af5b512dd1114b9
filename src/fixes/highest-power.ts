import { antennaNames, listed } from "../exposure/describe.ts";
import { emitterTest } from "../exposure/judged-spaces.ts";
import { fromDb } from "../rf/power.ts";
import { roundDown } from "../rf/units.ts";
import { Antenna } from "../site/antenna.ts";
import { nameOf } from "../site/site.ts";
import { isAmplified, isSetByEirp } from "./power.ts";
import { leastChange } from "./least-change.ts";
import {
  areaByCause,
  describeUnfollowed,
  isOver,
  stressedEmitters,
  violationsIn,
  type Found,
  type Problem,
} from "./problem.ts";

const STEP_DB = 0.01;
const MOST_CUT_DB = 30;

/** Rounded down to 0.1 W, or to two figures under 1 W. An EIRP goes down in steps of 0.1 dB. */
function cut(antenna: Antenna, steps: number): Antenna {
  if (!isAmplified(antenna) || steps === 0) return antenna;
  const eirpDbw =
    antenna.eirpDbw === undefined ? undefined : Math.floor((antenna.eirpDbw - steps * STEP_DB) * 10) / 10;
  if (isSetByEirp(antenna)) return Antenna.safeParse({ ...antenna, eirpDbw }).data ?? antenna;
  const exactW = antenna.powerW / fromDb(steps * STEP_DB);
  const powerW = roundDown(exactW, Math.max(1, 1 - Math.floor(Math.log10(exactW))));
  const bounded = antenna.bounded?.filter((field) => field !== "powerW");
  return { ...antenna, powerW, ...(bounded && { bounded }), ...(eirpDbw !== undefined && { eirpDbw }) };
}

/** Less power never adds exposure, so halving the interval finds the step. */
function leastPassing(passes: (step: number) => boolean, most = MOST_CUT_DB / STEP_DB): number | undefined {
  if (passes(0)) return 0;
  if (!passes(most)) return undefined;
  let [failing, passing] = [0, most];
  while (passing - failing > 1) {
    const middle = (failing + passing) >> 1;
    if (passes(middle)) passing = middle;
    else failing = middle;
  }
  return passing;
}

/** The highest powers at which the antennas that cause a failure comply. */
export function highestPower(problem: Problem): Found {
  const { site, others } = problem;
  // Less power need be tried only where it was over.
  const spaces = problem.violations.map(({ space }) => space);
  const emittersFor = (antennas: Antenna[]) => [...stressedEmitters(site, antennas), ...others];
  const fixed = problem.antennas.filter((antenna) => !isAmplified(antenna));
  if (fixed.length > 0 && !emitterTest(spaces)(emittersFor(fixed))) {
    const causedM2 = areaByCause(problem.violations);
    const names = listed(fixed.filter(({ id }) => causedM2.has(id)).map(nameOf)) || "The other antennas";
    return {
      reason: `${names}: no power can be set for a radar, or for a source given by its maker's safe distance.`,
    };
  }
  const units = problem.antennas.filter(isAmplified).map((antenna) => [antenna]);
  const antennas = leastChange(problem, units, cut, leastPassing, spaces, emittersFor);
  if (antennas) return { antennas };
  const weakest = problem.antennas.map((antenna) => cut(antenna, MOST_CUT_DB / STEP_DB));
  const left = violationsIn(spaces, emittersFor(weakest)).slice(0, 1);
  if (left[0] && !isOver(left[0])) return { reason: describeUnfollowed(left[0]) };
  const names = listed(antennaNames([...areaByCause(left).keys()], site));
  return {
    reason: `${left[0]?.space.name ?? "A place"} is still over its limit at a thousandth of the power${names && `, from ${names}`}.`,
  };
}

import { toDb } from "../rf/power.ts";
import { roundDown } from "../rf/units.ts";
import { MAX_ROLL_DEG, type Site } from "../site/site.ts";
import type { Mode, Reserve } from "./assessment.ts";
import { emittersOf } from "./emitter.ts";
import { emitterTest, worstRatio, type JudgedSpace } from "./judged-spaces.ts";
import { worstReadingRatio } from "./survey.ts";

/** More than this is not looked for. */
export const MAX_RESERVE_DB = 30;

/** In tenths of a degree. More roll only adds directions to a beam, so halving the interval finds it. */
function greatestRollDeg(site: Site, spaces: JudgedSpace[]): number {
  const complies = emitterTest(spaces);
  const holds = (tenths: number) =>
    complies(emittersOf({ ...site, motion: { ...site.motion, rollDeg: tenths / 10 } }, "envelope"));
  let [holding, failing] = [roundDown(site.motion.rollDeg * 10, 0), MAX_ROLL_DEG * 10 + 1];
  while (failing - holding > 1) {
    const middle = (holding + failing) >> 1;
    if (holds(middle)) holding = middle;
    else failing = middle;
  }
  return Math.max(site.motion.rollDeg, holding / 10);
}

/** What a site whose spaces all comply has to spare, by the meter too. A pointed check allows for no roll at all. */
export function reserveOf(site: Site, mode: Mode, spaces: JudgedSpace[]): Reserve {
  const worst = Math.max(worstRatio(spaces, emittersOf(site, mode)), worstReadingRatio(site));
  const spareDb = -toDb(Math.min(1, worst));
  return {
    rollDeg: mode === "pointed" ? 0 : greatestRollDeg(site, spaces),
    powerDb: roundDown(Math.min(MAX_RESERVE_DB, spareDb), 1),
  };
}

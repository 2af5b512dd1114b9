import { toDb } from "../rf/power.ts";
import { roundDown } from "../rf/units.ts";
import { MAX_ROLL_DEG, type Site } from "../site/site.ts";
import type { Mode, Reserve } from "./assessment.ts";
import { emittersOf } from "./emitter.ts";
import { directTest, emitterTest, staysAway, worstRatio, type JudgedSpace } from "./judged-spaces.ts";
import { clearancesOf, isUncleared } from "./keep-clear.ts";
import { worstReadingRatio } from "./survey.ts";

/** The greatest margin that a site can have. The reserve and the site's own margin come to no more. */
const MAX_RESERVE_DB = 30;

/** The greatest value from `least` to `most`, in tenths, that holds. Past one that fails, none may hold. */
function greatestHolding(least: number, most: number, holds: (value: number) => boolean): number {
  let [holding, failing] = [roundDown(least * 10, 0), roundDown(most * 10, 0) + 1];
  while (failing - holding > 1) {
    const middle = (holding + failing) >> 1;
    if (holds(middle / 10)) holding = middle;
    else failing = middle;
  }
  return Math.max(least, holding / 10);
}

/** The same, where `most` is likely to hold. */
const mostOrGreatestHolding = (least: number, most: number, holds: (value: number) => boolean): number =>
  holds(most) ? most : greatestHolding(least, most, holds);

/** More roll only adds directions to a beam. Reflections seldom set the limit, so it is first found without them. */
function greatestRollDeg(site: Site, spaces: JudgedSpace[]): number {
  const rolled = (rollDeg: number) =>
    emittersOf({ ...site, motion: { ...site.motion, rollDeg } }, "envelope");
  const [direct, whole] = [directTest(spaces), emitterTest(spaces)];
  const directDeg = greatestHolding(site.motion.rollDeg, MAX_ROLL_DEG, (deg) => direct(rolled(deg)));
  return mostOrGreatestHolding(site.motion.rollDeg, directDeg, (deg) => whole(rolled(deg)));
}

/** The most power, up to `mostDb`, with which something still holds. */
const mostPowerDb = (site: Site, mostDb: number, holdsFor: (raised: Site) => boolean): number =>
  mostOrGreatestHolding(0, mostDb, (db) => holdsFor({ ...site, marginDb: site.marginDb + db }));

const unclearedOn = (site: Site): number => clearancesOf(site).filter(isUncleared).length;

/** What a site whose spaces all comply has to spare, by the meter too. A pointed check allows for no roll at all. */
export function reserveOf(site: Site, mode: Mode, spaces: JudgedSpace[]): Reserve {
  const worst = Math.max(worstRatio(spaces, emittersOf(site, mode)), worstReadingRatio(site));
  const spareDb = -toDb(Math.min(1, worst));
  const mostDb = greatestHolding(
    0,
    MAX_RESERVE_DB,
    (db) => db <= spareDb && site.marginDb + db <= MAX_RESERVE_DB,
  );
  // With more power, MF/HF may come to reach a deck that no rule clears, or a reflection to matter.
  const uncleared = unclearedOn(site);
  const directDb = mostPowerDb(site, mostDb, (raised) => unclearedOn(raised) === uncleared);
  const powerDb = mostPowerDb(site, directDb, (raised) => staysAway(spaces, emittersOf(raised, mode)));
  return {
    rollDeg: mode === "pointed" ? 0 : greatestRollDeg(site, spaces),
    powerDb,
    ...(powerDb < directDb && { limitedByReflection: true }),
  };
}

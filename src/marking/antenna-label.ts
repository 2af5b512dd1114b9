import { labelledOf } from "./labelled.ts";
import { WARNING_FACTOR } from "./restriction-zones.ts";
import { serviceOf } from "../aloft/standing.ts";
import { allowedMWcm2, basisOf, reachOf } from "../exposure/emitter.ts";
import { safeDistance, say, type Message } from "../language/message.ts";
import { modelDish } from "../rf/dish.ts";
import { perTier, type PerTier } from "../rf/limits.ts";
import { fromDb, WM2_PER_MWCM2 } from "../rf/power.ts";
import { METRIC, type Units } from "../rf/units.ts";
import { isDish, kindOf, type Antenna, type DishAntenna } from "../site/antenna.ts";
import type { SignLevel } from "../site/marking.ts";
import { isSummed } from "../site/roles.ts";
import type { Site } from "../site/site.ts";
import { beamReachM, radomeRegion, type Region } from "./radome-region.ts";

export interface AntennaLabel {
  /** L1, L2…, in the site's order. */
  label: string;
  antenna: Antenna;
  /** With the other bands of its radome. The label is for their sum. */
  antennas: Antenna[];
  level: SignLevel;
  regions: PerTier<Region>;
  /** For a radome: how far along the beam each marked level is exceeded. */
  distances: { wM2: number; reachM: number }[];
  headline: Message;
  /** The sentences of each point in its list. */
  actions: Message[][];
  /** Where it is fixed, for the schedule of signs. */
  place: string;
}

/** In W/m²: the levels that IMO's standard for ship earth stations asks for on a radome. */
const MARKED_WM2 = [100, 25, 10];

function regionsOf(antennas: [Antenna, ...Antenna[]], site: Site): PerTier<Region> {
  const reach = reachOf(antennas[0], site);
  const dishes = antennas.filter(isDish);
  return perTier((tier) =>
    dishes.length > 0
      ? radomeRegion(
          dishes.map((dish) => ({ dish: modelDish(dish), allowed: allowedMWcm2(dish, site)[tier] })),
        )
      : { reachM: reach[tier], asideM: reach[tier], outline: [] },
  );
}

const distancesOf = (dishes: DishAntenna[], { marginDb }: Site): AntennaLabel["distances"] =>
  (dishes.length > 0 ? MARKED_WM2 : []).map((wM2) => {
    const allowed = wM2 / WM2_PER_MWCM2 / fromDb(marginDb);
    return { wM2, reachM: beamReachM(dishes.map((dish) => ({ dish: modelDish(dish), allowed }))) };
  });

/** Nearer to a bare antenna than this, the formulas say nothing that should set a signal word. */
const NEAREST_M = 0.2;

/** By the highest exposure that the antenna alone gives. A dish sends all its power through a feed a few centimetres across. */
function levelOf(antenna: Antenna, site: Site): SignLevel {
  if (isDish(antenna)) return "warning";
  if (!isSummed(antenna)) return "caution";

  // Taking from the margin raises the limit by the same factor.
  const over = (factor: number) =>
    reachOf(antenna, { ...site, marginDb: site.marginDb - 10 * Math.log10(factor) }).occupational > NEAREST_M;
  if (over(WARNING_FACTOR)) return "warning";
  return over(1) ? "caution" : "notice";
}

/** Whoever reads a radar's label may be about to work at it, so it counts as stopped. */
const stopped = (antenna: Antenna): Antenna => kindOf(antenna).scanner?.(antenna)?.setToStopped ?? antenna;

function wordsOf(antenna: Antenna, site: Site, units: Units) {
  const { law, words } = kindOf(antenna);
  const { headline, actions, place } = words.label!;
  const poleM = law.poleM?.(antenna, basisOf(antenna, site));
  return {
    headline: say(headline),
    actions: [
      ...actions.map((ids) => ids.map((id) => say(id))),
      ...(poleM ? [[say("label.pole", { distance: safeDistance(poleM.general, units) })]] : []),
      ...(serviceOf(antenna) ? [[say("sign.askBridge")]] : []),
    ],
    place,
  };
}

export const antennaLabels = (site: Site, units: Units = METRIC): AntennaLabel[] =>
  labelledOf(site.antennas.map(stopped)).map((antennas, i) => ({
    label: `L${i + 1}`,
    antenna: antennas[0],
    antennas,
    level: levelOf(antennas[0], site),
    regions: regionsOf(antennas, site),
    distances: distancesOf(antennas.filter(isDish), site),
    ...wordsOf(antennas[0], site, units),
  }));

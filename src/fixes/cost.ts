import { toDb } from "../rf/power.ts";
import { isDish, shapeOf, type Antenna, type DishAntenna } from "../site/antenna.ts";
import { surfaceAt } from "../site/mounting.ts";
import { isDistressRadio } from "../site/roles.ts";
import type { Site } from "../site/site.ts";
import { widthOf, type Arc } from "../exposure/arcs.ts";
import { mutedBelowDeg } from "../sky/floors.ts";
import { lookAngles } from "../sky/look-angles.ts";
import { headingsLost } from "../sky/lost-headings.ts";
import { openSkyShare } from "../sky/open-sky.ts";
import { skyOf, type Sky } from "../sky/sky-left.ts";
import { isAmplified } from "./power.ts";

export interface Change {
  before: Antenna;
  after: Antenna;
}

/** What a change costs. Only the fields of what it changes are set. */
export interface Cost {
  /** Shares of the sky above the dish's minimum elevation, on a level ship. */
  skyMutedBefore?: number;
  skyMuted?: number;
  raiseM?: number;
  /** Left out where the antenna stands on nothing. */
  pedestalM?: number;
  linkLossDb?: number;
  /** With a voyage: the true headings on which no dish of this band has the satellite, on a level ship. */
  headingsLostBefore?: Arc[];
  headingsLost?: Arc[];
  ruinsLink: boolean;
  /** Why no plan takes it unless it is asked for, as a sentence. */
  notRecommended?: string;
  /** Link lost and work needed on one scale, for ranking only. About 1 for each per cent of sky. */
  score: number;
}

/** Past these, the antenna no longer does its job. A radio's range matters more than a dish's speed. */
const MOST_LOSS = { skyMuted: 0.5, headingsDeg: 120, dishDb: 6, radioDb: 3 };
/** A higher raise needs a new mast, and another place for the antenna costs less. */
export const MOST_RAISE_M = 4;
/** Each as what it takes to do it at all, and then for each unit: share of sky, degree, metre or dB. */
const SCORES = {
  zones: [1, 100],
  headings: [0, 0.5],
  heavyRaise: [8, 4],
  lightRaise: [2, 1.5],
  power: [2, 5],
  /** For each m². */
  restriction: [5, 0.2],
} as const;
export const scoreOf = (what: keyof typeof SCORES, amount: number): number =>
  SCORES[what][0] + SCORES[what][1] * amount;

/** Dishes whose frequencies are this close can stand in for one another. */
const SAME_BAND = 0.15;
const degreesIn = (arcs: Arc[]): number => arcs.reduce((sum, arc) => sum + widthOf(arc), 0);

/** What stands round a dish is slow to find, and only a move changes it. */
const blockages = new WeakMap<DishAntenna["position"], { vessel: Site["vessel"]; sky: Sky }>();

function headingsWithout(site: Site, dish: DishAntenna): Arc[] | undefined {
  const { latitudeDeg, longitudeDeg, satelliteLongitudeDeg } = site.voyage ?? {};
  if (latitudeDeg === undefined || longitudeDeg === undefined || satelliteLongitudeDeg === undefined)
    return undefined;
  const partners = site.antennas
    .filter(isDish)
    .filter(
      ({ id, frequencyMHz }) => id !== dish.id && Math.abs(frequencyMHz / dish.frequencyMHz - 1) <= SAME_BAND,
    );
  const skies = [dish, ...partners].map((each) => {
    if (blockages.get(each.position)?.vessel !== site.vessel)
      blockages.set(each.position, { vessel: site.vessel, sky: skyOf(site, each) });
    return { ...blockages.get(each.position)!.sky, mutedBelowDeg: mutedBelowDeg(each) };
  });
  return headingsLost(skies, lookAngles(latitudeDeg, longitudeDeg, satelliteLongitudeDeg));
}

/** `changed` is the site with whatever else is changed along with this. */
export function costOf({ before, after }: Change, site: Site, changed = site): Cost {
  const cost: Cost = { ruinsLink: false, score: 0 };
  const [x, y, z] = before.position;
  if (after.position[2] !== z) {
    // From what it stands on now, even if the raise takes it past another level.
    const footZ = surfaceAt(site.vessel, [x, y], z, site.model);
    const above = (level: number) => +(after.position[2] - level).toFixed(6);
    Object.assign(cost, { raiseM: above(z), pedestalM: footZ === undefined ? undefined : above(footZ) });
    const light = shapeOf(before).parts.every(
      ({ form, sizeM }) => form === "rod" || Math.max(...sizeM) < 0.6,
    );
    if (above(z) > MOST_RAISE_M)
      cost.notRecommended = `A raise of over ${MOST_RAISE_M} m needs a new mast. Look for a better place on the siting map.`;
    cost.score += scoreOf(light ? "lightRaise" : "heavyRaise", above(z));
  }
  if (isAmplified(before) && isAmplified(after) && after.powerW !== before.powerW) {
    cost.linkLossDb = toDb(before.powerW / after.powerW);
    cost.ruinsLink ||= cost.linkLossDb > (isDish(before) ? MOST_LOSS.dishDb : MOST_LOSS.radioDb);
    if (!isDish(before))
      cost.notRecommended = isDistressRadio(before)
        ? "A distress radio needs its full power."
        : "Equipment of this kind seldom has a setting for its power.";
    cost.score += scoreOf("power", cost.linkLossDb);
  }
  if (!isDish(before) || !isDish(after)) return cost;
  const zoned = JSON.stringify(before.noTransmitZones) !== JSON.stringify(after.noTransmitZones);
  if (zoned) {
    cost.skyMutedBefore = 1 - openSkyShare(before);
    cost.skyMuted = 1 - openSkyShare(after);
    cost.ruinsLink ||= cost.skyMuted > MOST_LOSS.skyMuted;
    cost.score += scoreOf("zones", cost.skyMuted - cost.skyMutedBefore);
  }
  const [was, is] =
    zoned || cost.raiseM ? [headingsWithout(site, before), headingsWithout(changed, after)] : [];
  if (was && is) {
    Object.assign(cost, { headingsLostBefore: was, headingsLost: is });
    const lostDeg = Math.max(0, degreesIn(is) - degreesIn(was));
    cost.ruinsLink ||= lostDeg > MOST_LOSS.headingsDeg;
    cost.score += scoreOf("headings", lostDeg);
  }
  return cost;
}

export type Rank = Pick<Cost, "ruinsLink" | "notRecommended" | "score">;

export const rankOf = (costs: Rank[]): Rank => ({
  ruinsLink: costs.some(({ ruinsLink }) => ruinsLink),
  notRecommended: costs.find(({ notRecommended }) => notRecommended)?.notRecommended,
  score: costs.reduce((sum, { score }) => sum + score, 0),
});

/** 0 for what a plan may take unasked. Whatever ruins a link is the worst. */
export const drawbackOf = ({ ruinsLink, notRecommended }: Rank): number =>
  ruinsLink ? 2 : notRecommended ? 1 : 0;

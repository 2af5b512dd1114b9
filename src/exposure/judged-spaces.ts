import type { Vec3 } from "../geometry/frame.ts";
import { perTier, type Tier } from "../rf/limits.ts";
import { otherPlaces, type OtherPlace } from "../site/other-places.ts";
import { headLevelOf, judgedParts, placesOn } from "../site/places.ts";
import { nameOf, type Site } from "../site/site.ts";
import { targetAmong } from "./bounces.ts";
import { bouncesAmong } from "./summed-bounces.ts";
import type { DeckSpace } from "./deck-cell.ts";
import { hasMainBeam, type Emitter } from "./emitter.ts";
import { fieldOf, ratioAt } from "./field.ts";
import { findPeak, type Peak } from "./find-peak.ts";

/** A space that people can be in, and the limit that applies to them there. */
export interface JudgedSpace extends DeckSpace {
  name: string;
  tier: Tier;
  /** Absent for a place that is no deck. */
  deckId?: string;
  /** A room, or a deck inside a structure, that nobody has answered for. */
  indoors?: boolean;
}

/** Until the site says otherwise, anyone who can come to a place that is no deck can be there. */
export const spaceAt = ({ name, kind, places, z, headZ, workersOnly }: OtherPlace): JudgedSpace => ({
  name,
  tier: workersOnly ? "occupational" : "general",
  indoors: kind !== "top",
  places,
  z0: z,
  z1: headZ,
});

/** Everywhere that a green verdict answers for. */
export const judgedSpaces = (site: Site): JudgedSpace[] => [
  ...site.vessel.decks.flatMap((deck) =>
    judgedParts(placesOn(deck, site.vessel.structures), deck).map((part) => ({
      ...part,
      name: nameOf(deck),
      deckId: deck.id,
      z0: deck.z,
      z1: headLevelOf(deck, site.personHeightM),
    })),
  ),
  ...otherPlaces(site).map(spaceAt),
];

/** An upper bound, to within 1 %, of the highest share of its own limit in any of the spaces. */
export function worstRatio(spaces: JudgedSpace[], emitters: Emitter[]): number {
  const fields = perTier((tier) => fieldOf(emitters, tier));
  return spaces.reduce(
    (worst, space) => Math.max(worst, findPeak(fields[space.tier], space, 0.01, worst).ratio),
    0,
  );
}

/** A quick upper bound on the share of its limit that a space gets, which is loose under a half. */
export const roughPeak = (space: JudgedSpace, emitters: Emitter[]): Peak =>
  findPeak(fieldOf(emitters, space.tier), space, 0.3, 0.5);

/**
 * Whether every main beam can be followed to its end, and none comes back to put a space over its limit. `peaks` holds
 * any rough peaks that are known already.
 */
export function staysAway(
  spaces: JudgedSpace[],
  emitters: Emitter[],
  peaks?: Map<JudgedSpace, Peak>,
): boolean {
  if (!hasMainBeam(emitters)) return true;
  const targets = spaces.map((space) =>
    targetAmong(space, (peaks?.get(space) ?? roughPeak(space, emitters)).ratio, emitters),
  );
  return bouncesAmong(emitters, targets).next().done === true;
}

const FAILURES_KEPT = 12;

type LayoutTest = (emitters: Emitter[]) => boolean;

/**
 * A quick yes or no to whether emitters keep the spaces within their limits. It draws no outlines, and first tries the
 * points and spaces that failed last, so a run of similar failing layouts costs almost nothing. `fixed` emitters are
 * added to each. With no beam to follow, they are not searched again where the rest fit under what their peak leaves.
 */
function layoutTest(spaces: JudgedSpace[], fixed: Emitter[], followsBeams: boolean): LayoutTest {
  const order = [...spaces];
  const lastFailures: { tier: Tier; at: Vec3 }[] = [];
  const rooms = new Map<JudgedSpace, number>();

  function fitsBeside(emitters: Emitter[], space: JudgedSpace): boolean {
    if (fixed.length === 0) return false;
    if (!rooms.has(space)) rooms.set(space, 1 - findPeak(fieldOf(fixed, space.tier), space, 0.1, 0.1).ratio);
    const room = rooms.get(space)!;
    return room > 0 && findPeak(fieldOf(emitters, space.tier, room), space, Infinity).ratio <= 1;
  }

  return (emitters) => {
    const all = [...emitters, ...fixed];
    const fields = perTier((tier) => fieldOf(all, tier));
    if (lastFailures.some(({ tier, at }) => ratioAt(fields[tier], ...at) > 1)) return false;
    // Reflections need to know how much of the limit is left, and not only that some is.
    const reflects = followsBeams && hasMainBeam(all);
    const peaks = new Map<JudgedSpace, Peak>();
    for (const [i, space] of order.entries()) {
      if (!reflects && fitsBeside(emitters, space)) continue;
      const peak = reflects ? roughPeak(space, all) : findPeak(fields[space.tier], space, Infinity);
      peaks.set(space, peak);
      if (peak.ratio <= 1) continue;
      lastFailures.unshift({ tier: space.tier, at: peak.at });
      lastFailures.splice(FAILURES_KEPT);
      order.unshift(...order.splice(i, 1));
      return false;
    }
    return !reflects || staysAway(spaces, all, peaks);
  };
}

/** Whether emitters keep the spaces within their limits, reflections included. */
export const emitterTest = (spaces: JudgedSpace[], fixed: Emitter[] = []): LayoutTest =>
  layoutTest(spaces, fixed, true);

/** The same without reflections, which is quicker. It only narrows a search: what it passes may still be over a limit. */
export const directTest = (spaces: JudgedSpace[], fixed: Emitter[] = []): LayoutTest =>
  layoutTest(spaces, fixed, false);

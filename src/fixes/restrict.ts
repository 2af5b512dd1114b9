import { assess } from "../exposure/assess.ts";
import { overlaps } from "../geometry/clip.ts";
import { areaOf } from "../geometry/polygon.ts";
import { acceptRestrictions } from "../marking/accept-restriction.ts";
import { paintableAround } from "../marking/paintable.ts";
import { restrictionZones } from "../marking/restriction-zones.ts";
import type { Tier } from "../rf/limits.ts";
import { answerPlace } from "../site/answer-place.ts";
import { shutBy } from "../site/keep-open.ts";
import { withAllowance, type Site } from "../site/site.ts";
import { adviceInputs } from "./changes.ts";
import { describeUnfollowed, type Problem } from "./problem.ts";
import { narrowed } from "./stress.ts";

/** About how much of a place is given up. A `top` is no deck, and is given up whole. */
export interface Closure {
  name: string;
  tier: Tier;
  areaM2: number;
  top: boolean;
}

/** What keeping people away would close, or why it cannot be done. */
export function closuresFor({
  site: { vessel },
  violations,
}: Problem): { closes: Closure[] } | { reason: string } {
  const closes: Closure[] = [];
  for (const violation of violations) {
    const { space, zones, bounces, unfollowed } = violation;
    const { name, tier, indoors, places, deckId } = space;
    if (indoors) return { reason: `“${name}” cannot be roped off like a deck.` };
    if (bounces.length > 0)
      return {
        reason: `A reflection reaches ${name}, and its place is not known well enough to rope it off.`,
      };
    if (unfollowed.length > 0) return { reason: describeUnfollowed(violation) };
    const deck = vessel.decks.find(({ id }) => id === deckId);
    const shapes = deck ? paintableAround(zones, places) : zones;
    const shut = deck && shutBy(shapes, deck, vessel);
    if (shut) return { reason: `On ${name}, it would shut people out of ${shut}.` };
    closes.push({ name, tier, areaM2: areaOf(shapes), top: !deck });
  }
  return { closes };
}

/**
 * `changed` with people kept from wherever the named antennas put them over their limit under stress: restriction
 * zones on decks, and nobody on tops. A room cannot be given up so, nor can a place that must stay open.
 */
export function keptAwayFrom(antennaIds: string[], site: Site, changed: Site): Site {
  const stressed = adviceInputs({
    ...withAllowance(changed),
    antennas: changed.antennas.map((antenna) => narrowed(antenna, site)),
  });
  const assessment = assess(stressed);
  const theirs = (zone: { antennaIds: string[] }) => zone.antennaIds.some((id) => antennaIds.includes(id));
  const all = restrictionZones(stressed, assessment);
  const chosen = all.filter(
    (zone) =>
      theirs(zone) ||
      all.some((other) => other.deckId === zone.deckId && theirs(other) && overlaps([other], [zone])),
  );
  return assessment.placesInDoubt
    .filter(({ kind, zones }) => kind === "top" && zones.some(theirs))
    .reduce(
      (before, place) => answerPlace(before, place, "nobody"),
      acceptRestrictions(
        changed,
        chosen.filter(({ shuts }) => !shuts),
        all,
      ),
    );
}

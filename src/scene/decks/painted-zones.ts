import type { Assessment, DeckResult, PlaceInDoubt, Zone } from "../../exposure/assessment.ts";
import { difference, intersection } from "../../geometry/clip.ts";
import { areaOf, ringsOf } from "../../geometry/polygon.ts";
import { judgedParts, SAME_LEVEL_M } from "../../site/places.ts";
import { admits } from "../../site/vessel.ts";

/** The colour of what is in doubt. No hazard is drawn in it. */
export const DOUBT_INK = "#5b3a9e";

/** The parts of a deck's zones that are violations, or else those that its access and restrictions allow. */
export function paintedZones(deck: DeckResult, violations: boolean): Zone[] {
  if (deck.restrictions.length === 0)
    return deck.zones.filter(({ tier }) => admits(deck.access, tier) === violations);
  const parts = judgedParts(deck.places, deck);
  return deck.zones.flatMap((zone) => {
    const open = parts.filter(({ tier }) => admits(tier, zone.tier)).flatMap(({ places }) => ringsOf(places));
    // A zone is drawn a little beyond its deck, and that rim is neither.
    const onDeck = ringsOf(intersection(ringsOf([zone]), ringsOf(deck.places)));
    return (violations ? intersection : difference)(onDeck, open).map((part) => ({
      ...zone,
      ...part,
      areaM2: areaOf([part]),
    }));
  });
}

export const hasQuietZones = (decks: DeckResult[]): boolean =>
  decks.some((deck) => paintedZones(deck, false).length > 0);

/** The places in doubt that a view shows, which leaves out what is above an isolated deck. */
export const doubtsUpTo = (assessment: Assessment | undefined, ceilingZ = Infinity): PlaceInDoubt[] =>
  assessment?.placesInDoubt.filter(({ z }) => z <= ceilingZ + SAME_LEVEL_M) ?? [];

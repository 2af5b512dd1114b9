import type { DeckResult, Zone } from "../exposure/assessment.ts";
import { difference, intersection } from "../geometry/clip.ts";
import { areaOf, ringsOf } from "../geometry/polygon.ts";
import { judgedParts } from "../site/places.ts";
import { admits } from "../site/vessel.ts";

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

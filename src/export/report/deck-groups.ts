import { boundsMeet, boundsOf } from "../../geometry/polygon.ts";
import { SAME_LEVEL_M } from "../../site/places.ts";
import type { Deck } from "../../site/vessel.ts";

const TOUCHING_M = 0.1;

/** The decks that share a plan, the highest first: those that adjoin at one level. */
export function deckGroups(decks: Deck[]): Deck[][] {
  const left = new Map(decks.map((deck) => [deck, boundsOf(deck.outline)]));
  const groups: Deck[][] = [];
  for (const entry of left) {
    const group = [entry];
    left.delete(entry[0]);
    for (const [member, bounds] of group) {
      for (const other of left) {
        if (Math.abs(other[0].z - member.z) > SAME_LEVEL_M || !boundsMeet(bounds, other[1], TOUCHING_M))
          continue;
        group.push(other);
        left.delete(other[0]);
      }
    }
    groups.push(group.map(([deck]) => deck));
  }
  return groups.sort((a, b) => b[0]!.z - a[0]!.z);
}

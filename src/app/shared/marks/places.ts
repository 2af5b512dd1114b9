import { STEP_M } from "../../../marking/restriction-zones.ts";
import type { Vec3 } from "../../../geometry/frame.ts";
import { distanceTo } from "../../../geometry/polygon.ts";
import type { Deck } from "../../../site/vessel.ts";

/** A sign on a rail, or a ladder over the edge, may be this far outside its deck. */
const BESIDE_M = 1;

/** The deck that a point lies on or, with `reachM`, is at most that far above. */
export function deckAt(decks: Deck[], [x, y, z]: Vec3, reachM = STEP_M): Deck | undefined {
  return decks
    .filter((deck) => deck.z <= z + 0.01 && deck.z >= z - reachM)
    .map((deck) => ({ deck, awayM: distanceTo([deck], [x, y]) }))
    .filter(({ awayM }) => awayM <= BESIDE_M)
    .sort((a, b) => Math.round(a.awayM * 100) - Math.round(b.awayM * 100) || b.deck.z - a.deck.z)[0]?.deck;
}

/** The first of the points that is on a deck, to the nearest 5 cm. */
export function firstOnDeck(decks: Deck[], ...points: (Vec3 | undefined)[]): Vec3 | undefined {
  for (const at of points) {
    const deck = at && deckAt(decks, at);
    if (deck) return [Math.round(at[0] * 20) / 20, Math.round(at[1] * 20) / 20, deck.z];
  }
  return undefined;
}

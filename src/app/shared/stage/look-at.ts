import { flushSync } from "react-dom";
import type { DeckResult, Finding, PlaceInDoubt, Zone } from "../../../exposure/assessment.ts";
import { breachesOf } from "../../../exposure/check-deck.ts";
import type { Vec3 } from "../../../geometry/frame.ts";
import { boundsOf, contains } from "../../../geometry/polygon.ts";
import { currentSite } from "../state/site-store.ts";
import { setView, useView, viewHandle } from "../state/view-store.ts";
import { planHandle } from "./slots.ts";

const LEAST_RADIUS_M = 10;

export function frame([x, y, z]: Vec3, radiusM: number): void {
  const reachM = Math.max(LEAST_RADIUS_M, radiusM);
  viewHandle.current?.flyTo([x, y, z], reachM);
  planHandle.current?.({ minX: x - reachM, maxX: x + reachM, minY: y - reachM, maxY: y + reachM });
}

/** Brings a place into view. Its deck is shown alone if another level is, or if something lies over the place. */
export function lookAt(at: Vec3, radiusM: number, deckId?: string): void {
  const { decks } = currentSite().vessel;
  const isolated = decks.find(({ id }) => id === useView.getState().isolatedDeckId);
  const own = decks.find(({ id }) => id === deckId);
  const hidden = isolated
    ? isolated.z !== own?.z
    : own?.indoors || decks.some((deck) => deck.z > at[2] + 1 && contains([deck], [at[0], at[1]]));
  // A change of deck refits the 2D plan, which must happen first.
  if (hidden) flushSync(() => setView({ isolatedDeckId: deckId }));
  frame(at, radiusM);
}

export function lookAtFinding({ at, antennaId, deckId }: Finding): void {
  if (antennaId) setView({ selectedAntennaId: antennaId });
  if (at) lookAt(at, 15, deckId);
}

/** Where a person stands, at this point of the plan, to be as high as the worst of a place in doubt. */
export const footIn = ({ z, worstAt }: PlaceInDoubt, [x, y]: Vec3): Vec3 => [
  x,
  y,
  Math.max(z, worstAt[2] - currentSite().personHeightM),
];

/** The view that shows why a zone is there. */
export const worstCaseIn = (zone: Zone | undefined, deckId?: string) =>
  zone && { selectedAntennaId: zone.antennaIds[0], worstCase: { deckId }, closeUp: false };

/** Flies to a place in doubt and reads its worst point, on a card that asks the question. */
export function lookAtDoubt(place: PlaceInDoubt): void {
  const probe = footIn(place, place.worstAt);
  flushSync(() => setView({ probe, ...worstCaseIn(place.zones[0], place.deckId) }));
  lookAt(place.worstAt, 15, place.deckId);
}

/** Flies to a deck's zones and shows the worst case of the antenna that adds most, or to the deck if it has none. */
export function lookAtDeck(result: DeckResult): void {
  const { id, z, zones, places } = result;
  const judged = breachesOf(result);
  const subject = [judged, zones, places].find((polygons) => polygons.length > 0);
  if (!subject) return;
  const { minX, minY, maxX, maxY } = boundsOf(subject.flatMap(({ outline }) => outline));
  const { isolatedDeckId } = useView.getState();
  const [largest] = (judged.length > 0 ? judged : zones).toSorted((a, b) => b.areaM2 - a.areaM2);
  const indoors = currentSite().vessel.decks.find((deck) => deck.id === id)?.indoors;
  flushSync(() =>
    setView({ ...worstCaseIn(largest, id), isolatedDeckId: isolatedDeckId || indoors ? id : undefined }),
  );
  // The 2D plan already shows the whole deck, and keeps the scale that the user chose.
  viewHandle.current?.flyTo(
    [(minX + maxX) / 2, (minY + maxY) / 2, z],
    Math.max(LEAST_RADIUS_M, Math.hypot(maxX - minX, maxY - minY) * 0.6),
  );
  if (largest) viewHandle.current?.showWorstCase();
}

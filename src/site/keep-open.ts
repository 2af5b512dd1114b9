import { difference, fill, grow, intersection, overlaps } from "../geometry/clip.ts";
import { areaOf, ringsOf, type Polygon } from "../geometry/polygon.ts";
import { placesOn } from "./places.ts";
import { nameOf } from "./site.ts";
import type { Deck, Structure, Vessel } from "./vessel.ts";

/* The places that must never be restricted: a wheelhouse, a muster station and the way to a lifeboat. */

const NAMED: [name: RegExp, what: string][] = [
  [/\b(wheel|pilot) ?house\b|\bnavigati\w+ bridge\b(?! deck)|^bridge(, inside)?$/, "the wheelhouse"],
  [/\bmuster|\bassembly (station|point|area)/, "a muster station"],
  [/\bembarkation\b|\blife ?(boat|raft)|\brescue boat\b|\bboat deck\b/, "the way to a lifeboat"],
  [/\bescape (route|way)|\bemergency exit/, "an escape route"],
];
const OVERHEAD = /\b(top|roof|above|over)\b/;

/** A lifeboat is boarded from a deck that is up to this far from it, sideways or under its keel, and no higher than its doors. */
const BOARDING_M = 3;
const SAME_FLOOR_M = 0.5;
const DOOR_M = 1;
/** A part of a deck this large that a restriction cuts off is one where people may be. */
const CUT_OFF_M2 = 4;

function byName(item: { id: string; name?: string }): string | undefined {
  const name = nameOf(item).toLowerCase().replaceAll("-", " ");
  return OVERHEAD.test(name) ? undefined : NAMED.find(([pattern]) => pattern.test(name))?.[1];
}

const ownUse = (deck: Deck): string | undefined =>
  deck.keepOpen === false ? undefined : (byName(deck) ?? (deck.keepOpen && "a place that must stay open"));

/** Whether the whole of a deck must, by its name or because the site says so. */
export const mustStayOpen = (deck: Deck): boolean => ownUse(deck) !== undefined;

/** What the inside of a structure is, if it must stay open. A lifeboat is empty until it is needed. */
export const roomToKeepOpen = (structure: Structure): string | undefined =>
  structure.look === "wheelhouse"
    ? "the wheelhouse"
    : structure.look === "lifeboat"
      ? undefined
      : byName(structure);

/** Whether closing an area blocks the way to a lifeboat: it is beside the boat, or cuts the boat's part of the deck in two. */
function blocks(area: Polygon[], boat: Structure, deck: Deck, vessel: Vessel): boolean {
  if (deck.z < boat.bottomZ - BOARDING_M || deck.z > (boat.bottomZ + boat.topZ) / 2 + SAME_FLOOR_M)
    return false;
  const beside = grow(fill([boat.outline]), BOARDING_M);
  const floor = placesOn(deck, vessel.structures).filter((piece) => overlaps([piece], beside));
  if (overlaps(intersection(ringsOf(floor), ringsOf(beside)), area)) return true;
  const piecesOf = (polygons: Polygon[]) => polygons.filter((piece) => areaOf([piece]) >= CUT_OFF_M2).length;
  return piecesOf(difference(ringsOf(floor), ringsOf(grow(area, 0.01)))) > piecesOf(floor);
}

/** Whether closing an area takes all the open deck round a wheelhouse that stands on it, and so every door. */
function surrounds(area: Polygon[], house: Structure, deck: Deck, vessel: Vessel): boolean {
  if (deck.access !== "general" || roomToKeepOpen(house) !== "the wheelhouse") return false;
  if (Math.abs(house.bottomZ - deck.z) > SAME_FLOOR_M) return false;
  const beside = ringsOf(grow(fill([house.outline]), DOOR_M));
  const outside = intersection(ringsOf(placesOn(deck, vessel.structures)), beside);
  const left = difference(ringsOf(outside), ringsOf(grow(area, 0.01)));
  return areaOf(outside) >= CUT_OFF_M2 && areaOf(left) < DOOR_M ** 2;
}

/** What a restriction on part of a deck would shut people out of, if that must stay open: "the wheelhouse". */
export function shutBy(area: Polygon[], deck: Deck, vessel: Vessel): string | undefined {
  if (deck.keepOpen === false) return undefined;
  const inner = grow(area, -0.01);
  const level = (z: number) => Math.abs(z - deck.z) <= SAME_FLOOR_M;
  const uses = [
    ownUse(deck),
    ...vessel.decks
      .filter((other) => level(other.z) && ownUse(other) && overlaps([other], inner))
      .map(ownUse),
    ...vessel.structures
      .filter((each) => deck.indoors && level(each.bottomZ) && roomToKeepOpen(each))
      .filter(({ outline }) => overlaps(fill([outline]), inner))
      .map(roomToKeepOpen),
    vessel.structures.some((each) => surrounds(area, each, deck, vessel))
      ? "the way to the wheelhouse"
      : undefined,
  ];
  return (
    uses.find(Boolean) ??
    (vessel.structures.some((each) => each.look === "lifeboat" && blocks(area, each, deck, vessel))
      ? "the way to a lifeboat"
      : undefined)
  );
}

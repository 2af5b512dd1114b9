import type { Finding, Reflection } from "../../exposure/assessment.ts";
import type { Clearance } from "../../exposure/keep-clear.ts";
import { flat, type Vec2, type Vec3 } from "../../geometry/frame.ts";
import { boundsMeet, boundsOf, distanceTo, type Ring } from "../../geometry/polygon.ts";
import { rectangleBetween } from "../../geometry/reshape.ts";
import { say } from "../../language/message.ts";
import type { RestrictionZone } from "../../marking/restriction-zones.ts";
import { TIERS } from "../../rf/limits.ts";
import { mustStayOpen, roomToKeepOpen, shutBy } from "../../site/keep-open.ts";
import { markingOf } from "../../site/marking.ts";
import { otherPlaces, type OtherPlace } from "../../site/other-places.ts";
import { nameOf, type Site } from "../../site/site.ts";
import type { Structure } from "../../site/vessel.ts";
import { deckBounds } from "../briefing/framing.ts";
import { OVER_LIMIT, WHO_MAY_ENTER } from "../text.ts";
import { rule, type NamedPlace, type Rule } from "./rule.ts";

/* The rule for each kind of place. None keeps people from a wheelhouse, a lifeboat, a muster or an escape route. */

type Place = Pick<OtherPlace, "kind" | "structureId" | "deckId" | "entranceId" | "modelAt"> & {
  /** Set where the site says so. Otherwise people may have to be there. */
  nobodyGoes?: true;
};

export function middleOf(outline: Ring, z: number): Vec3 {
  const { minX, minY, maxX, maxY } = boundsOf(outline);
  return [(minX + maxX) / 2, (minY + maxY) / 2, z];
}

export const deckOf = ({ vessel }: Site, deckId?: string) => vessel.decks.find(({ id }) => id === deckId);

export function namedDeck(site: Site, deckId: string, at?: Vec3): NamedPlace {
  const deck = deckOf(site, deckId);
  return { name: nameOf(deck ?? { id: deckId }), at: at ?? (deck && middleOf(deck.outline, deck.z)) };
}

/** A part of the 3D model has no name, so it goes by the nearest deck and the end of the ship. */
function modelPlaceName(kind: Place["kind"], at: Vec3, site: Site): NamedPlace["name"] {
  const [nearest] = site.vessel.decks
    .map((deck) => ({ deck, awayM: Math.hypot(distanceTo([deck], flat(at)), deck.z - at[2]) }))
    .sort((a, b) => a.awayM - b.awayM);
  const { minX, maxX } = deckBounds(site);
  const along = (at[0] - minX) / (maxX - minX);
  return say(kind === "top" ? "place.roof" : "place.room", {
    deck: nearest ? nameOf(nearest.deck) : site.name,
    end: along < 1 / 3 ? "aft" : along > 2 / 3 ? "forward" : "midships",
  });
}

export function namedPlace({ kind, structureId, entranceId, modelAt }: Place, site: Site): NamedPlace {
  if (entranceId !== undefined) {
    const ladder = markingOf(site).entrances.find(({ id }) => id === entranceId);
    return { name: ladder?.name?.trim() || say("place.ladder", { name: entranceId }), at: ladder?.at };
  }
  if (modelAt) return { name: modelPlaceName(kind, modelAt, site), at: modelAt };
  if (structureId === undefined) return { name: say("place.hull") };
  const structure = site.vessel.structures.find(({ id }) => id === structureId);
  return {
    name: nameOf(structure ?? { id: structureId }),
    at: structure && middleOf(structure.outline, structure.topZ),
  };
}

/** Nobody has to stand on a wheelhouse or a boat, but people may muster or embark on top of a house. */
function staysOpen(structure: Structure, kind: Place["kind"]): boolean {
  const use = roomToKeepOpen(structure);
  if (!use || kind !== "top") return use !== undefined;
  return use !== "the wheelhouse" && !/(boat|raft)(?!.*(deck|station))/i.test(nameOf(structure));
}

/** For a place that is no deck, and that is over the limit or is taken to have nobody in it. */
export function placeRule(place: Place, site: Site, at?: Vec3): Rule {
  const named = { ...namedPlace(place, site), ...(at && { at }) };
  const structure = site.vessel.structures.find(({ id }) => id === place.structureId);
  const buried = deckOf(site, place.deckId);
  const onTop = place.kind === "top";
  if (place.entranceId !== undefined) return rule("rule.ladders", named);
  if (structure?.look === "lifeboat")
    return { ...rule(onTop ? "rule.onLifeboats" : "rule.inLifeboats"), shownAt: [named] };
  if (buried && mustStayOpen(buried)) return rule("rule.staysOpen", { ...named, name: nameOf(buried) });
  if (structure && staysOpen(structure, place.kind)) return rule("rule.staysOpen", named);
  if (structure?.look === "pool" || (place.nobodyGoes && !onTop)) return rule("rule.closed", named);
  return rule(onTop ? "rule.onTop" : "rule.inside", named);
}

export function zoneStaysOpen({ shuts, deckId }: RestrictionZone, site: Site): boolean {
  const deck = deckOf(site, deckId);
  return shuts !== undefined || (deck !== undefined && mustStayOpen(deck));
}

/** Each colour of zone on a ship, with its rule. If a zone of that colour must stay open, no rule holds for all. */
export const zoneColours = (zones: RestrictionZone[], site: Site) =>
  TIERS.flatMap((tier) => {
    const own = zones.filter((zone) => zone.tier === tier);
    const open = own.some((zone) => zoneStaysOpen(zone, site));
    return own.length > 0 ? [{ tier, text: (open ? OVER_LIMIT : WHO_MAY_ENTER)[tier] }] : [];
  });

export const zoneRule = (zone: RestrictionZone, site: Site): Rule =>
  rule(
    zoneStaysOpen(zone, site) ? "rule.staysOpen" : "rule.zones",
    namedDeck(site, zone.deckId, middleOf(zone.outline, zone.z)),
  );

/** For a meter reading over the limit. */
export function readingRule({ at, deckId }: Finding, site: Site): Rule {
  const deck = deckOf(site, deckId);
  if (!at) return rule("verdict.doubtLine");
  if (!deck) return rule("rule.measured", { name: modelPlaceName("top", at, site), at });
  const corner = (by: number): Vec2 => [at[0] + by, at[1] + by];
  const open = shutBy([{ outline: rectangleBetween(corner(-1), corner(1)), holes: [] }], deck, site.vessel);
  return rule(open ? "rule.staysOpen" : "rule.measured", { name: nameOf(deck), at });
}

export function reflectionRules({ places, deckIds, spots }: Reflection, site: Site): Rule[] {
  const reached = boundsOf(spots);
  const others =
    places.length > deckIds.length
      ? otherPlaces(site, (bounds) => boundsMeet(bounds, reached)).filter(({ name }) => places.includes(name))
      : [];
  const deckRules = deckIds.map((id) => {
    const deck = deckOf(site, id);
    const spot = deck && spots.find((each) => each[2] === deck.z && distanceTo([deck], flat(each)) === 0);
    return rule(deck && mustStayOpen(deck) ? "rule.staysOpen" : "rule.reflected", namedDeck(site, id, spot));
  });
  return [...deckRules, ...others.map((place) => placeRule(place, site))];
}

/** For the places that an MF/HF antenna reaches. The bridge gives a warning only on a ship that has that rule. */
export function radioRules({ antenna, reached, clearFirst }: Clearance, site: Site): Rule[] {
  const id = clearFirst ? "rule.leaveForRadio" : "rule.askForRadio";
  return reached.map(({ deckId }) => {
    if (deckId === undefined) {
      const name = say("rule.nearRadio", { antenna: nameOf(antenna) });
      return rule(id, { name });
    }
    const open = mustStayOpen(deckOf(site, deckId)!);
    return rule(open ? "rule.staysOpen" : id, namedDeck(site, deckId));
  });
}

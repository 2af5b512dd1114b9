import { difference, fill, grow, overlaps } from "../geometry/clip.ts";
import { ringsOf, type Polygon } from "../geometry/polygon.ts";
import { tidy } from "../geometry/tidy.ts";
import { TIERS } from "../rf/limits.ts";
import { areaIn, placesOn } from "../site/places.ts";
import type { Site } from "../site/site.ts";
import type { Deck, Restriction } from "../site/vessel.ts";
import { KEPT_TO, restrictedArea } from "./restricted-area.ts";
import type { RestrictionZone } from "./restriction-zones.ts";

/** A restriction runs this far past its zone, so that rounding leaves no sliver of open deck along a slanting side. */
const OVERCUT_M = 0.002;

const asRestrictions = (access: Restriction["access"], areas: Polygon[]): Restriction[] =>
  areas.flatMap(tidy).map((area) => ({ access, ...area }));

function changeRestrictions(site: Site, change: (deck: Deck) => Restriction[] | undefined): Site {
  const decks = site.vessel.decks.map((deck) => {
    const restrictions = change(deck);
    if (!restrictions) return deck;
    const changed: Deck = { ...deck, restrictions };
    if (restrictions.length === 0) delete changed.restrictions;
    return changed;
  });
  return { ...site, vessel: { ...site.vessel, decks } };
}

/**
 * Makes zones restrictions of their decks. `chosen` are among `all`, the plan's zones for this site; a zone brings
 * along the stricter ones inside it. Restrictions of one kind that touch become one.
 */
export const acceptRestrictions = (site: Site, chosen: RestrictionZone[], all: RestrictionZone[]): Site =>
  changeRestrictions(site, (deck) => {
    const needed = (zones: RestrictionZone[]) =>
      zones.filter((zone) => zone.deckId === deck.id && zone.status === "needed");
    const picked = needed(chosen);
    if (picked.length === 0) return undefined;
    const inner = needed(all).filter((zone) => zone.tier === "occupational" && overlaps([zone], picked));
    return TIERS.flatMap((tier) => {
      const zones = [...new Set([...picked, ...inner])].filter((zone) => zone.tier === tier);
      const areas = [...restrictedArea(deck, tier), ...grow(zones, OVERCUT_M)];
      return asRestrictions(KEPT_TO[tier], fill(ringsOf(areas)));
    });
  });

/** Lifts the restriction on one accepted zone. Any other that lies in it or round it stands. */
export const releaseRestriction = (site: Site, zone: RestrictionZone): Site =>
  changeRestrictions(site, (deck) => {
    if (deck.id !== zone.deckId) return undefined;
    const places = placesOn(deck, site.vessel.structures);
    const lifted = grow([zone], OVERCUT_M);
    return deck.restrictions?.flatMap((restriction) => {
      const area = areaIn(restriction);
      if (restriction.access !== KEPT_TO[zone.tier] || !overlaps(area, [zone])) return [restriction];
      // A structure can cut one restriction into several zones. What is left off the deck goes with the zone.
      const left = difference(ringsOf(area), ringsOf(lifted)).filter((piece) => overlaps([piece], places));
      return asRestrictions(restriction.access, left);
    });
  });

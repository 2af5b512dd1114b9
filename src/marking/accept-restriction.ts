import { difference, fill, grow, overlaps } from "../geometry/clip.ts";
import type { Vec2 } from "../geometry/frame.ts";
import { contains, distance, edgesOf, ringsOf, type Polygon, type Ring } from "../geometry/polygon.ts";
import { tidy } from "../geometry/tidy.ts";
import { TIERS } from "../rf/limits.ts";
import { areaIn, placesOn } from "../site/places.ts";
import type { Site } from "../site/site.ts";
import type { Deck, Restriction } from "../site/vessel.ts";
import { KEPT_TO, restrictedArea } from "./restricted-area.ts";
import type { RestrictionZone } from "./restriction-zones.ts";

/** A restriction runs this far past a side or wall, so that rounding leaves no sliver of open deck where that slants. */
const OVERCUT_M = 0.002;

/** Moves out the edges that do not face `open` deck. The others stay, so the area and barrier are as proposed. */
function overcut(ring: Ring, open: Polygon[]): Ring {
  const edges = edgesOf(ring).map(([a, b]) => {
    const [x, y] = [(b[1] - a[1]) / distance(a, b), (a[0] - b[0]) / distance(a, b)];
    const beside: Vec2 = [(a[0] + b[0]) / 2 + x * OVERCUT_M, (a[1] + b[1]) / 2 + y * OVERCUT_M];
    return { x, y, byM: contains(open, beside) ? 0 : OVERCUT_M };
  });
  return ring.flatMap(([x, y], i): Ring => {
    const [p, q] = [edges.at(i - 1)!, edges[i]!];
    const turn = p.x * q.y - p.y * q.x;
    // Edges that are nearly in line would meet far away.
    if (Math.abs(turn) < 0.05) return [p, q].map((edge) => [x + edge.x * edge.byM, y + edge.y * edge.byM]);
    return [[x + (p.byM * q.y - q.byM * p.y) / turn, y + (q.byM * p.x - p.byM * q.x) / turn]];
  });
}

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
      const standing = restrictedArea(deck, tier);
      const taken = ringsOf([...standing, ...restrictedArea(deck, "occupational"), ...zones]);
      const open = difference(ringsOf(placesOn(deck, site.vessel.structures)), taken);
      const added = ringsOf(zones).map((ring) => overcut(ring, open));
      return asRestrictions(KEPT_TO[tier], fill([...ringsOf(standing), ...added]));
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

import type { Assessment, DeckResult } from "../exposure/assessment.ts";
import { FULL_DETAIL } from "../exposure/check-deck.ts";
import { emittersOf } from "../exposure/emitter.ts";
import { fieldOf } from "../exposure/field.ts";
import { findPeak } from "../exposure/find-peak.ts";
import { difference, fill, grow, intersection, overlaps } from "../geometry/clip.ts";
import type { Vec2 } from "../geometry/frame.ts";
import { areaOf, boundsOf, pathLength, ringsOf, type Polygon } from "../geometry/polygon.ts";
import { perTier, TIERS, type Tier } from "../rf/limits.ts";
import { needsRestricting } from "../review/restriction-notes.ts";
import { shutBy } from "../site/keep-open.ts";
import type { SignLevel } from "../site/marking.ts";
import { headLevelOf } from "../site/places.ts";
import type { Site } from "../site/site.ts";
import { admits, type Access } from "../site/vessel.ts";
import { approachesTo } from "./approaches.ts";
import { boxedWithin, paintableAround } from "./paintable.ts";
import { restrictedArea } from "./restricted-area.ts";

/** An area to paint and close off. */
export interface RestrictionZone extends Polygon {
  /** R1, R2…, level by level, outer before inner and then from aft, so that accepting seldom renumbers them. */
  label: string;
  deckId: string;
  z: number;
  /** `general` keeps out all but trained workers; `occupational` keeps out everyone. One can lie in the other. */
  tier: Tier;
  /** The sign for its edge. */
  level: SignLevel;
  /** `needed` until the officer has `accepted` it; `covered` where the deck's own access already suffices. */
  status: "needed" | "accepted" | "covered";
  /** Set where closing it would shut people out of what must stay open, such as "the wheelhouse". It is then not proposed. */
  shuts?: string;
  /** Set where it is accepted, and nothing calls for it any more. */
  unneeded?: true;
  areaM2: number;
  antennaIds: string[];
  /** The stretches of its edge that someone can walk up to. */
  approaches: Vec2[][];
  /** The stretches that people it must keep out can walk up to. */
  barriers: Vec2[][];
  barrierM: number;
}

/** Decks this close in level are one step apart, and people walk between them. */
export const STEP_M = 0.5;
/** A WARNING sign is for exposure over this many times the worker limit. */
export const WARNING_FACTOR = 10;

interface Shape {
  deck: DeckResult;
  tier: Tier;
  polygon: Polygon;
  accepted: boolean;
}

/** More than the hairlines that rounding leaves along a shared edge. */
const sharesArea = (a: Polygon[], b: Polygon[]): boolean => grow(within(a, b), -0.0003).length > 0;

const outside = (zone: Polygon, inner: Polygon[]): Polygon[] =>
  difference(ringsOf([zone]), ringsOf(grow(inner, 0.0003)));

const within = (areas: Polygon[], others: Polygon[]): Polygon[] =>
  intersection(ringsOf(areas), ringsOf(others));

const beyond = (areas: Polygon[], others: Polygon[]): Polygon[] =>
  others.length === 0 ? areas : difference(ringsOf(areas), ringsOf(others));

/** A deck's accepted restrictions as they stand, and new shapes round whatever they do not hold. */
function shapesOn(deck: DeckResult): Shape[] {
  const computed = (tier: Tier) => deck.zones.filter((zone) => zone.tier === tier);
  const shapes = (tier: Tier, polygons: Polygon[], accepted = false) =>
    polygons.map((polygon) => ({ deck, tier, polygon, accepted }));
  const { general: keptArea, occupational: closedArea } = perTier((tier) => restrictedArea(deck, tier));
  const [kept, closed] = [within(keptArea, deck.places), within(closedArea, deck.places)];
  const around = (zones: Polygon[], taken: Polygon[]) =>
    paintableAround(beyond(zones, taken), beyond(deck.places, taken));

  const loose = around(computed("occupational"), closedArea);
  const outer = around([...computed("general"), ...loose], keptArea);
  const inner = [...kept, ...outer].flatMap((zone) => {
    const own = within(
      loose.filter((each) => sharesArea([each], [zone])),
      [zone],
    );
    return beyond(boxedWithin(zone, own), closedArea).filter((piece) => sharesArea([piece], own));
  });
  // An outer zone that inner ones have filled needs no line of paint of its own.
  const needed = (zone: Polygon) => sharesArea(outside(zone, [...inner, ...closed]), computed("general"));
  return [
    ...shapes("general", kept, true),
    ...shapes("general", outer.filter(needed)),
    ...shapes("occupational", closed, true),
    ...shapes("occupational", inner),
  ];
}

/** The deck beside a shape that is outside every zone as strict as it, and whose access passes `test`. */
function deckBeside(
  { deck, tier }: Shape,
  shapes: Shape[],
  decks: DeckResult[],
  test: (access: Access) => boolean,
): Polygon[] {
  const level = ({ z }: DeckResult) => Math.abs(z - deck.z) <= STEP_M;
  const open = decks.filter((other) => level(other) && test(other.access)).flatMap(({ places }) => places);
  const closed = shapes.filter(
    (other) => level(other.deck) && (other.tier === tier || other.tier === "occupational"),
  );
  return difference(ringsOf(fill(ringsOf(open))), ringsOf(closed.map(({ polygon }) => polygon)));
}

/** The computed zones, grown into shapes that a bosun can paint. Each holds the computed zones under it. */
export function restrictionZones(
  site: Site,
  { decks, mode }: Assessment,
  layouts = [site],
): RestrictionZone[] {
  const levels = decks.map(({ z }) => z);
  const shapes = decks
    .flatMap(shapesOn)
    .sort(
      (a, b) =>
        levels.indexOf(a.deck.z) - levels.indexOf(b.deck.z) ||
        TIERS.indexOf(a.tier) - TIERS.indexOf(b.tier) ||
        boundsOf(a.polygon.outline).minX - boundsOf(b.polygon.outline).minX,
    );
  const warningFields = layouts.map((layout) =>
    fieldOf(emittersOf(layout, mode), "occupational", WARNING_FACTOR),
  );

  const drawnOf = (deck: DeckResult) => site.vessel.decks.find(({ id }) => id === deck.id)!;

  function levelOf({ deck, tier, polygon }: Shape): SignLevel {
    if (tier === "general") return "notice";
    if (deck.maxOccupationalRatio <= WARNING_FACTOR) return "caution";
    const space = { places: [polygon], z0: deck.z, z1: headLevelOf(drawnOf(deck), site.personHeightM) };
    const isOver = warningFields.some((field) => findPeak(field, space, FULL_DETAIL.peakTolerance).ratio > 1);
    return isOver ? "warning" : "caution";
  }

  return shapes.map((shape, index) => {
    const { deck, tier, polygon, accepted } = shape;
    // Where an inner zone reaches the edge, its own barrier and signs serve.
    const inner = shapes.filter((other) => other.deck === deck && other.tier !== tier && tier === "general");
    const own =
      inner.length > 0
        ? outside(
            polygon,
            inner.map((other) => other.polygon),
          )
        : [polygon];
    const edgesBeside = (test: (access: Access) => boolean) => {
      const open = deckBeside(shape, shapes, decks, test);
      return own.flatMap((piece) => approachesTo(piece, open));
    };

    const causes = deck.zones.filter(
      (zone) => (accepted || zone.tier === tier) && overlaps([zone], [polygon]),
    );
    const status = accepted ? "accepted" : admits(deck.access, tier) ? "needed" : "covered";
    const shuts = status === "covered" ? undefined : shutBy([polygon], drawnOf(deck), site.vessel);
    const barriers = shuts && !accepted ? [] : edgesBeside((access) => admits(access, tier));
    const unneeded =
      accepted && !layouts.some((layout) => needsRestricting([polygon], drawnOf(deck), layout));
    return {
      label: `R${index + 1}`,
      deckId: deck.id,
      z: deck.z,
      tier,
      level: levelOf(shape),
      status,
      ...(shuts && { shuts }),
      ...(unneeded && { unneeded }),
      ...polygon,
      areaM2: areaOf([polygon]),
      antennaIds: [...new Set(causes.flatMap((zone) => zone.antennaIds))],
      approaches: edgesBeside((access) => access !== "none"),
      barriers,
      barrierM: barriers.reduce((sum, path) => sum + pathLength(path), 0),
    };
  });
}

import type { DeckResult, PlaceInDoubt, Reflection } from "../exposure/assessment.ts";
import { flat, type Vec2 } from "../geometry/frame.ts";
import { boundsOf, ringsOf, type Bounds, type Polygon, type Ring } from "../geometry/polygon.ts";
import type { RestrictionZone } from "../marking/restriction-zones.ts";
import { TIERS, type Tier } from "../rf/limits.ts";
import type { Deck, Vessel } from "../site/vessel.ts";
import { paintOf } from "../training/levels.ts";
import { spotsIn } from "../geometry/spots.ts";
import { areaFigure, type AreaKind, type Pen } from "./areas.ts";
import type { Box, Figure } from "./figure.ts";
import { patchOf } from "./reflection-patch.ts";
import { paintedZones } from "./painted-zones.ts";

/** Something painted on a plan, in ship coordinates. */
export interface Area {
  kind: AreaKind;
  rings: Ring[];
  bounds: Bounds;
  opacity?: number;
}

/** Where the ship lies on a surface, bow to the right. */
export interface PlanView {
  at(point: readonly [number, number, ...number[]]): Vec2;
  /** What lies wholly outside it is left out. */
  frame?: Box;
}

const OPACITY = { allowed: 0.35, inDoubt: 0.6 };

/** One area, or none if there are no rings. */
export const area = (kind: AreaKind, rings: Ring[], opacity?: number): Area[] =>
  rings.length > 0 ? [{ kind, rings, bounds: boundsOf(rings.flat()), opacity }] : [];

export const restrictionsOf = ({ restrictions = [] }: Pick<Deck, "restrictions">): Area[] =>
  restrictions.flatMap((each) => area("restriction", ringsOf([each])));

/** Where people can stand on a deck, and its restricted parts. */
export const floorOf = (deck: DeckResult, kind: AreaKind = "deck"): Area[] => [
  ...area(kind, ringsOf(deck.places)),
  ...restrictionsOf(deck),
];

/** The ship from above, from the lowest part up, cut off over any `isolated` deck. */
export function groundOf({ hull, structures, decks }: Vessel, isolated?: Deck): Area[] {
  const ceilingZ = (isolated?.z ?? Infinity) + 0.01;
  const layers = [
    ...structures
      .filter(({ bottomZ }) => bottomZ <= ceilingZ)
      .map(({ outline, topZ }) => ({ z: topZ, areas: area("structure", [outline]) })),
    ...decks
      .filter(({ z }) => z <= ceilingZ)
      .map((deck) => ({
        // A cut at the level of an indoor deck takes the roof off it. A deck that is a roof is drawn over it.
        z: deck.indoors && ceilingZ - deck.z < 1 ? Number.MAX_VALUE : deck.z + 0.1,
        areas: [
          ...area((isolated ?? deck).id === deck.id ? "deck" : "surroundings", ringsOf([deck])),
          ...restrictionsOf(deck),
        ],
      })),
  ].sort((a, b) => a.z - b.z);
  return [...area("surroundings", hull ? [hull.outline] : []), ...layers.flatMap(({ areas }) => areas)];
}

/** The stricter tier is painted last. */
export const hatchingOf = (zones: (Polygon & { tier: Tier })[], opacity?: number): Area[] =>
  TIERS.flatMap((tier) =>
    zones.filter((zone) => zone.tier === tier).flatMap((zone) => area(tier, ringsOf([zone]), opacity)),
  );

/** The rule comes before the figure: a no-entry zone is red to its edge. */
export const noEntryOf = (zones: RestrictionZone[]): Area[] =>
  hatchingOf(zones.filter(({ tier }) => tier === "occupational"));

export interface PlanContent {
  /** Painted first and in order, each hiding what is under it. */
  ground?: Area[];
  /** Their predicted zones are hatched. */
  decks?: DeckResult[];
  /** Pales the zones that a deck's access allows. */
  paleAllowed?: boolean;
  doubts?: PlaceInDoubt[];
  reflections?: Reflection[];
  /** Outlined, with their barriers. */
  zones?: RestrictionZone[];
}

/** All that a plan paints, in order. Zones over a deck's own limit come late, so that no others hide them. */
export function deckPlan({
  ground = [],
  decks = [],
  paleAllowed,
  doubts = [],
  reflections = [],
  zones = [],
}: PlanContent): Area[] {
  return [
    ...ground,
    ...doubts.flatMap((place) => [
      ...hatchingOf(place.zones, OPACITY.inDoubt),
      ...area("doubt", ringsOf(place.places)),
    ]),
    ...(paleAllowed
      ? hatchingOf(
          decks.flatMap((deck) => paintedZones(deck, false)),
          OPACITY.allowed,
        )
      : []),
    ...hatchingOf(decks.flatMap((deck) => (paleAllowed ? paintedZones(deck, true) : deck.zones))),
    ...reflections.flatMap(({ spots, path }) => [
      ...area("reflected", ringsOf(patchOf(spots))),
      ...area("reflection", [path.map(flat)]),
    ]),
    ...noEntryOf(zones),
    ...zones.flatMap((zone) => area(`${zone.tier}Zone`, ringsOf([zone]))),
    ...zones.flatMap(({ barriers }) => area("barrier", barriers)),
  ];
}

export function inView(areas: Area[], { at, frame }: PlanView): Area[] {
  if (!frame) return areas;
  return areas.filter(({ bounds: { minX, minY, maxX, maxY } }) => {
    const [left, top] = at([minX, maxY]);
    if (left > frame.x + frame.width || top > frame.y + frame.height) return false;
    const [right, bottom] = at([maxX, minY]);
    return right >= frame.x && bottom >= frame.y;
  });
}

export const planFigure = (areas: Area[], view: PlanView, pen: Pen): Figure =>
  inView(areas, view).map(({ kind, rings, opacity }) => ({
    data: { area: kind },
    parts: areaFigure(
      kind,
      rings.map((ring) => ring.map(view.at)),
      pen,
      opacity,
    ),
  }));

/** For each zone, a point well inside it and outside any stricter zone, where its tag cannot mislead. */
export function tagSpotsOf(zones: RestrictionZone[]): { zone: RestrictionZone; at: Vec2; roomM: number }[] {
  const byLevel = new Map<number, RestrictionZone[]>();
  for (const zone of zones) if (!byLevel.get(zone.z)?.push(zone)) byLevel.set(zone.z, [zone]);
  return zones.map((zone) => {
    const sameDeck = byLevel.get(zone.z)!.filter(({ deckId }) => deckId === zone.deckId);
    const spot = spotsIn(paintOf({ zones: sameDeck }, zone))[0] ?? spotsIn([zone])[0];
    return { zone, ...(spot ?? { at: zone.outline[0]!, roomM: 0 }) };
  });
}

/** The places in doubt that lie between two levels, even in part. */
export const doubtsBetween = (doubts: PlaceInDoubt[], lowZ: number, highZ: number): PlaceInDoubt[] =>
  doubts.filter(({ z, headZ }) => z <= highZ && headZ >= lowZ);

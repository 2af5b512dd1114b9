import type { RestrictionZone } from "../../marking/restriction-zones.ts";
import type { DeckResult } from "../../exposure/assessment.ts";
import { difference } from "../../geometry/clip.ts";
import type { Vec2 } from "../../geometry/frame.ts";
import {
  boundsOf,
  contains,
  distanceToEdges,
  edgesOf,
  ringsOf,
  type Polygon,
  type Ring,
} from "../../geometry/polygon.ts";
import { TIERS } from "../../rf/limits.ts";
import type { Site } from "../../site/site.ts";
import type { Flow } from "./flow.ts";
import { drawPins, type Pin } from "./labels.ts";
import { AREAS, drawBarriers, type LegendKey } from "./symbols.ts";
import type { Viewport } from "./viewport.ts";
import { antennaTag } from "./words.ts";

/** What a view from above shows, in ship coordinates. */
export interface PlanContent {
  /** Painted in order, each hiding what is under it. */
  ground: { area: "surroundings" | "deck" | "structure"; rings: Ring[] }[];
  decks: DeckResult[];
  zones: RestrictionZone[];
  /** Whether the zones' edges and barriers are drawn, or only their labels. */
  marked: boolean;
  pins: Pin[];
}

const GRID = 12;

export const antennaPins = ({ antennas }: Site): Pin[] =>
  antennas.map(({ position: [x, y] }, index) => ({ at: [x, y], mark: "antenna", label: antennaTag(index) }));

/** A point well inside a zone and outside any stricter zone within it, where its label cannot mislead. */
function heartOf(zone: RestrictionZone, zones: RestrictionZone[]): { point: Vec2; depth: number } {
  const inner = zones.filter(
    (other) => other !== zone && other.deckId === zone.deckId && other.tier === "occupational",
  );
  const own: Polygon[] = difference(ringsOf([zone]), ringsOf(inner));
  const edges = ringsOf(own).flatMap(edgesOf);
  const { minX, minY, maxX, maxY } = boundsOf(zone.outline);
  const [best] = Array.from({ length: GRID * GRID }, (_, i): Vec2 => [
    minX + ((maxX - minX) * ((i % GRID) + 0.5)) / GRID,
    minY + ((maxY - minY) * (Math.floor(i / GRID) + 0.5)) / GRID,
  ])
    .filter((point) => contains(own, point))
    .map((point) => ({ point, depth: distanceToEdges(edges, point) }))
    .sort((a, b) => b.depth - a.depth);
  return best ?? { point: zone.outline[0]!, depth: 0 };
}

/** Adds the symbols that it uses to `used`, and returns how many labels found no room. */
export function drawPlan(flow: Flow, view: Viewport, content: PlanContent, used: Set<LegendKey>): number {
  const { doc } = flow;
  const { ground, decks, zones, marked, pins } = content;
  function paint(area: keyof typeof AREAS, rings: Ring[]): void {
    if (rings.length === 0) return;
    AREAS[area].draw(doc, view.rings(rings));
    used.add(area);
  }
  view.clip(doc, () => {
    for (const { area, rings } of ground) paint(area, rings);
    for (const tier of TIERS)
      for (const deck of decks) paint(tier, ringsOf(deck.zones.filter((zone) => zone.tier === tier)));
    if (!marked) return;
    for (const zone of zones) paint(`${zone.tier}Zone`, ringsOf([zone]));
    const barriers = zones.flatMap((zone) => zone.barriers);
    drawBarriers(doc, view.rings(barriers));
    if (barriers.length > 0) used.add("barrier");
  });
  const zonePins = zones.map((zone): Pin => {
    const { point, depth } = heartOf(zone, zones);
    return { at: view.at(point), label: zone.label, clearance: depth * view.scale };
  });
  const { marks, unlabelled } = drawPins(
    flow,
    view.frame,
    [...zonePins, ...pins.map((pin) => ({ ...pin, at: view.at(pin.at) }))],
    zones.map(({ outline, holes }) => ({ outline: outline.map(view.at), holes: view.rings(holes) })),
  );
  for (const mark of marks) used.add(mark);
  return unlabelled;
}

import type { DeckResult } from "../../exposure/assessment.ts";
import { breachesOf } from "../../exposure/check-deck.ts";
import { reachOf } from "../../exposure/emitter.ts";
import { LEVEL } from "../../beam/attitude.ts";
import { againstDeck } from "../axes.ts";
import { directionOf, stepped, type Vec3 } from "../../geometry/frame.ts";
import { boundsOf } from "../../geometry/polygon.ts";
import { isDish, pointingOf } from "../../site/antenna.ts";
import { steps } from "../paint/sketch.ts";
import type { ShipLayout } from "../ship-layout.ts";
import { covers, levelUnder, type Surface } from "../surfaces.ts";
import type { ViewProps } from "../view-props.ts";

/** Points that labels should not hide: above all the hazards, and where there is room the ship too. */
export interface KeepClear {
  hazards: Vec3[];
  ship: Vec3[];
}

const POINTS_ACROSS_ZONE = 14;

function pointsOver(surface: Surface): Vec3[] {
  const { minX, minY, maxX, maxY } = boundsOf(surface.outline);
  const stepM = Math.max(1, Math.hypot(maxX - minX, maxY - minY) / POINTS_ACROSS_ZONE);
  const across = (from: number, to: number) => steps(from, to, Math.ceil((to - from) / stepM) + 1);
  return across(minX, maxX)
    .flatMap((x) => across(minY, maxY).map((y): Vec3 => [x, y, surface.z]))
    .filter(([x, y]) => covers(surface, [x, y]));
}

export const violationPoints = (decks: DeckResult[]): Vec3[] =>
  decks.flatMap((deck) => breachesOf(deck).flatMap((zone) => pointsOver({ ...zone, z: deck.z })));

/** Along the selected dish's beam as far as it is over a limit. */
export function beamPoints({ site, selectedAntennaId, layers, attitude }: ViewProps): Vec3[] {
  const dish = site.antennas.filter(isDish).find(({ id }) => id === selectedAntennaId);
  if (!dish || !layers.beams) return [];
  const way = againstDeck(directionOf(pointingOf(dish)), typeof attitude === "object" ? attitude : LEVEL);
  return steps(0, reachOf(dish, site).general, 20).map((metres) => stepped(dish.position, way, metres));
}

/** A loose grid over the top of the ship. */
export const shipPoints = ({ surfaces, centre, lengthM, beamM }: ShipLayout): Vec3[] =>
  steps(centre[0] - lengthM / 2, centre[0] + lengthM / 2, 30).flatMap((x) =>
    steps(centre[1] - 0.4 * beamM, centre[1] + 0.4 * beamM, 3).flatMap((y): Vec3[] => {
      const z = levelUnder(surfaces, [x, y, Infinity]);
      return z === undefined ? [] : [[x, y, z]];
    }),
  );

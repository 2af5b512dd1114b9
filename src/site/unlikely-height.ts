import { flat, type Vec2, type Vec3 } from "../geometry/frame.ts";
import { distanceTo, ringContains, type Ring } from "../geometry/polygon.ts";
import { formatLength, METRIC, type Units } from "../rf/units.ts";
import { isDish, shapeOf, type Antenna } from "./antenna.ts";
import { describeHeight, footingOf } from "./heights.ts";
import type { Look } from "./looks.ts";
import { modelLevelsAt } from "./model-levels.ts";
import { meshOf } from "./model.ts";
import { transmits } from "./roles.ts";
import { nameOf, type Site } from "./site.ts";

/* A height in feet, or from the wrong line, puts an antenna in the air or inside the ship, where it reaches nobody. */

/** A bracket or a yard reaches this far from what carries it. */
const BESIDE_M = 6;
/** The tallest pedestal for a dish, and pole for anything else, on a ship whose masts are drawn. */
const PEDESTAL_M = 8;
const POLE_M = 10;
/** The tallest mast, on a ship that shows none. */
const MAST_M = 30;
/** Less far than this inside a wall or under a roof, an antenna is fixed to it. */
const FIXED_M = 0.5;
const CLOSED: (Look | undefined)[] = ["hull", "house", "balconies", "wheelhouse"];
/** A confirmed height still holds within this. */
const SAME_M = 0.1;

/** The highest level of the decks and structures within `withinM` of a place. */
const drawnTopZ = ({ vessel }: Site, place: Vec2, withinM: number): number =>
  Math.max(
    ...[...vessel.decks, ...vessel.structures, ...(vessel.hull ? [vessel.hull] : [])]
      .filter(({ outline }) => distanceTo([{ outline, holes: [] }], place) <= withinM)
      .map((shape) => ("z" in shape ? shape.z : shape.topZ)),
  );

function modelTopZ({ model }: Site, [x, y]: Vec2): number {
  if (!model) return -Infinity;
  const { positions } = meshOf(model);
  let topZ = Math.max(...modelLevelsAt(model, [x, y]));
  for (let i = 0; i < positions.length; i += 3)
    if (positions[i + 2]! > topZ && Math.hypot(positions[i]! - x, positions[i + 1]! - y) <= BESIDE_M)
      topZ = positions[i + 2]!;
  return topZ;
}

function tooHigh(site: Site, antenna: Antenna, units: Units): string | undefined {
  const place = flat(antenna.position);
  const { lengthM, radiusM } = shapeOf(antenna);
  const footZ = antenna.position[2] - Math.max(lengthM / 2, Math.min(1, radiusM));
  const showsMasts = site.model !== undefined || site.vessel.structures.some(({ look }) => look === "mast");
  const mostM = !showsMasts ? MAST_M : isDish(antenna) ? PEDESTAL_M : POLE_M;
  let topZ = drawnTopZ(site, place, showsMasts ? BESIDE_M : Infinity);
  if (footZ - topZ > mostM) topZ = Math.max(topZ, modelTopZ(site, place));
  if (topZ === -Infinity) topZ = drawnTopZ(site, place, Infinity);
  if (footZ - topZ <= mostM) return undefined;
  return `That is over ${formatLength(mostM, units, 0)} higher than anything near it. Was it given in feet, or from another line?`;
}

const isWellInside = (outline: Ring, [x, y]: Vec2): boolean =>
  [-FIXED_M, FIXED_M].every(
    (step) => ringContains(outline, [x + step, y]) && ringContains(outline, [x, y + step]),
  );

function tooLow({ vessel }: Site, [x, y, z]: Vec3): string | undefined {
  const ask = "Was its height given from a deck, or from another line?";
  if (vessel.decks.every((deck) => z < deck.z)) return `That is below every deck. ${ask}`;
  const { hull, decks, structures } = vessel;
  const around = structures.find(
    ({ look, outline, bottomZ, topZ }) =>
      CLOSED.includes(look) && z >= bottomZ && z < topZ - FIXED_M && isWellInside(outline, [x, y]),
  );
  if (around) return `That is inside ${nameOf(around)}. ${ask}`;
  const inHull = hull && z < hull.topZ - FIXED_M && isWellInside(hull.outline, [x, y]);
  const overDeck = decks.some((deck) => deck.z <= z && ringContains(deck.outline, [x, y]));
  return inHull && !overDeck ? `That is inside the hull. ${ask}` : undefined;
}

const heightOf = (site: Site, { position }: Antenna): number =>
  position[2] - (footingOf(site, position)?.z ?? 0);

/** What to ask about a transmitter's height, if it is unlikely and has not been confirmed as it now is. */
export function heightQuery(site: Site, antenna: Antenna, units: Units = METRIC): string | undefined {
  if (!transmits(antenna) || site.vessel.decks.length === 0) return undefined;
  const reason = tooLow(site, antenna.position) ?? tooHigh(site, antenna, units);
  if (!reason) return undefined;
  const confirmed = site.vessel.confirmedHeights?.some(
    ({ antennaId, heightM }) =>
      antennaId === antenna.id && Math.abs(heightM - heightOf(site, antenna)) <= SAME_M,
  );
  return confirmed ? undefined : `Its centre is ${describeHeight(site, antenna.position, units)}. ${reason}`;
}

/** Records that these antennas' heights are right as they now are. The height before stays too: it may be the one on board. */
export function confirmHeights(site: Site, antennas: Antenna[]): Site {
  if (antennas.length === 0) return site;
  const has = (list: Antenna[], id: string) => list.some((antenna) => antenna.id === id);
  const earlier = site.vessel.confirmedHeights ?? [];
  const confirmedHeights = [
    ...earlier.filter(
      (each) =>
        has(site.antennas, each.antennaId) &&
        (!has(antennas, each.antennaId) ||
          earlier.findLast(({ antennaId }) => antennaId === each.antennaId) === each),
    ),
    ...antennas.map((antenna) => ({ antennaId: antenna.id, heightM: +heightOf(site, antenna).toFixed(2) })),
  ];
  return { ...site, vessel: { ...site.vessel, confirmedHeights } };
}

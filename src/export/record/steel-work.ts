import { boundsOf } from "../../geometry/polygon.ts";
import type { Vec2, Vec3 } from "../../geometry/frame.ts";
import { isSame } from "../../input/keep-unchanged.ts";
import { METRES_PER, roundUp, type Units } from "../../rf/units.ts";
import type { Antenna } from "../../site/antenna.ts";
import { formatFrame } from "../../site/frames.ts";
import { footingOf } from "../../site/heights.ts";
import { asFitted } from "../../site/planned.ts";
import { nameOf, type Site } from "../../site/site.ts";
import type { Ring } from "../../geometry/polygon.ts";

/* The planned changes that a yard builds, and their dimensions in words. */

/** An antenna's centre, and the deck or top that its height is measured from. */
export interface Mount {
  antenna: Antenna;
  at: Vec3;
  footing?: { name: string; z: number };
}

/** A structure, or a deck, whose bottom and top are the same. */
export interface Block {
  outline: Ring;
  bottomZ: number;
  topZ: number;
}

/** A side is absent where the thing is added or removed. */
export interface SteelWork<T> {
  name: string;
  fitted?: T;
  planned?: T;
}

function changed<Item extends { id: string; name?: string }, T>(
  site: Site,
  itemsOf: (layout: Site) => Item[],
  shapeOf: (item: Item) => unknown,
  build: (item: Item, layout: Site) => T,
): SteelWork<T>[] {
  const fitted = asFitted(site);
  const byId = (layout: Site) => new Map(itemsOf(layout).map((item) => [item.id, item]));
  const [before, after] = [byId(fitted), byId(site)];
  return [...new Set([...after.keys(), ...before.keys()])].flatMap((id) => {
    const [a, b] = [before.get(id), after.get(id)];
    if (a && b && isSame(shapeOf(a), shapeOf(b))) return [];
    return { name: nameOf((b ?? a)!), fitted: a && build(a, fitted), planned: b && build(b, site) };
  });
}

/** Each antenna that is raised, lowered, moved or added. */
export const mountsToBuild = (site: Site): SteelWork<Mount>[] =>
  changed(
    site,
    ({ antennas }) => antennas,
    ({ position }) => position,
    (antenna, layout): Mount => ({
      antenna,
      at: antenna.position,
      footing: footingOf({ ...layout, model: undefined }, antenna.position),
    }),
  ).filter(({ planned }) => planned);

/** Each structure or deck that is added, removed or given another shape, and each structure that is plated in. */
export const blocksToBuild = (site: Site): SteelWork<Block>[] => [
  ...changed(
    site,
    ({ vessel }) => vessel.structures,
    ({ outline, bottomZ, topZ, solid }) => [outline, bottomZ, topZ, !!solid],
    (structure): Block => structure,
  ),
  ...changed(
    site,
    ({ vessel }) => vessel.decks,
    ({ outline, z }) => [outline, z],
    ({ outline, z }): Block => ({ outline, bottomZ: z, topZ: z }),
  ),
];

/** Whole millimetres, with feet after them for a reader who uses feet. */
function dimension(metres: number, { length }: Units, round: (value: number, decimals: number) => number) {
  const write = (value: number, decimals: number) =>
    Math.abs(round(+value.toFixed(6), decimals)).toLocaleString("en-GB", { minimumFractionDigits: decimals });
  const feet = length === "ft" ? ` (${write(metres / METRES_PER.ft, 2)} ft)` : "";
  return `${write(1000 * metres, 0)} mm${feet}`;
}

const nearest = (value: number, decimals: number): number => +value.toFixed(decimals);
const signOf = (metres: number): string => (metres <= -0.001 ? "-" : "");

/** The size of a step up or down. It is rounded upward, so that nothing is built lower than was checked. */
export const sizeOfRise = (metres: number, units: Units): string => dimension(metres, units, roundUp);

export const buildHeight = (metres: number, units: Units): string =>
  signOf(metres) + sizeOfRise(metres, units);

export const buildLength = (metres: number, units: Units): string =>
  signOf(metres) + dimension(metres, units, nearest);

/** A yard cannot find the site's origin, so without a frame table it measures from the stern. */
export function buildX({ frames, vessel }: Site, x: number, units: Units): string {
  if (frames) return formatFrame(frames, x, 1);
  const { minX } = boundsOf((vessel.hull ? [vessel.hull] : vessel.decks).flatMap(({ outline }) => outline));
  if (!(x >= minX)) return `x ${buildLength(x, units)}`;
  return `${buildLength(x - minX, units)} forward of the aft end of the ${vessel.hull ? "hull" : "decks"}`;
}

export const buildY = (y: number, units: Units): string =>
  Math.abs(y) < 0.0005
    ? "on the centreline"
    : `${buildLength(Math.abs(y), units)} to ${y > 0 ? "port" : "starboard"}`;

export const buildPlace = (site: Site, [x, y]: Vec2, units: Units): string =>
  `${buildX(site, x, units)}, ${buildY(y, units)}`;

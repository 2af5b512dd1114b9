import { columnsReached, STEP_M, type Floor } from "./floors.ts";
import type { HeightField } from "./height-field.ts";

/** A sloping deck is cut into parts that each rise at most this much. */
const BAND_M = 0.3;
/** Heights this close are one level. */
const FLAT_M = 0.05;
/** Above a rail or a bulwark, and below the lowest ceiling that counts. */
const OVER_RAIL_M = 1.35;
export const LEAST_AREA_M2 = 1.5;
export const LEAST_WIDTH_M = 0.75;

/** Neighbouring cells that become one deck, at the level `z`. */
export interface Patch {
  cells: Floor[];
  z: number;
}

type Neighbours = (cell: Floor) => Floor[];

const highest = (cells: Floor[]): number => cells.reduce((most, { z }) => Math.max(most, z), -Infinity);
const shareOf = <T>(items: T[], test: (item: T) => boolean): number =>
  items.filter(test).length / items.length;

function connected(cells: Floor[], neighbours: Neighbours): Floor[][] {
  const unseen = new Set(cells);
  const groups: Floor[][] = [];
  for (const start of unseen) {
    const group = [start];
    unseen.delete(start);
    for (const cell of group)
      for (const other of neighbours(cell)) if (unseen.delete(other)) group.push(other);
    groups.push(group);
  }
  return groups;
}

/** The bottom of the hull, which the air reaches through a hatch or a gap: roofed, and walled all round. */
function isBilge(cells: Floor[], { solids, perRow }: HeightField): boolean {
  if (shareOf(cells, ({ covered, lowest }) => covered && lowest) < 0.7) return false;
  const columns = new Set(cells.map(({ column }) => column));
  const rim = cells.flatMap(({ column, z }) =>
    [1, -1, perRow, -perRow]
      .filter((step) => !columns.has(column + step))
      .map((step) => ({ column, step, z })),
  );
  const keelZ = cells.reduce((least, { z }) => Math.min(least, z), Infinity);
  const onKeel = solids.bottom.subarray(1, solids.count).every((z) => z > keelZ - 2);
  const walled = ({ column, step, z }: (typeof rim)[number]): boolean => {
    for (let at = column + step; solids.first[at]; at += step) {
      if (solids.topWithin(at, z + OVER_RAIL_M, z + OVER_RAIL_M) !== undefined) return true;
    }
    return false;
  };
  return onKeel && shareOf(rim, walled) > 0.95;
}

/** Whether some columns cover an area, and hold a square of a width. */
export function isAtLeast(
  columns: Set<number>,
  areaM2: number,
  widthM: number,
  { cellM, perRow }: HeightField,
): boolean {
  if (columns.size * cellM ** 2 < areaM2) return false;
  const side = Math.ceil(widthM / cellM);
  const square = Array.from({ length: side * side }, (_, i) => (i % side) + perRow * Math.floor(i / side));
  return [...columns].some((column) => square.every((step) => columns.has(column + step)));
}

const canStandOn = (cells: Floor[], field: HeightField): boolean =>
  isAtLeast(columnsReached(cells, field), LEAST_AREA_M2, LEAST_WIDTH_M, field);

/** Cuts a region into bands of height. The commonest height tops a band, so a level deck keeps its level. */
function bandsOf(region: Floor[], neighbours: Neighbours): Patch[] {
  const heights = Float32Array.from(region, ({ z }) => z).sort();
  let [topZ, most] = [0, 0];
  for (let low = 0, high = 0; high < heights.length; high++) {
    while (heights[high]! - heights[low]! > FLAT_M) low++;
    if (high - low >= most) [topZ, most] = [heights[high]!, high - low];
  }
  const band = ({ z }: Floor): number => Math.ceil((z - topZ - 0.01) / BAND_M);
  const sameBand: Neighbours = (cell) => neighbours(cell).filter((other) => band(other) === band(cell));
  return connected(region, sameBand).map((cells) => ({ cells, z: highest(cells) }));
}

/**
 * Joins each scrap to a deck beside it, by choice a higher one. A higher scrap raises a sloping deck, whose
 * crest it is; on a level deck it is a kerb or a fitting. Returns the scraps that have no such deck.
 */
function absorb(scraps: Patch[], decks: Patch[], neighbours: Neighbours): Patch[] {
  const hosts = decks.map((deck) => ({
    deck,
    z: deck.z,
    sloping: shareOf(deck.cells, ({ z }) => z < deck.z - 2 * FLAT_M) > 0.3,
  }));
  const hostOf = new Map(hosts.flatMap((host) => host.deck.cells.map((cell) => [cell, host] as const)));
  return scraps.filter(({ cells, z }) => {
    const [host] = [...new Set(cells.flatMap(neighbours).flatMap((cell) => hostOf.get(cell) ?? []))]
      .filter((near) => Math.abs(near.z - z) <= BAND_M + 2 * FLAT_M)
      .sort((a, b) => b.z - a.z);
    if (!host) return true;
    for (const cell of cells) host.deck.cells.push(cell);
    if (host.sloping) host.deck.z = Math.max(host.deck.z, z);
    return false;
  });
}

/** Groups floor cells into decks, scraps too small to be decks, and the inside of the hull. */
export function patchesOf(floors: Map<number, Floor[]>, field: HeightField) {
  const steps = [1, -1, field.perRow, -field.perRow];
  const neighbours: Neighbours = ({ column, z }) => {
    const near: Floor[] = [];
    for (const step of steps) {
      for (const other of floors.get(column + step) ?? [])
        if (Math.abs(other.z - z) <= STEP_M) near.push(other);
    }
    return near;
  };
  const found = { decks: [] as Patch[], scraps: [] as Patch[], bilgeCells: 0 };
  for (const region of connected([...floors.values()].flat(), neighbours)) {
    if (!canStandOn(region, field)) found.scraps.push({ cells: region, z: highest(region) });
    else if (isBilge(region, field)) found.bilgeCells += region.length;
    else {
      const [decks, scraps]: [Patch[], Patch[]] = [[], []];
      for (const band of bandsOf(region, neighbours))
        (canStandOn(band.cells, field) ? decks : scraps).push(band);
      for (const scrap of absorb(scraps, decks, neighbours)) found.scraps.push(scrap);
      for (const deck of decks) found.decks.push(deck);
    }
  }
  return found;
}

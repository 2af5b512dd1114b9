import { difference, fill, grow } from "../geometry/clip.ts";
import type { Vec2 } from "../geometry/frame.ts";
import {
  boundsMeet,
  boundsOf,
  distance,
  edgesOf,
  pointBetween,
  ringsOf,
  type Edge,
  type Polygon,
} from "../geometry/polygon.ts";
import { spansAlong } from "../geometry/section.ts";
import { isPlate } from "../site/looks.ts";
import { areaIn } from "../site/places.ts";
import { nameOf } from "../site/site.ts";
import type { Deck, Hull, Vessel } from "../site/vessel.ts";
import type { Extent } from "./box-tree.ts";

/** Metal between two levels: a closed block, or a sheet if they are the same. */
export interface Body extends Extent {
  /** Outlines run anticlockwise and holes clockwise, so the metal is on the left of every edge. */
  polygons: Polygon[];
  /** x and y of the start and the end of each edge in turn. */
  edges: Float64Array;
}

/** A structure or deck that is marked solid, or the hull if neither id is set. */
export interface Plate extends Body {
  name: string;
  structureId?: string;
  deckId?: string;
}

/** Plates this close are taken as joined. */
export const SEAM_M = 0.02;
const TOLERANCE_M = 0.001;
/** Past this many pairs of a level and a block, blocks that stand side by side are not joined: that only loses shadow. */
const MOST_JOINS = 2e6;

/** Not spread: V8 would give each plate a shape of its own, and reading one would take several times as long. */
const plateOf = (body: Body, owner: Omit<Plate, keyof Body>): Plate => Object.assign(body, owner);

function bodyOf(polygons: Polygon[], z0: number, z1: number): Body {
  const rings = ringsOf(polygons);
  const { minX, minY, maxX, maxY } = boundsOf(rings.flat());
  return {
    minX,
    minY,
    maxX,
    maxY,
    z0,
    z1,
    polygons,
    edges: Float64Array.from(rings.flatMap(edgesOf).flat(2)),
  };
}

/** The hull in layers, less what lies above any open deck within it: a well or a low deck has no lid. */
function hullPlates({ outline, waterlineZ, topZ }: Hull, decks: Deck[]): Plate[] {
  const sunk = decks.filter(({ z, indoors }) => !indoors && z < topZ - SEAM_M);
  const levels = [...new Set([waterlineZ, topZ, ...sunk.map(({ z }) => Math.max(z, waterlineZ))])].sort(
    (a, b) => a - b,
  );
  return levels.slice(1).map((z1, i) => {
    const open = sunk.filter(({ z }) => z < z1).flatMap((deck) => ringsOf(fill([deck.outline])));
    return plateOf(bodyOf(difference([outline], open), levels[i]!, z1), { name: "the hull" });
  });
}

export const hasSolid = ({ decks, structures, hull }: Vessel): boolean =>
  structures.some(isPlate) || [...decks, hull].some((each) => each?.solid);

export function platesOf({ decks, structures, hull }: Vessel): Plate[] {
  return [
    ...structures.filter(isPlate).map((each) =>
      plateOf(bodyOf(fill([each.outline]), each.bottomZ, each.topZ), {
        name: nameOf(each),
        structureId: each.id,
      }),
    ),
    ...decks
      .filter(({ solid }) => solid)
      .map((each) => plateOf(bodyOf(areaIn(each), each.z, each.z), { name: nameOf(each), deckId: each.id })),
    ...(hull?.solid ? hullPlates(hull, decks) : []),
  ].filter(({ polygons }) => polygons.length > 0);
}

/** The stretches of a plate's sides that no other plate stands hard against from top to bottom. */
export function openWallsOf(plate: Plate, plates: Plate[]): Edge[] {
  if (plate.z1 === plate.z0) return [];
  const beside = plates.filter(
    (other) =>
      other !== plate && other.z0 <= plate.z0 && other.z1 >= plate.z1 && boundsMeet(plate, other, SEAM_M),
  );
  return ringsOf(plate.polygons)
    .flatMap(edgesOf)
    .flatMap(([a, b]) => {
      const lengthM = distance(a, b);
      const along: Vec2 = [(b[0] - a[0]) / lengthM, (b[1] - a[1]) / lengthM];
      const outside: Vec2 = [a[0] + along[1] * TOLERANCE_M, a[1] - along[0] * TOLERANCE_M];
      const covered = beside
        .flatMap(({ polygons }) => spansAlong(ringsOf(polygons), outside, along))
        .sort(([p], [q]) => p - q);
      const open: Edge[] = [];
      let reached = 0;
      for (const [from, to] of [...covered, [lengthM, lengthM]] as Vec2[]) {
        const end = Math.min(from, lengthM);
        if (end > reached + TOLERANCE_M)
          open.push([pointBetween(a, b, reached / lengthM), pointBetween(a, b, end / lengthM)]);
        reached = Math.max(reached, to);
      }
      return open;
    });
}

/** The bodies that touch in plan, in sets. */
function touchingSets(bodies: Body[]): Body[][] {
  const sorted = bodies.toSorted((a, b) => a.minX - b.minX);
  const sets = new Map(sorted.map((body) => [body, [body]]));
  for (const [i, body] of sorted.entries()) {
    for (let j = i + 1; j < sorted.length && sorted[j]!.minX <= body.maxX + SEAM_M; j++) {
      const [mine, theirs] = [sets.get(body)!, sets.get(sorted[j]!)!];
      if (mine === theirs || !boundsMeet(body, sorted[j]!, SEAM_M)) continue;
      for (const other of theirs) sets.set(other, mine);
      mine.push(...theirs);
    }
  }
  return [...new Set(sets.values())].filter((set) => set.length > 1);
}

/**
 * The plates, and more bodies where plates lie side by side, so that a seam is no edge. Those that stand on one
 * another need none: the shadow test joins them.
 */
export function bodiesOf(plates: Plate[]): Body[] {
  const bodies: Body[] = plates.map(({ polygons, z0, z1 }) => bodyOf(polygons, z0, z1));
  const blocks = bodies.filter(({ z0, z1 }) => z1 > z0);
  const levels = [...new Set(bodies.flatMap(({ z0, z1 }) => [z0, z1]))].sort((a, b) => a - b);
  if (levels.length * bodies.length > MOST_JOINS) return bodies;

  const joined = new Map<string, Body[]>();
  const numbers = new Map(bodies.map((body, i) => [body, i]));
  function join(set: Body[], z0: number, z1: number): void {
    const key = set
      .map((body) => numbers.get(body)!)
      .sort((a, b) => a - b)
      .join();
    if (joined.has(key)) return;
    const whole = grow(
      grow(
        set.flatMap(({ polygons }) => polygons),
        SEAM_M / 2,
      ),
      -SEAM_M / 2,
    );
    joined.set(
      key,
      whole.map((polygon) => bodyOf([polygon], z0, z1)),
    );
  }
  for (const [i, z] of levels.entries()) {
    const across = blocks.filter(({ z0, z1 }) => z0 <= z && z1 >= levels[i + 1]!);
    for (const set of touchingSets(across))
      join(set, Math.max(...set.map(({ z0 }) => z0)), Math.min(...set.map(({ z1 }) => z1)));
    const level = bodies.filter(({ z0, z1 }) => z0 <= z + SEAM_M && z1 >= z - SEAM_M);
    for (const set of touchingSets(level))
      if (set.some(({ z0, z1 }) => z0 === z && z1 === z)) join(set, z, z);
  }
  return [...bodies, ...[...joined.values()].flat()];
}

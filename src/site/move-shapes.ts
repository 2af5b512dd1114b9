import { flat, type Vec2, type Vec3 } from "../geometry/frame.ts";
import { boundsMeet, boundsOf, distanceTo, ringContains, signedArea } from "../geometry/polygon.ts";
import { SAME_LEVEL_M } from "./places.ts";
import { relocate, tidy } from "./relocate.ts";
import type { Site } from "./site.ts";
import { changeDeck, changeStructure, overlap, sameLevel, sharedAreaM2 } from "./vessel-edits.ts";
import type { Deck, Structure, Vessel } from "./vessel.ts";

/*
 * Moves of one deck or structure. Without `carrying`, other shapes and the antennas stay. Readings, ladders and
 * signs always follow: left behind, a reading would be judged as taken somewhere else.
 */

type Shape = Deck | Structure;

/** A ladder, sign or probe may be this far outside the edge of its deck. */
const EDGE_M = 0.5;

/** The floor under a point: a deck, or the top or inside of a structure. Of floors at one level, the nearest. */
function floorUnder({ decks, structures }: Vessel, at: Vec3): { shape: Shape; inside?: boolean } | undefined {
  const reaches = (z: number): boolean => z <= at[2] + SAME_LEVEL_M;
  const floors = [
    ...decks
      .filter(({ z }) => reaches(z))
      .map((shape) => ({
        shape,
        z: shape.z,
        awayM: distanceTo([shape], flat(at)),
        rank: shape.indoors ? 0 : 2,
      }))
      .filter(({ awayM }) => awayM <= EDGE_M),
    ...structures
      .filter(({ bottomZ, outline }) => reaches(bottomZ) && ringContains(outline, flat(at)))
      .map((shape) => {
        const inside = !reaches(shape.topZ);
        return { shape, inside, z: inside ? shape.bottomZ : shape.topZ, awayM: 0, rank: inside ? 1 : 3 };
      }),
  ];
  return floors.sort((a, b) => (sameLevel(a.z, b.z) ? a.awayM - b.awayM || a.rank - b.rank : b.z - a.z))[0];
}

/** Whether one shape lies on or in another, with no more than a tenth of it outside. */
function restsOn(upper: Shape, lower: Shape): boolean {
  const footZ = "z" in upper ? upper.z : upper.bottomZ;
  const held =
    "z" in lower
      ? sameLevel(footZ, lower.z) && !("z" in upper)
      : sameLevel(footZ, lower.topZ) ||
        ("z" in upper && upper.indoors === true && footZ >= lower.bottomZ && footZ < lower.topZ);
  return (
    held &&
    boundsMeet(boundsOf(upper.outline), boundsOf(lower.outline)) &&
    sharedAreaM2(upper.outline, lower.outline) >= 0.9 * Math.abs(signedArea(upper.outline))
  );
}

/** Slides a deck or structure across the plan, with all that rests on it. */
export function slideShape(site: Site, shape: Shape, [dx, dy]: Vec2, carrying = true): Site {
  const { vessel } = site;
  const shapes = new Set([shape]);
  for (const lower of carrying ? shapes : [])
    for (const upper of [...vessel.decks, ...vessel.structures])
      if (!shapes.has(upper) && restsOn(upper, lower)) shapes.add(upper);
  function includes(at: Vec3): boolean {
    const floor = floorUnder(vessel, at);
    return floor !== undefined && shapes.has(floor.shape);
  }
  const moved = relocate(
    site,
    { plan: ([x, y]) => [x + dx, y + dy] },
    { shapes, includes, antennasStay: !carrying },
  );
  if (!("z" in shape)) return moved;
  const { hull } = changeDeck(site, shape.id, moved.vessel.decks[vessel.decks.indexOf(shape)]!).vessel;
  return { ...moved, vessel: { ...moved.vessel, hull } };
}

/** Other decks stay, so a structure under one is stretched; it moves whole only if no height would be left. */
function structuresAfter(vessel: Vessel, shape: Shape, fromZ: number, z: number): Map<Shape, Structure> {
  const raised = (level: number): number => tidy(level + z - fromZ);
  const deckAt = (level: number, each: Structure): boolean =>
    vessel.decks.some((deck) => sameLevel(deck.z, level) && overlap(deck, each));
  const moved = new Map<Shape, Structure>();
  const lifted: Structure[] = [];
  for (const each of vessel.structures.toSorted((a, b) => a.bottomZ - b.bottomZ)) {
    const carried =
      (sameLevel(each.bottomZ, fromZ) && overlap(each, shape) && ("z" in shape || !deckAt(fromZ, each))) ||
      lifted.some((under) => sameLevel(each.bottomZ, under.topZ) && overlap(each, under));
    if (carried) {
      const bottomZ = raised(each.bottomZ);
      const held = bottomZ < each.topZ && deckAt(each.topZ, each);
      moved.set(each, { ...each, bottomZ, topZ: held ? each.topZ : raised(each.topZ) });
      if (!held) lifted.push(each);
    } else if ("z" in shape && sameLevel(each.topZ, fromZ) && z > each.bottomZ && overlap(each, shape)) {
      moved.set(each, { ...each, topZ: z });
    }
  }
  return moved;
}

/** Gives a deck, or a structure's top, a new level, with what stands on it. */
export function moveLevel(site: Site, shape: Shape, z: number, carrying = true): Site {
  const { vessel } = site;
  const fromZ = "z" in shape ? shape.z : shape.topZ;
  const after = carrying ? structuresAfter(vessel, shape, fromZ, z) : new Map<Shape, Structure>();
  function includes(at: Vec3): boolean {
    const floor = floorUnder(vessel, at);
    if (!floor || floor.shape === shape) return floor !== undefined && !floor.inside;
    const level = floor.inside ? "bottomZ" : "topZ";
    return !("z" in floor.shape) && (after.get(floor.shape) ?? floor.shape)[level] !== floor.shape[level];
  }
  const moved = relocate(
    site,
    { riseM: z - fromZ },
    { shapes: new Set(), includes, antennasStay: !carrying },
  );
  const structures = vessel.structures.map((each) => after.get(each) ?? each);
  const rest = { ...moved, vessel: { ...vessel, structures } };
  return "z" in shape ? changeDeck(rest, shape.id, { z }) : changeStructure(rest, shape.id, { topZ: z });
}

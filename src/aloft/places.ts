import { flat, type Vec2, type Vec3 } from "../geometry/frame.ts";
import { boundsOf, distance, distanceTo } from "../geometry/polygon.ts";
import { shapeOf, type Antenna } from "../site/antenna.ts";
import { usageOf } from "../site/looks.ts";
import { surfaceAt } from "../site/mounting.ts";
import { isSame } from "../input/keep-unchanged.ts";
import { antennasOfBoth, asFitted } from "../site/planned.ts";
import { nameOf, type Site } from "../site/site.ts";
import type { Structure, Vessel } from "../site/vessel.ts";
import { USUAL_REACH_M, type Work } from "../site/work.ts";

/** A click on a wall or a top may land this far outside it. */
const EDGE_M = 0.15;
/** An antenna this near a mast or funnel is taken to be reached from it. */
const YARD_M = 2.5;

export interface NamedWork {
  name: string;
  work: Work;
  /** The part of the reach that only gets from the middle of a structure to its outside. */
  girthM?: number;
}

const inCm = (at: Vec3) => at.map((value) => Math.round(value * 100) / 100) as Vec3;

export function workBetween(name: string, at: Vec3, to?: Vec3, spanM = 0): NamedWork {
  const girthM = Math.ceil(spanM * 10 - 1e-9) / 10 || undefined;
  const reachM = +(USUAL_REACH_M + (girthM ?? 0)).toFixed(1);
  return { name, girthM, work: { at: inCm(at), to: to && inCm(to), reachM, who: "public", heightRangeM: 0 } };
}

/** A mast, funnel or crane: by its look or, if it has none, by its name. */
export const isClimbed = (structure: Structure): boolean =>
  usageOf(structure) === "permit" || (!structure.look && /(mast|funnel|crane)s?\b/i.test(nameOf(structure)));

const gapTo = ({ outline }: Structure, at: Vec3): number => distanceTo([{ outline, holes: [] }], flat(at));

/** The mast or funnel that a point is on. The deck at its foot is no part of it. */
export const climbedAt = ({ structures }: Vessel, at: Vec3): Structure | undefined =>
  structures.find(
    (each) => isClimbed(each) && at[2] > each.bottomZ && at[2] <= each.topZ + 1 && gapTo(each, at) <= EDGE_M,
  );

/** The climb from a structure's foot. Nothing says which side its ladder is on, so every side is within reach. */
export function climbOf(structure: Structure, toZ = structure.topZ, outTo: Vec2[] = []): NamedWork {
  const { minX, minY, maxX, maxY } = boundsOf(structure.outline);
  const middle: Vec2 = [(minX + maxX) / 2, (minY + maxY) / 2];
  const spanM = Math.max(...[...structure.outline, ...outTo].map((corner) => distance(corner, middle)));
  return workBetween(nameOf(structure), [...middle, structure.bottomZ], [...middle, toZ], spanM);
}

/** Each antenna that can be worked on. One that is to be moved is there twice: where it will be, and where it is. */
export function antennasToWorkOn(site: Site): Antenna[] {
  const moving = asFitted(site).antennas.filter(({ id, position }) =>
    site.antennas.some((each) => each.id === id && !isSame(each.position, position)),
  );
  return antennasOfBoth(site).flatMap((antenna) => {
    const now = moving.find(({ id }) => id === antenna.id);
    if (!now) return antenna;
    return [
      { ...now, id: `${now.id} as fitted`, name: `${nameOf(now)}, where it is now` },
      { ...antenna, name: `${nameOf(antenna)}, where it is planned` },
    ];
  });
}

/** Work on an antenna, with the way to it: up the mast that carries it, or else from the level under it. */
export function workOnAntenna({ vessel, model }: Site, antenna: Antenna): NamedWork {
  const { position } = antenna;
  const name = `Work on ${nameOf(antenna)}`;
  const [carrier] = vessel.structures
    .filter((each) => isClimbed(each) && each.bottomZ < position[2] && gapTo(each, position) <= YARD_M)
    .sort((a, b) => gapTo(a, position) - gapTo(b, position));
  if (carrier) return { ...climbOf(carrier, position[2], [flat(position)]), name };
  const footZ = surfaceAt(vessel, flat(position), position[2], model) ?? position[2];
  return workBetween(name, [...flat(position), footZ], position, shapeOf(antenna).radiusM);
}

/** What a click means: the climb to it on a mast or funnel, a person standing on a level, or else the point itself. */
export function workAtPoint({ vessel, model, personHeightM }: Site, at: Vec3): NamedWork {
  const climbed = climbedAt(vessel, at);
  if (climbed) return climbOf(climbed, at[2]);
  const levelZ = surfaceAt(vessel, flat(at), at[2] + EDGE_M, model) ?? -Infinity;
  const standing = at[2] - levelZ <= EDGE_M;
  const on =
    vessel.decks.find((deck) => deck.z === at[2] && distanceTo([deck], flat(at)) === 0) ??
    vessel.structures.find(
      (each) => each.bottomZ <= at[2] && at[2] <= each.topZ + EDGE_M && gapTo(each, at) <= EDGE_M,
    );
  return workBetween(
    on ? nameOf(on) : "Chosen point",
    standing ? [...flat(at), levelZ + personHeightM / 2] : at,
  );
}

/** A start for a place off the ship: to starboard, abreast of the highest antenna and level with it. */
export function workAlongside({ vessel, antennas }: Site): NamedWork {
  const [x = 0, y = 0, z = 0] = antennas.map(({ position }) => position).sort((a, b) => b[2] - a[2])[0] ?? [];
  const { minY } = boundsOf([
    [x, y],
    ...(vessel.hull?.outline ?? []),
    ...vessel.decks.flatMap(({ outline }) => outline),
  ]);
  const { name, work } = workBetween("Off the ship", [x, minY - 5, z]);
  return { name, work: { ...work, heightRangeM: 3 } };
}

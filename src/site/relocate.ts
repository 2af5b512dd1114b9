import type { Vec2, Vec3 } from "../geometry/frame.ts";
import type { Ring } from "../geometry/polygon.ts";
import type { Briefing } from "./briefing.ts";
import { valueAt } from "./difference.ts";
import { movedFrames } from "./frames.ts";
import { meshToText } from "./mesh-text.ts";
import { meshOf, type AttachedModel } from "./model.ts";
import { asFitted, plannedChanges, withPlanned } from "./planned.ts";
import type { Site } from "./site.ts";
import type { Deck, Structure } from "./vessel.ts";

/** A step on the plan, a rise, or a new scale for the heights. */
export interface Move {
  plan?(place: Vec2): Vec2;
  riseM?: number;
  heightsBy?: number;
}

/** The part of a ship that moves. */
export interface Load {
  shapes: Set<Deck | Structure>;
  carries(at: Vec3): boolean;
  antennasStay?: boolean;
}

export const tidy = (metres: number): number => +metres.toFixed(6) + 0;

/** A deck with its holes and restriction zones, each redrawn. */
export function redrawnDeck(deck: Deck, redraw: (ring: Ring) => Ring): Deck {
  const area = <T extends { outline: Ring; holes: Ring[] }>(each: T): T => ({
    ...each,
    outline: redraw(each.outline),
    holes: each.holes.map(redraw),
  });
  return { ...area(deck), ...(deck.restrictions && { restrictions: deck.restrictions.map(area) }) };
}

function movedModel(model: AttachedModel, to: (at: Vec3) => Vec3): AttachedModel {
  const { positions, indices } = meshOf(model);
  const moved = new Float32Array(positions.length);
  for (let i = 0; i < moved.length; i += 3)
    moved.set(to([positions[i]!, positions[i + 1]!, positions[i + 2]!]), i);
  return { ...model, mesh: meshToText({ positions: moved, indices }) };
}

/** A camera goes with what it looks at. */
const movedViews = (briefing: Briefing, to: (at: Vec3) => Vec3, carries: Load["carries"]): Briefing => ({
  ...briefing,
  ownSteps: briefing.ownSteps.map((step) => {
    const { camera } = step.view;
    if (!camera || !carries(camera.target)) return step;
    const moved = { position: to(camera.position), target: to(camera.target) };
    return { ...step, view: { ...step.view, camera: moved } };
  }),
});

function moved(site: Site, { plan = (place) => place, riseM = 0, heightsBy = 1 }: Move, load?: Load): Site {
  const { vessel, frames, antennas, readings, marking, briefing, model, workPlaces } = site;
  const exactly = ([x, y, z]: Vec3): Vec3 => [...plan([x, y]), z * heightsBy + riseM];
  const to = (at: Vec3) => exactly(at).map(tidy) as Vec3;
  const ring = (corners: Ring): Ring => corners.map((corner) => plan(corner).map(tidy) as Vec2);
  const level = (z: number): number => tidy(z * heightsBy + riseM);
  const carries = (at: Vec3): boolean => !load || load.carries(at);
  const moves = (shape: Deck | Structure): boolean => !load || load.shapes.has(shape);
  const marks = <T extends { at: Vec3 }>(list: T[]): T[] =>
    list.map((each) => (carries(each.at) ? { ...each, at: to(each.at) } : each));
  const { hull } = vessel;
  return {
    ...site,
    vessel: {
      ...vessel,
      hull:
        hull && !load
          ? {
              ...hull,
              outline: ring(hull.outline),
              waterlineZ: level(hull.waterlineZ),
              topZ: level(hull.topZ),
            }
          : hull,
      decks: vessel.decks.map((deck) =>
        moves(deck) ? { ...redrawnDeck(deck, ring), z: level(deck.z) } : deck,
      ),
      structures: vessel.structures.map((each) =>
        moves(each)
          ? { ...each, outline: ring(each.outline), bottomZ: level(each.bottomZ), topZ: level(each.topZ) }
          : each,
      ),
    },
    antennas: antennas.map((each) =>
      !load?.antennasStay && carries(each.position) ? { ...each, position: to(each.position) } : each,
    ),
    frames: frames && !load ? movedFrames(frames, plan) : frames,
    readings: readings && marks(readings),
    marking: marking && {
      ...marking,
      entrances: marks(marking.entrances),
      placedSigns: marks(marking.placedSigns),
      removedSigns: marks(marking.removedSigns),
    },
    workPlaces: workPlaces?.map((each) =>
      carries(each.at) ? { ...each, at: to(each.at), to: each.to && to(each.to) } : each,
    ),
    briefing: briefing && movedViews(briefing, to, carries),
    model:
      model && !load
        ? { ...movedModel(model, exactly), ...(model.answers && { answers: marks(model.answers) }) }
        : model,
  };
}

/**
 * Moves the whole ship, or a part, with all that is located on it, as planned and as fitted. Every field that holds
 * a place belongs in `moved`.
 */
export function relocate(site: Site, move: Move, load?: Load): Site {
  const [after, fitted] = [moved(site, move, load), asFitted(site)];
  if (fitted === site) return after;
  const twins = (["decks", "structures"] as const).flatMap((list) =>
    fitted.vessel[list].filter(({ id }) =>
      site.vessel[list].some((each) => each.id === id && load?.shapes.has(each)),
    ),
  );
  const onBoard = moved(fitted, move, load && { ...load, shapes: new Set(twins) });
  return withPlanned(
    after,
    plannedChanges(site).map(({ path }) => ({ path, before: valueAt(onBoard, path) })),
  );
}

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
export interface MovedPart {
  shapes: Set<Deck | Structure>;
  includes(at: Vec3): boolean;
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
const movedViews = (
  briefing: Briefing,
  to: (at: Vec3) => Vec3,
  includes: MovedPart["includes"],
): Briefing => ({
  ...briefing,
  ownSteps: briefing.ownSteps.map((step) => {
    const { camera } = step.view;
    if (!camera || !includes(camera.target)) return step;
    const moved = { position: to(camera.position), target: to(camera.target) };
    return { ...step, view: { ...step.view, camera: moved } };
  }),
});

function moved(
  site: Site,
  { plan = (place) => place, riseM = 0, heightsBy = 1 }: Move,
  part?: MovedPart,
): Site {
  const { vessel, frames, antennas, readings, marking, briefing, model, workPlaces } = site;
  const exactly = ([x, y, z]: Vec3): Vec3 => [...plan([x, y]), z * heightsBy + riseM];
  const to = (at: Vec3) => exactly(at).map(tidy) as Vec3;
  const ring = (corners: Ring): Ring => corners.map((corner) => plan(corner).map(tidy) as Vec2);
  const level = (z: number): number => tidy(z * heightsBy + riseM);
  const includes = (at: Vec3): boolean => !part || part.includes(at);
  const moves = (shape: Deck | Structure): boolean => !part || part.shapes.has(shape);
  const marks = <T extends { at: Vec3 }>(list: T[]): T[] =>
    list.map((each) => (includes(each.at) ? { ...each, at: to(each.at) } : each));
  const { hull } = vessel;
  return {
    ...site,
    vessel: {
      ...vessel,
      hull:
        hull && !part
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
      !part?.antennasStay && includes(each.position) ? { ...each, position: to(each.position) } : each,
    ),
    frames: frames && !part ? movedFrames(frames, plan) : frames,
    readings: readings && marks(readings),
    marking: marking && {
      ...marking,
      entrances: marks(marking.entrances),
      placedSigns: marks(marking.placedSigns),
      removedSigns: marks(marking.removedSigns),
    },
    workPlaces: workPlaces?.map((each) =>
      includes(each.at) ? { ...each, at: to(each.at), to: each.to && to(each.to) } : each,
    ),
    briefing: briefing && movedViews(briefing, to, includes),
    model:
      model && !part
        ? { ...movedModel(model, exactly), ...(model.answers && { answers: marks(model.answers) }) }
        : model,
  };
}

/**
 * Moves the whole ship, or a part, with all that is located on it, as planned and as fitted. Every field that holds
 * a place belongs in `moved`.
 */
export function relocate(site: Site, move: Move, part?: MovedPart): Site {
  const [after, fitted] = [moved(site, move, part), asFitted(site)];
  if (fitted === site) return after;
  const fittedShapes = (["decks", "structures"] as const).flatMap((list) =>
    fitted.vessel[list].filter(({ id }) =>
      site.vessel[list].some((each) => each.id === id && part?.shapes.has(each)),
    ),
  );
  const onBoard = moved(fitted, move, part && { ...part, shapes: new Set(fittedShapes) });
  return withPlanned(
    after,
    plannedChanges(site).map(({ path }) => ({ path, before: valueAt(onBoard, path) })),
  );
}

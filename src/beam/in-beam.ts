import { dot, subtract, type Vec3 } from "../geometry/frame.ts";
import type { Dish } from "../rf/dish.ts";
import type { Beam } from "./beam.ts";

/** A dish or a panel, with every direction that its beam can take. */
export interface MainBeam {
  dish: Dish;
  directions: Beam;
}

/** A part of a straight stretch, as shares of it. It is empty unless `from` is less than `to`. */
export interface Part {
  from: number;
  to: number;
}

/** Narrows a part to the least one that holds every t of it at which a·t² + 2b·t + c is under 0. */
function whereNegative({ from, to }: Part, a: number, b: number, c: number): Part {
  const fromIn = (a * from + 2 * b) * from + c < 0;
  const toIn = (a * to + 2 * b) * to + c < 0;
  if (fromIn && toIn) return { from, to };
  const root = Math.sqrt(b * b - a * c);
  // Where it falls through 0, and where it rises through it. This form holds for an `a` of 0 too.
  const falls = b < 0 ? c / (root - b) : -(b + root) / a;
  const rises = b > 0 ? -c / (root + b) : (root - b) / a;
  if (fromIn || toIn)
    return { from: fromIn ? from : Math.max(from, falls), to: toIn ? to : Math.min(to, rises) };
  return falls > from && falls < rises && rises < to ? { from: falls, to: rises } : { from: 1, to: 0 };
}

/** Narrows a part to where a value that runs evenly from `first` to `last` is over 0. */
export function wherePositive({ from, to }: Part, first: number, last: number): Part {
  if (first <= 0 && last <= 0) return { from: 1, to: 0 };
  const zero = first / (first - last);
  return { from: first < 0 ? Math.max(from, zero) : from, to: last < 0 ? Math.min(to, zero) : to };
}

/**
 * A part of a straight stretch that holds all of it that is within a range and in the sleeve of the beam. The ends are
 * taken from the antenna. `along` is convex, so between the ends it is at most the straight line between its two values.
 */
export function partInBeam({ dish, directions }: MainBeam, p: Vec3, q: Vec3, rangeM: number): Part {
  const step = subtract(q, p);
  const a = dot(step, step);
  const b = dot(step, p);
  const c = dot(p, p);
  const near = whereNegative({ from: 0, to: 1 }, a, b, c - rangeM * rangeM);
  if (!(near.from < near.to)) return near;
  const along = directions.along(p[0], p[1], p[2]);
  const gain = directions.along(q[0], q[1], q[2]) - along;
  const ahead = wherePositive(near, along, along + gain);
  if (!(ahead.from < ahead.to)) return ahead;
  const tube = whereNegative(
    ahead,
    a - gain * gain,
    b - along * gain,
    c - along * along - dish.diameterM ** 2,
  );
  const kept = 1 - (dish.diameterM / dish.widensFromM) ** 2;
  const cone = whereNegative(
    ahead,
    kept * a - gain * gain,
    kept * b - along * gain,
    kept * c - along * along,
  );
  return { from: Math.min(tube.from, cone.from), to: Math.max(tube.to, cone.to) };
}

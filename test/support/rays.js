// Section 7 of the exposure model by plain rays, sharing no code with the product.
import { inRing } from "./reference.js";

export const platesIn = ({ decks, structures }) => [
  ...structures
    .filter(({ solid }) => solid)
    .map(({ outline, bottomZ, topZ }) => ({ outline, holes: [], z0: bottomZ, z1: topZ })),
  ...decks.filter(({ solid }) => solid).map(({ outline, holes, z }) => ({ outline, holes, z0: z, z1: z })),
];

const sidesOf = (ring) => ring.map((a, i) => [a, ring[(i + 1) % ring.length]]);
const covers = ({ outline, holes }, [x, y]) =>
  inRing(outline, x, y) && !holes.some((hole) => inRing(hole, x, y));
export const between = (a, b, t) => a.map((value, i) => value + t * (b[i] - value));
export const apart = (a, b) => Math.hypot(...a.map((value, i) => value - b[i]));
const leftOf = ([a, b], p) => (b[0] - a[0]) * (p[1] - a[1]) - (b[1] - a[1]) * (p[0] - a[0]);

/** Where the line from p to q goes through a wall, or nothing. */
function throughWall(side, { z0, z1 }, p, q) {
  const t = leftOf(side, p) / (leftOf(side, p) - leftOf(side, q));
  const at = between(p, q, t);
  const within = leftOf([p, q], side[0]) * leftOf([p, q], side[1]) <= 0;
  return t > 0 && t < 1 && within && at[2] >= z0 && at[2] <= z1 ? at : undefined;
}

function throughLevel(plate, z, p, q) {
  const t = (z - p[2]) / (q[2] - p[2]);
  return t > 0 && t < 1 && covers(plate, between(p, q, t)) ? between(p, q, t) : undefined;
}

export const struck = (plates, p, q) =>
  plates.some(
    (plate) =>
      throughLevel(plate, plate.z0, p, q) ||
      throughLevel(plate, plate.z1, p, q) ||
      sidesOf(plate.outline).some((side) => throughWall(side, plate, p, q)),
  );

const AXES = [0, 1, 2].flatMap((axis) => [1, -1].map((sign) => [0, 0, 0].with(axis, sign)));
const CORNERS = [1, -1].flatMap((x) =>
  [1, -1].flatMap((y) => [1, -1].map((z) => [x, y, z].map((v) => v / Math.sqrt(3)))),
);
export const ALL_ROUND = [[0, 0, 0], ...AXES, ...CORNERS];
export const moved = (p, way, by) => p.map((value, i) => value + by * way[i]);

/** Whether a way gets through from a ball to a point, bowed aside by up to two first-Fresnel radii. */
export function getsThrough(plates, centre, radius, point, wavelength) {
  const length = apart(centre, point);
  return ALL_ROUND.some((bow) =>
    [bow, bow.map((value) => -value)].some((start) => {
      const path = Array.from({ length: 13 }, (_, i) => {
        const t = (1 - Math.cos((Math.PI * i) / 12)) / 2;
        return moved(
          between(moved(centre, start, radius), point, t),
          bow,
          1.99 * Math.sqrt(wavelength * length * t * (1 - t)),
        );
      });
      return path.slice(1).every((to, i) => !struck(plates, path[i], to));
    }),
  );
}

/** The mirror images of a point in each wall and underside by which an open ray from `from` reaches it. */
export function imagesOf(plates, from, point) {
  return plates.flatMap((plate) => {
    const walls = sidesOf(plate.outline).map((side) => {
      const [[ax, ay], [bx, by]] = side;
      const twice = (2 * leftOf(side, point)) / ((bx - ax) ** 2 + (by - ay) ** 2);
      const image = [point[0] + twice * (by - ay), point[1] - twice * (bx - ax), point[2]];
      return { image, at: plate.z1 > plate.z0 && throughWall(side, plate, from, image) };
    });
    const above = point.with(2, 2 * plate.z0 - point[2]);
    const ceiling = { image: above, at: from[2] < plate.z0 && throughLevel(plate, plate.z0, from, above) };
    return [...walls, ceiling]
      .filter(
        ({ at }) => at && [from, point].every((end) => !struck(plates, end, between(end, at, 1 - 1e-6))),
      )
      .map(({ image }) => image);
  });
}

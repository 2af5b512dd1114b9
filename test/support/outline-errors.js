import { inRing } from "./reference.js";

function gapM(ring, [x, y]) {
  return Math.min(
    ...ring.map(([ax, ay], i) => {
      const [bx, by] = ring[(i + 1) % ring.length];
      const along = ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2 || 1);
      const share = Math.max(0, Math.min(1, along));
      return Math.hypot(x - ax - share * (bx - ax), y - ay - share * (by - ay));
    }),
  );
}

/** How far the edge of one ring gets outside another, looked for every 0.1 m. */
export const furthestOutsideM = (ring, other) =>
  Math.max(
    0,
    ...ring.flatMap(([ax, ay], i) => {
      const [bx, by] = ring[(i + 1) % ring.length];
      const steps = Math.ceil(Math.hypot(bx - ax, by - ay) / 0.1);
      return Array.from({ length: steps }, (_, step) => [
        ax + ((bx - ax) * step) / steps,
        ay + ((by - ay) * step) / steps,
      ])
        .filter((at) => !inRing(other, ...at))
        .map((at) => gapM(other, at));
    }),
  );

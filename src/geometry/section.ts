import type { Vec2 } from "./frame.ts";
import type { Ring } from "./polygon.ts";

/** The stretches of a line that lie inside rings, as distances from `origin` along the unit `direction`. */
export function spansAlong(rings: Ring[], origin: Vec2, direction: Vec2): [from: number, to: number][] {
  const [x, y] = origin;
  const [dx, dy] = direction;
  const crossings: number[] = [];
  for (const ring of rings) {
    let a = ring[ring.length - 1]!;
    let from = a && dx * (a[1] - y) - dy * (a[0] - x);
    for (const b of ring) {
      const to = dx * (b[1] - y) - dy * (b[0] - x);
      if (from > 0 !== to > 0) {
        const share = from / (from - to);
        crossings.push((a[0] + (b[0] - a[0]) * share - x) * dx + (a[1] + (b[1] - a[1]) * share - y) * dy);
      }
      a = b;
      from = to;
    }
  }
  crossings.sort((a, b) => a - b);
  const spans: [number, number][] = [];
  for (let i = 1; i < crossings.length; i += 2) spans.push([crossings[i - 1]!, crossings[i]!]);
  return spans;
}

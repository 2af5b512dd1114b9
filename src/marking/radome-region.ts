import type { Ring } from "../geometry/polygon.ts";
import { axisDensity, densityAt, safeDistanceM, sleeveRadiusM } from "../rf/density.ts";
import type { Dish } from "../rf/dish.ts";

/** Where one antenna alone is over one limit, the site's margin included. All zero where it never is. */
export interface Region {
  /** Along a dish's beam from its centre, or sideways from another source. */
  reachM: number;
  /** From the centre line of a dish's beam. */
  asideM: number;
  /** For a dish, as [along the beam, aside]. */
  outline: Ring;
}

/** One transmitter of a radome, with the density in mW/cm² at which it alone is over. All share one beam. */
export interface Band {
  dish: Dish;
  allowed: number;
}

const RANGE_STEPS = 400;

const isOver = (bands: Band[], density: (dish: Dish) => number): boolean =>
  bands.reduce((sum, { dish, allowed }) => sum + density(dish) / allowed, 0) > 1;

/** The least value up to `under` from which `over` is false. */
function edgeOf(over: (value: number) => boolean, under: number): number {
  let below = 0;
  for (let step = 0; step < 40; step++) {
    const middle = (below + under) / 2;
    if (over(middle)) below = middle;
    else under = middle;
  }
  return under;
}

/** How far along the beam the bands' shares add up to more than one. */
export function beamReachM(bands: Band[]): number {
  // Beyond this, no band has more than its equal share.
  const mostM = Math.max(...bands.map(({ dish, allowed }) => safeDistanceM(dish, allowed / bands.length)));
  const over = (rangeM: number) => isOver(bands, (dish) => axisDensity(dish, rangeM));
  if (bands.length === 1) return mostM;
  return over(0) ? edgeOf(over, mostM) : 0;
}

export function radomeRegion(bands: Band[]): Region {
  const reachM = beamReachM(bands);
  if (reachM === 0) return { reachM, asideM: 0, outline: [] };
  const sleeveM = (rangeM: number) => Math.max(...bands.map(({ dish }) => sleeveRadiusM(dish, rangeM)));
  // Density never rises with the angle off the beam.
  const halfAngleAt = (rangeM: number) =>
    edgeOf((angle) => isOver(bands, (dish) => densityAt(dish, rangeM, rangeM * Math.cos(angle))), Math.PI);
  // Steps of equal ratio, as the region is a few metres wide near the dish and can be hundreds long.
  const ratio = (reachM / Math.min(...bands.map(({ dish }) => dish.diameterM / 2))) ** (1 / RANGE_STEPS);
  const ranges = Array.from({ length: RANGE_STEPS + 1 }, (_, i) => (reachM / ratio ** i) * (1 - 1e-9));
  const edge = ranges.map((rangeM) => ({ rangeM, angle: halfAngleAt(rangeM) }));
  // The angle never grows with range, so each one bounds the step beyond it.
  const widest = edge.map(
    ({ angle }, i) => (edge[i - 1]?.rangeM ?? reachM) * Math.sin(Math.min(angle, Math.PI / 2)),
  );
  const inSleeve = ({ rangeM, angle }: (typeof edge)[number]) =>
    rangeM * Math.sin(Math.min(angle, Math.PI / 2)) <= sleeveM(rangeM) * (1 + 1e-6);
  const asideM = Math.max(...widest);

  const side = [{ rangeM: reachM, angle: 0 }, ...edge].flatMap(({ rangeM, angle }, i, all): Ring => {
    const from = all[i - 1]?.angle ?? angle;
    const steps = Math.max(1, Math.ceil((angle - from) / 0.1));
    return Array.from({ length: steps }, (_, step) => {
      const turned = from + ((angle - from) * (step + 1)) / steps;
      return [rangeM * Math.cos(turned), rangeM * Math.sin(turned)];
    });
  });
  return {
    reachM,
    asideM: edge.every(inSleeve) ? Math.min(asideM, sleeveM(reachM)) : asideM,
    outline: [...side, ...side.toReversed().map(([along, aside]): Ring[number] => [along, -aside])],
  };
}

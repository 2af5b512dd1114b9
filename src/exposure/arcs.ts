import { listed } from "./describe.ts";

/** Clockwise, in whole degrees. It may cross zero; 0 to 360 is the full circle. */
export interface Arc {
  startDeg: number;
  stopDeg: number;
}

export const widthOf = ({ startDeg, stopDeg }: Arc): number =>
  stopDeg > startDeg ? stopDeg - startDeg : stopDeg + 360 - startDeg;

/** The arcs made of each degree, from `deg` to `deg + 1`, for which `holds` is true. */
export function arcsWhere(holds: (deg: number) => boolean): Arc[] {
  const arcs: Arc[] = [];
  for (let deg = 0; deg < 360; deg++) {
    if (!holds(deg)) continue;
    const last = arcs.at(-1);
    if (last?.stopDeg === deg) last.stopDeg++;
    else arcs.push({ startDeg: deg, stopDeg: deg + 1 });
  }
  if (arcs.length > 1 && arcs[0]!.startDeg === 0 && arcs.at(-1)!.stopDeg === 360)
    arcs.at(-1)!.stopDeg = arcs.shift()!.stopDeg;
  return arcs;
}

/** The arcs of whole degrees that hold some bearings, each widened by `slackDeg` both ways. */
export function arcsHolding(bearingsDeg: Iterable<number>, slackDeg = 0): Arc[] {
  const degrees = new Set<number>();
  for (const bearing of bearingsDeg)
    for (let deg = Math.floor(bearing - slackDeg); deg <= bearing + slackDeg; deg++)
      degrees.add((deg + 360) % 360);
  return arcsWhere((deg) => degrees.has(deg));
}

/** At most `most` arcs that hold all of some arcs, which are in clockwise order. The narrowest gaps are filled. */
export function joinedArcs(arcs: Arc[], most: number): Arc[] {
  if (arcs.length <= most) return arcs;
  const gaps = arcs
    .map(({ stopDeg }, i) => ({ startDeg: stopDeg % 360, stopDeg: arcs[(i + 1) % arcs.length]!.startDeg }))
    .sort((a, b) => widthOf(b) - widthOf(a))
    .slice(0, most);
  return arcsWhere((deg) => gaps.every((gap) => (deg - gap.startDeg + 360) % 360 >= widthOf(gap)));
}

/** Three figures, as bearings and headings are written at sea. */
export const formatBearing = (deg: number): string => `${String(deg).padStart(3, "0")}°`;

export const describeArcs = (arcs: Arc[], most = Infinity): string =>
  listed(
    arcs.map(({ startDeg, stopDeg }) => `${formatBearing(startDeg)} to ${formatBearing(stopDeg)}`),
    most,
  );

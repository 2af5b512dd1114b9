import { cross, directionOf, dot, toDeg, toRad, unitOf, type Vec3 } from "../geometry/frame.ts";
import { horizonElevationFor, levelAxes, type Motion } from "./attitude.ts";

/*
 * A controller that counts elevation from the horizon may count bearing in the level plane too. Its zones then lean
 * as the ship rolls, and the beam comes lower inside their edges than the deck's bearings say. This finds how low.
 */

/** Bearings over which a dish transmits at or above one elevation. */
export interface Rule {
  startDeg: number;
  stopDeg: number;
  leastDeg: number;
}

/** Bearings on which the beam gets down to a great circle, given by its upward pole, or else to its lowest rule. */
export interface Leak {
  startDeg: number;
  stopDeg: number;
  pole?: Vec3;
}

const NODE_DEG = 0.25;
const NODES = 360 / NODE_DEG;
const ATTITUDE_STEP_DEG = 2.5;
const FLOOR_STEP_DEG = 3;
/** Everything is widened by this, which allows for the steps above and for `UNDER_DEG`. */
const MARGIN_DEG = 0.1;
/** How far a node may lie under and over the great circle that stands for it. */
const UNDER_DEG = 0.05;
const OVER_DEG = 0.25;
const STEEPEST = Math.tan(toRad(89.5));

const HEADINGS = Array.from({ length: NODES }, (_, node) =>
  directionOf({ azimuthDeg: node * NODE_DEG, elevationDeg: 0 }),
);

function stepsFrom(from: number, to: number, step: number): number[] {
  const count = Math.max(1, Math.ceil((to - from) / step));
  return Array.from({ length: count + 1 }, (_, i) => from + ((to - from) * i) / count);
}

const nodeOf = (way: Vec3): number => toDeg(Math.atan2(-way[1], way[0])) / NODE_DEG + 2 * NODES;
const slopeOf = (way: Vec3): number =>
  Math.min(STEEPEST, way[2] / Math.sqrt(way[0] * way[0] + way[1] * way[1]));

function lower(slopes: Float64Array, node: number, slope: number): void {
  if (slope < slopes[node % NODES]!) slopes[node % NODES] = slope;
}

/** Lowers a table of slopes, one for each node of bearing, to the great arc between two directions. */
function lowerTo(slopes: Float64Array, a: Vec3, b: Vec3): void {
  const from = nodeOf(a);
  const to = nodeOf(b) - NODES * Math.round((nodeOf(b) - from) / NODES);
  const slopeA = slopeOf(a);
  const slopeB = slopeOf(b);
  lower(slopes, Math.floor(from), slopeA);
  lower(slopes, Math.ceil(from), slopeA);
  lower(slopes, Math.floor(to), slopeB);
  lower(slopes, Math.ceil(to), slopeB);
  const normal = cross(a, b);
  // An upright arc has one bearing, whatever bearing its end at the zenith seems to have.
  if (Math.abs(normal[2]) < 1e-9) return;
  const least = Math.min(slopeA, slopeB);
  for (let node = Math.ceil(Math.min(from, to)); node <= Math.max(from, to); node++) {
    const heading = HEADINGS[node % NODES]!;
    const slope = -(normal[0] * heading[0] + normal[1] * heading[1]) / normal[2];
    lower(slopes, node, Math.max(least, Math.min(STEEPEST, slope)));
  }
}

/** Lowers the table to the edge of the sky that a rule leaves open in the level frame, at every attitude. */
function sweep(slopes: Float64Array, { startDeg, stopDeg, leastDeg }: Rule, motion: Motion): void {
  const [roll, pitch] = [motion.rollDeg + MARGIN_DEG, motion.pitchDeg + MARGIN_DEG];
  const [start, stop, elevationDeg] = [startDeg - MARGIN_DEG, stopDeg + MARGIN_DEG, leastDeg - MARGIN_DEG];
  // The middle of the floor cannot swing out of its own bearings.
  const swingDeg =
    roll + pitch + Math.abs(elevationDeg) < 90
      ? toDeg(Math.asin(Math.sin(toRad(roll + pitch)) / Math.cos(toRad(elevationDeg))))
      : Infinity;
  const reachDeg = Math.min(swingDeg + 1, (stop - start) / 2);
  const paths = [
    stepsFrom(start, start + reachDeg, FLOOR_STEP_DEG),
    stepsFrom(stop - reachDeg, stop, FLOOR_STEP_DEG).reverse(),
  ].map((bearings): Vec3[] => [
    [0, 0, 1],
    ...bearings.map((azimuthDeg) => directionOf({ azimuthDeg, elevationDeg })),
  ]);

  const grid = stepsFrom(-roll, roll, ATTITUDE_STEP_DEG).map((rollDeg) =>
    stepsFrom(-pitch, pitch, ATTITUDE_STEP_DEG).map((pitchDeg) => {
      const [ahead, port, up] = levelAxes(rollDeg, pitchDeg);
      const onDeck = ([x, y, z]: Vec3): Vec3 => [
        x * ahead[0] + y * port[0] + z * up[0],
        x * ahead[1] + y * port[1] + z * up[1],
        x * ahead[2] + y * port[2] + z * up[2],
      ];
      return paths.map((path) => path.map(onDeck));
    }),
  );
  for (const [r, row] of grid.entries()) {
    for (const [p, turned] of row.entries()) {
      for (const [side, path] of turned.entries()) {
        for (let i = 1; i < path.length; i++) lowerTo(slopes, path[i - 1]!, path[i]!);
        // The zenith and the corner trace edges of their own between one attitude and the next.
        for (const before of [grid[r - 1]?.[p], row[p - 1]])
          if (before) for (const i of [0, 1]) lowerTo(slopes, before[side]![i]!, path[i]!);
      }
    }
  }
}

/** As few great arcs as stay close under a run of directions on consecutive nodes. */
function* arcsUnder(first: number, run: Vec3[]): Generator<Leak> {
  const poleOf = (from: number, to: number) => unitOf(cross(run[to]!, run[from]!));
  function fits(from: number, to: number): boolean {
    const pole = poleOf(from, to);
    return run.slice(from + 1, to).every((node) => {
      const aboveDeg = toDeg(dot(pole, node));
      return aboveDeg >= -UNDER_DEG && aboveDeg <= OVER_DEG;
    });
  }
  for (let from = 0, to = 1; to < run.length; from = to++) {
    while (to + 1 < run.length && (to - from) * NODE_DEG < 60 && fits(from, to + 1)) to++;
    yield { startDeg: (first + from) * NODE_DEG, stopDeg: (first + to) * NODE_DEG, pole: poleOf(from, to) };
  }
}

/**
 * For a dish whose `rules` hold in the level frame: a function giving where, on one stretch of deck bearings, the
 * beam gets under that stretch's own floor. A stretch that is wholly muted has a `leastDeg` of 90.
 */
export function leaksOf(rules: Rule[], motion: Motion) {
  const horizonElevation = horizonElevationFor(motion);
  const lowestDeg = Math.min(...rules.map(({ leastDeg }) => leastDeg));
  const tables = new Map<number, Float64Array>();
  function tableOf(leastDeg: number): Float64Array {
    if (!tables.has(leastDeg)) {
      const slopes = new Float64Array(NODES).fill(Infinity);
      for (const rule of rules) if (rule.leastDeg === leastDeg) sweep(slopes, rule, motion);
      tables.set(leastDeg, slopes);
    }
    return tables.get(leastDeg)!;
  }

  return (stretch: Rule, floorDegAt: (bearingDeg: number) => number): Leak[] => {
    const lower = [...new Set(rules.map(({ leastDeg }) => leastDeg))]
      .filter((leastDeg) => leastDeg < stretch.leastDeg)
      .map(tableOf);
    if (lower.length === 0) return [];
    const first = Math.floor(stretch.startDeg / NODE_DEG);
    const nodes = Array.from({ length: Math.ceil(stretch.stopDeg / NODE_DEG) - first + 1 }, (_, i) => {
      const azimuthDeg = (first + i) * NODE_DEG;
      const elevationDeg = toDeg(Math.atan(Math.min(...lower.map((slopes) => slopes[(first + i) % NODES]!))));
      const highestDeg = elevationDeg < 90 ? horizonElevation(directionOf({ azimuthDeg, elevationDeg })) : 90;
      const leaks = elevationDeg < 90 && (stretch.leastDeg >= 90 || highestDeg < stretch.leastDeg);
      return { azimuthDeg, elevationDeg, leaks, lowest: highestDeg <= lowestDeg };
    });
    const kinds = nodes.slice(1).map((next, i) => {
      const node = nodes[i]!;
      return node.lowest || next.lowest ? "lowest" : node.leaks || next.leaks ? "arc" : undefined;
    });

    const leaks: Leak[] = [];
    for (let from = 0, to = 1; from < kinds.length; from = to++) {
      while (to < kinds.length && kinds[to] === kinds[from]) to++;
      if (kinds[from] === "lowest")
        leaks.push({ startDeg: nodes[from]!.azimuthDeg, stopDeg: nodes[to]!.azimuthDeg });
      if (kinds[from] !== "arc") continue;
      const run = nodes.slice(from, to + 1).map(({ azimuthDeg, elevationDeg, leaks: under }) =>
        directionOf({
          azimuthDeg,
          elevationDeg: under ? elevationDeg : floorDegAt(azimuthDeg) - MARGIN_DEG,
        }),
      );
      leaks.push(...arcsUnder(first + from, run));
    }
    return leaks.map((leak) => ({
      ...leak,
      startDeg: Math.max(leak.startDeg, stretch.startDeg),
      stopDeg: Math.min(leak.stopDeg, stretch.stopDeg),
    }));
  };
}

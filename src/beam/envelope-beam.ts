import { directionOf, toRad, wrapDeg, type Vec3 } from "../geometry/frame.ts";
import { highestAttitude, skyUp, type Motion } from "./attitude.ts";
import type { FloorSector } from "./beam-floor.ts";
import type { Beam } from "./beam.ts";

/** The directions at least some angle above the horizon or the deck, on the bearings where that rule holds. */
interface Cap {
  sine: number;
  cosine: number;
  tangent: number;
  /** The pole of a cap that is fixed to the ship. The others tilt with the sky. */
  up?: Vec3;
  /** Start and stop of each sector in turn, as `turnOf` measures them. */
  turns: number[];
}

/** A sector's side: the quarter circle from the floor up to the zenith at one bearing. */
interface Side {
  x: number;
  y: number;
  floorSine: number;
  floorCosine: number;
}

/** The sides and leaning floors near one bearing. Its own `Side` and half-width hold them all. */
interface Cluster extends Side {
  halfSine: number;
  halfCosine: number;
  caps: Cap[];
  sides: Side[];
}

const CLUSTER_DEG = 20;

const DECK_UP: Vec3 = skyUp(0, 0);

/** Rises from 0 to 4 as the bearing goes from 0 to 360; far cheaper than an arctangent. */
function turnOf(x: number, y: number): number {
  const ahead = x / (Math.abs(x) + Math.abs(y) || 1);
  return y <= 0 ? 1 - ahead : 3 + ahead;
}

function turnAt(azimuthDeg: number): number {
  const [x, y] = directionOf({ azimuthDeg, elevationDeg: 0 });
  return azimuthDeg === 360 ? 4 : turnOf(x, y);
}

function holdsBearing({ turns }: Cap, x: number, y: number): boolean {
  const turn = turnOf(x, y);
  for (let i = 0; i < turns.length; i += 2) if (turn >= turns[i]! && turn <= turns[i + 1]!) return true;
  return false;
}

/** One cap for each rule, the lowest first. */
function capsOf(floor: FloorSector[]): Cap[] {
  const caps = new Map<string | Vec3, Cap>();
  for (const { startDeg, stopDeg, leastDeg, reference, pole } of floor.toSorted(
    (a, b) => a.leastDeg - b.leastDeg,
  )) {
    const least = pole ? 0 : toRad(leastDeg);
    const key = pole ?? `${reference} ${leastDeg}`;
    const cap = caps.get(key) ?? {
      sine: Math.sin(least),
      cosine: Math.cos(least),
      tangent: Math.tan(least),
      up: pole ?? (reference === "deck" ? DECK_UP : undefined),
      turns: [],
    };
    cap.turns.push(turnAt(startDeg), turnAt(stopDeg));
    caps.set(key, cap);
  }
  return [...caps.values()];
}

function sideAt(azimuthDeg: number, floorDeg: number): Side {
  const [x, y] = directionOf({ azimuthDeg, elevationDeg: 0 });
  return { x, y, floorSine: Math.sin(toRad(floorDeg)), floorCosine: Math.cos(toRad(floorDeg)) };
}

function clustersOf(floor: FloorSector[]): Cluster[] {
  const lowest = new Map<number, number>();
  for (const sector of floor) {
    for (const bearing of [wrapDeg(sector.startDeg), wrapDeg(sector.stopDeg)]) {
      lowest.set(bearing, Math.min(lowest.get(bearing) ?? 90, sector.elevationDegAt(bearing)));
    }
  }
  const binOf = (bearingDeg: number) => Math.floor(bearingDeg / CLUSTER_DEG);
  return [...new Set([...lowest.keys()].map(binOf))].map((bin) => {
    const sides = [...lowest].filter(([bearingDeg]) => binOf(bearingDeg) === bin);
    const leaning = floor.filter(({ pole, startDeg }) => pole && binOf(startDeg) === bin);
    const bearings = [...sides.map(([bearingDeg]) => bearingDeg), ...leaning.map(({ stopDeg }) => stopDeg)];
    // Below the deck plane a great arc sags between its ends.
    const floors = leaning.flatMap((arc) =>
      [arc.stopDeg, (arc.startDeg + arc.stopDeg) / 2].map((deg) => arc.elevationDegAt(deg) - 1),
    );
    const [from, to] = [Math.min(...bearings), Math.max(...bearings)];
    const lowestDeg = Math.min(...floors, ...sides.map(([, floorDeg]) => floorDeg));
    const { x, y, floorSine, floorCosine } = sideAt((from + to) / 2, lowestDeg);
    // Not spread: V8 would give each cluster a shape of its own, and reading one would take several times as long.
    return {
      x,
      y,
      floorSine,
      floorCosine,
      halfSine: Math.sin(toRad(to - from) / 2),
      halfCosine: Math.cos(toRad(to - from) / 2),
      caps: capsOf(leaning),
      sides: sides.map((side) => sideAt(...side)),
    };
  });
}

/** At most r·cos θ from a point to any direction of a cluster. */
function mostAlong(cluster: Cluster, x: number, y: number, z: number, plan: number): number {
  const ahead = cluster.x * x + cluster.y * y;
  const out =
    ahead >= plan * cluster.halfCosine
      ? plan
      : ahead * cluster.halfCosine + Math.abs(cluster.x * y - cluster.y * x) * cluster.halfSine;
  return out >= 0 && z * cluster.floorCosine >= out * cluster.floorSine
    ? Math.sqrt(out * out + z * z)
    : out * cluster.floorCosine + z * cluster.floorSine;
}

/**
 * Every direction on or above a beam floor, solved exactly. The nearest such direction to a point lies on a
 * sector's side, or straight up from the point in the sky of an attitude that lifts the point most. Below
 * the deck plane, each extreme of roll and pitch can be such an attitude.
 */
export function envelopeBeam(floor: FloorSector[], motion: Motion): Beam {
  const caps = capsOf(floor.filter(({ pole }) => !pole));
  const lowest = caps[0]!;
  const clusters = clustersOf(floor);
  const highest = highestAttitude(motion);
  const extremes = [1, -1].flatMap((r) => [1, -1].map((p) => skyUp(r * motion.rollDeg, p * motion.pitchDeg)));
  const capsNest = floor.every(({ reference }) => reference === "horizon");
  /** The best direction so far, then its r·cos θ. */
  const best = new Float64Array(4);

  function keep(alongM: number, x: number, y: number, z: number): void {
    best[0] = x;
    best[1] = y;
    best[2] = z;
    best[3] = alongM;
  }

  /** True when the cap has nothing better to offer under this sky. */
  function tryCap(cap: Cap, up: Vec3, x: number, y: number, z: number, range: number): boolean {
    const height = up[0] * x + up[1] * y + up[2] * z;
    if (height >= range * cap.sine) {
      if (!holdsBearing(cap, x, y)) return false;
      keep(range, x, y, z);
      return true;
    }
    const level = Math.sqrt(Math.max(0, range * range - height * height));
    const alongM = cap.sine * height + cap.cosine * level;
    if (alongM <= best[3]!) return true;
    const lift = level * cap.tangent - height;
    const footX = x + lift * up[0];
    const footY = y + lift * up[1];
    if (!holdsBearing(cap, footX, footY)) return false;
    keep(alongM, footX, footY, z + lift * up[2]);
    return true;
  }

  function trySide(side: Side, x: number, y: number, z: number): void {
    const out = side.x * x + side.y * y;
    if (out >= 0 && z * side.floorCosine >= out * side.floorSine) {
      const alongM = Math.sqrt(out * out + z * z);
      if (alongM > best[3]!) keep(alongM, out * side.x, out * side.y, z);
      return;
    }
    const alongM = out * side.floorCosine + z * side.floorSine;
    if (alongM > best[3]!) keep(alongM, side.floorCosine * side.x, side.floorCosine * side.y, side.floorSine);
  }

  function search(x: number, y: number, z: number): number {
    const range = Math.sqrt(x * x + y * y + z * z);
    const up = highest(x, y, z);
    keep(z, 0, 0, 1);
    for (let i = 0; i < caps.length; i++) {
      const cap = caps[i]!;
      if (tryCap(cap, cap.up ?? up, x, y, z, range) || cap.up || z >= 0) continue;
      for (let j = 0; j < 4; j++) tryCap(cap, extremes[j]!, x, y, z, range);
    }
    const plan = Math.sqrt(x * x + y * y);
    for (const cluster of clusters) {
      if (mostAlong(cluster, x, y, z, plan) <= best[3]!) continue;
      for (const cap of cluster.caps) tryCap(cap, cap.up!, x, y, z, range);
      for (const side of cluster.sides) trySide(side, x, y, z);
    }
    return best[3]!;
  }

  /** Most points are settled by the lowest cap alone, which holds all the others. */
  function along(x: number, y: number, z: number): number {
    const up = highest(x, y, z);
    const height = up[0] * x + up[1] * y + up[2] * z;
    const rangeSquared = x * x + y * y + z * z;
    const level = Math.sqrt(Math.abs(rangeSquared - height * height));
    const lift = level * lowest.tangent - height;
    if (lift <= 0) return capsNest && holdsBearing(lowest, x, y) ? Math.sqrt(rangeSquared) : search(x, y, z);
    const settled = capsNest && holdsBearing(lowest, x + lift * up[0], y + lift * up[1]);
    return settled ? lowest.sine * height + lowest.cosine * level : search(x, y, z);
  }

  return {
    along,
    aimAt(x, y, z) {
      search(x, y, z);
      return [best[0]!, best[1]!, best[2]!];
    },
    // Whatever is above an allowed direction is allowed too, so the top of a line is nearest.
    nearestZ: (_x, _y, _z0, z1) => z1,
  };
}

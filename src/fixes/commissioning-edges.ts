import { isMuted } from "../beam/beam-floor.ts";
import type { Pointing } from "../geometry/frame.ts";
import { MIN_ELEVATION_DEG, type DishAntenna } from "../site/antenna.ts";
import type { Site } from "../site/site.ts";
import { obstaclesRound, type ObstacleAt } from "./commissioning-obstacles.ts";
import { aimed, isLiveAbove, mutedPatches, STEP_DEG, type MutedPatch } from "./commissioning.ts";

/* The pointings that prove each edge. The carrier is used only where the beam would go to open sky, muted or not. */

/** Nearer the zenith, a degree of bearing hardly moves the beam. */
const STEEPEST_DEG = 75;
const TEST_ZONE_WIDTH_DEG = 10;
const TEST_ELEVATIONS_DEG = [30, 45, 60, STEEPEST_DEG, 20, 10];

export interface Trial extends Pointing {
  muted: boolean;
}

interface Pair {
  inside: Trial;
  /** Muted too, where another zone adjoins. */
  outside: Trial;
}

export interface EdgeCheck extends Pair {
  edge: string;
  /** What the beam could strike. If there is anything, the edge is tried with the amplifier isolated. */
  obstacle?: string;
  /** A change to the controller for this check alone. */
  temporary?: string;
}

export interface EdgeChecks {
  checks: EdgeCheck[];
  /** The settings that no pointing into open sky can show to stop the carrier. */
  unproved: string[];
}

function pairOf(dish: DishAntenna, inside: Pointing, outside: Pointing): Pair {
  const trial = (pointing: Pointing): Trial => ({ ...pointing, muted: isMuted(dish, pointing) });
  return { inside: trial(inside), outside: trial(outside) };
}

const showsEdge = ({ inside, outside }: Pair): boolean => inside.muted && !outside.muted;

const obstacleOf = ({ inside, outside }: Pair, obstacleAt: ObstacleAt): string | undefined =>
  obstacleAt(inside) ?? obstacleAt(outside);

const wholeDegrees = (count: number): number[] => Array.from({ length: Math.max(1, count) }, (_, deg) => deg);

/** For each edge of a patch, the pairs of pointings along it, the preferred first. */
function edgesOf(dish: DishAntenna, patch: MutedPatch): [edge: string, pairs: Pair[]][] {
  const { name, startDeg, widthDeg, lowDeg, highDeg } = patch;
  const inDeg = Math.min(STEP_DEG, widthDeg / 2);
  const underDeg = Math.min(STEP_DEG, (highDeg - lowDeg) / 2);
  const lowestDeg = lowDeg + underDeg;
  const side = (bearingDeg: number, inward: 1 | -1): Pair[] =>
    wholeDegrees(Math.floor(Math.min(STEEPEST_DEG, highDeg - underDeg) - lowestDeg) + 1).map((up) =>
      pairOf(
        dish,
        aimed(bearingDeg + inward * inDeg, lowestDeg + up),
        aimed(bearingDeg - inward * STEP_DEG, lowestDeg + up),
      ),
    );
  const sides: [string, Pair[]][] =
    widthDeg < 360
      ? [
          [`${name}, start`, side(startDeg, 1)],
          [`${name}, stop`, side(startDeg + widthDeg, -1)],
        ]
      : [];
  if (highDeg >= 90 && sides.length > 0) return sides;
  const middle = startDeg + widthDeg / 2;
  const open = wholeDegrees(Math.floor(widthDeg / 2))
    .flatMap((deg) => [middle + deg, middle - deg])
    .filter((deg) => isLiveAbove(dish, deg, highDeg));
  const top = (open.length > 0 ? open : [middle]).map((deg) =>
    pairOf(dish, aimed(deg, highDeg - underDeg), aimed(deg, highDeg + STEP_DEG)),
  );
  return [...sides, [highDeg === dish.minElevationDeg ? name : `${name}, top`, top]];
}

function checksOf(dish: DishAntenna, patch: MutedPatch, obstacleAt: ObstacleAt): EdgeCheck[] {
  return edgesOf(dish, patch).map(([edge, all]) => {
    const pairs = all.some(showsEdge) ? all.filter(showsEdge) : all;
    const pair = pairs.find((each) => !obstacleOf(each, obstacleAt)) ?? pairs[0]!;
    return { edge, ...pair, obstacle: obstacleOf(pair, obstacleAt) };
  });
}

/** A zone wholly under the minimum elevation shows on a level ship only if that is lowered, so never with the carrier. */
function hiddenZoneChecks(dish: DishAntenna, obstacleAt: ObstacleAt): EdgeCheck[] {
  return dish.noTransmitZones.flatMap(({ maxElevationDeg }, i) => {
    if (maxElevationDeg > dish.minElevationDeg) return [];
    const minElevationDeg = Math.max(-90, Math.floor(maxElevationDeg) - 2 * STEP_DEG);
    const lowered = { ...dish, minElevationDeg };
    return mutedPatches(lowered)
      .filter(({ name }) => name === `Zone ${i + 1}`)
      .flatMap((patch) => checksOf(lowered, patch, (at) => obstacleAt(at) ?? "the lowered minimum"))
      .map((check) => ({ ...check, temporary: `lower the minimum elevation to ${minElevationDeg}°` }));
  });
}

/** A setting that mutes some open sky for the time of one check. */
type TestSetting = (at: Pointing) => Pair & { edge: string; temporary: string };

const testZone =
  (dish: DishAntenna): TestSetting =>
  ({ azimuthDeg, elevationDeg }) => {
    const zone = { startDeg: azimuthDeg, stopDeg: azimuthDeg + TEST_ZONE_WIDTH_DEG, maxElevationDeg: 90 };
    const changed = { ...dish, noTransmitZones: [zone, ...dish.noTransmitZones.slice(1)] };
    return {
      edge: "Test zone",
      temporary: `change zone 1 to ${zone.startDeg}° to ${zone.stopDeg}°, up to 90°`,
      ...pairOf(
        changed,
        aimed(azimuthDeg + STEP_DEG, elevationDeg),
        aimed(azimuthDeg - STEP_DEG, elevationDeg),
      ),
    };
  };

const testMinimum =
  (dish: DishAntenna): TestSetting =>
  ({ azimuthDeg, elevationDeg }) => {
    const changed = { ...dish, minElevationDeg: elevationDeg };
    return {
      edge: "Test minimum",
      temporary: `set the minimum elevation to ${elevationDeg}°`,
      ...pairOf(
        changed,
        aimed(azimuthDeg, elevationDeg - STEP_DEG),
        aimed(azimuthDeg, elevationDeg + STEP_DEG),
      ),
    };
  };

/** In sky where the dish may transmit anyway, so that only the test setting can be what mutes it. */
function testCheck(dish: DishAntenna, setting: TestSetting, obstacleAt: ObstacleAt): EdgeCheck | undefined {
  for (const elevationDeg of TEST_ELEVATIONS_DEG)
    for (let azimuthDeg = 0; azimuthDeg < 360 - TEST_ZONE_WIDTH_DEG; azimuthDeg += 5) {
      const check = setting({ azimuthDeg, elevationDeg });
      const allowed = !isMuted(dish, check.inside) && !isMuted(dish, check.outside);
      if (allowed && showsEdge(check) && !obstacleOf(check, obstacleAt)) return check;
    }
  return undefined;
}

/** A mute signal shows where an edge is, but not that the carrier stops. So zones and the minimum each need one check with it. */
export function edgeChecks(dish: DishAntenna, site: Site): EdgeChecks {
  const obstacleAt = obstaclesRound(site, dish);
  const patches = mutedPatches(dish);
  const checksWhere = (holds: (patch: MutedPatch) => boolean) =>
    patches.filter(holds).flatMap((patch) => checksOf(dish, patch, obstacleAt));
  const settings = [
    {
      name: "the zones",
      used: dish.noTransmitZones.length > 0,
      own: [
        ...checksWhere(({ highDeg }) => highDeg > dish.minElevationDeg),
        ...hiddenZoneChecks(dish, obstacleAt),
      ],
      test: testZone(dish),
    },
    {
      name: "the minimum elevation",
      used: dish.minElevationDeg > MIN_ELEVATION_DEG,
      own: checksWhere(({ highDeg }) => highDeg === dish.minElevationDeg),
      test: testMinimum(dish),
    },
  ];
  const result: EdgeChecks = { checks: [], unproved: [] };
  for (const { name, used, own, test } of settings) {
    result.checks.push(...own);
    if (!used || own.some((check) => !check.obstacle && showsEdge(check))) continue;
    const check = testCheck(dish, test, obstacleAt);
    if (check) result.checks.push(check);
    else result.unproved.push(name);
  }
  return result;
}

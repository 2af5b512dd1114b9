import { toRad } from "../geometry/frame.ts";
import type { NoTransmitZone } from "../site/antenna.ts";
import { widthOf } from "../exposure/arcs.ts";

export const BEARINGS = 360;

export interface Controller {
  maxZones: number;
  minZoneWidthDeg: number;
}

interface Run {
  start: number;
  stop: number;
  ceilingDeg: number;
}

/** The stretches of equal need, going once round from `first`. */
function runsFrom(first: number, needDeg: number[]): Run[] {
  const runs: Run[] = [];
  for (let bearing = first; bearing < first + BEARINGS; bearing++) {
    const ceilingDeg = needDeg[bearing % BEARINGS]!;
    const last = runs.at(-1);
    if (last?.stop === bearing && last.ceilingDeg === ceilingDeg) last.stop++;
    else if (ceilingDeg > -Infinity) runs.push({ start: bearing, stop: bearing + 1, ceilingDeg });
  }
  return runs;
}

/** The cheapest way to group consecutive runs into at most `maxZones` zones, by dynamic programming. */
function cheapestCover(
  runs: Run[],
  { maxZones, minZoneWidthDeg }: Controller,
  floorDeg: number,
): { cost: number; zones: Run[] } {
  const floorSine = Math.sin(toRad(floorDeg));
  const depths = runs.map(({ ceilingDeg }) => Math.sin(toRad(ceilingDeg)) - floorSine);
  /** The best cover of the first i runs, with one more zone allowed on each pass. */
  let best = Array.from({ length: runs.length + 1 }, (_, i) => ({
    cost: i === 0 ? 0 : Infinity,
    zones: [] as Run[],
  }));
  for (let pass = 0; pass < Math.min(maxZones, runs.length); pass++) {
    const fewer = best;
    best = fewer.map((cover, end) => {
      for (let from = end - 1, highest = from; from >= 0; from--) {
        if (depths[from]! > depths[highest]!) highest = from;
        const [{ start }, { stop }] = [runs[from]!, runs[end - 1]!];
        const cost = fewer[from]!.cost + Math.max(minZoneWidthDeg, stop - start) * depths[highest]!;
        if (cost < cover.cost - 1e-9)
          cover = {
            cost,
            zones: [...fewer[from]!.zones, { start, stop, ceilingDeg: runs[highest]!.ceilingDeg }],
          };
      }
      return cover;
    });
  }
  return best.at(-1)!;
}

/**
 * Zones in whole degrees that reach `needDeg[b]` over each bearing from b to b + 1 (−∞ where nothing is
 * needed) and mute the least solid angle above `floorDeg`.
 */
export function coverWithZones(
  needDeg: number[],
  controller: Controller,
  floorDeg: number,
): NoTransmitZone[] {
  // The circle is cut where some zone must end: tried at the steepest steps in the need.
  const stepAt = (bearing: number) =>
    Math.abs(Math.max(floorDeg - 90, needDeg[bearing]!) - Math.max(floorDeg - 90, needDeg.at(bearing - 1)!));
  const steps = [...needDeg.keys()]
    .filter((bearing) => stepAt(bearing) > 0)
    .sort((a, b) => stepAt(b) - stepAt(a));
  const cuts = steps.length > 0 ? steps.slice(0, 8) : [0];
  const { zones } = cuts
    .map((first) => cheapestCover(runsFrom(first, needDeg), controller, floorDeg))
    .reduce((a, b) => (b.cost < a.cost ? b : a));
  return zones
    .map(({ start, stop, ceilingDeg }) => {
      const widthDeg = Math.max(stop - start, Math.ceil(controller.minZoneWidthDeg));
      const startDeg =
        widthDeg >= BEARINGS ? 0 : (start - ((widthDeg - (stop - start)) >> 1) + BEARINGS) % BEARINGS;
      return { startDeg, stopDeg: (startDeg + widthDeg) % BEARINGS || BEARINGS, maxElevationDeg: ceilingDeg };
    })
    .sort((a, b) => a.startDeg - b.startDeg);
}

/** A person would set one more zone only if it saved this share of the sky. */
const ZONE_WORTH = 0.015;
const MOST_ZONES = 8;

/**
 * As few zones as cost little more sky than the best cover. Each will be set `extraDeg` wider than it is here.
 * Muting below `skyFromDeg` costs nothing.
 */
export function fewestZones(
  needDeg: number[],
  controller: Controller,
  floorDeg: number,
  extraDeg = 0,
  skyFromDeg = floorDeg,
): NoTransmitZone[] {
  const floorSine = Math.sin(toRad(skyFromDeg));
  const zoneCost = (zone: NoTransmitZone) =>
    ZONE_WORTH +
    ((widthOf(zone) + extraDeg) * Math.max(0, Math.sin(toRad(zone.maxElevationDeg)) - floorSine)) /
      (360 * (1 - floorSine));
  const covers = Array.from({ length: Math.min(controller.maxZones, MOST_ZONES) }, (_, i) => {
    const zones = coverWithZones(needDeg, { ...controller, maxZones: i + 1 }, floorDeg);
    return { zones, totalCost: zones.reduce((sum, zone) => sum + zoneCost(zone), 0) };
  });
  return covers.reduce((a, b) => (b.totalCost < a.totalCost ? b : a)).zones;
}

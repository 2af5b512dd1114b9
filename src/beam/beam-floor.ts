import { directionOf, dot, toDeg, wrapDeg, type Pointing, type Vec3 } from "../geometry/frame.ts";
import { horizonElevationFor, LEVEL, type Motion } from "./attitude.ts";
import { leaksOf, type Rule } from "./level-reading.ts";

/** Where a dish's controller keeps it silent. */
export interface Muting {
  minElevationDeg: number;
  noTransmitZones: { startDeg: number; stopDeg: number; maxElevationDeg: number }[];
  zoneReference: "horizon" | "deck";
}

/** A range of bearings over which one rule sets how low a dish may transmit. */
export interface FloorSector extends Rule {
  /** What `leastDeg` counts from. */
  reference: "horizon" | "deck";
  /** Where a leaning zone lets the beam under the rule: the upward pole of the great circle that it gets down to. */
  pole?: Vec3;
  /** The lowest transmitting elevation above the deck plane. */
  elevationDegAt(bearingDeg: number): number;
}

/** The last value from `no` toward `yes` at which `holds` is still false. */
function bisect(no: number, yes: number, holds: (value: number) => boolean): number {
  for (let step = 0; step < 36; step++) {
    const middle = (no + yes) / 2;
    if (holds(middle)) yes = middle;
    else no = middle;
  }
  return no;
}

const covers = ({ startDeg, stopDeg }: Muting["noTransmitZones"][number], bearingDeg: number): boolean =>
  startDeg < stopDeg
    ? bearingDeg > startDeg && bearingDeg < stopDeg
    : bearingDeg > startDeg || bearingDeg < stopDeg;

/** Each stretch between consecutive distinct cuts, with its middle. */
function stretches(cuts: number[]): [start: number, stop: number, middle: number][] {
  const sorted = [...new Set(cuts)].sort((a, b) => a - b);
  return sorted.slice(1).map((stop, i) => [sorted[i]!, stop, (sorted[i]! + stop) / 2]);
}

/** The bearings between `start` and `stop` at which `holds` changes, looked for degree by degree. */
function changesOf(start: number, stop: number, holds: (bearingDeg: number) => boolean): number[] {
  const changes: number[] = [];
  for (let from = start; from < stop; from++) {
    const to = Math.min(stop, from + 1);
    const after = holds(to);
    if (holds(from) !== after) changes.push(bisect(from, to, (bearing) => holds(bearing) === after));
  }
  return changes;
}

/** Gathers sectors in ascending order, joining those that share a rule. */
class Floor {
  readonly sectors: FloorSector[] = [];
  private readonly horizonElevation: (direction: Vec3) => number;

  constructor(motion: Motion) {
    this.horizonElevation = horizonElevationFor(motion);
  }

  clears(leastDeg: number, azimuthDeg: number, elevationDeg: number): boolean {
    return this.horizonElevation(directionOf({ azimuthDeg, elevationDeg })) >= leastDeg;
  }

  add(
    startDeg: number,
    stopDeg: number,
    leastDeg: number,
    reference: FloorSector["reference"],
    pole?: Vec3,
  ): void {
    if (stopDeg <= startDeg || (leastDeg >= 90 && !pole)) return;
    const last = this.sectors.at(-1);
    if (
      last?.stopDeg === startDeg &&
      last.leastDeg === leastDeg &&
      last.reference === reference &&
      last.pole === pole
    ) {
      last.stopDeg = stopDeg;
      return;
    }
    const elevationDegAt = (azimuthDeg: number) => {
      if (pole) return toDeg(Math.atan(-dot(pole, directionOf({ azimuthDeg, elevationDeg: 0 })) / pole[2]));
      return reference === "deck"
        ? leastDeg
        : bisect(-90, leastDeg, (deg) => this.clears(leastDeg, azimuthDeg, deg));
    };
    this.sectors.push({ startDeg, stopDeg, leastDeg, reference, pole, elevationDegAt });
  }
}

/** The floor if the controller tests bearings in the deck's plane. */
function deckReading(dish: Muting, motion: Motion): FloorSector[] {
  const { minElevationDeg, noTransmitZones } = dish;
  const floor = new Floor(motion);
  const edges = noTransmitZones.flatMap((zone) => [zone.startDeg, zone.stopDeg]);
  for (const [start, stop, middle] of stretches([0, 360, ...edges])) {
    const ceilings = noTransmitZones
      .filter((zone) => covers(zone, middle))
      .map((zone) => zone.maxElevationDeg);
    const ceilingDeg = Math.max(...ceilings);
    if (ceilingDeg >= 90) continue;
    if (dish.zoneReference === "horizon" || ceilings.length === 0) {
      floor.add(start, stop, Math.max(minElevationDeg, ceilingDeg), "horizon");
      continue;
    }
    // Both rules apply here, and which is the higher can change with the bearing.
    const ceilingRules = (bearingDeg: number) => floor.clears(minElevationDeg, bearingDeg, ceilingDeg);
    for (const [from, to, between] of stretches([start, stop, ...changesOf(start, stop, ceilingRules)])) {
      if (ceilingRules(between)) floor.add(from, to, ceilingDeg, "deck");
      else floor.add(from, to, minElevationDeg, "horizon");
    }
  }
  return floor.sectors;
}

/** That floor, lowered wherever the beam gets under it if the controller tests bearings in the level plane. */
function bothReadings(sectors: FloorSector[], motion: Motion): FloorSector[] {
  const leaksIn = leaksOf(sectors, motion);
  const lowestDeg = Math.min(...sectors.map(({ leastDeg }) => leastDeg));
  const floor = new Floor(motion);
  const edges = sectors.flatMap(({ startDeg, stopDeg }) => [startDeg, stopDeg]);
  for (const [startDeg, stopDeg, middle] of stretches([0, 360, ...edges])) {
    const own = sectors.find((sector) => middle > sector.startDeg && middle < sector.stopDeg);
    const leastDeg = own?.leastDeg ?? 90;
    let reachedDeg = startDeg;
    for (const leak of leaksIn({ startDeg, stopDeg, leastDeg }, (deg) => own?.elevationDegAt(deg) ?? 89.5)) {
      floor.add(reachedDeg, leak.startDeg, leastDeg, "horizon");
      floor.add(leak.startDeg, leak.stopDeg, leak.pole ? leastDeg : lowestDeg, "horizon", leak.pole);
      reachedDeg = leak.stopDeg;
    }
    floor.add(reachedDeg, stopDeg, leastDeg, "horizon");
  }
  return floor.sectors;
}

/** Floors under both readings take some milliseconds, and a drag asks for the same ones again and again. */
const remembered = new Map<string, FloorSector[]>();
const MOST_REMEMBERED = 1000;

/**
 * The lowest transmitting deck elevation at each bearing, as ascending sectors within 0 to 360. Bearings that are
 * muted at every elevation have no sector. No maker says in which plane a bearing is tested, so a zone counted from
 * the horizon is credited only where it mutes in both.
 */
export function beamFloor(dish: Muting, motion: Motion): FloorSector[] {
  const { noTransmitZones, minElevationDeg, zoneReference } = dish;
  const { rollDeg, pitchDeg } = motion;
  if (noTransmitZones.length === 0 || zoneReference === "deck" || rollDeg + pitchDeg === 0)
    return deckReading(dish, motion);
  const key = JSON.stringify([noTransmitZones, minElevationDeg, rollDeg, pitchDeg]);
  if (!remembered.has(key)) {
    if (remembered.size >= MOST_REMEMBERED) remembered.clear();
    remembered.set(key, bothReadings(deckReading(dish, motion), motion));
  }
  return remembered.get(key)!;
}

/** Whether a dish on a level ship is silent at this pointing. On a zone's very edge it still transmits. */
export function isMuted(dish: Muting, { azimuthDeg, elevationDeg }: Pointing): boolean {
  const bearing = wrapDeg(azimuthDeg);
  return !beamFloor(dish, LEVEL).some(
    ({ startDeg, stopDeg, leastDeg }) =>
      elevationDeg >= leastDeg && ((bearing >= startDeg && bearing <= stopDeg) || bearing + 360 === stopDeg),
  );
}

import { emittersOf, type Emitter } from "../exposure/emitter.ts";
import { distanceTo } from "../geometry/polygon.ts";
import { kindOf, type Antenna } from "../site/antenna.ts";
import type { Site } from "../site/site.ts";
import type { Structure } from "../site/vessel.ts";
import type { Work } from "../site/work.ts";

/** Credits that are built in, and that nobody can change from a keyboard. */
const BUILT_IN = ["line-loss", "vertical-beam", "scan-limit"];
const STEP_M = 0.5;

/** The antenna with no zones, full duty, its beam down to the horizon or lower, its scanner stopped, and in a group of its own. */
export function withoutSettings(antenna: Antenna): Antenna {
  const kind = kindOf(antenna);
  const settings = kind.law.credits(antenna).filter(({ code, taken }) => taken && !BUILT_IN.includes(code));
  return {
    ...antenna,
    ...Object.fromEntries(settings.map(({ field, plain }) => [field, plain])),
    ...kind.scanner?.(antenna)?.stopped,
    transmitGroup: antenna.id,
  } as Antenna;
}

function isTouched(
  { outline, bottomZ, topZ }: Structure,
  { at, to = at, reachM, heightRangeM }: Work,
): boolean {
  const steps = Math.ceil(Math.hypot(to[0] - at[0], to[1] - at[1], to[2] - at[2]) / STEP_M) || 1;
  const nearM = reachM + STEP_M / 2;
  for (let step = 0; step <= steps; step++) {
    const [x, y, z] = at.map((value, axis) => value + ((to[axis]! - value) * step) / steps) as typeof at;
    const gapM = Math.max(0, bottomZ - z - heightRangeM, z - heightRangeM - topZ);
    if (gapM <= nearM && Math.hypot(gapM, distanceTo([{ outline, holes: [] }], [x, y])) <= nearM) return true;
  }
  return false;
}

/**
 * Each antenna's emitters, of which the highest counts. A worker can move round whatever he climbs, so solid plate
 * within reach still reflects but casts no shadow.
 */
export function sourcesOf(site: Site, work: Work): Emitter[][] {
  const { vessel } = site;
  const antennas = site.antennas.map(withoutSettings);
  const structures = vessel.structures.filter((each) => !(each.solid && isTouched(each, work)));
  const vessels =
    structures.length < vessel.structures.length ? [vessel, { ...vessel, structures }] : [vessel];
  return antennas.map((antenna) =>
    vessels.flatMap((each) => emittersOf({ ...site, vessel: each, antennas: [antenna] }, "envelope", true)),
  );
}

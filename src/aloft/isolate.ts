import { emittersOf, type Emitter } from "../exposure/emitter.ts";
import { fieldOf } from "../exposure/field.ts";
import { boundsOf } from "../geometry/polygon.ts";
import { InputError } from "../input/input-error.ts";
import { formatLength } from "../rf/units.ts";
import { kindOf, shapeOf, type Antenna } from "../site/antenna.ts";
import { frequencyOf, isPredicted, transmits } from "../site/roles.ts";
import type { Site } from "../site/site.ts";
import type { Work } from "../site/work.ts";
import { fewestToDrop } from "./fewest.ts";
import { nearestOfWork, peakNear } from "./work-space.ts";

/** What stays on may come to this share of the limit. */
export const ALLOWED_RATIO = 0.5;
/** Credits that are built in, and that nobody can change from a keyboard. */
const BUILT_IN = ["line-loss", "vertical-beam", "scan-limit"];
/** The swing of a scanner whose length is not given: that of the longest in common use. */
const UNKNOWN_SWING_M = 2;
/** A place this far outside the ship, that nothing reaches, is more likely a slip than a job. */
const FAR_M = 150;

/** `exposure`: it is part of the shortest list. The others are isolated whatever the figures say. */
export type Reason = "within-reach" | "scanner" | "not-predicted" | "guessed" | "exposure";

export interface Ruling {
  antennaId: string;
  /** Absent if it may stay on. */
  reason?: Reason;
  /** The most that it alone gives within reach, as a share of the limit; null if it is not predicted. */
  ratio: number | null;
  /** What the bridge does without while it is off. */
  service?: "radar" | "distress radio";
}

export interface Isolation {
  isolate: string[];
  mayStayOn: string[];
  /** Upper bounds within reach, as shares of the limit for whoever does the work. */
  ratioBefore: number;
  ratioAfter: number;
  /** For every antenna, in the site's order. */
  antennas: Ruling[];
}

const isScanner = (antenna: Antenna): boolean =>
  shapeOf(antenna).parts.some(({ form }) => form === "box") &&
  !("scanLimitDeg" in antenna) &&
  isPredicted(antenna);

/** Any radio that may be part of the distress fit: MF/HF, marine VHF or an L-band terminal. */
function serviceOf(antenna: Antenna): Ruling["service"] {
  if (!transmits(antenna)) return undefined;
  const mhz = frequencyOf(antenna) ?? 0;
  const inBand = (from: number, to: number) => mhz >= from && mhz <= to;
  if (!isPredicted(antenna) || inBand(156, 161.96) || inBand(1610, 1675)) return "distress radio";
  return isScanner(antenna) && (inBand(2900, 3100) || inBand(9200, 9500)) ? "radar" : undefined;
}

/** The antenna with no zones, no transmit group, full duty, the usual minimum elevation and its scanner stopped. */
export function withoutSettings(antenna: Antenna): Antenna {
  const settings = kindOf(antenna)
    .law.credits(antenna)
    .filter(({ code, taken }) => taken && !BUILT_IN.includes(code));
  return {
    ...antenna,
    ...Object.fromEntries(settings.map(({ field, plain }) => [field, plain])),
    transmitGroup: undefined,
  };
}

function standingReason(antenna: Antenna, work: Work): Reason | undefined {
  const { radiusM, lengthM, parts } = shapeOf(antenna);
  const heightM = Math.max(lengthM, ...parts.map(({ form, sizeM }) => (form === "rod" ? sizeM[2] : 0)));
  const gapM = nearestOfWork(work, antenna.position, heightM / 2).gapM - work.reachM;
  if (gapM <= (isScanner(antenna) ? 0 : radiusM)) return "within-reach";
  if (isScanner(antenna) && gapM <= (radiusM || UNKNOWN_SWING_M)) return "scanner";
  if (!transmits(antenna)) return undefined;
  if (!isPredicted(antenna)) return "not-predicted";
  return antenna.guessed?.length ? "guessed" : undefined;
}

function refuseFar({ vessel, antennas }: Site, { at, to = at }: Work): void {
  const drawn = [...vessel.decks, ...vessel.structures, ...(vessel.hull ? [vessel.hull] : [])];
  const { minX, minY, maxX, maxY } = boundsOf([
    ...drawn.flatMap(({ outline }) => outline),
    ...antennas.map(({ position }) => position),
  ]);
  const levels = [...vessel.decks.map(({ z }) => z), ...antennas.map(({ position }) => position[2])];
  for (const [field, [x, y, z]] of Object.entries({ at, to })) {
    const offM = Math.max(
      minX - x,
      x - maxX,
      minY - y,
      y - maxY,
      z - Math.max(...levels),
      Math.min(...levels) - z,
    );
    if (offM > FAR_M)
      throw new InputError(
        `${x}, ${y}, ${z} is ${formatLength(offM)} from the ship. Give the place in metres, from the ship's own origin.`,
        [field],
      );
  }
}

/** The shortest list of transmitters to isolate for a job. Throws `InputError` where no answer would mean anything. */
export function isolate(site: Site, work: Work): Isolation {
  if (!site.antennas.some(transmits))
    throw new InputError(
      "The site has no transmitters, so nothing can be said of the work. Add the ship's antennas first.",
      ["antennas"],
    );
  const tier = work.who === "worker" ? "occupational" : "general";
  const emitters = emittersOf({ ...site, antennas: site.antennas.map(withoutSettings) }, "envelope", true);
  const peakOf = (some: Emitter[]) => peakNear(fieldOf(some, tier), work, ALLOWED_RATIO);
  const alone = new Map(emitters.map((emitter) => [emitter.antenna.id, peakOf([emitter]).ratio]));
  const reasons = new Map(
    site.antennas.map((antenna) => [
      antenna.id,
      standingReason(antenna, work) ??
        ((alone.get(antenna.id) ?? 0) > ALLOWED_RATIO ? "exposure" : undefined),
    ]),
  );

  // Each round finds a spot that is still too high, and then the fewest that clear every spot found so far.
  const open = emitters.filter(({ antenna }) => !reasons.get(antenna.id));
  const terms = fieldOf(open, tier);
  const spots: number[][] = [];
  let dropped: number[] = [];
  let after = peakOf(open);
  while (after.ratio > ALLOWED_RATIO) {
    const { box, ratio } = after;
    const spot = terms.map((term) => term.most(box));
    const left = spot.reduce((sum, value, i) => (dropped.includes(i) ? sum : sum + value), 0);
    spots.push(spot.map((value) => value * Math.max(1, (ratio / left) * (1 + 1e-9))));
    dropped = fewestToDrop(spots, ALLOWED_RATIO, (i) => serviceOf(open[i]!.antenna) !== undefined);
    after = peakOf(open.filter((_, i) => !dropped.includes(i)));
  }
  for (const i of dropped) reasons.set(open[i]!.antenna.id, "exposure");
  if (![...reasons.values()].includes("exposure")) refuseFar(site, work);

  const antennas = site.antennas.map((antenna): Ruling => ({
    antennaId: antenna.id,
    reason: reasons.get(antenna.id),
    ratio: alone.get(antenna.id) ?? (transmits(antenna) ? null : 0),
    service: serviceOf(antenna),
  }));
  const idsWhere = (off: boolean) =>
    antennas.filter(({ reason }) => !!reason === off).map(({ antennaId }) => antennaId);
  return {
    isolate: idsWhere(true),
    mayStayOn: idsWhere(false),
    ratioBefore: Math.max(peakOf(emitters).ratio, after.ratio),
    ratioAfter: after.ratio,
    antennas,
  };
}

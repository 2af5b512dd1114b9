import { fieldOf } from "../exposure/field.ts";
import { subtract } from "../geometry/frame.ts";
import { boundsOf } from "../geometry/polygon.ts";
import { InputError } from "../input/input-error.ts";
import { formatLength } from "../rf/units.ts";
import { antennasOfBoth, layoutsOf } from "../site/planned.ts";
import { transmits } from "../site/roles.ts";
import type { Motion, Site } from "../site/site.ts";
import type { Work } from "../site/work.ts";
import { fewestToDrop } from "./fewest.ts";
import { reflectedRatio } from "./reflections.ts";
import { sourcesOf } from "./sources.ts";
import { serviceOf, standingReasons } from "./standing.ts";
import { peakNear } from "./work-space.ts";

/** What stays on may come to this share of the limit. */
export const ALLOWED_RATIO = 0.5;
/** A place this far outside the ship, that nothing reaches, is more likely a slip than a job. */
const FAR_M = 150;
/** Farther than this is a slip, whatever reaches it. */
const TOO_FAR_M = 400;
/** The most bounds, each of one antenna over one box, that an answer may take. */
const MOST_EFFORT = 1_500_000;
/** What one search for the fewest is counted as. */
const ROUND_EFFORT = 10_000;
/** The most metres of climb, times the antennas, that are tried at all. */
const MOST_SPAN = 30_000;

/** A reflection that is no more than this times the direct share is the same path, found twice. */
const SAME_RATIO = 1.02;
/** Stands for a beam that could not be followed to its end. */
const MOST_RATIO = 1000;

/** `exposure`: it is part of the shortest list. The others are isolated whatever the figures say. */
export type Reason = "within-reach" | "scanner" | "not-predicted" | "guessed" | "exposure";

export interface Ruling {
  antennaId: string;
  /** Absent if it may stay on. */
  reason?: Reason;
  /** The most that it alone gives within reach, as a share of the limit; null if it is not predicted. */
  ratio: number | null;
  /** Set where that share comes from a reflection of its main beam. */
  reflected?: true;
  /** What the bridge does without while it is off. */
  service?: "radar" | "distress radio";
}

export interface Isolation {
  isolate: string[];
  mayStayOn: string[];
  /** Upper bounds within reach, as shares of the limit for whoever does the work. */
  ratioBefore: number;
  ratioAfter: number;
  /** For every antenna, in the order of `antennasOfBoth`. */
  antennas: Ruling[];
  /** The roll and pitch up to which it holds. */
  motion: Motion;
}

function refuseFar({ vessel, antennas }: Site, { at, to = at }: Work, farM: number): void {
  const positionKnown = antennas.filter(({ guessed }) => !guessed?.includes("position"));
  const positions = (positionKnown.length > 0 || vessel.decks.length > 0 ? positionKnown : antennas).map(
    ({ position }) => position,
  );
  const drawn = [...vessel.decks, ...vessel.structures, ...(vessel.hull ? [vessel.hull] : [])];
  const { minX, minY, maxX, maxY } = boundsOf([...drawn.flatMap(({ outline }) => outline), ...positions]);
  const levels = [
    ...vessel.decks.map(({ z }) => z),
    ...vessel.structures.map(({ topZ }) => topZ),
    ...positions.map(([, , z]) => z),
  ];
  for (const [field, [x, y, z]] of Object.entries({ at, to })) {
    const offM = Math.max(
      minX - x,
      x - maxX,
      minY - y,
      y - maxY,
      z - Math.max(...levels),
      Math.min(...levels) - z,
    );
    if (offM > farM)
      throw new InputError(
        `${x}, ${y}, ${z} is ${formatLength(offM)} from the ship. Give the place in metres, from the ship's own origin.`,
        [field],
      );
  }
}

function isolationOf(
  antennas: Ruling[],
  figures: Pick<Isolation, "ratioBefore" | "ratioAfter" | "motion">,
): Isolation {
  const idsWhere = (off: boolean) =>
    antennas.filter(({ reason }) => !!reason === off).map(({ antennaId }) => antennaId);
  const { ratioBefore, ratioAfter, motion } = figures;
  return { isolate: idsWhere(true), mayStayOn: idsWhere(false), ratioBefore, ratioAfter, antennas, motion };
}

function isolateIn(site: Site, work: Work): Isolation {
  refuseFar(site, work, TOO_FAR_M);
  const tier = work.who === "worker" ? "occupational" : "general";
  const sources = sourcesOf(site, work);
  const termsOf = (some: number[]) =>
    fieldOf(
      some.flatMap((i) => sources[i]!),
      tier,
    );
  let effort = 0;
  function countEffort(bounds: number): void {
    if ((effort += bounds) > MOST_EFFORT)
      throw new InputError(
        "Too many transmitters bear on this work to weigh at once. Take it in shorter parts.",
      );
  }
  const { at, to = at } = work;
  if (Math.hypot(...subtract(to, at)) * sources.length > MOST_SPAN) countEffort(Infinity);
  const peakOf = (some: number[]) => peakNear(termsOf(some), work, ALLOWED_RATIO, countEffort);
  const predicted = [...sources.keys()].filter((i) => sources[i]!.length > 0);
  const direct = new Map(predicted.map((i) => [i, peakOf([i]).ratio]));
  // What a reflection gives beyond that is counted as if it were everywhere within reach.
  const reflected = new Map(
    predicted.flatMap((i) => {
      const ratio = Math.min(MOST_RATIO, reflectedRatio(sources[i]!, work, tier));
      return ratio > direct.get(i)! * SAME_RATIO ? [[i, ratio] as const] : [];
    }),
  );
  const alone = new Map([...direct, ...reflected]);
  const reasons = standingReasons(site, work).map(
    (reason, i) => reason ?? ((alone.get(i) ?? 0) > ALLOWED_RATIO ? "exposure" : undefined),
  );

  // Each round finds a spot that is still too high, and then the fewest that clear every spot found so far.
  const open = predicted.filter((i) => !reasons[i]);
  const terms = termsOf(open);
  const services = site.antennas.map(serviceOf);
  const spots: number[][] = [];
  let dropped: number[] = [];
  let after = peakOf(open);
  while (after.ratio > ALLOWED_RATIO) {
    countEffort(ROUND_EFFORT);
    const { box, ratio } = after;
    const spot = terms.map((term) => term.most(box));
    const left = spot.reduce((sum, value, i) => (dropped.includes(i) ? sum : sum + value), 0);
    spots.push(spot.map((value) => value * Math.max(1, (ratio / left) * (1 + 1e-9))));
    dropped = fewestToDrop(spots, ALLOWED_RATIO, (i) => services[open[i]!] !== undefined);
    after = peakOf(open.filter((_, i) => !dropped.includes(i)));
  }
  for (const i of dropped) reasons[open[i]!] = "exposure";
  const addedBy = (some: number[]) => some.reduce((sum, i) => sum + (reflected.get(i) ?? 0), 0);
  const staying = () => predicted.filter((i) => !reasons[i]);
  for (const [i] of [...reflected].sort((a, b) => b[1] - a[1])) {
    if (reasons[i] || after.ratio + addedBy(staying()) <= ALLOWED_RATIO) continue;
    reasons[i] = "exposure";
    after = peakOf(staying());
  }
  if (!reasons.includes("exposure")) refuseFar(site, work, FAR_M);

  const antennas = site.antennas.map((antenna, i): Ruling => ({
    antennaId: antenna.id,
    reason: reasons[i],
    ratio: alone.get(i) ?? (transmits(antenna) ? null : 0),
    ...(reflected.has(i) && { reflected: true }),
    service: services[i],
  }));
  return isolationOf(antennas, {
    ratioBefore: Math.max(peakOf(predicted).ratio, after.ratio) + addedBy(predicted),
    ratioAfter: after.ratio + addedBy(staying()),
    motion: site.motion,
  });
}

/**
 * The shortest list of transmitters to isolate for a job. While work is planned, it has all that either layout
 * needs. Throws `InputError` where no answer would mean anything.
 */
export function isolate(site: Site, work: Work): Isolation {
  const antennas = antennasOfBoth(site);
  if (!antennas.some(transmits))
    throw new InputError(
      "The site has no transmitters, so nothing can be said of the work. Add the ship's antennas first.",
      ["antennas"],
    );
  const answers = layoutsOf(site).map((layout) => isolateIn(layout, work));
  const rulings = antennas.map(({ id }): Ruling => {
    const found = answers.flatMap((answer) => answer.antennas.filter(({ antennaId }) => antennaId === id));
    const [ruling] = found.toSorted(
      (a, b) => Number(!a.reason) - Number(!b.reason) || (b.ratio ?? 0) - (a.ratio ?? 0),
    );
    // The bridge cannot rely on a radar or a radio that only one of the layouts has.
    return ruling!.reason || found.length === answers.length ? ruling! : { ...ruling!, service: undefined };
  });
  const most = (figure: (answer: Isolation) => number) => Math.max(...answers.map(figure));
  const least = (angle: keyof Motion) => Math.min(...answers.map(({ motion }) => motion[angle]));
  return isolationOf(rulings, {
    ratioBefore: most(({ ratioBefore }) => ratioBefore),
    ratioAfter: most(({ ratioAfter }) => ratioAfter),
    motion: { rollDeg: least("rollDeg"), pitchDeg: least("pitchDeg") },
  });
}

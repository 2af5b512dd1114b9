import type { Pattern } from "../beam/pattern.ts";
import type { Vec3 } from "../geometry/frame.ts";
import { perTier, STANDARDS, type PerTier } from "../rf/limits.ts";
import { fromDb } from "../rf/power.ts";
import { isDish, kindOf, limitsOf, shapeOf, type Antenna } from "../site/antenna.ts";
import { elementLengthM } from "../site/mounting.ts";
import type { Site } from "../site/site.ts";
import type { Ship } from "../steel/faces.ts";
import { amongSteel, type SteelPattern } from "../steel/steel-pattern.ts";
import { steelFor } from "../steel/steel.ts";
import type { Basis } from "../transmitters/kind.ts";
import type { Mode } from "./assessment.ts";

/** An antenna that transmits. */
export interface Emitter {
  antenna: Antenna;
  x: number;
  y: number;
  z: number;
  /** Among the ship's steel, where it has some. */
  pattern: Pattern & Partial<SteelPattern>;
  free: Pattern;
  ship: Ship;
  /** Turns mW/cm² into a share of each limit, the site's margin included. */
  weight: PerTier;
  /** A path that gives less than this share of the public limit may go without its shadow. */
  faintRatio: number;
}

export { limitsOf };

type Criteria = Pick<Site, "standard" | "marginDb">;

/** The density at which an antenna alone reaches each limit, once the margin is allowed for. */
export function allowedMWcm2(antenna: Antenna, { standard, marginDb }: Criteria): PerTier {
  const limits = limitsOf(antenna, standard);
  return perTier((tier) => limits[tier] / fromDb(marginDb));
}

export const basisOf = (antenna: Antenna, { standard, marginDb }: Criteria): Basis => ({
  standard,
  marginDb,
  allowed: allowedMWcm2(antenna, { standard, marginDb }),
  pulseFactor: STANDARDS[standard].pulseFactor,
});

/** How far an antenna alone is over each limit, the margin included: from its element, or else from its position. */
export const reachOf = (antenna: Antenna, criteria: Criteria): PerTier =>
  kindOf(antenna).law.reachM(antenna, basisOf(antenna, criteria));

/** An emitter as it would be at a position on a vessel. */
export function placedAt(
  { antenna, free: unplaced, weight, faintRatio }: Omit<Emitter, "x" | "y" | "z" | "pattern" | "ship">,
  [x, y, z]: Vec3,
  { vessel, model }: Ship,
): Emitter {
  const { radiusM } = shapeOf(antenna);
  const { law } = kindOf(antenna);
  const lengthM = elementLengthM(antenna, vessel, [x, y, z]);
  const free = unplaced.withLength ? { ...unplaced, ...unplaced.withLength(lengthM) } : unplaced;
  const source = {
    x,
    y,
    z,
    half: 0,
    rise: lengthM / 2,
    ball: isDish(antenna) ? antenna.diameterM / 2 : radiusM,
  };
  const steel = steelFor(vessel, source);
  const pattern = steel
    ? amongSteel(
        free,
        source,
        law.limitsAtMHz(antenna) ?? 0,
        steel,
        faintRatio / weight.general,
        law.pathsAdd,
      )
    : free;
  return { antenna, x, y, z, pattern, free, ship: { vessel, model }, weight, faintRatio };
}

export const hasMainBeam = (emitters: Emitter[]): boolean => emitters.some(({ free }) => free.mainBeam);

export const inFreeSpace = (emitter: Emitter): Emitter => ({ ...emitter, pattern: emitter.free });

/** Searches leave faint paths unshadowed, which saves most of their work: this much of the limit each, and in all. */
const FAINT = { each: 0.02, all: 0.2 };

export const faintRatioFor = (antennaCount: number): number => Math.min(FAINT.each, FAINT.all / antennaCount);

/** The last built from each antenna. During a drag all but one are used again, with what they have learnt of the steel. */
const built = new WeakMap<Antenna, Ship & { setting: string; emitters: Emitter[] }>();

/** An antenna's emitter, or none if it adds nothing. */
export function emitterOf(
  antenna: Antenna,
  site: Ship & Pick<Site, "motion">,
  mode: Mode,
  basis: Basis,
  faintRatio = 0,
): Emitter[] {
  const free = kindOf(antenna).law.pattern(antenna, {
    ...basis,
    motion: site.motion,
    pointed: mode === "pointed",
  });
  const weight = perTier((tier) => 1 / basis.allowed[tier]);
  return free ? [placedAt({ antenna, free, weight, faintRatio }, antenna.position, site)] : [];
}

/** The site's antennas, less those that add nothing. `exact` is for single points: it shadows faint paths too. */
export function emittersOf(site: Site, mode: Mode, exact = false): Emitter[] {
  const faintRatio = exact ? 0 : faintRatioFor(site.antennas.length);
  const { vessel, model, motion, standard, marginDb } = site;
  const setting = [mode, motion.rollDeg, motion.pitchDeg, standard, marginDb, faintRatio].join();
  return site.antennas.flatMap((antenna) => {
    const last = built.get(antenna);
    if (last?.vessel === vessel && last.model === model && last.setting === setting) return last.emitters;
    const emitters = emitterOf(antenna, site, mode, basisOf(antenna, site), faintRatio);
    built.set(antenna, { vessel, model, setting, emitters });
    return emitters;
  });
}

/** Emitters that never transmit together share a list; every other emitter has one to itself. */
export function transmitGroupsOf(emitters: Emitter[]): Emitter[][] {
  const groups = new Map<string | Emitter, Emitter[]>();
  for (const emitter of emitters) {
    const key = emitter.antenna.transmitGroup ?? emitter;
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(emitter);
  }
  return [...groups.values()];
}

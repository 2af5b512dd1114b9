import { safeDistanceM } from "../rf/density.ts";
import { modelDish } from "../rf/dish.ts";
import { limitsAt, perTier, type PerTier } from "../rf/limits.ts";
import { ratedFalloff, whipFalloff, type Falloff } from "../rf/other-sources.ts";
import { fromDb } from "../rf/power.ts";
import { pointingOf } from "../site/antenna.ts";
import type { Antenna, DishAntenna, RatedAntenna, WhipAntenna } from "../site/antenna.ts";
import type { Site } from "../site/site.ts";
import type { Mode } from "./assessment.ts";
import { beamFloor, isMuted } from "../beam/beam-floor.ts";
import { pointedBeam, type Beam } from "../beam/beam.ts";
import { envelopeBeam } from "../beam/envelope-beam.ts";
import { allRoundPattern, dishPattern, type Pattern } from "../beam/pattern.ts";

/** An antenna that transmits. */
export interface Emitter {
  antenna: Antenna;
  x: number;
  y: number;
  z: number;
  pattern: Pattern;
  /** Turns mW/cm² into a share of each limit, the site's margin included. */
  weight: PerTier;
}

type Criteria = Pick<Site, "standard" | "marginDb">;

/** The density at which an antenna alone reaches each limit, once the margin is allowed for. */
export function allowedMWcm2(antenna: Antenna, { standard, marginDb }: Criteria): PerTier {
  const limits = limitsAt(antenna.frequencyMHz, standard);
  return perTier((tier) => limits[tier] / fromDb(marginDb));
}

function falloffOf(antenna: WhipAntenna | RatedAntenna, criteria: Criteria): Falloff {
  if (antenna.kind === "whip") return whipFalloff(antenna);
  return ratedFalloff(antenna.safeDistanceM, antenna.referenceMWcm2, allowedMWcm2(antenna, criteria).general);
}

/** How far from its position an antenna alone is over each limit, in metres, the margin included. */
export function reachOf(antenna: Antenna, criteria: Criteria): PerTier {
  const allowed = allowedMWcm2(antenna, criteria);
  if (antenna.kind === "dish") return perTier((tier) => safeDistanceM(modelDish(antenna), allowed[tier]));
  const halfLengthM = antenna.kind === "whip" ? (antenna.lengthM ?? 0) / 2 : 0;
  return perTier((tier) => falloffOf(antenna, criteria).rangeMAt(allowed[tier]) + halfLengthM);
}

function beamOf(dish: DishAntenna, site: Site, mode: Mode): Beam | undefined {
  if (mode === "pointed") return isMuted(dish, pointingOf(dish)) ? undefined : pointedBeam(pointingOf(dish));
  const floor = beamFloor(dish, site.motion);
  return floor.length > 0 ? envelopeBeam(floor, site.motion) : undefined;
}

function patternOf(antenna: Antenna, site: Site, mode: Mode): Pattern | undefined {
  switch (antenna.kind) {
    case "dish": {
      const beam = beamOf(antenna, site, mode);
      return beam && dishPattern(modelDish(antenna), beam);
    }
    case "whip":
      return allRoundPattern(falloffOf(antenna, site), antenna.lengthM);
    case "rated":
      return allRoundPattern(falloffOf(antenna, site), 0, antenna.verticalBeamwidthDeg);
  }
}

/** The site's antennas, less those that are muted. */
export function emittersOf(site: Site, mode: Mode): Emitter[] {
  return site.antennas.flatMap((antenna) => {
    const pattern = patternOf(antenna, site, mode);
    const allowed = allowedMWcm2(antenna, site);
    const [x, y, z] = antenna.position;
    return pattern ? [{ antenna, x, y, z, pattern, weight: perTier((tier) => 1 / allowed[tier]) }] : [];
  });
}

/** Emitters that never transmit together share a list; every other emitter has one to itself. */
export function transmitGroupsOf(emitters: Emitter[]): Emitter[][] {
  const groups = new Map<string | Emitter, Emitter[]>();
  for (const emitter of emitters) {
    const key = emitter.antenna.transmitGroup ?? emitter;
    groups.set(key, [...(groups.get(key) ?? []), emitter]);
  }
  return [...groups.values()];
}

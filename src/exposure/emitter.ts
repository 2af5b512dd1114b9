import type { Pattern } from "../beam/pattern.ts";
import { limitsAt, perTier, type PerTier } from "../rf/limits.ts";
import { fromDb } from "../rf/power.ts";
import { kindOf, type Antenna } from "../site/antenna.ts";
import type { Site } from "../site/site.ts";
import type { Mode } from "./assessment.ts";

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

/** The limits for an antenna's emissions, in mW/cm². Infinite for a kind that has none. */
export function limitsOf(antenna: Antenna, standard: Site["standard"]): PerTier {
  const frequencyMHz = kindOf(antenna).law.limitsAtMHz(antenna);
  return frequencyMHz === undefined ? perTier(() => Infinity) : limitsAt(frequencyMHz, standard);
}

/** The density at which an antenna alone reaches each limit, once the margin is allowed for. */
export function allowedMWcm2(antenna: Antenna, { standard, marginDb }: Criteria): PerTier {
  const limits = limitsOf(antenna, standard);
  return perTier((tier) => limits[tier] / fromDb(marginDb));
}

/** How far from its position an antenna alone is over each limit, in metres, the margin included. */
export const reachOf = (antenna: Antenna, criteria: Criteria): PerTier =>
  kindOf(antenna).law.reachM(antenna, allowedMWcm2(antenna, criteria));

/** The site's antennas, less those that add nothing. */
export function emittersOf(site: Site, mode: Mode): Emitter[] {
  return site.antennas.flatMap((antenna) => {
    const allowed = allowedMWcm2(antenna, site);
    const pattern = kindOf(antenna).law.pattern(antenna, {
      allowed,
      motion: site.motion,
      pointed: mode === "pointed",
    });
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

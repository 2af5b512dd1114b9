import { pointingAlong, type Pointing, type Vec3 } from "../geometry/frame.ts";
import { STANDARDS } from "../rf/limits.ts";
import { kindOf } from "../site/antenna.ts";
import type { Site } from "../site/site.ts";
import type { Mode } from "./assessment.ts";
import { emittersOf, transmitGroupsOf, type Emitter } from "./emitter.ts";
import { fieldOf, ratioAt } from "./field.ts";

interface Exposure {
  /** As predicted, without the site's margin. */
  mWcm2: number;
  /** Shares of each limit, with the margin. Above 1 is over the limit. */
  generalRatio: number;
  occupationalRatio: number;
}

export interface Share extends Exposure {
  antennaId: string;
  /** False when another antenna of its transmit group is worse here, and counts in its place. */
  counted: boolean;
  /** The dish's pointing, relative to the deck, that gives this exposure. */
  pointing?: Pointing;
  /** The name of the plate that shadows the point, or that the exposure comes off. */
  behind?: string;
  off?: string;
}

export interface ProbeResult extends Exposure {
  at: Vec3;
  /** The strongest first. Muted antennas are left out. */
  shares: Share[];
}

const HEIGHT_STEPS = 100;

function shareAt({ antenna, pattern, weight, ...origin }: Emitter, [x, y, z]: Vec3): Share {
  const offset: Vec3 = [x - origin.x, y - origin.y, z - origin.z];
  const mWcm2 = pattern.at(...offset);
  const { behind, off } = pattern.pathAt?.(...offset) ?? {};
  const aim = pattern.aimAt?.(...offset);
  return {
    antennaId: antenna.id,
    mWcm2,
    generalRatio: mWcm2 * weight.general,
    occupationalRatio: mWcm2 * weight.occupational,
    counted: true,
    ...(aim && { pointing: pointingAlong(aim) }),
    ...(behind && { behind: behind.name }),
    ...(off && { off: off.name }),
  };
}

/** Exposure at points and places on one site. Make one and ask it many times. */
export function meterFor(site: Site, mode: Mode) {
  const emitters = emittersOf(site, mode, true);
  const groups = transmitGroupsOf(emitters);
  const field = fieldOf(emitters, "general");

  function atPoint(at: Vec3): ProbeResult {
    const strongestFirst = (a: Share, b: Share) => b.generalRatio - a.generalRatio;
    const grouped = groups.map((group) => group.map((emitter) => shareAt(emitter, at)).sort(strongestFirst));
    const total = (key: keyof Exposure) =>
      grouped.reduce((sum, group) => sum + Math.max(...group.map((share) => share[key])), 0);
    return {
      at,
      mWcm2: total("mWcm2"),
      generalRatio: total("generalRatio"),
      occupationalRatio: total("occupationalRatio"),
      shares: grouped
        .flatMap((group) => group.map((share, i) => ({ ...share, counted: i === 0 })))
        .sort(strongestFirst),
    };
  }

  /** The most exposed height of a person whose feet are at this point. */
  function standingAt([x, y, z0]: Vec3): ProbeResult {
    const z1 = z0 + site.personHeightM;
    const heights = [
      ...Array.from({ length: HEIGHT_STEPS + 1 }, (_, i) => z1 - ((z1 - z0) * i) / HEIGHT_STEPS),
      ...emitters.map((e) => e.z + e.pattern.strongestZ(x - e.x, y - e.y, z0 - e.z, z1 - e.z)),
    ];
    const ratios = heights.map((z) => ratioAt(field, x, y, z));
    return atPoint([x, y, heights[ratios.indexOf(Math.max(...ratios))]!]);
  }

  return { atPoint, standingAt };
}

/**
 * How long time averaging lets a trained worker stay, in whole seconds rounded down, in any `periodMinutes` with
 * no exposure for the rest of them. Undefined where the worker limit is not exceeded. Where averaging times
 * differ between antennas, the shortest sets the stay and the longest the period, which satisfies them all.
 */
export function stayTime({ occupationalRatio }: Exposure, site: Site) {
  if (occupationalRatio <= 1) return undefined;
  const standard = STANDARDS[site.standard];
  const minutes = site.antennas
    .flatMap((antenna) => kindOf(antenna).law.limitsAtMHz(antenna) ?? [])
    .map((frequencyMHz) => standard.shortestWorkerMinutes(frequencyMHz));
  return {
    seconds: Math.floor((Math.min(...minutes) * 60) / occupationalRatio),
    periodMinutes: Math.ceil(Math.max(...minutes)),
  };
}

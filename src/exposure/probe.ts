import { pointingAlong, type Pointing, type Vec3 } from "../geometry/frame.ts";
import { STANDARDS } from "../rf/limits.ts";
import { kindOf } from "../site/antenna.ts";
import type { Site } from "../site/site.ts";
import type { Mode } from "./assessment.ts";
import { basisOf, emitterOf, emittersOf, transmitGroupsOf, type Emitter } from "./emitter.ts";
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
  /** Set where the ratios are those of a radar's pulse against the pulse limit. `mWcm2` is still the mean. */
  pulse?: true;
}

export interface ProbeResult extends Exposure {
  at: Vec3;
  /** The strongest first. Muted antennas are left out. */
  shares: Share[];
}

const HEIGHT_STEPS = 100;

/** `mean` is the same antenna without regard to its pulses. */
function shareAt({ antenna, pattern, weight, ...origin }: Emitter, [x, y, z]: Vec3, mean?: Emitter): Share {
  const offset: Vec3 = [x - origin.x, y - origin.y, z - origin.z];
  const mWcm2 = pattern.at(...offset);
  const meanMWcm2 = mean?.pattern.at(...offset) ?? mWcm2;
  const { behind, off } = pattern.pathAt?.(...offset) ?? {};
  const aim = pattern.aimAt?.(...offset);
  return {
    antennaId: antenna.id,
    mWcm2: meanMWcm2,
    generalRatio: mWcm2 * weight.general,
    occupationalRatio: mWcm2 * weight.occupational,
    counted: true,
    ...(aim && { pointing: pointingAlong(aim) }),
    ...(behind && { behind: behind.name }),
    ...(off && { off: off.name }),
    ...(mWcm2 > meanMWcm2 && { pulse: true }),
  };
}

/** Exposure at points and places on one site. Make one and ask it many times. */
export function meterFor(site: Site, mode: Mode) {
  const emitters = emittersOf(site, mode, true);
  const groups = transmitGroupsOf(emitters);
  const field = fieldOf(emitters, "general");

  const means = new Map(
    emitters
      .filter(({ antenna }) => STANDARDS[site.standard].pulseFactor && kindOf(antenna).scanner?.(antenna))
      .map(({ antenna }) => [
        antenna,
        emitterOf(antenna, site, mode, { ...basisOf(antenna, site), pulseFactor: undefined })[0],
      ]),
  );

  function atPoint(at: Vec3): ProbeResult {
    const strongestFirst = (a: Share, b: Share) => b.generalRatio - a.generalRatio;
    const grouped = groups.map((group) =>
      group.map((emitter) => shareAt(emitter, at, means.get(emitter.antenna))).sort(strongestFirst),
    );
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
 * A pulse over its limit allows no stay at all.
 */
export function stayTime({ occupationalRatio, shares }: ProbeResult, site: Site) {
  if (occupationalRatio <= 1) return undefined;
  const standard = STANDARDS[site.standard];
  const pulsed = shares.some((share) => share.pulse && share.occupationalRatio > 1);
  const minutes = site.antennas
    .flatMap((antenna) => kindOf(antenna).law.limitsAtMHz(antenna) ?? [])
    .map((frequencyMHz) => standard.shortestWorkerMinutes(frequencyMHz));
  return {
    seconds: pulsed ? 0 : Math.floor((Math.min(...minutes) * 60) / occupationalRatio),
    periodMinutes: Math.ceil(Math.max(...minutes)),
  };
}

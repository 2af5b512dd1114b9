import { WARNING_FACTOR } from "../../marking/restriction-zones.ts";
import { listed } from "../../exposure/describe.ts";
import { allowedMWcm2, reachOf } from "../../exposure/emitter.ts";
import type { Ring } from "../../geometry/polygon.ts";
import { densityAt, sleeveRadiusM } from "../../rf/density.ts";
import { modelDish, type Dish } from "../../rf/dish.ts";
import { perTier, type PerTier } from "../../rf/limits.ts";
import { isDish, kindOf, shapeOf, type Antenna } from "../../site/antenna.ts";
import { guessedWords } from "../../site/guesses.ts";
import type { SignLevel } from "../../site/marking.ts";
import type { Site } from "../../site/site.ts";

/** Where one antenna alone is over one limit, the site's margin included. All zero where it never is. */
export interface Region {
  /** From the antenna's centre: along a dish's beam, or any way from another source. */
  reachM: number;
  /** From the centre line of a dish's beam. */
  asideM: number;
  /** For a dish, as [along the beam, aside]. */
  outline: Ring;
}

export interface AntennaLabel {
  /** L1, L2…, in the site's order. */
  label: string;
  antenna: Antenna;
  level: SignLevel;
  regions: PerTier<Region>;
  headline: string;
  actions: string[];
  place: string;
}

const RANGE_STEPS = 400;

/** The greatest angle off the beam, in radians, that is over `allowed` at this range; density never rises with it. */
function halfAngleAt(dish: Dish, rangeM: number, allowed: number): number {
  let [over, under] = [0, Math.PI];
  for (let step = 0; step < 40; step++) {
    const angle = (over + under) / 2;
    if (densityAt(dish, rangeM, rangeM * Math.cos(angle)) > allowed) over = angle;
    else under = angle;
  }
  return under;
}

function dishRegion(dish: Dish, reachM: number, allowed: number): Region {
  if (reachM === 0) return { reachM, asideM: 0, outline: [] };
  // Steps of equal ratio, as the region is a few metres wide near the dish and can be hundreds long.
  const ratio = (reachM / (dish.diameterM / 2)) ** (1 / RANGE_STEPS);
  const ranges = Array.from({ length: RANGE_STEPS + 1 }, (_, i) => (reachM / ratio ** i) * (1 - 1e-9));
  const edge = ranges.map((rangeM) => ({ rangeM, angle: halfAngleAt(dish, rangeM, allowed) }));
  // The angle never grows with range, so each one bounds the step beyond it.
  const widest = edge.map(
    ({ angle }, i) => (edge[i - 1]?.rangeM ?? reachM) * Math.sin(Math.min(angle, Math.PI / 2)),
  );
  const inSleeve = ({ rangeM, angle }: (typeof edge)[number]) =>
    rangeM * Math.sin(Math.min(angle, Math.PI / 2)) <= sleeveRadiusM(dish, rangeM) * (1 + 1e-6);
  const asideM = Math.max(...widest);

  const side = [{ rangeM: reachM, angle: 0 }, ...edge].flatMap(({ rangeM, angle }, i, all): Ring => {
    const from = all[i - 1]?.angle ?? angle;
    const steps = Math.max(1, Math.ceil((angle - from) / 0.1));
    return Array.from({ length: steps }, (_, step) => {
      const turned = from + ((angle - from) * (step + 1)) / steps;
      return [rangeM * Math.cos(turned), rangeM * Math.sin(turned)];
    });
  });
  return {
    reachM,
    asideM: edge.every(inSleeve) ? Math.min(asideM, sleeveRadiusM(dish, reachM)) : asideM,
    outline: [...side, ...side.toReversed().map(([along, aside]): Ring[number] => [along, -aside])],
  };
}

function regionsOf(antenna: Antenna, site: Site): PerTier<Region> {
  const reach = reachOf(antenna, site);
  const allowed = allowedMWcm2(antenna, site);
  return perTier((tier) =>
    isDish(antenna)
      ? dishRegion(modelDish(antenna), reach[tier], allowed[tier])
      : { reachM: reach[tier], asideM: reach[tier], outline: [] },
  );
}

/** Nearer to a bare antenna than this, the formulas say nothing that should set a signal word. */
const NEAREST_M = 0.2;

/** By the gravest exposure that the antenna alone gives. A dish sends all its power through a feed a few centimetres across. */
function levelOf(antenna: Antenna, site: Site): SignLevel {
  if (isDish(antenna)) return "warning";
  const nearestM = NEAREST_M + shapeOf(antenna).lengthM / 2;
  // Taking from the margin raises the limit by the same factor.
  const over = (factor: number) =>
    reachOf(antenna, { ...site, marginDb: site.marginDb - 10 * Math.log10(factor) }).occupational > nearestM;
  if (over(WARNING_FACTOR)) return "warning";
  return over(1) ? "caution" : "notice";
}

/** The guesses that a label's distances depend on: they are the same wherever the antenna stands. */
export const guessedFigures = (antenna: Antenna): string[] =>
  guessedWords(antenna).filter((word) => word !== "position");

/** What a label's distances rest on, where that needs saying. */
export function basisOf(antenna: Antenna): string | undefined {
  const guessed = guessedFigures(antenna);
  if (guessed.length > 0)
    return `The distances rest on a guess at its ${listed(guessed, Infinity)}, and may be too short.`;
  return kindOf(antenna).words.label.basis;
}

/** One label for each antenna, muted or not: a label stays on when settings change. */
export const antennaLabels = (site: Site): AntennaLabel[] =>
  site.antennas.map((antenna, i) => ({
    label: `L${i + 1}`,
    antenna,
    level: levelOf(antenna, site),
    regions: regionsOf(antenna, site),
    ...kindOf(antenna).words.label,
  }));

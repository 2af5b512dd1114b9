import { labelledOf } from "./labelled.ts";
import { WARNING_FACTOR } from "./restriction-zones.ts";
import { listed } from "../exposure/describe.ts";
import { allowedMWcm2, basisOf, reachOf } from "../exposure/emitter.ts";
import { modelDish } from "../rf/dish.ts";
import { perTier, type PerTier } from "../rf/limits.ts";
import { fromDb, WM2_PER_MWCM2 } from "../rf/power.ts";
import { formatSafeDistance, METRIC, type Units } from "../rf/units.ts";
import { isDish, kindOf, type Antenna, type DishAntenna } from "../site/antenna.ts";
import { guessedWords } from "../site/guesses.ts";
import type { SignLevel } from "../site/marking.ts";
import { isSummed } from "../site/roles.ts";
import type { Site } from "../site/site.ts";
import { beamReachM, radomeRegion, type Region } from "./radome-region.ts";

export interface AntennaLabel {
  /** L1, L2…, in the site's order. */
  label: string;
  antenna: Antenna;
  /** With the other bands of its radome. The label is for their sum. */
  antennas: Antenna[];
  level: SignLevel;
  regions: PerTier<Region>;
  /** For a radome: how far along the beam each marked level is exceeded. */
  distances: { wM2: number; reachM: number }[];
  headline: string;
  actions: string[];
  place: string;
}

/** In W/m²: the levels that IMO's standard for ship earth stations asks for on a radome. */
const MARKED_WM2 = [100, 25, 10];

function regionsOf(antennas: [Antenna, ...Antenna[]], site: Site): PerTier<Region> {
  const reach = reachOf(antennas[0], site);
  const dishes = antennas.filter(isDish);
  return perTier((tier) =>
    dishes.length > 0
      ? radomeRegion(
          dishes.map((dish) => ({ dish: modelDish(dish), allowed: allowedMWcm2(dish, site)[tier] })),
        )
      : { reachM: reach[tier], asideM: reach[tier], outline: [] },
  );
}

const distancesOf = (dishes: DishAntenna[], { marginDb }: Site): AntennaLabel["distances"] =>
  (dishes.length > 0 ? MARKED_WM2 : []).map((wM2) => {
    const allowed = wM2 / WM2_PER_MWCM2 / fromDb(marginDb);
    return { wM2, reachM: beamReachM(dishes.map((dish) => ({ dish: modelDish(dish), allowed }))) };
  });

/** Nearer to a bare antenna than this, the formulas say nothing that should set a signal word. */
const NEAREST_M = 0.2;

/** By the gravest exposure that the antenna alone gives. A dish sends all its power through a feed a few centimetres across. */
function levelOf(antenna: Antenna, site: Site): SignLevel {
  if (isDish(antenna)) return "warning";
  if (!isSummed(antenna)) return "caution";

  // Taking from the margin raises the limit by the same factor.
  const over = (factor: number) =>
    reachOf(antenna, { ...site, marginDb: site.marginDb - 10 * Math.log10(factor) }).occupational > NEAREST_M;
  if (over(WARNING_FACTOR)) return "warning";
  return over(1) ? "caution" : "notice";
}

/** The guesses that a label's distances depend on: they are the same wherever the antenna stands. */
export const guessedFigures = ({ antennas }: AntennaLabel): string[] =>
  [...new Set(antennas.flatMap(guessedWords))].filter((word) => word !== "position");

/** What a label's distances rest on, where that needs saying. */
export function noteOn(label: AntennaLabel): string | undefined {
  const guessed = guessedFigures(label);
  if (guessed.length > 0)
    return `The distances rest on a guess at its ${listed(guessed, Infinity)}, and may be too short.`;
  if ("state" in label.antenna) return "The picture is for a stopped scanner.";
  const bounded = label.antennas.some((antenna) => antenna.bounded?.length);
  return (
    kindOf(label.antenna).words.label.basis ??
    (bounded ? "Missing figures are taken at their worst." : undefined)
  );
}

/** Whoever reads a scanner's label may be about to work at it, so no credit is taken for its turning. */
const stopped = (antenna: Antenna): Antenna =>
  "state" in antenna ? { ...antenna, state: "stopped" } : antenna;

function wordsOf(antenna: Antenna, site: Site, units: Units) {
  const { law, words } = kindOf(antenna);
  const poleM = law.poleM?.(antenna, basisOf(antenna, site));
  const pole =
    poleM &&
    `A metal pole that carries it can radiate too. Keep ${formatSafeDistance(poleM.general, units)} from the pole.`;
  return { ...words.label, actions: [...words.label.actions, ...(pole ? [pole] : [])] };
}

export const antennaLabels = (site: Site, units: Units = METRIC): AntennaLabel[] =>
  labelledOf(site.antennas.map(stopped)).map((antennas, i) => ({
    label: `L${i + 1}`,
    antenna: antennas[0],
    antennas,
    level: levelOf(antennas[0], site),
    regions: regionsOf(antennas, site),
    distances: distancesOf(antennas.filter(isDish), site),
    ...wordsOf(antennas[0], site, units),
  }));

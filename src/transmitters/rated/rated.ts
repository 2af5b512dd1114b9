import * as z from "zod";
import { allRoundPattern } from "../../beam/pattern.ts";
import { toRad } from "../../geometry/frame.ts";
import { positive, record } from "../../input/fields.ts";
import { RADAR_BANDS } from "../../rf/bands.ts";
import { farFieldStartOf } from "../../rf/dish.ts";
import { perTier } from "../../rf/limits.ts";
import { OUTSIDE_BEAM_SHARE } from "../../rf/other-sources.ts";
import { wavelengthM } from "../../rf/power.ts";
import { formatLength, formatDensity, formatPercent } from "../../rf/units.ts";
import { filling, refuse } from "../bounds.ts";
import { commonFields, figure, FREQUENCY_FIELD, FrequencyMHz, given, printedFrequency } from "../common.ts";
import {
  beamCredit,
  Distances,
  DISTANCES_FIELD,
  distancesFalloff,
  distancesMethod,
  distancesParameters,
  distancesRange,
  type Distance,
  type Rating,
} from "../distances.ts";
import { defineKind } from "../kind.ts";
import { LONGEST_SCANNER_M, stoppedStretch } from "../radar/law.ts";
import { LARGEST_DOME_M } from "../whip/law.ts";
import { WHIP_BANDS } from "../whip/schema.ts";
import { RATED_SCHEDULE } from "./schedule.ts";

const Given = record({
  ...commonFields,
  kind: z.literal("rated"),
  frequencyMHz: FrequencyMHz,
  safeDistanceM: positive(2000, "m").optional().describe("The maker's safe distance."),
  referenceMWcm2: positive(100, "mW/cm²")
    .optional()
    .describe("The density that the safe distance refers to."),
  distances: Distances,
  verticalBeamwidthDeg: positive(180, "degrees").optional(),
});
export type RatedAntenna = z.infer<typeof Given>;

function distancesOf({ safeDistanceM, referenceMWcm2, distances }: RatedAntenna): Distance[] {
  if (distances && safeDistanceM === undefined && referenceMWcm2 === undefined) return distances;
  const distanceM =
    safeDistanceM ?? refuse("safeDistanceM", "Missing. Give the maker's safe distance in metres.");
  const mWcm2 =
    referenceMWcm2 ?? refuse("referenceMWcm2", "Missing. Give the density at the safe distance, in mW/cm².");
  return [{ distanceM, mWcm2 }, ...(distances ?? [])];
}

const Checked = Given.transform(filling<RatedAntenna, object>({}, () => ({}), distancesOf));

/** Its size is not known, so it is taken as the largest in its band. */
function ratingOf(rated: RatedAntenna): Rating {
  const { frequencyMHz } = rated;
  const dome = frequencyMHz >= WHIP_BANDS.L[0] && frequencyMHz <= WHIP_BANDS.L[1];
  const sizeM = dome ? LARGEST_DOME_M : LONGEST_SCANNER_M;
  return { distances: distancesOf(rated), farFieldM: farFieldStartOf(sizeM, wavelengthM(frequencyMHz)) };
}

const isGuess = ({ guessed = [] }: RatedAntenna) =>
  guessed.includes("safeDistanceM") || guessed.includes("distances");

/** Any transmitter that is known only by its maker's safe distance. */
export const RATED = defineKind(Checked, {
  id: "rated",

  law: {
    limitsAtMHz: (rated) => rated.frequencyMHz,
    pattern(rated, basis) {
      const falloff = distancesFalloff(ratingOf(rated), basis);
      const edgeSine = Math.sin(toRad(Math.min(90, rated.verticalBeamwidthDeg ?? 90)));
      return allRoundPattern(
        (rangeM, sine) => falloff.mWcm2At(rangeM) * (sine > edgeSine ? OUTSIDE_BEAM_SHARE : 1),
      );
    },
    reachM: (rated, basis) =>
      perTier((tier) => distancesFalloff(ratingOf(rated), basis).rangeMAt(basis.allowed[tier])),
    cautions: () => [],
    credits: (rated) => [beamCredit(rated.verticalBeamwidthDeg, 90)],
  },

  form: {
    title: "Other",
    entries: [
      {
        title: "Other",
        hint: "For any transmitter whose manual gives safe distances. Enter all that it gives.",
        questions: [FREQUENCY_FIELD, DISTANCES_FIELD],
      },
    ],
    fields: () => [
      FREQUENCY_FIELD,
      { field: "safeDistanceM", label: "Maker's safe distance", unit: "length", optional: true },
      { field: "referenceMWcm2", label: "Density at that distance", unit: "density", optional: true },
      { field: "verticalBeamwidthDeg", label: "Vertical beam width (°)", optional: true },
      DISTANCES_FIELD,
    ],
    help: [
      [
        "The safe distance",
        "is in the safety pages of the maker's manual. The one for 10 W/m² (1 mW/cm²) is the best to enter: from one for a higher density, the distances here may be much longer than the maker's.",
      ],
      ["The density", "is the one that the manual gives with that distance. 10 W/m² is 1 mW/cm²."],
      [
        "Vertical beam width",
        "is for a radar that sweeps level with the deck. Leave it empty for a flat panel, or if in doubt: full strength is then taken in every direction.",
      ],
    ],
  },

  schedule: RATED_SCHEDULE,

  words: {
    noun: (rated) => [isGuess(rated) ? "Guessed distance" : "Maker's rating"],
    parameters: (rated, units) => [
      ["Frequency", ...printedFrequency(rated)],
      ...given(isGuess(rated) ? "Distance R" : "Maker's distance R", rated, "safeDistanceM", (m) =>
        formatLength(m, units, 2),
      ),
      ...given("Density there S", rated, "referenceMWcm2", (mWcm2) => formatDensity(mWcm2, units)),
      ...distancesParameters(rated.distances, units),
      [
        "Vertical beam width",
        rated.verticalBeamwidthDeg ? `${figure(rated.verticalBeamwidthDeg)}°` : "not given",
        "verticalBeamwidthDeg",
      ],
    ],
    working: (rated, units, basis) => ({
      method:
        `Assessed from ${isGuess(rated) ? "a guessed" : "its maker's safe"} distance. ${distancesMethod(ratingOf(rated), basis, units)}` +
        (rated.verticalBeamwidthDeg
          ? ` More than one beam width above or below the deck plane, ${formatPercent(OUTSIDE_BEAM_SHARE)} of it is counted.`
          : ""),
      steps: [],
      range: (limit) => distancesRange(ratingOf(rated), basis, limit),
    }),
    label: {
      headline: "label.ratedHeadline",
      actions: [["label.anyTime"], ["label.ratedCover"]],
      place: "At the antenna",
      basis: "label.makersDistance",
    },
  },

  // Nothing says that it is no radar, nor that its distances are for a stopped one.
  scanner(rated) {
    const { frequencyMHz, verticalBeamwidthDeg } = rated;
    const radar = Object.values(RADAR_BANDS).some(([from, to]) => frequencyMHz >= from && frequencyMHz <= to);
    if (!radar && verticalBeamwidthDeg === undefined) return undefined;
    const stretch = radar ? stoppedStretch(LONGEST_SCANNER_M, wavelengthM(frequencyMHz)) : 1;
    const distances = distancesOf(rated).map(({ distanceM, mWcm2 }) => ({
      distanceM: distanceM * stretch,
      mWcm2,
    }));
    return {
      swingM: LONGEST_SCANNER_M / 2,
      radar,
      pulses: radar ? "unknown" : undefined,
      stopped: { distances, safeDistanceM: undefined, referenceMWcm2: undefined },
    };
  },

  figures: ({ frequencyMHz, distances }) => ({ frequencyMHz, distances }),

  shape: () => ({
    radiusM: 0,
    lengthM: 0,

    parts: [{ form: "box", sizeM: [0.3, 1.4, 0.22] }],
  }),
});

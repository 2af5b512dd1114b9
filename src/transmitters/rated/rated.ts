import * as z from "zod";
import { allRoundPattern } from "../../beam/pattern.ts";
import { positive, record } from "../../input/fields.ts";
import { perTier } from "../../rf/limits.ts";
import { OUTSIDE_BEAM_SHARE } from "../../rf/other-sources.ts";
import { WM2_PER_MWCM2 } from "../../rf/power.ts";
import { formatDensity, formatLength, formatPercent } from "../../rf/units.ts";
import {
  COMMON_COLUMNS,
  commonFields,
  figure,
  FREQUENCY_FIELD,
  FrequencyMHz,
  printedFrequency,
} from "../common.ts";
import { defineKind } from "../kind.ts";
import { ratedFalloff } from "./falloff.ts";

const LIKELY_BEAM_DEG = 10;

const RatedAntenna = record({
  ...commonFields,
  kind: z.literal("rated"),
  frequencyMHz: FrequencyMHz,
  safeDistanceM: positive(2000, "m").describe("The maker's safe distance."),
  referenceMWcm2: positive(100, "mW/cm²").describe("The density that the safe distance refers to."),
  verticalBeamwidthDeg: positive(180, "degrees").optional(),
});

const isGuess = ({ guessed }: z.infer<typeof RatedAntenna>) => guessed?.includes("safeDistanceM");

/** Any transmitter that is known only by its maker's safe distance. */
export const RATED = defineKind(RatedAntenna, {
  id: "rated",

  law: {
    limitsAtMHz: (rated) => rated.frequencyMHz,
    pattern: (rated, { allowed }) =>
      allRoundPattern(ratedFalloff(rated, allowed.general), 0, rated.verticalBeamwidthDeg),
    reachM: (rated, allowed) =>
      perTier((tier) => ratedFalloff(rated, allowed.general).rangeMAt(allowed[tier])),
    cautions: () => [],
    credits: ({ verticalBeamwidthDeg: deg = 90 }) => [
      {
        code: "vertical-beam",
        field: "verticalBeamwidthDeg",
        taken: deg < 90,
        clause: `has a beam only ${deg}° high`,
        plain: undefined,
        query:
          deg < LIKELY_BEAM_DEG &&
          `A beam ${deg}° high is unlikely: a ship's radar has 20° to 30°. Is this its horizontal width?`,
      },
    ],
  },

  form: {
    title: "Radar or flat panel",
    hint:
      "For any transmitter whose manual gives a safe distance. Where it gives several, the one for 10 W/m² " +
      "(1 mW/cm²) is the best to enter.",
    starters: [
      {
        name: "Radar",
        summary: "A navigation radar. Starts at 9410 MHz, with 10 W/m² at 3 m.",
        figures: { frequencyMHz: 9410, safeDistanceM: 3, referenceMWcm2: 1 },
      },
      {
        name: "Flat panel",
        summary: "An electronically steered satellite terminal. Starts at 14250 MHz, with 10 W/m² at 4 m.",
        figures: { frequencyMHz: 14250, safeDistanceM: 4, referenceMWcm2: 1 },
      },
    ],
    fields: [
      FREQUENCY_FIELD,
      { field: "safeDistanceM", label: "Maker's safe distance", unit: "length" },
      { field: "referenceMWcm2", label: "Density at that distance", unit: "density" },
      { field: "verticalBeamwidthDeg", label: "Vertical beam width (°)", optional: true },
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

  schedule: {
    columns: {
      ...COMMON_COLUMNS,
      safeDistanceM: {
        label: "Safe distance",
        quantity: "distance",
        named: /\b(safe|safety) distance\b/,
        also: /^(makers?|s)$/,
      },
      referenceMWcm2: {
        label: "Reference density",
        quantity: "density",
        named: /\b(reference|density)\b/,
        also: /^power$/,
      },
      verticalBeamwidthDeg: {
        label: "Vertical beam width",
        quantity: "angle",
        named: /\b(vertical|vert) beam ?width\b/,
      },
    },
    claim(type, has) {
      const byDistance =
        has("safeDistanceM") && (/radar/i.test(type) || !has("diameterM")) && !/dish/i.test(type);
      return byDistance || /\brated\b/i.test(type) ? 3 : 0;
    },
    gigahertzBelow: 30,
    aperture: false,
  },

  words: {
    noun: (rated) => [isGuess(rated) ? "Guessed distance" : "Maker's rating"],
    parameters: (rated, units) => [
      ["Frequency", ...printedFrequency(rated)],
      [
        isGuess(rated) ? "Distance R" : "Maker's distance R",
        formatLength(rated.safeDistanceM, units, 2),
        "safeDistanceM",
      ],
      ["Density there S", formatDensity(rated.referenceMWcm2, units), "referenceMWcm2"],
      [
        "Vertical beam width",
        rated.verticalBeamwidthDeg ? `${figure(rated.verticalBeamwidthDeg)}°` : "not given",
        "verticalBeamwidthDeg",
      ],
    ],
    working: (rated) => ({
      method:
        `Assessed from ${isGuess(rated) ? "a guessed" : "its maker's safe"} distance. Nearer than that, the density is taken to rise with the inverse square ` +
        "of the range. Farther, it falls only as 1/r until it is down to the public limit." +
        (rated.verticalBeamwidthDeg
          ? ` More than one beam width above or below the deck plane, ${formatPercent(OUTSIDE_BEAM_SHARE)} of it is counted.`
          : ""),
      steps: [],
      range(limit) {
        const ratio = [rated.referenceMWcm2, limit]
          .map((mWcm2) => figure(mWcm2 * WM2_PER_MWCM2, 5))
          .join(" / ");
        return rated.referenceMWcm2 > limit
          ? ["R·S/limit", `${figure(rated.safeDistanceM)} × ${ratio}`]
          : ["R·√(S/limit)", `${figure(rated.safeDistanceM)} × √(${ratio})`];
      },
    }),
    label: {
      headline: "Disable the transmitter before working near it",
      actions: [
        "It can transmit at any time, on any bearing.",
        "Switch off, lock out and tag the transmitter before opening any cover or radome.",
      ],
      place: "At the antenna",
      basis: "The distances follow from its maker's safe distance.",
    },
  },

  shape: (rated) => ({
    radiusM: 0,
    lengthM: 0,
    fanDeg: rated.verticalBeamwidthDeg,
    parts: [{ form: "box", sizeM: [0.3, 1.4, 0.22] }],
  }),
});

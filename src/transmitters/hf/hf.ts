import { HF_BAND_MHZ } from "../../rf/hf-whip.ts";
import { formatLength } from "../../rf/units.ts";
import { figure, FREQUENCY_FIELD, given } from "../common.ts";
import { defineKind } from "../kind.ts";
import { HF_LAW, HfAntenna, LENGTH_RANGE_M } from "./law.ts";
import { HF_SCHEDULE } from "./schedule.ts";

const USUAL_LENGTH_M = 8;

const NAMEPLATE = [
  { field: "powerW", label: "Power (W)", optional: true },
  { field: "lengthM", label: "Length of the whip or wire", unit: "length", optional: true },
  { field: "keepAwayM", label: "Your own distance", unit: "length", optional: true },
] as const;

/** MF and HF radio. People stand in its reactive field, so it has a keep-clear distance and no map of density. */
export const HF = defineKind(HfAntenna, {
  id: "hf",
  law: HF_LAW,
  schedule: HF_SCHEDULE,

  form: {
    title: "MF/HF radio",
    entries: [
      {
        title: "MF/HF radio",
        hint: "Give the watts on the radio's nameplate and the length of the whip. The keep-clear distance is worked out from them. A wire antenna also needs your own distance, from its manual or a survey.",
        questions: [...NAMEPLATE],
      },
    ],
    fields: () => [
      ...NAMEPLATE,
      { ...FREQUENCY_FIELD, optional: true },
      { field: "dutyCycle", label: "Duty cycle (up to 1)", optional: true },
      { field: "clearFirst", label: "Decks within reach are cleared before it transmits", tick: true },
    ],
    help: [
      ["Power", "is on the radio's nameplate. Most sets have 150 to 400 W."],
      [
        "Length",
        `is that of the upright rod. The position is its middle, not its foot. Without it, the worst from ${LENGTH_RANGE_M.join(" to ")} m is taken.`,
      ],
      [
        "Your own distance",
        "comes from the radio's manual or from a survey with a meter. It is used where it is the greater.",
      ],
      ["Burns.", { id: "label.hfBurns" }],
      ["Sparks.", { id: "label.hfTankers" }],
    ],
  },

  words: {
    noun: () => ["MF/HF radio"],
    parameters: (hf, units) => [
      ...given("Frequency", hf, "frequencyMHz", (mhz) => `${figure(mhz, 9)} MHz`),
      ...given("Power", hf, "powerW", (w) => `${figure(w)} W`),
      ...given("Duty", hf, "dutyCycle", figure),
      ...given("Length", hf, "lengthM", (m) => formatLength(m, units, 2)),
      ...given("The ship's own distance", hf, "keepAwayM", (m) => formatLength(m, units, 2)),
    ],
    working: () => ({
      method:
        "The keep-clear distance is the greatest distance from the whip at which the electric or the magnetic field can " +
        `be over its limit, on any frequency from ${HF_BAND_MHZ.join(" to ")} MHz. The ship's own distance is used where it ` +
        "is the greater. The whole roof that carries the whip counts as within reach. Fields in rooms, and currents " +
        "from touching metal, are not predicted.",
      steps: [],
    }),
    label: {
      headline: "label.hfHeadline",
      actions: [["label.anyTime", "label.hfBurns"], ["label.lockOut"], ["label.hfTankers"]],
      place: "At the antenna",
    },
  },

  figures: ({ frequencyMHz, powerW, dutyCycle }) => ({ frequencyMHz, powerW, dutyCycle }),

  shape: ({ lengthM }) => ({
    radiusM: 0,
    lengthM: lengthM ?? 0,
    ...(!lengthM && { lengthRangeM: LENGTH_RANGE_M }),
    parts: [{ form: "rod", sizeM: [0.14, 0.14, lengthM ?? USUAL_LENGTH_M] }],
  }),
});

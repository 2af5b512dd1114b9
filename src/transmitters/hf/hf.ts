import * as z from "zod";
import { positive, record } from "../../input/fields.ts";
import { MIN_FREQUENCY_MHZ, perTier } from "../../rf/limits.ts";
import { formatLength } from "../../rf/units.ts";
import { amplifierFields } from "../amplifier.ts";
import { commonFields, figure, FREQUENCY_FIELD, given, metresHint, UNPREDICTED } from "../common.ts";
import { defineKind } from "../kind.ts";
import { HF_SCHEDULE } from "./schedule.ts";

const USUAL_LENGTH_M = 8;

const kilohertzHint = (typed: number): string =>
  typed > MIN_FREQUENCY_MHZ && typed <= MIN_FREQUENCY_MHZ * 1000
    ? ` If you meant ${typed} kHz, enter ${typed / 1000}.`
    : "";

const HfAntenna = record({
  ...commonFields,
  kind: z.literal("hf"),
  frequencyMHz: positive(MIN_FREQUENCY_MHZ, "MHz", kilohertzHint).optional(),
  powerW: amplifierFields.powerW.optional(),
  lengthM: positive(100, "m", metresHint)
    .optional()
    .describe("Of the upright element centred on `position`."),
  keepAwayM: positive(200, "m", metresHint)
    .optional()
    .describe("Your own distance from the element. It is not predicted."),
});
export type HfAntenna = z.infer<typeof HfAntenna>;

const NAMEPLATE = [
  { field: "powerW", label: "Power (W)", optional: true },
  { field: "lengthM", label: "Element length", unit: "length", optional: true },
  { field: "keepAwayM", label: "Your keep-away distance", unit: "length", optional: true },
] as const;

/** MF and HF radio. People stand in its reactive field, where far-field formulas read too low. */
export const HF = defineKind(HfAntenna, {
  id: "hf",
  schedule: HF_SCHEDULE,

  law: {
    ...UNPREDICTED,
    reachM: ({ keepAwayM, lengthM = 0 }) => perTier(() => (keepAwayM ? keepAwayM + lengthM / 2 : 0)),
    unpredicted: ({ keepAwayM }) => ({ keepAwayM }),
  },

  form: {
    title: "MF/HF radio",
    hint: `Below ${MIN_FREQUENCY_MHZ} MHz exposure is not predicted. The antenna is drawn, signed and named beside the verdict, with your own keep-away distance.`,
    nameplate: [...NAMEPLATE],
    fields: [{ ...FREQUENCY_FIELD, optional: true }, ...NAMEPLATE],
    help: [
      [
        "The keep-away distance",
        "comes from the radio's manual or from a survey with a meter. It counts from any part of the element.",
      ],
      ["Element length", "is that of the upright rod. The position is its middle, not its foot."],
    ],
  },

  words: {
    noun: () => ["MF/HF, not predicted"],
    parameters: (hf, units) => [
      ...given("Frequency", hf, "frequencyMHz", (mhz) => `${figure(mhz, 9)} MHz`),
      ...given("Power", hf, "powerW", (w) => `${figure(w)} W`),
      ...given("Length", hf, "lengthM", (m) => formatLength(m, units, 2)),
      ["Keep-away distance", hf.keepAwayM ? formatLength(hf.keepAwayM, units, 2) : "not given", "keepAwayM"],
    ],
    working: () => undefined,
    label: {
      headline: "High voltage: never touch the antenna or its feed",
      actions: [
        "It can transmit at any time. Touching it, or rigging near it, can shock and burn.",
        "Switch off, lock out and tag the transmitter before working near it.",
      ],
      place: "At the antenna",
      basis: "Exposure from MF/HF is not predicted. Any distance is the ship's own.",
    },
  },

  shape: ({ lengthM }) => ({
    radiusM: 0,
    lengthM: lengthM ?? 0,
    parts: [{ form: "rod", sizeM: [0.14, 0.14, lengthM ?? USUAL_LENGTH_M] }],
  }),
});

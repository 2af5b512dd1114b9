import * as z from "zod";
import { positive, record } from "../../input/fields.ts";
import { MAX_FREQUENCY_MHZ, perTier } from "../../rf/limits.ts";
import { formatLength } from "../../rf/units.ts";
import { commonFields, figure, given, metresHint, NOT_SUMMED } from "../common.ts";
import { defineKind } from "../kind.ts";
import { RECEIVER_SCHEDULE } from "./schedule.ts";

const ReceiverAntenna = record({
  ...commonFields,
  kind: z.literal("receiver"),
  frequencyMHz: positive(MAX_FREQUENCY_MHZ, "MHz").optional(),
  diameterM: positive(40, "m", metresHint).optional().describe("Of its dome, for drawing."),
});
export type ReceiverAntenna = z.infer<typeof ReceiverAntenna>;

const SIZE = { field: "diameterM", label: "Dome diameter", unit: "length", optional: true } as const;

/** An antenna that never transmits. It is listed so that nobody need wonder. */
export const RECEIVER = defineKind(ReceiverAntenna, {
  id: "receiver",
  law: { ...NOT_SUMMED, reachM: () => perTier(() => 0) },
  schedule: RECEIVER_SCHEDULE,

  form: {
    title: "Receive only",
    entries: [
      {
        title: "Receive only",
        hint: "Satellite TV, GPS, Navtex and the like. It is listed and adds no exposure.",
        questions: [SIZE],
      },
    ],
    fields: () => [SIZE, { field: "frequencyMHz", label: "Frequency (MHz)", optional: true }],
    help: [
      ["Receive only", "is right only if nothing can transmit through it. A TV dome looks just like a VSAT."],
    ],
  },

  words: {
    noun: () => ["Receive only"],
    parameters: (receiver, units) => [
      ["Transmits", "never"],
      ...given("Frequency", receiver, "frequencyMHz", (mhz) => `${figure(mhz, 9)} MHz`),
      ...given("Diameter", receiver, "diameterM", (m) => formatLength(m, units, 2)),
    ],
    working: () => undefined,
  },

  figures: ({ frequencyMHz }) => ({ frequencyMHz }),

  shape: ({ diameterM }) => ({
    radiusM: (diameterM ?? 0) / 2,
    lengthM: 0,
    parts: [
      diameterM
        ? { form: "radome", sizeM: [diameterM, diameterM, diameterM] }
        : { form: "rod", sizeM: [0.12, 0.12, 0.4] },
    ],
  }),
});

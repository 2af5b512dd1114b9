import { between, Id, listOf, Name, Point3, text } from "../input/fields.ts";
import { frequencyUnitHint, MAX_FREQUENCY_MHZ, MIN_FREQUENCY_MHZ } from "../rf/limits.ts";
import type { Column, Printed } from "./kind.ts";

/* What most kinds have: a name, a place and a frequency. */

export const percentHint = (value: number): string =>
  value > 1 && value <= 100 ? ` If you meant ${value} %, enter ${value / 100}.` : "";
export const metresHint = (value: number): string =>
  value > 0 ? ` If you meant ${value} cm, enter ${value / 100}.` : "";

export const FrequencyMHz = between(
  MIN_FREQUENCY_MHZ,
  MAX_FREQUENCY_MHZ,
  "MHz",
  (typed) =>
    (typed > 0 && typed < MIN_FREQUENCY_MHZ
      ? ' For an MF/HF radio, choose the kind "hf" (MF/HF radio).'
      : "") + frequencyUnitHint(typed),
);

export const commonFields = {
  id: Id,
  name: Name.optional(),
  position: Point3,
  transmitGroup: Id.optional().describe("Antennas of one group never transmit together."),
  switchedAt: Name.optional().describe("Where it is switched off and locked out."),
  source: text(1000).optional().describe("Where its figures come from."),
  guessed: listOf(Id, 50, "field names")
    .optional()
    .describe("Its fields whose values nobody has confirmed, and that may be too low."),
  bounded: listOf(Id, 50, "field names")
    .optional()
    .describe(
      "Its fields that hold worst-case values. They are worked out afresh whenever the file is read.",
    ),
};

export const FREQUENCY_FIELD = { field: "frequencyMHz", label: "Transmit frequency (MHz)" } as const;

export const COMMON_COLUMNS = {
  frequencyMHz: {
    label: "Tx frequency",
    quantity: "frequency",
    named: /\b(frequency|freq)\b|^(tx )?f$|^(tx|uplink)$/,
    also: /^(range|operating|carrier|band)$/,
  },
  transmitGroup: { label: "Transmit group", named: /\b(transmit|tx) group\b/ },
} satisfies Record<string, Column>;

export const figure = (value: number, digits = 6): string => String(+value.toPrecision(digits));

/** A row for a figure, or none where it is not given. */
export const given = <A, Field extends keyof A & string>(
  name: string,
  antenna: A,
  field: Field,
  print: (value: NonNullable<A[Field]>) => string,
): [string, ...Printed][] => (antenna[field] === undefined ? [] : [[name, print(antenna[field]!), field]]);

/** The law of a kind that adds nothing to the sum. */
export const NOT_SUMMED = {
  limitsAtMHz: () => undefined,
  pattern: () => undefined,
  cautions: () => [],
  credits: () => [],
};

export const printedFrequency = ({ frequencyMHz }: { frequencyMHz: number }): Printed => [
  `${figure(frequencyMHz, 9)} MHz`,
  "frequencyMHz",
];

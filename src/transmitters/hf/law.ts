import * as z from "zod";
import { Flag, positive, record } from "../../input/fields.ts";
import { keepClearM } from "../../rf/hf-whip.ts";
import { MIN_FREQUENCY_MHZ, perTier, type PerTier } from "../../rf/limits.ts";
import { fromDb } from "../../rf/power.ts";
import { amplifierFields, talkCredit } from "../amplifier.ts";
import { commonFields, metresHint, NOT_SUMMED, percentHint } from "../common.ts";
import type { Basis, Kind } from "../kind.ts";

/** The whips that the law was checked for. Anything longer is a wire. */
export const LENGTH_RANGE_M = [5, 12] as const;
const LENGTHS_PER_M = 4;

const kilohertzHint = (typed: number): string =>
  typed > MIN_FREQUENCY_MHZ && typed <= MIN_FREQUENCY_MHZ * 1000
    ? ` If you meant ${typed} kHz, enter ${typed / 1000}.`
    : "";

export const HfAntenna = record({
  ...commonFields,
  kind: z.literal("hf"),
  frequencyMHz: positive(MIN_FREQUENCY_MHZ, "MHz", kilohertzHint).optional(),
  powerW: amplifierFields.powerW.optional(),
  dutyCycle: positive(1, "", percentHint).optional(),
  lengthM: positive(100, "m", metresHint)
    .optional()
    .describe("Of the upright element centred on `position`."),
  keepAwayM: positive(200, "m", metresHint)
    .optional()
    .describe("Your own distance from the element. It is used where it is the greater."),
  clearFirst: Flag.optional().describe(
    "The ship has the rule that the open decks within reach are cleared before it transmits, except in distress.",
  ),
});
export type HfAntenna = z.infer<typeof HfAntenna>;

const [SHORTEST_M, LONGEST_M] = LENGTH_RANGE_M;
const ALL_LENGTHS_M = Array.from(
  { length: (LONGEST_M - SHORTEST_M) * LENGTHS_PER_M + 1 },
  (_, i) => SHORTEST_M + i / LENGTHS_PER_M,
);

/** The search over the band is slow, and every view asks for the same few radios. */
const known = new Map<string, PerTier>();
const MOST_KNOWN = 2000;

/** By the law alone, and 0 without the power. Without a length, or for a wire, it is the worst of all whips. */
export function computedM(hf: HfAntenna, { standard, marginDb }: Basis): PerTier {
  const { powerW, dutyCycle = 1, lengthM = Infinity, frequencyMHz } = hf;
  if (powerW === undefined) return perTier(() => 0);
  const key = [powerW, dutyCycle, lengthM, frequencyMHz, standard, marginDb].join();
  if (!known.has(key)) {
    if (known.size >= MOST_KNOWN) known.clear();
    const all = (lengthM > LONGEST_M ? ALL_LENGTHS_M : [lengthM]).map((each) =>
      keepClearM({ powerW: powerW * fromDb(marginDb), dutyCycle, lengthM: each }, standard, frequencyMHz),
    );
    known.set(
      key,
      perTier((tier) => Math.max(...all.map((each) => each[tier]))),
    );
  }
  return known.get(key)!;
}

function missingFrom({ powerW, lengthM = 0, keepAwayM }: HfAntenna): string | undefined {
  if (powerW === undefined)
    return "Its power is not given, so its keep-clear distance is not known. Give the watts on the radio's nameplate.";
  if (lengthM > LONGEST_M && keepAwayM === undefined)
    return `At over ${LONGEST_M} m it is a wire antenna, for which no distance can be worked out. Give your own distance, from its manual or a survey.`;
  return undefined;
}

export const HF_LAW: Kind<HfAntenna>["law"] = {
  ...NOT_SUMMED,
  reachM: (hf, basis) => perTier((tier) => Math.max(computedM(hf, basis)[tier], hf.keepAwayM ?? 0)),
  credits: ({ dutyCycle = 1 }) => [talkCredit(dutyCycle)],
  keepClear: (hf) => ({ clearFirst: hf.clearFirst ?? false, missing: missingFrom(hf) }),
};

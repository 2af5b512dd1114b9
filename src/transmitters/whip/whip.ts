import * as z from "zod";
import { allRoundPattern } from "../../beam/pattern.ts";
import { between, positive, record } from "../../input/fields.ts";
import { MIN_FREQUENCY_MHZ, perTier } from "../../rf/limits.ts";
import { feedPowerW, fromDb, WM2_PER_MWCM2 } from "../../rf/power.ts";
import { formatLength, formatSafeDistance } from "../../rf/units.ts";
import {
  amplifierCredits,
  amplifierFields,
  amplifierParameters,
  LOSS_COLUMNS,
  LOSS_FIELDS,
  POWER_COLUMNS,
  POWER_FIELD,
  powerWorking,
} from "../amplifier.ts";
import {
  COMMON_COLUMNS,
  commonFields,
  figure,
  FREQUENCY_FIELD,
  FrequencyMHz,
  metresHint,
  printedFrequency,
} from "../common.ts";
import { defineKind } from "../kind.ts";
import { whipFalloff, whipFarFieldStartM } from "./falloff.ts";

const LIKELY_LOSS_DB = 6;
const USUAL_LENGTH_M = 2;
const NOT_HF = `MF and HF radio, below ${MIN_FREQUENCY_MHZ} MHz, is not assessed.`;

const WhipAntenna = record({
  ...commonFields,
  kind: z.literal("whip"),
  frequencyMHz: FrequencyMHz,
  gainDbi: between(-20, 30, "dBi"),
  ...amplifierFields,
  lengthM: positive(30, "m", metresHint).optional().describe("Of the upright element centred on `position`."),
});

/** An antenna of low gain that radiates all round. */
export const WHIP = defineKind(WhipAntenna, {
  id: "whip",

  law: {
    limitsAtMHz: (whip) => whip.frequencyMHz,
    pattern: (whip) => allRoundPattern(whipFalloff(whip), whip.lengthM),
    reachM: (whip, allowed) =>
      perTier((tier) => whipFalloff(whip).rangeMAt(allowed[tier]) + (whip.lengthM ?? 0) / 2),
    cautions(whip, reachM) {
      const startM = whipFarFieldStartM(whip);
      const text =
        `Its limits are reached nearer than ${formatSafeDistance(startM)}, too close for the far-field ` +
        "formula to be reliable. Confirm with a meter where people come that near.";
      return reachM.occupational < startM ? [["whip-near-field", text]] : [];
    },
    credits: (whip) => amplifierCredits(whip, LIKELY_LOSS_DB),
  },

  form: {
    title: "Whip or low gain",
    hint: `For antennas that radiate all round. You need the radio's frequency and power, and the antenna's gain. ${NOT_HF}`,
    starters: [
      {
        name: "VHF whip",
        summary: "Marine VHF or AIS. Starts at 156.8 MHz, 25 W, 3 dBi.",
        figures: { frequencyMHz: 156.8, powerW: 25, gainDbi: 3, lengthM: 1.2 },
      },
      {
        name: "Low-gain antenna",
        summary: "A small satellite-phone, mobile or Wi-Fi antenna. Starts at 1626.5 MHz, 10 W, 5 dBi.",
        figures: { frequencyMHz: 1626.5, powerW: 10, gainDbi: 5 },
      },
    ],
    fields: [
      FREQUENCY_FIELD,
      POWER_FIELD,
      { field: "gainDbi", label: "Gain (dBi)" },
      { field: "lengthM", label: "Element length", unit: "length", optional: true },
      ...LOSS_FIELDS,
    ],
    help: [
      ["Frequency and power", `are in the radio's manual. Give its highest power. ${NOT_HF}`],
      ["Gain", "is on the antenna's data sheet. Add 2.15 to a figure in dBd."],
      ["Element length", "is that of the upright rod. The position is its middle, not its foot."],
      ["Duty cycle", "is the share of time on air. Leave it at 1 unless the radio itself limits that."],
    ],
  },

  schedule: {
    columns: {
      ...COMMON_COLUMNS,
      ...POWER_COLUMNS,
      ...LOSS_COLUMNS,
      lengthM: { label: "Element length", quantity: "size", named: /\b(element|whip) length\b|^length$/ },
    },
    claim: (type, has) => (/\b(whip|omni|dipole|monopole)/i.test(type) ? 4 : has("lengthM") ? 1 : 0),
    gigahertzBelow: 0,
    aperture: false,
  },

  words: {
    noun: () => ["Whip"],
    parameters: (whip, units) => [
      ["Frequency", ...printedFrequency(whip)],
      ...amplifierParameters(whip),
      ["Gain", `${figure(whip.gainDbi)} dBi`, "gainDbi"],
      ["Length h", whip.lengthM ? formatLength(whip.lengthM, units, 2) : "not given", "lengthM"],
    ],
    working: (whip, units) => ({
      method:
        "An all-round antenna. The far-field formula S = PG/(4πr²) is applied at its peak gain in every direction, from " +
        `the nearest point of the element. It is less reliable within ${formatSafeDistance(whipFarFieldStartM(whip), units)}.`,
      steps: [powerWorking(whip)],
      range: (limit) => [
        "√(PG/(4π·limit)) + h/2",
        `√(${figure(feedPowerW(whip), 5)} × ${figure(fromDb(whip.gainDbi), 5)} / ` +
          `(4π × ${figure(limit * WM2_PER_MWCM2, 5)})) + ${figure((whip.lengthM ?? 0) / 2)}`,
      ],
    }),
    label: {
      headline: "Keep your distance and never touch the antenna",
      actions: [
        "It can transmit at any time, on every bearing. Touching it can burn.",
        "Switch off, lock out and tag the transmitter before working within these distances.",
      ],
      place: "At the antenna",
    },
  },

  shape: ({ lengthM }) => ({
    radiusM: 0,
    lengthM: lengthM ?? 0,
    parts: [{ form: "rod", sizeM: [0.12, 0.12, lengthM ?? USUAL_LENGTH_M] }],
  }),
});

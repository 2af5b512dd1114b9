import { feedPowerW, fromDb, WM2_PER_MWCM2 } from "../../rf/power.ts";
import { formatLength } from "../../rf/units.ts";
import { amplifierParameters, LOSS_FIELDS, POWER_FIELD, powerWorking } from "../amplifier.ts";
import { EIRP_FIELD, nameplateParameters } from "../band.ts";
import { isBound } from "../bounds.ts";
import { figure, FREQUENCY_FIELD, printedFrequency } from "../common.ts";
import { defineKind } from "../kind.ts";
import { REFLECTION, WHIP_LAW, WhipAntenna } from "./law.ts";
import { WHIP_SCHEDULE } from "./schedule.ts";

const USUAL_LENGTH_M = 2;
const TYPICAL_DBI = { VHF: 3, AIS: 3, L: 10 };
const NOUNS = { VHF: "VHF whip", AIS: "AIS whip", L: "L-band terminal" };
const LENGTH = { field: "lengthM", label: "Element length", unit: "length", optional: true } as const;

/** An antenna of low gain that radiates all round, or may point anywhere. */
export const WHIP = defineKind(WhipAntenna, {
  id: "whip",
  law: WHIP_LAW,
  schedule: WHIP_SCHEDULE,

  form: {
    title: "VHF, AIS or L-band",
    hint: "For whips and small satellite terminals. VHF and AIS need no figures. An L-band terminal needs its watts or its EIRP.",
    nameplate: [
      {
        field: "band",
        label: "Radio",
        choices: [
          ["VHF", "VHF"],
          ["AIS", "AIS"],
          ["L", "L-band terminal"],
        ],
      },
      {
        either: [
          { label: "Watts", fields: [{ ...POWER_FIELD, optional: true }] },
          { label: "EIRP", fields: [EIRP_FIELD] },
        ],
      },
      LENGTH,
    ],
    fields: [
      FREQUENCY_FIELD,
      POWER_FIELD,
      { field: "gainDbi", label: "Gain (dBi)" },
      { ...EIRP_FIELD, optional: true },
      LENGTH,
      ...LOSS_FIELDS,
    ],
    typical: (whip) =>
      whip.band && isBound(whip, "gainDbi")
        ? { figure: "the gain", figures: { gainDbi: TYPICAL_DBI[whip.band] } }
        : undefined,
    help: [
      [
        "Frequency and power",
        "are in the radio's manual. Give its highest power. MF/HF radio is a kind of its own.",
      ],
      ["Gain", "is on the antenna's data sheet. Add 2.15 to a figure in dBd."],
      ["Element length", "is that of the upright rod. The position is its middle, not its foot."],
      ["Duty cycle", "is the share of time on air. Leave it at 1 unless the radio itself limits that."],
    ],
  },

  words: {
    noun: ({ band }) => [band ? NOUNS[band] : "Whip"],
    parameters: (whip, units) => [
      ...nameplateParameters(whip),
      ["Frequency", ...printedFrequency(whip)],
      ...amplifierParameters(whip),
      ["Gain", `${figure(whip.gainDbi)} dBi`, "gainDbi"],
      ["Length h", whip.lengthM ? formatLength(whip.lengthM, units, 2) : "not given", "lengthM"],
    ],
    working: (whip) => ({
      method:
        "An all-round antenna. The far-field formula S = PG/(4πr²) is applied at its peak gain in every direction, from " +
        `the nearest point of the element. It is multiplied by ${REFLECTION} for reflection from the deck. Within a wavelength it is less reliable: confirm with a meter where people come that near.`,
      steps: [powerWorking(whip)],
      range: (limit) => [
        `√(${REFLECTION}·PG/(4π·limit)) + h/2`,
        `√(${REFLECTION} × ${figure(feedPowerW(whip), 5)} × ${figure(fromDb(whip.gainDbi), 5)} / ` +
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

  shape: ({ lengthM, band }) => ({
    radiusM: 0,
    lengthM: lengthM ?? 0,
    parts: [
      band === "L" && !lengthM
        ? { form: "radome", sizeM: [0.4, 0.4, 0.4] }
        : { form: "rod", sizeM: [0.12, 0.12, lengthM ?? USUAL_LENGTH_M] },
    ],
  }),
});

import { formatLength } from "../../rf/units.ts";
import { amplifierFigures, amplifierParameters, LOSS_FIELDS, POWER_FIELD } from "../amplifier.ts";
import { bandField, EIRP_FIELD, nameplateParameters } from "../band.ts";
import { isBound } from "../bounds.ts";
import { figure, FREQUENCY_FIELD, given, printedFrequency } from "../common.ts";
import { distancesParameters } from "../distances.ts";
import { defineKind } from "../kind.ts";
import { DOME, LABEL_DISTANCES, LENGTH, WHIP_ENTRIES } from "./entries.ts";
import { dutyOf, isUpright, LENGTH_RANGE_M, WHIP_LAW } from "./law.ts";
import { WHIP_SCHEDULE } from "./schedule.ts";
import { isIn, labelOf, WHIP_BANDS, WhipAntenna } from "./schema.ts";
import { whipWorking } from "./working.ts";

/** Drawn where the size is not given. */
const USUAL = { lengthM: 2, domeM: 0.4 };
const TYPICAL = { lengthM: 1.3, domeDbi: 10 };
const NOUNS = { VHF: "VHF whip", AIS: "AIS whip", L: "L-band terminal" };

/** An antenna of low gain that radiates all round, or may point anywhere. */
export const WHIP = defineKind(WhipAntenna, {
  id: "whip",
  law: WHIP_LAW,
  schedule: WHIP_SCHEDULE,

  form: {
    title: "VHF, AIS or L-band",
    entries: WHIP_ENTRIES,
    fields: (whip) => [
      bandField(WHIP_BANDS),
      ...(isIn(["L"], whip) || whip.distances || whip.radomeDiameterM
        ? [{ ...DOME, optional: true as const }, LABEL_DISTANCES]
        : []),
      ...(isIn(["L"], whip) && !whip.lengthM ? [] : [LENGTH]),
      FREQUENCY_FIELD,
      ...(labelOf(whip)
        ? []
        : ([
            POWER_FIELD,
            { field: "gainDbi", label: "Gain (dBi)" },
            { ...EIRP_FIELD, optional: true },
            ...LOSS_FIELDS,
          ] as const)),
    ],
    typical: (whip) => [
      isUpright(whip) && !whip.lengthM && { figure: "the length", figures: { lengthM: TYPICAL.lengthM } },
      isIn(["L"], whip) &&
        !whip.distances &&
        isBound(whip, "gainDbi") &&
        whip.gainDbi > TYPICAL.domeDbi && {
          figure: "the safe distance on the label",
          figures: { gainDbi: TYPICAL.domeDbi },
        },
    ],
    help: [
      ["Length", "is that of the upright rod. The position is its middle, not its foot."],
      ["Power", "is in the radio's manual. Give its highest power. MF/HF radio is a kind of its own."],
      [
        "Gain",
        "matters little near a VHF whip, so under 9 dBi it changes nothing. Add 2.15 to a figure in dBd.",
      ],
      [
        "Duty cycle",
        "is the share of time on air. Under 1, it is a rule that the ship must keep. Leave it at 1 for AIS: its short bursts are already allowed for.",
      ],
    ],
  },

  words: {
    noun: ({ band }) => [band ? NOUNS[band] : "Whip"],
    parameters: (whip, units) => [
      ...nameplateParameters(whip),
      ["Frequency", ...printedFrequency(whip)],
      ...(labelOf(whip)
        ? distancesParameters(whip.distances, units)
        : amplifierParameters({ ...whip, dutyCycle: dutyOf(whip) })),
      ...(labelOf(whip) ? [] : given("Gain", whip, "gainDbi", (dbi) => `${figure(dbi, 4)} dBi`)),
      ...given("Dome", whip, "radomeDiameterM", (metres) => formatLength(metres, units, 2)),
      ...given("Length", whip, "lengthM", (metres) => formatLength(metres, units, 2)),
    ],
    working: whipWorking,
    label: {
      headline: "label.whipHeadline",
      actions: [["label.anyTime", "label.whipBurns"], ["label.lockOut"]],
      place: "At the antenna",
    },
  },

  figures: (whip) => ({
    ...amplifierFigures(whip),
    ...(whip.distances && { distances: whip.distances, powerW: undefined, powerCanBeSet: false }),
  }),

  shape(whip) {
    const { lengthM, radomeDiameterM: domeM = USUAL.domeM } = whip;
    return {
      radiusM: 0,
      lengthM: lengthM ?? 0,
      ...(isUpright(whip) && !lengthM && { lengthRangeM: LENGTH_RANGE_M }),
      parts: [
        isIn(["L"], whip) && !lengthM
          ? { form: "radome", sizeM: [domeM, domeM, domeM] }
          : { form: "rod", sizeM: [0.12, 0.12, lengthM ?? USUAL.lengthM] },
      ],
    };
  },
});

import { UPLINK_BANDS } from "../../rf/bands.ts";
import { modelDish } from "../../rf/dish.ts";
import { toDb } from "../../rf/power.ts";
import { formatLength } from "../../rf/units.ts";
import {
  amplifierFigures,
  amplifierParameters,
  LOSS_FIELDS,
  POWER_FIELD,
  WATTS_OR_EIRP,
} from "../amplifier.ts";
import { bandField, EIRP_FIELD, nameplateParameters } from "../band.ts";
import { isBound } from "../bounds.ts";
import { figure, FREQUENCY_FIELD, printedFrequency } from "../common.ts";
import { defineKind } from "../kind.ts";
import { EFFICIENCY } from "./bounds.ts";
import { DISH_SCHEDULE } from "./schedule.ts";
import { DISH_LAW } from "./law.ts";
import { DishAntenna, HORIZON_DEG, radomeDiameterOf } from "./schema.ts";

const DIAMETER = { field: "diameterM", label: "Dish diameter", unit: "length" } as const;

/** What is asked for each band of a dish. */
export const BAND_QUESTIONS = [DIAMETER, bandField(UPLINK_BANDS), WATTS_OR_EIRP];

const ELEVATION = {
  field: "minElevationDeg",
  label: "Minimum elevation (°)",
  ifUnknown: { value: HORIZON_DEG, label: `Not known: take ${HORIZON_DEG}°` },
} as const;

/** A steerable, stabilised reflector in a radome. */
export const DISH = defineKind(DishAntenna, {
  id: "dish",
  law: DISH_LAW,

  form: {
    title: "Dish",
    entries: [
      {
        title: "Dish",
        hint: "You need the size of the dish inside the radome, its band, and its watts or EIRP. The minimum elevation is a setting of the terminal: the lowest angle at which it transmits. For a dual-band dish, add one band, then press Add a band.",
        questions: [...BAND_QUESTIONS, ELEVATION],
      },
    ],
    fields: () => [
      bandField(UPLINK_BANDS),
      DIAMETER,
      FREQUENCY_FIELD,
      POWER_FIELD,
      { field: "gainDbi", label: "Transmit gain (dBi)", optional: true },
      { ...EIRP_FIELD, optional: true },
      ...LOSS_FIELDS,
      { field: "efficiency", label: "Efficiency (up to 1)", optional: true },
      { field: "feedDiameterM", label: "Feed diameter", unit: "length", optional: true },
      { field: "radomeDiameterM", label: "Radome diameter", unit: "length", optional: true },
    ],
    typical: (dish) => [
      isBound(dish, "efficiency") && {
        figure: "the transmit gain",
        figures: { efficiency: EFFICIENCY.typical },
      },
    ],
    help: [],
  },

  schedule: DISH_SCHEDULE,

  words: {
    noun: ({ diameterM }, units) => [`${formatLength(diameterM, units, 2)} dish`, "diameterM"],
    parameters(dish, units) {
      const { gain, efficiency } = modelDish(dish);
      const inFeet = units.length === "m" ? "" : ` (${formatLength(dish.diameterM, units, 2)})`;
      return [
        ["Diameter D", `${figure(dish.diameterM)} m${inFeet}`, "diameterM"],
        ...nameplateParameters(dish),
        ["Frequency f", ...printedFrequency(dish)],
        ...amplifierParameters(dish),
        ["Gain", `${figure(toDb(gain), 4)} dBi`, "gainDbi", "efficiency"],
        ["Efficiency η", efficiency.toFixed(3), "gainDbi", "efficiency"],
        ["Feed d", dish.feedDiameterM ? `${figure(dish.feedDiameterM)} m` : "not given", "feedDiameterM"],
      ];
    },
    working: () => undefined,
    label: {
      headline: "label.dishHeadline",
      actions: [["label.dishTurns"], ["label.dishFeed"]],
      place: "On the radome",
    },
  },

  figures: amplifierFigures,

  shape(dish) {
    const sizeM = radomeDiameterOf(dish);
    return { radiusM: sizeM / 2, lengthM: 0, parts: [{ form: "radome", sizeM: [sizeM, sizeM, sizeM] }] };
  },
});

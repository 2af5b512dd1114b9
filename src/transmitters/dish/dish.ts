import { modelDish } from "../../rf/dish.ts";
import { toDb } from "../../rf/power.ts";
import { formatLength } from "../../rf/units.ts";
import { amplifierParameters, LOSS_FIELDS, POWER_FIELD } from "../amplifier.ts";
import { figure, FREQUENCY_FIELD, printedFrequency } from "../common.ts";
import { defineKind } from "../kind.ts";
import { DISH_COLUMNS } from "./columns.ts";
import { DISH_LAW } from "./law.ts";
import { DishAntenna, radomeDiameterOf } from "./schema.ts";

/** A steerable, stabilised reflector in a radome. */
export const DISH = defineKind(DishAntenna, {
  id: "dish",
  law: DISH_LAW,

  form: {
    title: "Dish",
    hint: "Choose the nearest type, then type in its own figures from the data sheet, above all the power.",
    starters: "catalogue",
    fields: [
      { field: "diameterM", label: "Dish diameter", unit: "length" },
      FREQUENCY_FIELD,
      POWER_FIELD,
      { field: "gainDbi", label: "Transmit gain (dBi)", optional: true },
      ...LOSS_FIELDS,
      { field: "efficiency", label: "Efficiency (up to 1)", optional: true },
      { field: "feedDiameterM", label: "Feed diameter", unit: "length", optional: true },
      { field: "radomeDiameterM", label: "Radome diameter", unit: "length", optional: true },
    ],
    help: [],
  },

  schedule: {
    columns: DISH_COLUMNS,
    claim: (type, has) => (has("diameterM") || /\bdish\b/i.test(type) ? 2 : 0),
    gigahertzBelow: Infinity,
    aperture: true,
  },

  words: {
    noun: ({ diameterM }, units) => [`${formatLength(diameterM, units, 2)} dish`, "diameterM"],
    parameters(dish, units) {
      const { gain, efficiency } = modelDish(dish);
      const inFeet = units.length === "m" ? "" : ` (${formatLength(dish.diameterM, units, 2)})`;
      return [
        ["Diameter D", `${figure(dish.diameterM)} m${inFeet}`, "diameterM"],
        ["Frequency f", ...printedFrequency(dish)],
        ...amplifierParameters(dish),
        ["Gain", `${figure(toDb(gain), 4)} dBi`, "gainDbi", "efficiency"],
        ["Efficiency η", efficiency.toFixed(3), "gainDbi", "efficiency"],
        ["Feed d", dish.feedDiameterM ? `${figure(dish.feedDiameterM)} m` : "not given", "feedDiameterM"],
      ];
    },
    working: () => undefined,
    label: {
      headline: "Disable the transmitter before opening the radome",
      actions: [
        "The dish can turn to any bearing without warning, and its beam can dip as the ship rolls.",
        "Near the feed, exposure may exceed ten times the worker limit. Lock out and tag the transmitter.",
      ],
      place: "On the radome",
    },
  },

  shape(dish) {
    const sizeM = radomeDiameterOf(dish);
    return { radiusM: sizeM / 2, lengthM: 0, parts: [{ form: "radome", sizeM: [sizeM, sizeM, sizeM] }] };
  },
});

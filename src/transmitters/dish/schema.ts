import * as z from "zod";
import type { Pointing } from "../../geometry/frame.ts";
import { between, expecting, listOf, oneOf, positive, record, whenValid } from "../../input/fields.ts";
import { InputError } from "../../input/input-error.ts";
import { MIN_EFFICIENCY, modelDish, type DishParameters } from "../../rf/dish.ts";
import { amplifierFields } from "../amplifier.ts";
import { EirpDbw, refuseHigherEirp, Uplink } from "../band.ts";
import { filling } from "../bounds.ts";
import { DISH_SIGNS, dishBounds } from "./bounds.ts";
import { CONTROLLER_IDS, controllerModelOf } from "./controllers.ts";
import { commonFields, FrequencyMHz, metresHint, percentHint } from "../common.ts";

/** The least elevation of an earth station in bands shared with terrestrial services (47 CFR 25.205). */
export const MIN_ELEVATION_DEG = 5;
/** The least in other bands. */
export const LAWFUL_ELEVATION_DEG = 3;

/** What is taken where the setting is not known, or earns no credit. */
export const HORIZON_DEG = 0;

const Bearing = between(0, 360, "degrees", () => " Bearings run clockwise from the bow: port is 270.");

const dishFields = {
  diameterM: positive(40, "m", metresHint),
  frequencyMHz: FrequencyMHz,
  gainDbi: between(0, 100, "dBi").optional(),
  efficiency: between(MIN_EFFICIENCY, 1, "", percentHint).optional(),
  feedDiameterM: positive(40, "m", metresHint).optional(),
  ...amplifierFields,
};

function refuseImpossibleDish(dish: DishParameters, context: z.RefinementCtx): void {
  try {
    modelDish(dish);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    context.addIssue({ code: "custom", path: [...error.path], message: error.detail });
  }
}

/** A dish on its own, with no place on a ship. */
export const DishInput = record(dishFields).superRefine(refuseImpossibleDish, whenValid);

export const NoTransmitZone = record({
  startDeg: Bearing,
  stopDeg: Bearing,
  maxElevationDeg: between(-90, 90, "degrees").default(90),
}).superRefine(({ startDeg, stopDeg }, context) => {
  if (startDeg !== stopDeg && !(startDeg === 360 && stopDeg === 0)) return;
  const message = `${stopDeg}° is the same bearing as the start. Give another, or 0 to 360 for the full circle.`;
  context.addIssue({ code: "custom", path: ["stopDeg"], message });
}, whenValid);
export type NoTransmitZone = z.infer<typeof NoTransmitZone>;

const Given = record({
  ...commonFields,
  kind: z.literal("dish").optional().default("dish"),
  ...dishFields,
  band: Uplink,
  frequencyMHz: FrequencyMHz.optional(),
  powerW: amplifierFields.powerW.optional(),
  eirpDbw: EirpDbw,
  radomeDiameterM: positive(60, "m", metresHint).optional(),
  pointing: record({ azimuthDeg: Bearing, elevationDeg: between(-30, 90, "degrees") }).optional(),
  minElevationDeg: between(-30, 89, "degrees").default(MIN_ELEVATION_DEG),
  noTransmitZones: listOf(NoTransmitZone, 64, "no-transmit zones").default([]),
  controller: oneOf(CONTROLLER_IDS).optional().describe("What its no-transmit zones are typed into."),
  maxZones: between(1, 64)
    .int(expecting("a whole number"))
    .optional()
    .describe("How many no-transmit zones its controller takes."),
  minZoneWidthDeg: between(0, 180, "degrees").optional(),
  zoneReference: oneOf(["horizon", "deck"]).default("horizon"),
}).superRefine((dish, context) => {
  if (dish.pointing && dish.pointing.elevationDeg < dish.minElevationDeg) {
    context.addIssue({
      code: "custom",
      path: ["pointing", "elevationDeg"],
      message:
        `${dish.pointing.elevationDeg}° is below this antenna's minimum elevation, where it does not ` +
        `transmit. Give ${dish.minElevationDeg}° or more.`,
    });
  }
  if (dish.radomeDiameterM !== undefined && dish.radomeDiameterM < dish.diameterM) {
    const message = `${dish.radomeDiameterM} m cannot hold the dish. Give at least ${dish.diameterM} m.`;
    context.addIssue({ code: "custom", path: ["radomeDiameterM"], message });
  }
}, whenValid);

export const DishAntenna = Given.transform(
  filling(
    DISH_SIGNS,
    (dish: z.infer<typeof Given>) => dishBounds(dish),
    (dish) => refuseHigherEirp(dish, modelDish(dish).gain),
  ),
);
export type DishAntenna = z.infer<typeof DishAntenna>;

/** Where a dish points: ahead at its minimum elevation, unless the site says otherwise. */
export const pointingOf = (dish: DishAntenna): Pointing =>
  dish.pointing ?? { azimuthDeg: 0, elevationDeg: dish.minElevationDeg };

/** What the dish's controller takes in a proposal of no-transmit zones. */
export const controllerOf = (dish: DishAntenna) => ({
  maxZones: dish.maxZones ?? controllerModelOf(dish).maxZones,
  minZoneWidthDeg: dish.minZoneWidthDeg ?? controllerModelOf(dish).minZoneWidthDeg,
});

/** The radome's diameter, or a usual one for the dish. No exposure figure depends on it. */
export const radomeDiameterOf = (dish: DishAntenna): number => dish.radomeDiameterM ?? dish.diameterM * 1.35;

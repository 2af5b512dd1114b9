import * as z from "zod";
import type { Pointing } from "../geometry/frame.ts";
import { MIN_EFFICIENCY, modelDish, type DishParameters } from "../rf/dish.ts";
import { InputError } from "../input/input-error.ts";
import { frequencyUnitHint, MAX_FREQUENCY_MHZ, MIN_FREQUENCY_MHZ } from "../rf/limits.ts";
import {
  between,
  expecting,
  Id,
  listOf,
  Name,
  oneOf,
  Point3,
  positive,
  quote,
  record,
  whenValid,
} from "../input/fields.ts";

/** The least elevation of an earth station in bands shared with terrestrial services (47 CFR 25.205). */
export const MIN_ELEVATION_DEG = 5;
/** The least in other bands. */
export const LAWFUL_ELEVATION_DEG = 3;

const percentHint = (value: number): string =>
  value > 1 && value <= 100 ? ` If you meant ${value} %, enter ${value / 100}.` : "";
const metresHint = (value: number): string =>
  value > 0 ? ` If you meant ${value} cm, enter ${value / 100}.` : "";

const FrequencyMHz = between(MIN_FREQUENCY_MHZ, MAX_FREQUENCY_MHZ, "MHz", frequencyUnitHint);
const Bearing = between(0, 360, "degrees", () => " Bearings run clockwise from the bow: port is 270.");

const transmitterFields = {
  powerW: positive(1e6, "W", () => " Power is in watts, not dBW or dBm."),
  lineLossDb: between(0, 30, "dB").default(0),
  dutyCycle: positive(1, "", percentHint).default(1),
};

const dishFields = {
  diameterM: positive(40, "m", metresHint),
  frequencyMHz: FrequencyMHz,
  gainDbi: between(0, 100, "dBi").optional(),
  efficiency: between(MIN_EFFICIENCY, 1, "", percentHint).optional(),
  feedDiameterM: positive(40, "m", metresHint).optional(),
  ...transmitterFields,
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

const commonFields = {
  id: Id,
  name: Name.optional(),
  position: Point3,
  transmitGroup: Id.optional().describe("Antennas of one group never transmit together."),
  guessed: listOf(Id, 50, "field names")
    .optional()
    .describe("Its fields whose values nobody has confirmed, and that may be too low."),
};

export const DishAntenna = record({
  ...commonFields,
  kind: z.literal("dish").optional().default("dish"),
  ...dishFields,
  radomeDiameterM: positive(60, "m", metresHint).optional(),
  pointing: record({ azimuthDeg: Bearing, elevationDeg: between(-30, 90, "degrees") }).optional(),
  minElevationDeg: between(-30, 89, "degrees").default(MIN_ELEVATION_DEG),
  noTransmitZones: listOf(NoTransmitZone, 64, "no-transmit zones").default([]),
  maxZones: between(1, 64)
    .int(expecting("a whole number"))
    .optional()
    .describe("How many no-transmit zones its controller takes."),
  minZoneWidthDeg: between(0, 180, "degrees").optional(),
  zoneReference: oneOf(["horizon", "deck"]).default("horizon"),
}).superRefine((dish, context) => {
  refuseImpossibleDish(dish, context);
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
export type DishAntenna = z.infer<typeof DishAntenna>;

export const WhipAntenna = record({
  ...commonFields,
  kind: z.literal("whip"),
  frequencyMHz: FrequencyMHz,
  gainDbi: between(-20, 30, "dBi"),
  ...transmitterFields,
  lengthM: positive(30, "m", metresHint).optional().describe("Of the upright element centred on `position`."),
});
export type WhipAntenna = z.infer<typeof WhipAntenna>;

export const RatedAntenna = record({
  ...commonFields,
  kind: z.literal("rated"),
  frequencyMHz: FrequencyMHz,
  safeDistanceM: positive(2000, "m").describe("The maker's safe distance."),
  referenceMWcm2: positive(100, "mW/cm²").describe("The density that the safe distance refers to."),
  verticalBeamwidthDeg: positive(180, "degrees").optional(),
});
export type RatedAntenna = z.infer<typeof RatedAntenna>;

export const Antenna = z
  .discriminatedUnion("kind", [DishAntenna, WhipAntenna, RatedAntenna], {
    error: ({ input }) =>
      typeof input === "object" && input !== null && "kind" in input
        ? expecting('one of "dish", "whip", "rated"').error({ input: input.kind })
        : expecting("an object that describes an antenna").error({ input }),
  })
  .superRefine(({ kind, guessed = [] }, context) => {
    const fields = Object.keys({ dish: DishAntenna, whip: WhipAntenna, rated: RatedAntenna }[kind].shape);
    const index = guessed.findIndex((field) => !fields.includes(field));
    if (index < 0) return;
    const message = `${quote(guessed[index])} is not a field of this antenna. Name one such as "position".`;
    context.addIssue({ code: "custom", path: ["guessed", index], message });
  }, whenValid);
export type Antenna = z.infer<typeof Antenna>;

export const isDish = (antenna: Antenna): antenna is DishAntenna => antenna.kind === "dish";

/** Where a dish points: ahead at its minimum elevation, unless the site says otherwise. */
export const pointingOf = (dish: DishAntenna): Pointing =>
  dish.pointing ?? { azimuthDeg: 0, elevationDeg: dish.minElevationDeg };

/** What the dish's controller takes in a proposal of no-transmit zones. */
export const controllerOf = ({ maxZones = 4, minZoneWidthDeg = 1 }: DishAntenna) => ({
  maxZones,
  minZoneWidthDeg,
});

/** The radome's diameter, or a usual one for the dish. No exposure figure depends on it. */
export const radomeDiameterOf = (dish: DishAntenna): number => dish.radomeDiameterM ?? dish.diameterM * 1.35;

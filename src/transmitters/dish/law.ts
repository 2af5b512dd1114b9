import { beamFloor, isMuted } from "../../beam/beam-floor.ts";
import { pointedBeam } from "../../beam/beam.ts";
import { envelopeBeam } from "../../beam/envelope-beam.ts";
import { dishPattern } from "../../beam/pattern.ts";
import { uplinkEdgesOf } from "../../rf/bands.ts";
import { safeDistanceM } from "../../rf/density.ts";
import { modelDish } from "../../rf/dish.ts";
import { perTier } from "../../rf/limits.ts";
import { amplifierCredits, dutyCredit } from "../amplifier.ts";
import { figure } from "../common.ts";
import type { Kind } from "../kind.ts";
import {
  HORIZON_DEG,
  LAWFUL_ELEVATION_DEG,
  pointingOf,
  type DishAntenna,
  type NoTransmitZone,
} from "./schema.ts";

const LIKELY = { lossDb: 3, duty: 0.5, elevationDeg: 20 };
const LIST = new Intl.ListFormat("en-GB");

const bearing = (deg: number): string => `${String(deg).replace(/^\d+/, (whole) => whole.padStart(3, "0"))}°`;

/** "033°–125° below 9°". */
const describeZone = ({ startDeg, stopDeg, maxElevationDeg }: NoTransmitZone): string =>
  `${bearing(startDeg)}–${bearing(stopDeg)}${maxElevationDeg < 90 ? ` below ${maxElevationDeg}°` : ""}`;

export const DISH_LAW: Kind<DishAntenna>["law"] = {
  limitsAtMHz: (dish) => uplinkEdgesOf(dish)[1],

  pattern(dish, { motion, pointed }) {
    const pointing = pointingOf(dish);
    if (pointed)
      return isMuted(dish, pointing) ? undefined : dishPattern(modelDish(dish), pointedBeam(pointing));
    const floor = beamFloor(dish, motion);
    return floor.length > 0 ? dishPattern(modelDish(dish), envelopeBeam(floor, motion)) : undefined;
  },

  reachM: (dish, { allowed }) => perTier((tier) => safeDistanceM(modelDish(dish), allowed[tier])),

  cautions(dish) {
    const cautions = modelDish(dish).warnings.map((text): [string, string] => ["dish-figures", text]);
    if (dish.minElevationDeg >= LAWFUL_ELEVATION_DEG) return cautions;
    const low =
      `Its minimum elevation is ${dish.minElevationDeg}°, under the ${LAWFUL_ELEVATION_DEG}° that ` +
      "47 CFR 25.205 allows in any band. If the terminal is set so, raising it may clear some deck.";
    return [...cautions, ["low-minimum-elevation", low]];
  },

  credits(dish) {
    const { noTransmitZones: zones, minElevationDeg, dutyCycle } = dish;
    const from = dish.zoneReference === "deck" ? ", counted from the deck" : "";
    return [
      {
        code: "no-transmit-zone",
        field: "noTransmitZones",
        taken: zones.length > 0,
        clause: `is muted ${LIST.format(zones.map(describeZone))}${from}`,
        plain: [],
      },
      {
        code: "minimum-elevation",
        field: "minElevationDeg",
        taken: true,
        clause: `never transmits below ${minElevationDeg}°`,
        plain: Math.min(HORIZON_DEG, minElevationDeg),
        query:
          minElevationDeg > LIKELY.elevationDeg &&
          `A minimum elevation of ${minElevationDeg}° is unlikely. Give what the terminal is set to, not where it points today.`,
      },
      ...amplifierCredits(dish, LIKELY.lossDb, {
        ...dutyCredit(dutyCycle),
        query:
          dutyCycle < LIKELY.duty &&
          `A duty of ${figure(dutyCycle * 100)} % is unlikely: a dish can transmit without pause. Does something limit it to that?`,
      }),
    ];
  },
};

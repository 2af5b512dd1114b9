import {
  formatArea,
  formatLength,
  formatSafeDistance,
  METRES_PER,
  METRIC,
  roundDown,
  type Units,
} from "../rf/units.ts";
import { isPlate, usageOf } from "../site/looks.ts";
import { LEAST_AREA_M2, LEAST_WIDTH_M } from "../site/model-grid/patches.ts";
import { LEAST_ROOM_WIDTH_M } from "../site/model-grid/rooms.ts";
import { FOOTING_M } from "../site/other-place.ts";
import { nameOf, type Site } from "../site/site.ts";
import type { Structure } from "../site/vessel.ts";
import type { Assessment, NotChecked, OffShip, OffShipReach } from "./assessment.ts";
import { listed } from "./describe.ts";

/* Names every place that `otherPlaces` leaves out by rule. What the site's own answers leave out is a condition. */

export const NOT_CHECKED_HEADING = "Not checked";

const MOST_NAMES = 6;

export function notCheckedOn({ vessel: { structures }, model }: Site, units: Units = METRIC): NotChecked[] {
  const namesOf = (test: (structure: Structure) => boolean) =>
    listed([...new Set(structures.filter(test).map(nameOf))], MOST_NAMES);
  const climbed = namesOf((each) => usageOf(each) === "permit");
  const closed = namesOf((each) => usageOf(each) === "block" || (usageOf(each) === "room" && isPlate(each)));
  const width = (metres: number) => formatLength(metres, units, 2);
  const messages = {
    "masts-and-funnels": climbed && `On or inside ${climbed}, except at a deck or a marked ladder.`,
    "closed-structures": closed && `Inside ${closed}, except at a deck.`,
    "not-entered": `Inside the hull, ledges narrower than ${width(FOOTING_M)}, ladders and stairs that are not marked, and anything that is not entered.`,
    "model-details":
      model &&
      `In the 3D model: surfaces under ${formatArea(LEAST_AREA_M2, units)} or narrower than ${width(LEAST_WIDTH_M)}, steep or ` +
        `low spaces, rooms narrower than ${width(LEAST_ROOM_WIDTH_M)}, and open floors that it does not draw.`,
  };
  return Object.entries(messages).flatMap(([code, message]) => (message ? [{ code, message }] : []));
}

const NOWHERE = "no point outside the ship's side is predicted over the public limit";

/** "from 2.4 m above the waterline upward", rounded down. */
function describeHeight({ fromHeightM }: OffShipReach, datum: OffShip["datum"], units: Units): string {
  const perUnit = METRES_PER[units.length];
  const heightM = roundDown(fromHeightM / perUnit, 1) * perUnit;
  const step = `${formatLength(Math.abs(heightM), units)} ${heightM > 0 ? "above" : "below"} `;
  return `from ${heightM === 0 ? "" : step}the ${datum === "waterline" ? "waterline" : "lowest deck"} upward`;
}

/** What is not checked off the ship, and how far exposure can reach there. */
export function describeOffShip({ offShip, motion }: Assessment, units: Units = METRIC): string {
  const places = "Places off the ship, such as a quay, a crane or a ship alongside.";
  if (!offShip) return places;
  const { datum, withMotion, level } = offShip;
  const moves = motion.rollDeg > 0 || motion.pitchDeg > 0;
  const start = `${places} ${moves ? "With roll" : "On a level ship"} and with no reflection,`;
  if (!withMotion) return `${start} ${NOWHERE}.`;
  const reach =
    `${start} people there could be over the public limit up to ${formatSafeDistance(withMotion.distanceM, units)} ` +
    `from the ship's side, ${describeHeight(withMotion, datum, units)}.`;
  if (!moves) return reach;
  return `${reach} Alongside, on a level ship, ${level ? `it is ${describeHeight(level, datum, units)}` : NOWHERE}.`;
}

/** Every place that is not checked, on board and off the ship. */
export const describeNotChecked = (assessment: Assessment, site: Site, units: Units = METRIC): string[] => [
  describeOffShip(assessment, units),
  ...notCheckedOn(site, units).map(({ message }) => message),
];

import { validate } from "../../input/validate.ts";
import type { Vessel } from "../vessel.ts";
import { cruiseShip } from "./cruise-ship.ts";
import { Dimensions } from "./dimensions.ts";
import { ferry } from "./ferry.ts";
import { supplyVessel } from "./supply-vessel.ts";
import { tanker } from "./tanker.ts";

const TEMPLATES = { ferry, supply: supplyVessel, tanker, cruise: cruiseShip };
export type VesselType = keyof typeof TEMPLATES;

/** The types that can be made from dimensions, each with an illustrative usual size. */
export const VESSEL_TYPES: { id: VesselType; name: string; usual: Dimensions }[] = [
  { id: "ferry", name: "Ferry", usual: { lengthM: 110, beamM: 19, mainDeckHeightM: 6, deckSpacingM: 2.8 } },
  {
    id: "supply",
    name: "Offshore supply vessel",
    usual: { lengthM: 80, beamM: 18, mainDeckHeightM: 2, deckSpacingM: 2.8 },
  },
  { id: "tanker", name: "Tanker", usual: { lengthM: 180, beamM: 32, mainDeckHeightM: 7, deckSpacingM: 2.8 } },
  {
    id: "cruise",
    name: "Cruise ship",
    usual: { lengthM: 290, beamM: 36, mainDeckHeightM: 11, deckSpacingM: 2.9 },
  },
];

/**
 * A typical vessel of a type, with its origin at the stern, on the centreline, at the waterline. It is a guess
 * until it is confirmed, and takes no credit: every deck is open to anyone, and nothing is marked as plate.
 * Throws `InputError` for dimensions out of range.
 */
export const vesselFromDimensions = (type: VesselType, dimensions: Dimensions): Vessel =>
  TEMPLATES[type](validate(Dimensions, dimensions));

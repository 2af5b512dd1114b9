import { flat } from "../geometry/frame.ts";
import { distanceTo } from "../geometry/polygon.ts";
import { kindOf, shapeOf, type Antenna } from "../site/antenna.ts";
import { headLevelOf, judgedParts, placesOn } from "../site/places.ts";
import { nameOf, type Site } from "../site/site.ts";
import type { Condition } from "./assessment.ts";
import { listed } from "./describe.ts";

/* Transmitters that are carried and isolated, but whose exposure is not predicted. */

const unpredictedOf = (antenna: Antenna) => kindOf(antenna).law.unpredicted?.(antenna);

/** One clause that names them all. */
export function unpredictedConditions({ antennas }: Site): Condition[] {
  const all = antennas.filter(unpredictedOf);
  if (all.length === 0) return [];
  const message = `people keep away from ${listed(all.map(nameOf), Infinity)}, whose exposure is not predicted`;
  return [{ code: "not-predicted", message, antennaId: all[0]!.id }];
}

/** The open-air decks on which anyone can come within this distance of the antenna's element. */
function openDecksWithin(rangeM: number, antenna: Antenna, { vessel, personHeightM }: Site): string[] {
  const z = antenna.position[2];
  const halfM = shapeOf(antenna).lengthM / 2;
  return vessel.decks
    .filter((deck) => {
      const upM = Math.max(0, deck.z - z - halfM, z - halfM - headLevelOf(deck, personHeightM));
      if (deck.indoors || upM >= rangeM) return false;
      return judgedParts(placesOn(deck, vessel.structures), deck).some(
        ({ tier, places }) =>
          tier === "general" && Math.hypot(upM, distanceTo(places, flat(antenna.position))) < rangeM,
      );
    })
    .map(nameOf);
}

/** Why nothing yet keeps people away from such a transmitter. */
export function keepAwayCaution(antenna: Antenna, site: Site): string | undefined {
  const unpredicted = unpredictedOf(antenna);
  if (!unpredicted) return undefined;
  if (unpredicted.keepAwayM === undefined)
    return "Its exposure is not predicted. Give a keep-away distance from its manual or a survey.";
  const decks = openDecksWithin(unpredicted.keepAwayM, antenna, site);
  return decks.length > 0
    ? `Its keep-away distance reaches ${listed(decks)}, where anyone can go. Fence that part off.`
    : undefined;
}

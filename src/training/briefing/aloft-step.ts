import { placesTable, type PlaceRow } from "../../aloft/describe.ts";
import { counted } from "../../exposure/describe.ts";
import { meterFor } from "../../exposure/probe.ts";
import type { Vec3 } from "../../geometry/frame.ts";
import { isDish } from "../../site/antenna.ts";
import type { Site } from "../../site/site.ts";
import type { WorkPlace } from "../../site/work.ts";
import { aimedAt } from "./danger-steps.ts";
import { around, fromQuarter, wholeShip } from "./framing.ts";
import { linesOf, type Card, type Picture, type Step, type Subject } from "./step.ts";

const MOST_PLACES = 3;

const cardOf = ({ place, isolation }: PlaceRow): Card => ({
  heading: place.name,
  text: !isolation
    ? "No list yet. Ask the safety officer."
    : isolation.isolate.length > 0
      ? `Switch off ${isolation.isolate.length} of ${counted(isolation.antennas.length, "antenna")}.`
      : "No antenna is on the list. Still ask first.",
});

/** A card for each saved place that the step shows. An isolation can take a second. */
export const aloftCards = (site: Site): Card[] =>
  placesTable({ ...site, workPlaces: site.workPlaces?.slice(0, MOST_PLACES) }).map(cardOf);

/** A worker at a saved place, with the beam of a dish that can put them over a limit. */
function workerAt({ at, to = at, name }: WorkPlace, site: Site): Picture {
  const feet: Vec3 = [to[0], to[1], to[2] - site.personHeightM / 2];
  const tag = { at: feet, text: name, side: "below" } as const;
  for (const { antennaId, pointing, generalRatio } of meterFor(site, "envelope").atPoint(to).shares) {
    const dish = site.antennas.filter(isDish).find(({ id }) => id === antennaId);
    if (!dish || !pointing || generalRatio <= 1) continue;
    // The ship stays level wherever the dish can reach the place without its help.
    const level =
      meterFor({ ...site, antennas: [{ ...dish, pointing }] }, "pointed").atPoint(to).generalRatio > 1;
    const picture = aimedAt(feet, dish, pointing, site);
    return {
      ...picture,
      ...(level && { aim: pointing, attitude: undefined }),
      tags: [...picture.tags!, tag],
    };
  }
  return { layers: [], person: feet, tags: [tag], frame: fromQuarter(around(to, 8), 15) };
}

export function aloftStep({ site, aloft }: Subject): Step {
  const places = site.workPlaces ?? [];
  const rest = places.length - MOST_PLACES;
  return {
    key: "aloft",
    title: "Before you work aloft",
    lines: linesOf(
      "A mast, a ladder or a crane can lift you into danger. Deck zones do not show this.",
      "Get a permit. Ask for the list of antennas to switch off.",
      rest > 0 && `The safety officer has lists for ${counted(rest, "more place")}.`,
    ),
    cards: places[0] && (aloft ?? aloftCards(site)),
    shows: places[0] ? workerAt(places[0], site) : { layers: ["beams"], frame: wholeShip(site, 12) },
  };
}

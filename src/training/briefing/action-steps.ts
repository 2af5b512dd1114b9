import { say } from "../../language/message.ts";
import { isDish, radomeDiameterOf } from "../../site/antenna.ts";
import { mustStayOpen } from "../../site/keep-open.ts";
import { markingOf } from "../../site/marking.ts";
import { isSummed, transmits } from "../../site/roles.ts";
import { namedDeck, namedPlace, zoneStaysOpen } from "../rules/place-rules.ts";
import { linesOf, OVER_LIMIT, type Line } from "../text.ts";
import type { WorstPlace } from "../worst-places.ts";
import { exampleDishes } from "./example-dish.ts";
import { around, isCovered, nameTag, wholeShip } from "./framing.ts";
import { oneOnNearSide, tagsOn } from "./rule-steps.ts";
import type { Step, Subject } from "./step.ts";

/* The steps on what to do: in an emergency, before work, and after exposure. */

export function emergencyStep({ site }: Subject): Step {
  const { decks, structures } = site.vessel;
  const boats = structures
    .filter(({ look }) => look === "lifeboat")
    .map(({ id }) => namedPlace({ kind: "top", structureId: id }, site));
  const open = decks.filter(mustStayOpen).map(({ id }) => namedDeck(site, id));
  return {
    key: "emergency",
    title: say("emergency.title"),
    lines: [say("common.emergencyFirst"), say("emergency.noRule")],
    shows: { layers: [], tags: tagsOn([...oneOnNearSide(boats), ...open]), frame: wholeShip(site, 20) },
  };
}

export function workStep(subject: Subject): Step {
  const { site } = subject;
  const antenna =
    exampleDishes(subject)[0] ??
    site.antennas.find(isDish) ??
    site.antennas.find(isSummed) ??
    site.antennas.find(transmits)!;
  const contact = markingOf(site).contact?.trim();
  return {
    key: "work",
    title: say("work.title"),
    lines: linesOf<Line>(say("work.restart"), contact && { text: say("brief.contact"), names: [contact] }),
    cards: (["ask", "switchOff", "lock", "check"] as const).map((action) => ({
      heading: say(`work.${action}`),
      lines: [say(`work.${action}How`)],
    })),
    shows: {
      layers: [],
      tags: [{ ...nameTag(antenna), side: "beside" }],
      antennaId: antenna.id,
      antennaIds: [antenna.id],
      frame: {
        points: around(antenna.position, isDish(antenna) ? 0.8 * radomeDiameterOf(antenna) : 4),
        from: { azimuthDeg: antenna.position[1] > 0 ? 240 : 120, elevationDeg: 20 },
      },
    },
  };
}

export function exposedStep({ site }: Subject, places: WorstPlace[]): Step {
  const place = places.find(({ zone }) => zone && !zoneStaysOpen(zone, site));
  return {
    key: "exposed",
    title: say("exposed.title"),
    lines: [say("exposed.feel")],
    cards: (["leave", "report", "doctor"] as const).map((action) => ({
      heading: say(`exposed.${action}`),
      lines: [say(`exposed.${action}How`)],
    })),
    shows: place
      ? {
          layers: ["zones"],
          deckId: isCovered(place.feet, site) ? place.deck.id : undefined,
          person: place.feet,
          tags: [{ at: place.feet, text: OVER_LIMIT[place.zone!.tier], side: "below" }],
          frame: {
            points: around(place.feet, 2.5),
            from: { azimuthDeg: place.feet[1] > 0 ? 255 : 105, elevationDeg: 30 },
          },
        }
      : { layers: ["zones"], frame: wholeShip(site, 24) },
  };
}

import { counted, listed } from "../../exposure/describe.ts";
import { limitsOf, reachOf } from "../../exposure/emitter.ts";
import { LIMIT_NAMES } from "../../exposure/hazard-state.ts";
import { STANDARDS, TIERS, type Tier } from "../../rf/limits.ts";
import { formatLimit, formatSafeDistance } from "../../rf/units.ts";
import { isDish, radomeDiameterOf } from "../../site/antenna.ts";
import { markingOf } from "../../site/marking.ts";
import { installationsOf } from "../../site/radome.ts";
import { isSummed, transmits } from "../../site/roles.ts";
import { nameOf } from "../../site/site.ts";
import { keepAwayRule } from "../keep-away.ts";
import { otherAntennaRules } from "../other-antennas.ts";
import { IMPLANTS, NOT_TRAINED } from "../wording.ts";
import type { WorstPlace } from "../worst-places.ts";
import { exampleDishes } from "./example-dish.ts";
import { alongBeam, around, fromQuarter, isCovered, nameTag, wholeShip } from "./framing.ts";
import { ifGuessed, linesOf, type Picture, type Step, type Subject } from "./step.ts";

export function antennasStep({ site }: Subject): Step {
  const installed = installationsOf(site.antennas.filter(transmits));
  const dishes = installed.filter(([first]) => isDish(first)).length;
  const others = installed.length - dishes;
  const receivers = site.antennas.filter((antenna) => !transmits(antenna)).length;
  const kinds = linesOf(
    dishes > 0 && counted(dishes, "satellite dish", "satellite dishes"),
    others > 0 && counted(others, dishes > 0 ? "other antenna" : "antenna"),
    receivers > 0 && counted(receivers, "receive-only antenna"),
  );
  return {
    key: "antennas",
    title: "The antennas on this ship",
    lines: linesOf(
      `This ship has ${listed(kinds)}.`,
      "They send out radio-frequency (RF) energy. You cannot see it. Too much heats your body.",
      dishes > 0
        ? "A dish turns inside a cover, the radome. You cannot see where it points."
        : "You cannot see if an antenna is on.",
    ),
    shows: { layers: ["labels"], frame: wholeShip(site, 24) },
  };
}

/** An antenna's reach over each limit, in the colours that the cards explain. */
function limitsPicture(subject: Subject, beam: Step | undefined): Picture {
  const { site, units } = subject;
  const shown = typeof beam?.shows === "object" ? beam.shows : undefined;
  const dish = site.antennas.filter(isDish).find(({ id }) => id === shown?.antennaId);
  if (dish && shown?.aim) {
    const { aim } = shown;
    const reachM = reachOf(dish, site);
    const tags = TIERS.filter((tier) => reachM[tier] > 0).map((tier) => ({
      at: alongBeam(dish, aim, reachM[tier]),
      text: `Over the ${LIMIT_NAMES[tier]} to ${formatSafeDistance(reachM[tier], units)}${ifGuessed(dish)}`,
      side: tier === "general" ? ("above" as const) : ("below" as const),
    }));
    return { ...shown, layers: ["beams"], tags: [nameTag(dish), ...tags] };
  }
  const antenna = site.antennas
    .filter(isSummed)
    .reduce((a, b) => (reachOf(b, site).general > reachOf(a, site).general ? b : a));
  return {
    layers: ["beams", "labels"],
    antennaId: antenna.id,
    antennaIds: [antenna.id],
    frame: fromQuarter(around(antenna.position, reachOf(antenna, site).general + 2), 25),
  };
}

export function limitsStep(subject: Subject, beam: Step | undefined): Step {
  const { site, units } = subject;
  function limit(tier: Tier): string {
    const values = site.antennas
      .map((antenna) => limitsOf(antenna, site.standard)[tier])
      .filter(Number.isFinite);
    const least = formatLimit(Math.min(...values), units);
    const most = formatLimit(Math.max(...values), units);
    return least === most ? most : `${least.replace(units.density, "to")} ${most}`;
  }
  const varies = limit("general").includes(" to ") || limit("occupational").includes(" to ");
  return {
    key: "limits",
    title: "Two limits: which is yours?",
    lines: linesOf(
      `${NOT_TRAINED} Without RF training, use the public limit.`,
      `The limits come from ${STANDARDS[site.standard].name}.${varies ? " They change with frequency." : ""}`,
      site.marginDb > 0 && `This ship's zones have an extra margin of ${site.marginDb} dB.`,
    ),
    cards: [
      {
        tone: "general",
        heading: `Public: ${limit("general")}`,
        text: "Passengers, visitors and all crew without RF training",
      },
      {
        tone: "occupational",
        heading: `Worker: ${limit("occupational")}`,
        text: "RF-trained workers who know the risk and can control it",
      },
    ],
    shows: limitsPicture(subject, beam),
  };
}

export function workStep(subject: Subject): Step {
  const { site, units } = subject;
  const antenna =
    exampleDishes(subject)[0] ??
    site.antennas.find(isDish) ??
    site.antennas.find(isSummed) ??
    site.antennas.find(transmits)!;
  const dish = isDish(antenna);
  const reachM = reachOf(antenna, site).general;
  const contact = markingOf(site).contact?.trim();
  return {
    key: "work",
    title: dish ? "Before working at a radome" : "Before working at an antenna",
    lines: linesOf(
      dish
        ? "A quiet dish can start again without warning."
        : !isSummed(antenna)
          ? keepAwayRule(site, units)
          : `${nameOf(antenna)} is over the public limit within ${formatSafeDistance(reachM, units)}${ifGuessed(antenna)}.`,
      contact && `Contact: ${contact}`,
    ),
    cards: [
      { heading: "1. Ask", text: "Get a permit. Tell the bridge" },
      {
        heading: "2. Switch off",
        text:
          site.antennas.length > 1 ? "This transmitter, and others that reach you" : "The transmitter itself",
      },
      { heading: "3. Lock out", text: "Lock it and tag it. Keep the key" },
      { heading: "4. Check", text: `Be sure it is off before you ${dish ? "open the hatch" : "go near"}` },
    ],
    shows: {
      layers: ["labels"],
      antennaId: antenna.id,
      antennaIds: [antenna.id],
      frame: {
        points: around(antenna.position, dish ? 0.8 * radomeDiameterOf(antenna) : 4),
        from: { azimuthDeg: antenna.position[1] > 0 ? 240 : 120, elevationDeg: 20 },
      },
    },
  };
}

/** Radars, whips and the rest. One that makes a zone is shown with a person in it. */
export function otherAntennaSteps(subject: Subject, places: WorstPlace[]): Step[] {
  const rules = otherAntennaRules(subject);
  if (rules.length === 0) return [];
  const place = places.find(({ zone, antenna }) => zone && !isDish(antenna));
  // Flat panels and the like can be far from the mast, and would leave the rest too small to see.
  const named = rules.filter(({ heading }, i) => i === 0 || heading !== "Other antennas");
  const shown = place ? [place.antenna] : named.map(({ antenna }) => antenna);
  const points = shown.flatMap(({ position }) => around(position, 3));
  return [
    {
      key: "other-antennas",
      title: listed(
        rules.map(({ heading }, i) => (i === 0 || heading === "MF/HF" ? heading : heading.toLowerCase())),
        Infinity,
      ),
      lines: linesOf(
        "Keep away from them. They can transmit without warning.",
        place &&
          `This person is in zone ${place.zone!.label}, over the ${LIMIT_NAMES[place.reading.occupationalRatio > 1 ? "occupational" : "general"]}.`,
      ),
      cards: rules.map(({ heading, text }) => ({ heading, text })),
      shows: {
        layers: ["beams", "zones"],
        antennaIds: shown.map(({ id }) => id),
        person: place?.feet,
        tags: shown.map((antenna, i) => ({ ...nameTag(antenna), side: i % 2 ? "beside" : "above" })),
        frame: fromQuarter(place ? [...points, ...around(place.feet, 3)] : points, 15),
      },
    },
  ];
}

export function exposedStep({ site }: Subject, [place]: WorstPlace[]): Step {
  return {
    key: "exposed",
    title: "If you think you were exposed",
    lines: ["You may feel warm. You may feel nothing. Do not wait to be sure.", IMPLANTS],
    cards: [
      { heading: "1. Leave", text: "Move away from the place now. Warn other people." },
      { heading: "2. Report", text: "Tell the bridge where you were, and for how long." },
      { heading: "3. See the medical officer", text: "Go even if you feel well." },
    ],
    shows: place?.zone
      ? {
          layers: ["zones"],
          deckId: isCovered(place.feet, site) ? place.deck.id : undefined,
          person: place.feet,
          tags: [{ at: place.feet, text: "In a zone? Leave now", side: "below" }],
          frame: {
            points: around(place.feet, 3.5),
            from: { azimuthDeg: place.feet[1] > 0 ? 255 : 105, elevationDeg: 30 },
          },
        }
      : { layers: ["zones"], frame: wholeShip(site, 24) },
  };
}

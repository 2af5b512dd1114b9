import { counted, listed } from "../../exposure/describe.ts";
import { limitsOf, reachOf } from "../../exposure/emitter.ts";
import { LIMIT_NAMES } from "../../exposure/hazard-state.ts";
import { STANDARDS, TIERS, type Tier } from "../../rf/limits.ts";
import { formatLimit, formatSafeDistance } from "../../rf/units.ts";
import { isDish, radomeDiameterOf } from "../../site/antenna.ts";
import { markingOf } from "../../site/marking.ts";
import { installationsOf } from "../../site/radome.ts";
import { isPredicted, transmits } from "../../site/roles.ts";
import { nameOf } from "../../site/site.ts";
import { keepAwayRule } from "../keep-away.ts";
import { exampleDishes } from "./example-dish.ts";
import { alongBeam, around, fromQuarter, nameTag, wholeShip } from "./framing.ts";
import { ifGuessed, linesOf, type Picture, type Step, type Subject } from "./step.ts";

export function antennasStep({ site, units }: Subject): Step {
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
      `This briefing covers ${listed(kinds)}.`,
      "Radio-frequency (RF) energy is invisible. Too much of it heats the body.",
      dishes > 0
        ? "A dish turns inside its radome: you cannot see where it points."
        : "You cannot tell by looking whether an antenna is transmitting.",
      keepAwayRule(site, units),
    ),
    shows: { layers: ["labels"], frame: wholeShip(site, 24) },
  };
}

/** An antenna's reach over each limit, in the colours that the cards explain. */
function limitsPicture(subject: Subject, beam: Step | undefined): Picture {
  const { site, units } = subject;
  const [dish] = exampleDishes(subject);
  if (dish && typeof beam?.shows === "object" && beam.shows.aim) {
    const { aim } = beam.shows;
    const reachM = reachOf(dish, site);
    const tags = TIERS.filter((tier) => reachM[tier] > 0).map((tier) => ({
      at: alongBeam(dish, aim, reachM[tier]),
      text: `Over the ${LIMIT_NAMES[tier]} to ${formatSafeDistance(reachM[tier], units)}${ifGuessed(dish)}`,
      side: tier === "general" ? ("above" as const) : ("below" as const),
    }));
    return { ...beam.shows, layers: ["beams"], tags: [nameTag(dish), ...tags] };
  }
  const antenna = site.antennas
    .filter(isPredicted)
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
      "Unless you are RF-trained, the public limit is yours.",
      `Both come from ${STANDARDS[site.standard].name}${varies ? ", and vary with frequency" : ""}.`,
      site.marginDb > 0 && `This ship's zones keep a further margin of ${site.marginDb} dB.`,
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
        text: "Trained workers who know of the risk and can control it",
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
    site.antennas.find(isPredicted) ??
    site.antennas.find(transmits)!;
  const dish = isDish(antenna);
  const reachM = reachOf(antenna, site).general;
  const contact = markingOf(site).contact?.trim();
  return {
    key: "work",
    title: dish ? "Before working at a radome" : "Before working at an antenna",
    lines: linesOf(
      dish
        ? "A dish that is still or silent can start again without warning."
        : !isPredicted(antenna)
          ? keepAwayRule(site, units)
          : `${nameOf(antenna)} is over the public limit within ${formatSafeDistance(reachM, units)}${ifGuessed(antenna)}.`,
      "With a pacemaker or other implant, keep away and ask for advice.",
      contact && `Contact: ${contact}`,
    ),
    cards: [
      { heading: "1. Ask", text: "Get permission, and tell the bridge" },
      {
        heading: "2. Switch off",
        text:
          site.antennas.length > 1 ? "This transmitter, and others that reach you" : "The transmitter itself",
      },
      { heading: "3. Lock out", text: "Lock and tag it, and keep the key" },
      { heading: "4. Confirm", text: `Check it is off before you ${dish ? "open the hatch" : "go near"}` },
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

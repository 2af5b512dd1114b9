import { limitsOf, reachOf } from "../../exposure/emitter.ts";
import { safeDistance, say } from "../../language/message.ts";
import { STANDARDS, TIERS, type Tier } from "../../rf/limits.ts";
import { densityIn, roundDown } from "../../rf/units.ts";
import { isDish } from "../../site/antenna.ts";
import { isSummed } from "../../site/roles.ts";
import { otherAntennaRules } from "../other-antennas.ts";
import { exactly, LIMIT_CHOICE, linesOf, OVER_LIMIT } from "../text.ts";
import type { WorstPlace } from "../worst-places.ts";
import { alongBeam, around, fromQuarter, nameTag, wholeShip } from "./framing.ts";
import { guessNotes, type Picture, type Step, type Subject } from "./step.ts";

export function antennasStep({ site }: Subject): Step {
  return {
    key: "antennas",
    title: say("antennas.title"),
    lines: [say("antennas.energy"), say("antennas.unseen"), say("common.implants")],
    notes: linesOf(site.antennas.some(isDish) && say("antennas.radome")),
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
      text: say("limits.reach", { limit: LIMIT_CHOICE[tier], distance: safeDistance(reachM[tier], units) }),
      side: tier === "general" ? ("above" as const) : ("below" as const),
    }));
    return { ...shown, layers: ["beams"], tags: [nameTag(dish), ...tags] };
  }
  const antenna = site.antennas
    .filter(isSummed)
    .reduce((a, b) => (reachOf(b, site).general > reachOf(a, site).general ? b : a));
  return {
    layers: ["beams"],
    tags: [nameTag(antenna)],
    antennaId: antenna.id,
    antennaIds: [antenna.id],
    frame: fromQuarter(around(antenna.position, reachOf(antenna, site).general + 2), 25),
  };
}

export function limitsStep(subject: Subject, beam: Step | undefined): Step {
  const { site, units } = subject;
  function limitOf(tier: Tier) {
    const values = site.antennas
      .map((antenna) => limitsOf(antenna, site.standard)[tier])
      .filter(Number.isFinite)
      .map((mWcm2) => roundDown(densityIn(mWcm2, units), 3));
    const least = exactly(Math.min(...values), units.density);
    const most = exactly(Math.max(...values), units.density);
    return { limit: least.amount === most.amount ? most : say("limits.range", { least, most }) };
  }
  const shows = limitsPicture(subject, beam);
  return {
    key: "limits",
    title: say("limits.title"),
    lines: [say("brief.notTrained")],
    notes: linesOf(
      say("limits.source", { standard: STANDARDS[site.standard].name }),
      site.marginDb > 0 && say("limits.margin", { margin: exactly(site.marginDb, "dB") }),
      ...site.antennas.filter(({ id }) => id === shows.antennaId).flatMap(guessNotes),
    ),
    cards: [
      {
        tone: "general",
        heading: say("limits.public", limitOf("general")),
        lines: [say("limits.forPublic")],
      },
      {
        tone: "occupational",
        heading: say("limits.worker", limitOf("occupational")),
        lines: [say("limits.forWorker")],
      },
    ],
    shows,
  };
}

/** Radars, whips and the rest. One that makes a zone is shown with a person in it. */
export function otherAntennaSteps(subject: Subject, places: WorstPlace[]): Step[] {
  const rules = otherAntennaRules(subject);
  if (rules.length === 0) return [];
  const place = places.find(({ zone, antenna }) => zone && !isDish(antenna));
  // Flat panels and the like can be far from the mast, and would leave the rest too small to see.
  const named = rules.filter(({ sort }, i) => i === 0 || sort !== "other");
  const shown = place ? [place.antenna] : named.map(({ antenna }) => antenna);
  const points = shown.flatMap(({ position }) => around(position, 3));
  const tags: Picture["tags"] = shown.map((antenna, i) => ({
    ...nameTag(antenna),
    side: i % 2 ? "beside" : "above",
  }));
  if (place) {
    const text = OVER_LIMIT[place.reading.occupationalRatio > 1 ? "occupational" : "general"];
    tags.push({ at: place.feet, text, side: "below" });
  }
  return [
    {
      key: "other-antennas",
      title: say("others.title"),
      lines: [say("others.warning")],
      notes: linesOf(rules.some(({ guessed }) => guessed) && say("brief.guessed")),
      cards: rules.map(({ heading, lines }) => ({ heading, lines })),
      shows: {
        layers: ["beams", "zones"],
        antennaIds: shown.map(({ id }) => id),
        person: place?.feet,
        tags,
        frame: fromQuarter(place ? [...points, ...around(place.feet, 3)] : points, 15),
      },
    },
  ];
}

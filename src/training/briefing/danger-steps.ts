import { LEVEL } from "../../beam/attitude.ts";
import { reachOf } from "../../exposure/emitter.ts";
import { directionOf, dot, subtract, type Pointing, type Vec3 } from "../../geometry/frame.ts";
import { say, type Message } from "../../language/message.ts";
import type { DishAntenna } from "../../site/antenna.ts";
import { MAX_ROLL_DEG, nameOf, type Site } from "../../site/site.ts";
import { dipLine, rollLimitLine } from "../dip.ts";
import { clearanceOf, degrees, lengthOf, LIMIT_CHOICE, percentOf } from "../text.ts";
import { leanFor } from "../../beam/lean.ts";
import { deepestNear, gapOf, type BeamPlace } from "./beam-place.ts";
import { lowAim } from "./example-dish.ts";
import { alongBeam, around, deckBounds, nameTag, outboardDeg } from "./framing.ts";
import { guessNotes, type Picture, type Step, type Subject } from "./step.ts";

/* The steps that put a person where the check found the most exposure. */

/** How much more roll than the result is good for stands for heavy weather. */
const HEAVIER_DEG = 5;
/** To frame a dish further off than this would make the person too small to see. */
const DISH_IN_VIEW_M = 35;

/** A dish aimed as the check aims it for this person, with the ship leaning as it must, seen from beside the beam. */
export function aimedAt(feet: Vec3, dish: DishAntenna, onDeck: Pointing, site: Site, inViewM = DISH_IN_VIEW_M): Picture {
  const sides = [90, 270].map((turnDeg) => ({
    azimuthDeg: (onDeck.azimuthDeg + turnDeg) % 360,
    elevationDeg: 9,
  }));
  const near = Math.hypot(...subtract(feet, dish.position)) <= inViewM;
  const { minX, maxX, minY, maxY } = deckBounds(site);
  // From the side on which less of the ship is in the way.
  const outward: Vec3 = [
    (feet[0] - (minX + maxX) / 2) / (maxX - minX),
    (feet[1] - (minY + maxY) / 2) / (maxY - minY),
    0,
  ];
  const [from] = sides.sort((a, b) => dot(directionOf(b), outward) - dot(directionOf(a), outward));
  return {
    layers: ["beams", "zones"],
    antennaId: dish.id,
    antennaIds: [dish.id],
    ...leanFor(onDeck, site.motion),
    person: feet,
    tags: near ? [nameTag(dish)] : [],
    frame: {
      points: [...(near ? around(dish.position, 2) : []), ...around(feet, near ? 2.5 : 4)],
      from: from!,
    },
  };
}

function inBeam({ feet, antenna, share, zone, deck }: BeamPlace, site: Site): Picture {
  const text = zone ? say("zone.title", { zone: zone.label, deck: deck.name }) : deck.name;
  const picture = aimedAt(feet, antenna, share.pointing, site);
  return {
    ...picture,
    tags: [...picture.tags!, { at: feet, text, side: "below" }],
  };
}

function exposureLines({ reading, share }: BeamPlace): Message[] {
  const tier = reading.occupationalRatio > 1 ? "occupational" : "general";
  return [
    say(share.off ? "person.reflected" : share.generalRatio > 1 ? "person.inBeam" : "person.several"),
    say("person.share", { limit: LIMIT_CHOICE[tier], share: percentOf(reading[`${tier}Ratio`]) }),
  ];
}

/** What keeps the most exposed person under the limits: steel, the distance from the dish, or the gap to the beam. */
function clearance(place: BeamPlace, { site, units }: Subject): [Message[], Picture] {
  const { antenna, share, reading } = place;
  const standing = say("person.under");
  const picture = inBeam(place, site);
  if (share.behind) return [[standing, say("person.shielded")], picture];
  const { nearest, gapM } = gapOf(place);
  const reachM = reachOf(antenna, site).general;
  const beyond = Math.hypot(...subtract(nearest, antenna.position)) > reachM;
  const to = beyond ? alongBeam(antenna, share.pointing, reachM) : nearest;
  const clearM = beyond ? Math.hypot(...subtract(to, reading.at)) : gapM;
  const distance = clearanceOf(clearM, units);
  const gap = `${distance.amount.toFixed(1)} ${distance.unit}`;
  const middle = to.map((part, axis) => (part + reading.at[axis]!) / 2) as Vec3;
  return [
    [standing, say(beyond ? "person.beyond" : "person.beside", { distance })],
    {
      ...picture,
      dashedLine: [reading.at, to],
      tags: [...picture.tags!, { at: middle, text: gap, side: beyond ? "above" : "beside" }],
      frame: { ...picture.frame!, points: [...picture.frame!.points, ...around(to, 2)] },
    },
  ];
}

/** The ship from one end, with the side under a level-ship beam raised by this much. */
function heeled(dish: DishAntenna, rollDeg: number, site: Site): Picture {
  const { minY, maxY } = deckBounds(site);
  const [x, y, z] = dish.position;
  const [middle, widthM] = [(minY + maxY) / 2, maxY - minY];
  const aim = lowAim(dish, y >= middle ? 90 : 270);
  return {
    layers: aim ? ["beams", "zones"] : ["zones"],
    antennaId: dish.id,
    antennaIds: [dish.id],
    aim,
    attitude: { ...LEVEL, rollDeg: aim && aim.azimuthDeg < 180 ? -rollDeg : rollDeg },
    tags: [nameTag(dish)],
    frame: {
      points: [-1, 1].flatMap((side): Vec3[] => [
        [x, middle + 0.7 * side * widthM, z + 0.1 * widthM],
        [x, middle + 0.7 * side * widthM, z - 0.45 * widthM],
      ]),
      from: { azimuthDeg: outboardDeg(dish, site), elevationDeg: 9 },
    },
  };
}

export function rollStep(dish: DishAntenna, worst: BeamPlace | undefined, subject: Subject): Step {
  const { site } = subject;
  const over = worst && worst.reading.generalRatio > 1 ? deepestNear(worst, subject) : undefined;
  const [lines, shows] = over
    ? [exposureLines(over), inBeam(over, site)]
    : worst
      ? clearance(worst, subject)
      : [[], heeled(dish, site.motion.rollDeg, site)];
  return {
    key: "roll",
    title: say("roll.title"),
    lines: [site.motion.rollDeg > 0 ? dipLine(dish, site) : say("roll.none"), ...lines],
    notes: guessNotes(worst?.antenna ?? dish),
    shows,
  };
}

/** For a deck so high that a beam which climbs still meets people. */
export function heightStep(worst: BeamPlace, subject: Subject): Step {
  const { site, units } = subject;
  const place = deepestNear(worst, subject);
  const aboveM = place.deck.z + site.personHeightM - place.antenna.position[2];
  const height = lengthOf(Math.max(0, aboveM), units);
  return {
    key: "height",
    title: say("height.title"),
    lines: [
      say("height.above", { deck: place.deck.name, height, antenna: nameOf(place.antenna) }),
      ...exposureLines(place),
    ],
    notes: guessNotes(place.antenna),
    shows: inBeam(place, site),
  };
}

export function weatherStep(dish: DishAntenna, { site, assessment }: Subject): Step {
  const goodDeg = (assessment.compliant && assessment.reserve?.rollDeg) || site.motion.rollDeg;
  const rollDeg = Math.min(MAX_ROLL_DEG, Math.ceil(goodDeg) + HEAVIER_DEG);
  return {
    key: "weather",
    title: say("weather.title"),
    lines: [rollLimitLine(assessment), say("weather.lower", { angle: degrees(rollDeg) }), say("weather.rule")],
    shows: heeled(dish, rollDeg, site),
  };
}

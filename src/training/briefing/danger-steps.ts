import { LEVEL } from "../../beam/attitude.ts";
import { reachOf } from "../../exposure/emitter.ts";
import { LIMIT_NAMES } from "../../exposure/hazard-state.ts";
import { directionOf, dot, subtract, type Pointing, type Vec3 } from "../../geometry/frame.ts";
import { formatLength, formatPercent, METRES_PER, roundDown } from "../../rf/units.ts";
import type { DishAntenna } from "../../site/antenna.ts";
import { MAX_ROLL_DEG, nameOf, type Site } from "../../site/site.ts";
import { dipSentence } from "../dip.ts";
import { rollAllowance } from "../wording.ts";
import { leanFor } from "../../beam/lean.ts";
import { deepestNear, gapOf, type BeamPlace } from "./beam-place.ts";
import { lowAim } from "./example-dish.ts";
import { alongBeam, around, deckBounds, nameTag, outboardDeg } from "./framing.ts";
import { ifGuessed, linesOf, type Picture, type Step, type Subject } from "./step.ts";

/* The steps that put a person where the check found the most exposure. */

/** How much more roll than the result is good for stands for heavy weather. */
const HEAVIER_DEG = 5;
/** To frame a dish further off than this would make the person too small to see. */
const DISH_IN_VIEW_M = 35;

/** A dish aimed as the check aims it for this person, with the ship leaning as it must, seen from beside the beam. */
export function aimedAt(feet: Vec3, dish: DishAntenna, onDeck: Pointing, site: Site): Picture {
  const sides = [90, 270].map((turnDeg) => ({
    azimuthDeg: (onDeck.azimuthDeg + turnDeg) % 360,
    elevationDeg: 9,
  }));
  const near = Math.hypot(...subtract(feet, dish.position)) <= DISH_IN_VIEW_M;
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
  const text = zone ? `${deck.name}, zone ${zone.label}` : deck.name;
  const picture = aimedAt(feet, antenna, share.pointing, site);
  return {
    ...picture,
    tags: [...picture.tags!, { at: feet, text, side: "below" }],
  };
}

function exposureLine({ reading, share, antenna }: BeamPlace): string {
  const tier = reading.occupationalRatio > 1 ? "occupational" : "general";
  const how = share.off
    ? "in the reflected beam"
    : share.generalRatio > 1
      ? "in the beam"
      : "exposed to several antennas";
  return `This person is ${how}. Exposure can be ${formatPercent(reading[`${tier}Ratio`])} of the ${LIMIT_NAMES[tier]}${ifGuessed(antenna)}.`;
}

/** What keeps the most exposed person under the limits: steel, the distance from the dish, or the gap to the beam. */
function clearance(place: BeamPlace, { site, units, plan }: Subject): [string, Picture] {
  const { antenna, share, reading } = place;
  const standing = plan.zones.length > 0 ? "This person is under the limits." : "This ship has no zone.";
  const picture = inBeam(place, site);
  if (share.behind) return [`${standing} Steel shields this person.`, picture];
  const { nearest, gapM } = gapOf(place);
  const reachM = reachOf(antenna, site).general;
  const beyond = Math.hypot(...subtract(nearest, antenna.position)) > reachM;
  const to = beyond ? alongBeam(antenna, share.pointing, reachM) : nearest;
  const clearM = beyond ? Math.hypot(...subtract(to, reading.at)) : gapM;
  const gap = `${roundDown(clearM / METRES_PER[units.length], 1).toFixed(1)} ${units.length}`;
  const middle = to.map((part, axis) => (part + reading.at[axis]!) / 2) as Vec3;
  return [
    beyond
      ? `${standing} The beam falls under the limits ${gap} before this person.`
      : `${standing} The middle of the beam passes ${gap} from this person.`,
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
  const [line, shows] = over
    ? [exposureLine(over), inBeam(over, site)]
    : worst
      ? clearance(worst, subject)
      : [undefined, heeled(dish, site.motion.rollDeg, site)];
  return {
    key: "roll",
    title: "The ship rolls. The beam does not.",
    lines: linesOf(
      site.motion.rollDeg > 0
        ? `The deck comes up toward the beam. ${dipSentence(dish, site)}`
        : "No roll was entered for this ship. At sea, the danger can be greater.",
      line,
    ),
    shows,
  };
}

/** For a deck so high that a beam which climbs still meets people. */
export function heightStep(worst: BeamPlace, subject: Subject): Step {
  const { site, units } = subject;
  const place = deepestNear(worst, subject);
  const aboveM = place.deck.z + site.personHeightM - place.antenna.position[2];
  const height = aboveM < 0.1 ? "level with" : `${formatLength(aboveM, units)} above`;
  return {
    key: "height",
    title: "On a high deck, you can meet a beam",
    lines: [`On ${place.deck.name}, a head can be ${height} ${nameOf(place.antenna)}.`, exposureLine(place)],
    shows: inBeam(place, site),
  };
}

export function weatherStep(dish: DishAntenna, { site, assessment }: Subject): Step {
  const goodDeg = (assessment.compliant && assessment.reserve?.rollDeg) || site.motion.rollDeg;
  const rollDeg = Math.min(MAX_ROLL_DEG, Math.ceil(goodDeg) + HEAVIER_DEG);
  return {
    key: "weather",
    title: "In heavy weather",
    lines: [
      rollAllowance(assessment),
      `More roll brings the beams lower. The picture shows ${rollDeg}°.`,
      "Keep off open decks near the dishes. Ask the bridge first.",
    ],
    shows: heeled(dish, rollDeg, site),
  };
}

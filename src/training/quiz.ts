import { ACCESS_NAMES, counted } from "../exposure/describe.ts";
import { allowedMWcm2, reachOf } from "../exposure/emitter.ts";
import { LIMIT_NAMES } from "../exposure/hazard-state.ts";
import { modelDish } from "../rf/dish.ts";
import { formatDensity, formatLimit, formatPercent, formatSafeDistance } from "../rf/units.ts";
import { isDish, type Antenna } from "../site/antenna.ts";
import { SIGN_LEVELS } from "../site/marking.ts";
import { isSummed } from "../site/roles.ts";
import { nameOf, type Site } from "../site/site.ts";
import { SIGN_LOOKS, signName, tierOfSign, ZONE_RULES } from "../marking/describe.ts";
import { dipSentence, rollingDish } from "./dip.ts";
import type { TrainingInput } from "./levels.ts";
import { placeQuestions } from "./place-questions.ts";
import type { Question } from "./question.ts";
import { NOT_TRAINED } from "./wording.ts";

/** A question whose first choice is the right one. */
type Draft = Omit<Question, "answer">;

const LEAST_QUESTIONS = 6;
/** Used to explain roll on a ship that was assessed without any. */
const EXAMPLE_ROLL_DEG = 10;

const farthestReaching = <Kind extends Antenna>(antennas: Kind[], site: Site): Kind | undefined =>
  antennas.toSorted((a, b) => reachOf(b, site).general - reachOf(a, site).general)[0];

function distanceQuestion({ site, units }: TrainingInput): Draft | undefined {
  const antenna = farthestReaching(site.antennas.filter(isSummed), site);
  if (!antenna) return undefined;
  const { general, occupational } = reachOf(antenna, site);
  const choices = [general, general / 8, general * 4].map((metres) => formatSafeDistance(metres, units));
  if (new Set(choices).size < choices.length) return undefined;
  const name = nameOf(antenna);
  const worker =
    occupational > 0
      ? `It is over the worker limit for ${formatSafeDistance(occupational, units)}.`
      : "It is not over the worker limit.";
  const limit =
    site.marginDb > 0
      ? `with the ${site.marginDb} dB margin`
      : formatLimit(allowedMWcm2(antenna, site).general, units);
  return {
    topic: "distance",
    prompt: isDish(antenna)
      ? `How far along its beam is ${name} over the public limit?`
      : `How far from ${name} is exposure over the public limit?`,
    given: "No antenna on this ship reaches farther.",
    choices,
    explanation:
      `Alone, ${name} is over the public limit (${limit}) for ${choices[0]}. ${worker} ` +
      "Do not guess the distance. Obey the signs and zones.",
  };
}

function signQuestion({ plan }: TrainingInput): Draft {
  const countOf = (level: string) => plan.signs.filter((sign) => sign.level === level).length;
  const level = SIGN_LEVELS.reduce((a, b) => (countOf(b) > countOf(a) ? b : a));
  const [workers, nobody] = [ACCESS_NAMES.occupational, "Nobody, while the antennas transmit"];
  const count = countOf(level);
  return {
    topic: "sign",
    prompt: "This sign stands at the edge of a zone. Who may go past it?",
    choices: [...(level === "notice" ? [workers, nobody] : [nobody, workers]), "Anyone, if they are quick"],
    explanation:
      `Past a ${signName(level)}, you can be ${SIGN_LOOKS[level].meaning.toLowerCase()}. ` +
      (count > 0
        ? `This ship's plan has ${counted(count, signName(level))}.`
        : "You may see one on another ship, perhaps with no border.") +
      (level === "notice" ? ` ${NOT_TRAINED}` : ""),
    figure: { kind: "sign", level, headline: ZONE_RULES[tierOfSign(level)] },
  };
}

function rollQuestion(input: TrainingInput): Draft | undefined {
  const { site } = input;
  const dish = rollingDish(input);
  if (!dish) return undefined;
  const rollDeg = site.motion.rollDeg || EXAMPLE_ROLL_DEG;
  return {
    topic: "roll",
    prompt: `The ship rolls ${rollDeg}°. The side toward the satellite goes up. What does the beam do?`,
    choices: [
      "It holds its aim, and comes nearer the deck",
      "It moves with the ship, and stays clear",
      "It always switches off",
    ],
    explanation:
      "The dish stays pointed at the satellite. " +
      (site.motion.rollDeg > 0
        ? `${dipSentence(dish, site)} The check includes this roll.`
        : "This ship was assessed with no roll. At sea, the danger can reach outside its zones."),
    figure: { kind: "roll", rollDeg, elevationDeg: dish.minElevationDeg },
  };
}

function lockOutQuestion({ site, units }: TrainingInput): Draft {
  const [dish] = site.antennas
    .filter(isDish)
    .sort((a, b) => modelDish(b).surfaceMWcm2 - modelDish(a).surfaceMWcm2);
  const right = "Switch off, lock out and tag the transmitter";
  if (!dish) {
    return {
      topic: "lock-out",
      prompt: "You must work next to an antenna. What do you do first?",
      choices: [right, "Check that nobody is using it now", "Put on gloves and work quickly"],
      explanation: "Exposure is highest next to an antenna. A transmitter can start without warning.",
    };
  }
  const { surfaceMWcm2 } = modelDish(dish);
  const allowed = allowedMWcm2(dish, site);
  const tier = surfaceMWcm2 > allowed.occupational ? "occupational" : "general";
  return {
    topic: "lock-out",
    prompt: `You must open the radome of ${nameOf(dish)}. What do you do first?`,
    given: "The radome is the dome that covers the dish.",
    choices: [right, "Check that the dish points away from you", "Nothing: the radome holds the energy in"],
    explanation:
      "The beam passes straight through a radome. The dish can turn without warning. " +
      `At the dish: ${formatDensity(surfaceMWcm2, units)}, ` +
      `${formatPercent(surfaceMWcm2 / allowed[tier])} of the ${LIMIT_NAMES[tier]}` +
      `${site.marginDb > 0 ? " with the margin" : ""}. The feed is worse.`,
  };
}

/** They make up the number on a ship that gives rise to few questions of its own. */
const FOR_ANY_SHIP: Draft[] = [
  {
    topic: "training",
    prompt: "You have had only this briefing. Which limit is yours?",
    choices: [
      "The public limit, as for passengers",
      "The worker limit, because you are at work",
      "Neither limit",
    ],
    explanation: `${NOT_TRAINED} The worker limit is only for RF-trained workers.`,
  },
  {
    topic: "senses",
    prompt: "How do you know where exposure may be over a limit?",
    choices: ["From the signs and painted zones", "Your skin always feels warm", "The antenna hums"],
    explanation: "You cannot see or hear RF energy. You can be over a limit and feel nothing.",
  },
  {
    topic: "implant",
    prompt: "Someone on board has a pacemaker. What should they do?",
    choices: [
      "Keep away from antennas and ask for advice",
      "Nothing, outside the zones",
      "Keep their back to the antenna",
    ],
    explanation: "RF energy can affect an implant, even under the limits.",
  },
];

/** Moves the right choice to a position, leaving the others in order. */
function withAnswerAt({ choices: [right, ...wrong], ...draft }: Draft, position: number): Question {
  const answer = position % (wrong.length + 1);
  return { ...draft, choices: wrong.toSpliced(answer, 0, right!), answer };
}

/** Where the right answers fall: every position is used, in no order that a class would spot. */
const POSITIONS = [2, 0, 1, 2, 1, 0, 0, 2];

/** The closing quiz: always the same for one site, and six or seven questions where it has antennas and decks. */
export function quizFor(input: TrainingInput): Question[] {
  const places = placeQuestions(input);
  const own = [signQuestion, distanceQuestion, rollQuestion].flatMap((write) => write(input) ?? []);
  const wanted = Math.max(0, LEAST_QUESTIONS - places.length - own.length - 1);
  const others = [...own, ...FOR_ANY_SHIP.slice(0, wanted), lockOutQuestion(input)].map((draft, i) =>
    withAnswerAt(draft, POSITIONS[i]! + input.site.antennas.length),
  );
  return others.flatMap((question, i) => [...places.slice(i, i + 1), question]);
}

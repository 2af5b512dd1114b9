import { say } from "../language/message.ts";
import { isDish } from "../site/antenna.ts";
import { SIGN_LEVELS } from "../site/marking.ts";
import { isKeptClear } from "../site/roles.ts";
import { nameOf } from "../site/site.ts";
import type { TrainingInput } from "./levels.ts";
import type { Question, Topic } from "./question.ts";
import { placeInZone } from "./quiz-places.ts";

/*
 * Each question asks what to do. No right answer says that a place is safe or that someone may stay in it, so each
 * holds on a ship whose result is in doubt or whose work is only planned.
 */

/** What differs from one question to the next, besides its sentences. */
type Details = Pick<Question, "explanation"> & Partial<Pick<Question, "prompt" | "given" | "figure">>;

/** The least roll that is drawn, so that the picture shows heavy weather on any ship. */
const HEAVY_ROLL_DEG = 15;
const CHOICE_COUNT = 3;
const NO_EMERGENCY = say("quiz.noEmergency");

function placeDetails(input: TrainingInput, topic: "visitor" | "duty"): Details | undefined {
  const place = placeInZone(input, topic === "duty");
  if (!place) return undefined;
  const explanation = say(`quiz.${topic}.why`, { zone: place.zone.label });
  return { given: NO_EMERGENCY, explanation, figure: place.figure };
}

/** In the order of asking. A topic that does not apply to the ship gives nothing. */
const TOPICS: Record<Topic, (input: TrainingInput) => Details | undefined> = {
  sign({ plan }) {
    const countOf = (level: string) => plan.signs.filter((sign) => sign.level === level).length;
    const level = SIGN_LEVELS.reduce((a, b) => (countOf(b) > countOf(a) ? b : a));
    return { given: NO_EMERGENCY, explanation: say("quiz.sign.why"), figure: { kind: "sign", level } };
  },
  muster: () => ({ explanation: say("common.emergencyFirst") }),
  visitor: (input) => placeDetails(input, "visitor"),
  roll({ site }) {
    const elevationsDeg = site.antennas.filter(isDish).map((dish) => dish.minElevationDeg);
    if (elevationsDeg.length === 0) return undefined;
    const rollDeg = Math.max(site.motion.rollDeg, HEAVY_ROLL_DEG);
    return {
      explanation: say("quiz.roll.why"),
      figure: { kind: "roll", rollDeg, elevationDeg: Math.min(...elevationsDeg) },
    };
  },
  radio({ site }) {
    const antenna = site.antennas.find(isKeptClear);
    if (!antenna) return undefined;
    const prompt = say("quiz.radio.question", { antenna: nameOf(antenna) });
    return { prompt, explanation: say("quiz.radio.why") };
  },
  implant: () => ({ explanation: say("common.implants") }),
  work: () => ({ explanation: say("quiz.work.why") }),
  duty: (input) => placeDetails(input, "duty"),
  exposed: () => ({ explanation: say("quiz.exposed.why") }),
};

const INDUCTION_TOPICS: Topic[] = ["sign", "muster", "work", "exposed"];

/** A random position for each right answer. Someone who always chooses one letter gets at most half right. */
function answerPositions(count: number, random: () => number): number[] {
  const positions: number[] = [];
  while (positions.length < count) {
    const free = Array.from({ length: CHOICE_COUNT }, (_, i) => i).filter(
      (position) => positions.filter((each) => each === position).length < Math.floor(count / 2),
    );
    positions.push(free[Math.floor(random() * free.length)]!);
  }
  return positions;
}

/** The closing quiz: four questions for the induction, and five to nine otherwise. Only the order of the choices is random. */
export function quizFor(input: TrainingInput, { induction = false, random = Math.random } = {}): Question[] {
  const asked = (induction ? INDUCTION_TOPICS : (Object.keys(TOPICS) as Topic[])).flatMap((topic) => {
    const details = TOPICS[topic](input);
    return details ? [{ topic, ...details }] : [];
  });
  const positions = answerPositions(asked.length, random);
  return asked.map(({ topic, ...details }, i) => {
    const answer = positions[i]!;
    const wrong = [say(`quiz.${topic}.wrong1`), say(`quiz.${topic}.wrong2`)];
    const choices = (random() < 0.5 ? wrong : wrong.toReversed()).toSpliced(
      answer,
      0,
      say(`quiz.${topic}.right`),
    );
    return { topic, prompt: say(`quiz.${topic}.question`), choices, answer, ...details };
  });
}

import { lowestBeamDeg } from "../beam/dip.ts";
import type { Assessment } from "../exposure/assessment.ts";
import { say, type Message } from "../language/message.ts";
import { roundDown } from "../rf/units.ts";
import { isDish, type DishAntenna } from "../site/antenna.ts";
import { nameOf, type Site } from "../site/site.ts";
import { exampleDishes } from "./briefing/example-dish.ts";
import type { TrainingInput } from "./levels.ts";
import { degrees } from "./text.ts";
import { worstPlaces } from "./worst-places.ts";

/** The one dish by which the slides and the handout explain roll: the one that matters most on deck. */
export const rollingDish = (input: TrainingInput, places = worstPlaces(input)): DishAntenna | undefined =>
  places.map(({ antenna }) => antenna).find(isDish) ?? exampleDishes(input)[0];

/** How low its beam gets against the deck, to the tenth of a degree below. */
export function dipLine(dish: DishAntenna, { motion }: Site): Message {
  // The search stops slightly low, which must not cost a tenth.
  const deg = roundDown((lowestBeamDeg(dish, motion) ?? 90) + 1e-6, 1);
  return say(deg < 0 ? "roll.below" : "roll.above", { antenna: nameOf(dish), angle: degrees(Math.abs(deg)) });
}

/** How much roll the result is good for. */
export function rollLimitLine({ motion: { rollDeg }, reserve, compliant }: Assessment): Message {
  if (compliant && reserve && reserve.rollDeg > rollDeg)
    return say("roll.spare", { angle: degrees(reserve.rollDeg) });
  return rollDeg > 0 ? say("roll.checked", { angle: degrees(rollDeg) }) : say("roll.none");
}

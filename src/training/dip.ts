import { describeDip, lowestBeamDeg } from "../beam/dip.ts";
import { isDish, type DishAntenna } from "../site/antenna.ts";
import { nameOf, type Site } from "../site/site.ts";
import { exampleDishes } from "./briefing/example-dish.ts";
import type { TrainingInput } from "./levels.ts";
import { worstPlaces } from "./worst-places.ts";

/** The one dish by which the slides, the quiz and the handout explain roll: the one that matters most on deck. */
export const rollingDish = (input: TrainingInput, places = worstPlaces(input)): DishAntenna | undefined =>
  places.map(({ antenna }) => antenna).find(isDish) ?? exampleDishes(input)[0];

/** How low its beam gets, in the words that all three use. */
export const dipSentence = (dish: DishAntenna, { motion }: Site): string =>
  `${motion.rollDeg + motion.pitchDeg > 0 ? "At sea, " : ""}${nameOf(dish)} can point as low as ${describeDip(lowestBeamDeg(dish, motion) ?? 90)}.`;

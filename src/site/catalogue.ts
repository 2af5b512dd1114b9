import * as z from "zod";
import entries from "../../models/catalogue.json";
import { DishInput, type DishAntenna } from "./antenna.ts";
import { Id, listOf, Name, positive, record, text } from "../input/fields.ts";

/** A kind of dish that can be put on a ship, and where its figures come from. */
export const AntennaType = record({
  id: Id,
  name: Name,
  source: text(1000),
  dish: DishInput,
  radomeDiameterM: positive(60, "m").optional(),
  /** Of the user's own type: the figures that were still guesses when it was saved. */
  guessed: listOf(Id, 50, "field names").optional(),
});
export type AntennaType = z.infer<typeof AntennaType>;

export const CATALOGUE: AntennaType[] = z.array(AntennaType).parse(entries);

/** A dish's own figures, without its place, aim or zones. A bound holds only for its own dish, so it becomes a guess. */
export function figuresOf(antenna: DishAntenna): Pick<AntennaType, "dish" | "radomeDiameterM" | "guessed"> {
  const { diameterM, frequencyMHz, gainDbi, efficiency, feedDiameterM, powerW, lineLossDb, dutyCycle } =
    antenna;
  const dish = { diameterM, frequencyMHz, gainDbi, efficiency, feedDiameterM, powerW, lineLossDb, dutyCycle };
  const guessed = [...new Set([...(antenna.guessed ?? []), ...(antenna.bounded ?? [])])].filter(
    (field) => field in dish,
  );
  return { dish, radomeDiameterM: antenna.radomeDiameterM, guessed };
}

/** A type that the user has not confirmed may be another model: all that sets its beam's strength is a guess. */
export const guessesIn = ({ dish, guessed }: AntennaType): string[] =>
  guessed ?? [
    "powerW",
    ...(["gainDbi", "efficiency", "lineLossDb"] as const).filter((field) => dish[field]),
    ...(dish.dutyCycle < 1 ? ["dutyCycle"] : []),
  ];

/** The fields that make a dish one of this type. Figures that the type lacks are cleared, not inherited. */
export const fieldsOf = ({ dish, radomeDiameterM }: AntennaType) => ({
  band: undefined,
  eirpDbw: undefined,
  gainDbi: undefined,
  efficiency: undefined,
  feedDiameterM: undefined,
  ...dish,
  radomeDiameterM,
});

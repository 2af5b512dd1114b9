import * as z from "zod";
import { expecting, quote, whenValid } from "../input/fields.ts";
import { uplinkEdgesOf } from "../rf/bands.ts";
import { limitsAt, perTier, type PerTier, type StandardId } from "../rf/limits.ts";
import { DISH } from "./dish/dish.ts";
import type { DishAntenna } from "./dish/schema.ts";
import type { Figures, Kind, Shape } from "./kind.ts";
import { HF } from "./hf/hf.ts";
import { PANEL } from "./panel/panel.ts";
import { RADAR } from "./radar/radar.ts";
import { RECEIVER } from "./receiver/receiver.ts";
import { RATED } from "./rated/rated.ts";
import { WHIP } from "./whip/whip.ts";

/** Every kind of transmitter, in the order in which they are offered. The first is the default. */
export const KINDS = [DISH, PANEL, RADAR, WHIP, HF, RECEIVER, RATED] as const;

type Schema = (typeof KINDS)[number]["schema"];

const BY_ID = new Map<string, unknown>(KINDS.map((kind) => [kind.id, kind]));

/** The description of an antenna's kind. Give its functions that same antenna. */
export const kindOf = ({ kind }: Pick<z.infer<Schema>, "kind">) =>
  BY_ID.get(kind) as Kind<z.infer<Schema>> & { schema: Schema };

/** The names of the fields that an antenna of this kind can have. */
export function fieldNamesOf(antenna: Pick<z.infer<Schema>, "kind">): string[] {
  const { schema } = kindOf(antenna);
  return Object.keys(("in" in schema ? schema.in : schema).shape);
}

export const Antenna = z
  .discriminatedUnion("kind", KINDS.map(({ schema }) => schema) as [Schema, ...Schema[]], {
    error: ({ input }) =>
      typeof input === "object" && input !== null && "kind" in input
        ? expecting(`one of ${KINDS.map(({ id }) => quote(id)).join(", ")}`).error({ input: input.kind })
        : expecting("an object that describes an antenna").error({ input }),
  })
  .superRefine(({ kind, guessed = [] }, context) => {
    const fields = fieldNamesOf({ kind });
    const index = guessed.findIndex((field) => !fields.includes(field));
    if (index < 0) return;
    const message = `${quote(guessed[index])} is not a field of this antenna. Name one such as "position".`;
    context.addIssue({ code: "custom", path: ["guessed", index], message });
  }, whenValid);
export type Antenna = z.infer<typeof Antenna>;

/** For what only a steerable dish has: a sky, no-transmit zones, a beam to draw and a filing table. */
export const isDish = (antenna: Antenna): antenna is DishAntenna => antenna.kind === "dish";

export const figuresOf = (antenna: Antenna): Figures => kindOf(antenna).figures(antenna);

export const shapeOf = (antenna: Antenna): Shape => kindOf(antenna).shape(antenna);

/** The limits for an antenna's emissions, in mW/cm²: for a dish, the lowest in its band. Infinite for a kind that has none. */
export function limitsOf(antenna: Antenna, standard: StandardId): PerTier {
  const frequencyMHz = kindOf(antenna).law.limitsAtMHz(antenna);
  if (frequencyMHz === undefined) return perTier(() => Infinity);
  const ends = isDish(antenna) ? uplinkEdgesOf(antenna) : [frequencyMHz];
  return perTier((tier) => Math.min(...ends.map((mhz) => limitsAt(mhz, standard)[tier])));
}

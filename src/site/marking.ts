import * as z from "zod";
import {
  Flag,
  Id,
  listOf,
  Name,
  oneOf,
  Point3,
  record,
  text,
  uniqueIds,
  whenValid,
} from "../input/fields.ts";

/* What the safety officer adds. Points are at deck level, not tied to a deck's id. */

/** From the mildest to the gravest. */
export const SIGN_LEVELS = ["notice", "caution", "warning"] as const;
export const SignLevel = oneOf(SIGN_LEVELS);
export type SignLevel = z.infer<typeof SignLevel>;

export const Entrance = record({
  id: Id,
  kind: oneOf(["ladder", "door"]),
  at: Point3,
  name: Name.optional(),
  closed: Flag.optional().describe("Nobody goes on this ladder while the antennas transmit."),
});
export type Entrance = z.infer<typeof Entrance>;

const PlacedSign = record({ id: Id, at: Point3, level: SignLevel });

export const Marking = record({
  contact: text(300).optional().describe("Whom to call, as printed on the signs."),
  paper: oneOf(["A4", "Letter"]).default("A4"),
  entrances: listOf(Entrance, 2000, "ladders and doors").superRefine(uniqueIds, whenValid).default([]),
  placedSigns: listOf(PlacedSign, 2000, "signs").superRefine(uniqueIds, whenValid).default([]),
  removedSigns: listOf(record({ at: Point3, level: SignLevel }), 2000, "removed signs").default([]),
});
export type Marking = z.infer<typeof Marking>;

const NO_MARKING = Marking.parse({});

export const markingOf = (site: { marking?: Marking }): Marking => site.marking ?? NO_MARKING;

import type * as z from "zod";
import { oneOf } from "../input/fields.ts";

/** What a structure is. It sets how it is drawn, and where people can be on or in it. */
export const Look = oneOf([
  "plain",
  "hull",
  "house",
  "balconies",
  "wheelhouse",
  "funnel",
  "mast",
  "lifeboat",
  "cargo",
  "tank",
  "pipes",
  "pool",
]);
export type Look = z.infer<typeof Look>;

/**
 * `room`: people can be inside, behind glass, and on top. `block`: on top only. `permit`: climbed only under a
 * permit to work.
 */
const USES: Record<Look, "room" | "block" | "permit"> = {
  plain: "room",
  house: "room",
  balconies: "room",
  wheelhouse: "room",
  lifeboat: "room",
  hull: "block",
  cargo: "block",
  tank: "block",
  pipes: "block",
  pool: "block",
  funnel: "permit",
  mast: "permit",
};

/** A structure that does not say what it is could be anything, whatever its name. */
export const usageOf = ({ look = "plain" }: { look?: Look }) => USES[look];

/** Whether a structure has windows, whatever else the site says of it. */
export const hasWindows = ({ look }: { look?: Look }): boolean =>
  look === "wheelhouse" || look === "balconies";

/** Whether a structure counts as unbroken plate. */
export const isPlate = (structure: { look?: Look; solid?: boolean }): boolean =>
  !!structure.solid && !hasWindows(structure);

/** Whether it is worth asking if a structure is unbroken plate. The rest are glazed, open or not there every day. */
export const mayBePlate = ({ look = "plain" }: { look?: Look }): boolean =>
  ["plain", "house", "hull", "funnel", "tank"].includes(look);

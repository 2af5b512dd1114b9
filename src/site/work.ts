import type * as z from "zod";
import { between, Id, Name, oneOf, Point3, record } from "../input/fields.ts";

export const USUAL_REACH_M = 2;

const workFields = {
  at: Point3,
  to: Point3.optional().describe("The other end of a climb."),
  reachM: between(0.5, 50, "m").default(USUAL_REACH_M),
  who: oneOf(["public", "worker"]).default("public").describe("`worker` only for someone who is RF-trained."),
  heightRangeM: between(0, 50, "m")
    .default(0)
    .describe("How far tide and draught can move it up or down, each way."),
};

/** A job aloft or beside the ship. It never bears on the ship's own verdict. */
export const Work = record(workFields);
export type Work = z.infer<typeof Work>;

export const WorkPlace = record({ id: Id, name: Name, ...workFields });
export type WorkPlace = z.infer<typeof WorkPlace>;

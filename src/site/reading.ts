import * as z from "zod";
import { between, Id, listOf, Point3, record, text } from "../input/fields.ts";

/** A survey meter's reading, at the point where its probe was held. */
export const Reading = record({
  id: Id,
  at: Point3,
  mWcm2: between(0, 10_000, "mW/cm²"),
  antennaIds: listOf(Id, 500, "antennas")
    .optional()
    .describe("What was transmitting. Without it, anything aboard."),
  note: text(500).optional(),
});
export type Reading = z.infer<typeof Reading>;

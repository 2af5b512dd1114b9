import * as z from "zod";
import { between, Id, listOf, Point3, record, text } from "../input/fields.ts";

/** What a meter is taken to show with nothing transmitting, unless the reading says. */
export const NOISE_MWCM2 = 0.01;

/** A survey meter's reading, at the point where its probe was held. */
export const Reading = record({
  id: Id,
  at: Point3,
  mWcm2: between(0, 10_000, "mW/cm²"),
  antennaIds: listOf(Id, 500, "antennas")
    .optional()
    .describe("What was transmitting. Without it, anything aboard."),
  commanded: record({
    antennaId: Id,
    azimuthDeg: between(0, 360, "degrees"),
    elevationDeg: between(-90, 90, "degrees"),
  })
    .optional()
    .describe("Where a dish was told to point, on a level ship. The reading is compared with that pointing."),
  noiseMWcm2: between(0, 0.05, "mW/cm²", () => " Zero the meter, or use a finer probe.")
    .optional()
    .describe("What the meter showed with nothing transmitting. Used only with a commanded pointing."),
  note: text(500).optional(),
});
export type Reading = z.infer<typeof Reading>;

import type * as z from "zod";
import { between, record } from "../input/fields.ts";

const Longitude = between(-180, 180, "degrees", () => " West is negative.");

/** Where the ship is and which geostationary satellite it uses. No verdict depends on it. */
export const Voyage = record({
  latitudeDeg: between(-90, 90, "degrees").optional().describe("North is positive."),
  longitudeDeg: Longitude.optional().describe("East is positive."),
  headingDeg: between(0, 360, "degrees").optional().describe("Clockwise from true north."),
  satelliteLongitudeDeg: Longitude.optional().describe("East is positive."),
});
export type Voyage = z.infer<typeof Voyage>;

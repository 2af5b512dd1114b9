import type * as z from "zod";
import { between, record, whenValid } from "../../input/fields.ts";

const MIN_SLENDERNESS = 3;
const MAX_SLENDERNESS = 10;

/** The sizes a template takes. Every type gives a valid vessel for all that pass. */
export const Dimensions = record({
  lengthM: between(20, 460, "m"),
  beamM: between(5, 70, "m"),
  mainDeckHeightM: between(0.5, 30, "m").describe("Of the lowest open deck, above the water."),
  deckSpacingM: between(2, 5, "m").describe("From one deck to the next."),
}).superRefine(({ lengthM, beamM }, context) => {
  if (beamM >= lengthM / MAX_SLENDERNESS && beamM <= lengthM / MIN_SLENDERNESS) return;
  const least = Math.max(5, Math.ceil((lengthM * 10) / MAX_SLENDERNESS) / 10);
  const most = Math.min(70, Math.floor((lengthM * 10) / MIN_SLENDERNESS) / 10);
  const message = `${beamM} m does not suit a length of ${lengthM} m. Give ${least} to ${most} m.`;
  context.addIssue({ code: "custom", path: ["beamM"], message });
}, whenValid);
export type Dimensions = z.infer<typeof Dimensions>;

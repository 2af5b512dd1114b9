import * as z from "zod";
import {
  between,
  expecting,
  Id,
  listOf,
  Name,
  oneOf,
  record,
  text,
  uniqueIds,
  whenValid,
} from "../input/fields.ts";

/* What the trainer changes. The other steps are written afresh from each assessment, and never stored. */

export const LAYER_IDS = ["beams", "swept", "elevationCone", "zones", "labels"] as const;
/** What still fits on a projector in large type. */
export const MAX_CAPTION_LENGTH = 400;

/** A camera may stand far outside the ship. */
const Far = between(-1e6, 1e6, "m");
const CameraPoint = z.tuple([Far, Far, Far], expecting("[x, y, z] in metres"));
const Tilt = between(-45, 45, "degrees");

export const SavedView = record({
  camera: record({ position: CameraPoint, target: CameraPoint })
    .optional()
    .describe("Without it, the whole ship is shown."),
  projection: oneOf(["perspective", "plan", "profile"]).default("perspective"),
  layers: listOf(oneOf(LAYER_IDS), LAYER_IDS.length, "layers").default(["zones", "labels"]),
  deckId: Id.optional(),
  antennaId: Id.optional(),
  attitude: z
    .union(
      [z.literal("moving"), record({ rollDeg: Tilt, pitchDeg: Tilt })],
      expecting('"moving", or an object with rollDeg and pitchDeg from -45 to 45'),
    )
    .optional(),
});
export type SavedView = z.infer<typeof SavedView>;

export const OwnStep = record({
  id: Id,
  title: Name.regex(/\S/, expecting("a title")),
  caption: text(MAX_CAPTION_LENGTH).default(""),
  view: SavedView.prefault({}),
});
export type OwnStep = z.infer<typeof OwnStep>;

const StepKeys = listOf(text(200), 10_000, "steps").default([]);

export const Briefing = record({
  order: StepKeys.describe("Keys of steps. One that is not listed follows the step it usually follows."),
  hidden: StepKeys.describe("Keys of steps that are left out."),
  ownSteps: listOf(OwnStep, 200, "steps").superRefine(uniqueIds, whenValid).default([]),
});
export type Briefing = z.infer<typeof Briefing>;

const UNCHANGED = Briefing.parse({});

export const briefingOf = (site: { briefing?: Briefing }): Briefing => site.briefing ?? UNCHANGED;

import * as z from "zod";
import { STANDARD_IDS } from "../rf/limits.ts";
import { Antenna } from "./antenna.ts";
import { Briefing } from "./briefing.ts";
import { Drawing } from "./drawing.ts";
import {
  between,
  expecting,
  listOf,
  Name,
  oneOf,
  record,
  text,
  uniqueIds,
  whenValid,
} from "../input/fields.ts";
import { Frames } from "./frames.ts";
import { LANGUAGE_FIELDS } from "./languages.ts";
import { Marking, markingOf } from "./marking.ts";
import { AttachedModel } from "./model.ts";
import { PARTICULARS } from "./particulars.ts";
import { Reading } from "./reading.ts";
import { RECORD } from "./record.ts";
import { Vessel } from "./vessel.ts";
import { Voyage } from "./voyage.ts";
import { WorkPlace } from "./work.ts";

export const SITE_FORMAT = "radhaz-site";
export const SITE_VERSION = 1;
export const PERSON_HEIGHT_M = 2;
export const MAX_ANTENNAS = 500;
export const MAX_ROLL_DEG = 45;

export const Motion = record({
  rollDeg: between(0, MAX_ROLL_DEG, "degrees").default(0),
  pitchDeg: between(0, 30, "degrees").default(0),
});
export type Motion = z.infer<typeof Motion>;

/** What a proposed fix must also pass, all at once. */
const Stress = record({
  rollDeg: between(0, 15, "degrees").default(3),
  pitchDeg: between(0, 10, "degrees").default(1),
  powerDb: between(0, 10, "dB").default(1),
  zoneEdgeDeg: between(0, 20, "degrees")
    .default(2)
    .describe("Each bearing edge of a proposed zone, further in."),
});
export type Stress = z.infer<typeof Stress>;
const USUAL_STRESS = Stress.parse({});
export const stressOf = ({ stress }: { stress?: Stress }): Stress => stress ?? USUAL_STRESS;

export const Site = record({
  $schema: text(2000).optional(),
  format: z.literal(SITE_FORMAT, expecting(`"${SITE_FORMAT}"`)),
  version: z.literal(SITE_VERSION, expecting(String(SITE_VERSION))),
  name: Name,
  ...PARTICULARS,
  notes: text(10_000).optional(),
  standard: oneOf(STANDARD_IDS).default("fcc"),
  motion: Motion.prefault({}).describe("The greatest roll and pitch at which the antennas still transmit."),
  personHeightM: between(0.1, 10, "m").default(PERSON_HEIGHT_M),
  marginDb: between(0, 30, "dB").default(0),
  vessel: Vessel,
  frames: Frames.optional(),
  antennas: listOf(Antenna, MAX_ANTENNAS, "antennas").superRefine(uniqueIds, whenValid),
  stress: Stress.optional(),
  workPlaces: listOf(WorkPlace, 100, "places of work").superRefine(uniqueIds, whenValid).optional(),
  voyage: Voyage.optional(),
  marking: Marking.optional(),
  briefing: Briefing.optional(),
  readings: listOf(Reading, 5000, "readings").superRefine(uniqueIds, whenValid).optional(),
  drawings: listOf(Drawing, 50, "drawings").superRefine(uniqueIds, whenValid).optional(),
  model: AttachedModel.optional(),
  ...LANGUAGE_FIELDS,
  ...RECORD,
});
/** A checked site with its defaults filled in. */
export type Site = z.infer<typeof Site>;
/** A site as it may be written, with optional fields left out. */
export type SiteInput = z.input<typeof Site>;

/** The ship with the safety allowance: more roll, pitch and power. Fixes are sought for this. */
export function withAllowance(site: Site): Site {
  const { rollDeg, pitchDeg, powerDb } = stressOf(site);
  const motion = { rollDeg: site.motion.rollDeg + rollDeg, pitchDeg: site.motion.pitchDeg + pitchDeg };
  return { ...site, motion, marginDb: site.marginDb + powerDb };
}

/** What to call a deck, structure or antenna. */
export const nameOf = (item: { id: string; name?: string }): string => item.name?.trim() || item.id;

/** The site with only what an assessment reads, so that other edits leave it unchanged. */
export function exposureInputs(site: Site): Site {
  const { format, version, name, standard, motion, personHeightM, marginDb, stress } = site;
  const { vessel, model, antennas, readings, planned } = site;
  const entrances = site.marking?.entrances ?? [];
  const marking = entrances.length > 0 ? { ...markingOf({}), entrances } : undefined;
  return {
    format,
    version,
    name,
    standard,
    motion,
    personHeightM,
    marginDb,
    stress,
    vessel,
    model,
    antennas,
    readings,
    marking,
    planned,
  };
}

import { arrangedSteps } from "../training/briefing/arrange.ts";
import { inductionSteps } from "../training/briefing/induction.ts";
import type { Step, Subject } from "../training/briefing/step.ts";
import { InputError } from "../input/input-error.ts";
import { ENGLISH_ONLY, type Wording } from "../language/languages.ts";
import { exposureInputs } from "../site/site.ts";

/** All that the player shows. It is plain data, and travels in the exported file as JSON. */
export interface Show extends Subject {
  steps: Step[];
  /** The steps of the five-minute induction. */
  induction: Step[];
  wording: Wording;
  /** The product's version. */
  version: string;
  /** The day it was made, in words. */
  date: string;
}

/** The file gets passed around, so drawings, notes, the voyage and hidden steps are left out. */
export function showOf(subject: Subject, version: string, date: Date, wording = ENGLISH_ONLY): Show {
  const { site, assessment, plan, units } = subject;
  const steps = arrangedSteps(subject).filter(({ hidden }) => !hidden);
  if (steps.length === 0) throw new InputError("Every step of the briefing is hidden. Show at least one.");
  return {
    assessment,
    plan,
    units,
    site: {
      ...exposureInputs(site),
      readings: site.readings?.map(({ id, at, mWcm2, antennaIds, commanded, noiseMWcm2 }) => ({
        id,
        at,
        mWcm2,
        antennaIds,
        commanded,
        noiseMWcm2,
      })),
      marking: site.marking,
    },
    steps,
    induction: inductionSteps(subject),
    wording,
    version,
    date: date.toLocaleDateString("en-GB", { dateStyle: "long" }),
  };
}

const SLOT = '<script id="show" type="application/json">';

/** The single file. With no "<" left in the data, no name or caption can end its element or open a comment. */
export function writeBriefing(template: string, show: Show): string {
  const slot = template.lastIndexOf(SLOT);
  if (slot < 0) throw new Error("The briefing's player is missing or damaged. Build or load the page again.");
  const at = slot + SLOT.length;
  return template.slice(0, at) + JSON.stringify(show).replaceAll("<", "\\u003c") + template.slice(at);
}

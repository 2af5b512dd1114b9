import type { MarkingPlan } from "../marking/marking-plan.ts";
import type { Assessment } from "../exposure/assessment.ts";
import type { Wording } from "../language/languages.ts";
import type { Units } from "../rf/units.ts";
import type { Site } from "../site/site.ts";

/** Everything that the officer's pack is made from. Its writers draw these results and work out none. */
export interface PackInput {
  site: Site;
  /** The full envelope check. */
  assessment: Assessment;
  plan: MarkingPlan;
  units: Units;
  /** The product's version. */
  version: string;
  /** Identifies the input: the SHA-256, in hexadecimal, of the site file as the product writes it, without saved options. */
  fingerprint: string;
  date: Date;
  /** For the signs and their schedule. Without it they are in the product's own English. */
  wording?: Wording;
}

export interface Written {
  bytes: Uint8Array;
  /** Such as characters that the font lacks. */
  warnings: string[];
}

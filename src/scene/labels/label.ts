import { DOUBT_INK } from "../../drawing/inks.ts";
import { HAZARD_LOOKS } from "../../exposure/hazard-state.ts";
import type { Vec3 } from "../../geometry/frame.ts";
import { GUIDE_COLOUR } from "../../drawing/inks.ts";

export interface Label {
  key: string;
  text: string;
  /** A second, lighter line. */
  detail?: string;
  look: { fill: string; ink: string; edge: string };
  /** Places on the ship at which it may point. The first one in sight is used. */
  anchors: Vec3[];
  /** Offsets from the anchors that stay level as the ship rolls. The first one in sight is used. */
  offsets?: Vec3[];
  antennaId?: string;
  /** The size of the subject, which the label stands clear of. */
  radiusM?: number;
  /** Set in smaller, lighter type. */
  minor?: boolean;
  /** Shown only where there is clear room close by. */
  optional?: boolean;
  /** Shown only while the pointer is at its subject. */
  onHover?: boolean;
  /** Left out of a view as narrow as a phone's. */
  wideOnly?: boolean;
  /** Shown even when the ship hides its subject. It then says so, and points at nothing. */
  always?: boolean;
}

export const HIDDEN_NOTE = "Hidden from this side";

const { general, occupational } = HAZARD_LOOKS;

export const LOOKS = {
  name: { fill: "#ffffff", ink: "#17232e", edge: "#526270" },
  selected: { fill: GUIDE_COLOUR, ink: "#ffffff", edge: GUIDE_COLOUR },
  measure: { fill: "#ffffff", ink: GUIDE_COLOUR, edge: GUIDE_COLOUR },
  note: { fill: "#eef4f8", ink: "#2c4254", edge: "#8195a5" },
  stale: { fill: "#e3e7ea", ink: "#526270", edge: "#66717a" },
  doubt: { fill: "#ffffff", ink: DOUBT_INK, edge: DOUBT_INK },
  general: { fill: general.colour, ink: "#231500", edge: general.ink },
  occupational: { fill: occupational.colour, ink: "#ffffff", edge: occupational.ink },
};

/** For a hazard that is no violation. */
export const outlineLook = ({ ink }: { ink: string }): Label["look"] => ({ fill: "#ffffff", ink, edge: ink });

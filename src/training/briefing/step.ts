import type { HazardState } from "../../exposure/hazard-state.ts";
import type { Pointing, Vec3 } from "../../geometry/frame.ts";
import { say, type Message } from "../../language/message.ts";
import type { Antenna } from "../../site/antenna.ts";
import type { SavedView } from "../../site/briefing.ts";
import type { SignLevel } from "../../site/marking.ts";
import type { PlannedSign } from "../../marking/sign-plan.ts";
import type { TrainingInput } from "../levels.ts";
import type { Line, Text } from "../text.ts";

/** What a briefing is written from. */
export interface Subject extends TrainingInput {
  /** The site's `aloftCards`, where a worker has already found them. */
  aloft?: Card[];
}

/** How the ship is shown in a step. */
export interface Picture extends Partial<SavedView> {
  layers: SavedView["layers"];
  /** Points to keep in view, and the side they are seen from. Without it or a camera, the whole ship. */
  frame?: { points: Vec3[]; from: Pointing };
  /** The only antennas drawn. */
  antennaIds?: string[];
  /** Turns the dish `antennaId` to an aim, against the horizon, at which it may transmit. */
  aim?: Pointing;
  /** Restriction zones to outline and name. */
  zoneLabels?: string[];
  /** Shows where the signs of this level stand. */
  signLevel?: SignLevel;
  person?: Vec3;
  /** Words set above or below places, for a step that the view's own labels would crowd. */
  tags?: { at: Vec3; text: Text; side: "above" | "below" | "beside" }[];
  /** A ladder for the person to stand on, from its foot to its top. */
  ladder?: [Vec3, Vec3];
  /** A dashed line between two points. */
  dashedLine?: [Vec3, Vec3];
}

/** One of a few figures or actions, set side by side under the picture. */
export interface Card {
  heading: Text;
  lines: Text[];
  tone?: HazardState;
  /** A sign to draw on it. */
  sign?: SignLevel;
}

export interface Step {
  /** Names the step in the site file. */
  key: string;
  title: Text;
  lines: Line[];
  /** Where the figures come from, in smaller type. */
  notes?: Text[];
  cards?: Card[];
  sign?: PlannedSign;
  shows: Picture | "walk" | "quiz";
}

/** The note for figures that are worked out from an antenna's own. */
export const guessNotes = ({ guessed }: Antenna): Message[] => (guessed?.length ? [say("brief.guessed")] : []);

import type { ReactNode, Ref } from "react";
import type { Assessment, Mode } from "../exposure/assessment.ts";
import type { BeamClearance } from "../exposure/head-clearance.ts";
import type { DeckHeat } from "../exposure/heat-map.ts";
import type { Vec3 } from "../geometry/frame.ts";
import type { WorstCase } from "../review/worst-case.ts";
import type { Units } from "../rf/units.ts";
import type { Site } from "../site/site.ts";
import type { Marks } from "../widgets/marking/marks.ts";

/* The scene's whole interface. It keeps no site state, and every position is in the ship frame. */

export type Projection = "perspective" | "plan" | "profile";

export interface Layers {
  /** The four volumes of each dish, along its pointing. */
  beams: boolean;
  /** In envelope mode, the space swept over each limit: by the selected dish, or by all if none is. */
  swept: boolean;
  /** The selected dish's minimum elevation. */
  elevationCone: boolean;
  zones: boolean;
  labels: boolean;
}

export interface CameraPose {
  position: Vec3;
  target: Vec3;
}

/** A point on the ship under the pointer. `deckId` is set when it is on a deck. */
export interface Hit {
  at: Vec3;
  deckId?: string;
}

export interface ViewHandle {
  /** Frames a sphere, or the whole ship with no arguments. Cuts under reduced motion. */
  flyTo(target?: Vec3, radiusM?: number): void;
  /** Frames the antenna and the person of the worst case, closely. False if there is none. */
  showWorstCase(): boolean;
  getPose(): CameraPose;
  setPose(pose: CameraPose, animate?: boolean): void;
  /** The view with its labels, scale and legend, under the given lines of text. */
  capturePng(caption: string[]): Promise<Blob>;
}

export interface ViewProps {
  site: Site;
  mode: Mode;
  assessment: Assessment | undefined;
  /** The assessment and heat map belong to an earlier site, and are drawn greyed. */
  stale: boolean;
  /** Drawn instead of the zones' fill when given. */
  heat?: DeckHeat[];
  layers: Layers;
  projection: Projection;
  units: Units;
  selectedAntennaId?: string;
  /**
   * What the 3D view frames and labels: the ship from the side that shows its hazards best, or the selected antenna's beam alone.
   * Other labels then wait for the pointer. Without it, the whole ship is framed and every label shown.
   */
  focus?: "hazards" | "antenna";
  /** The site is as it was opened, so the camera may still follow what its checks find. */
  opening?: boolean;
  /** Antennas that are switched off, and so are drawn without their volumes. */
  silencedIds?: string[];
  /** Shows this deck and fades or hides what covers it. */
  isolatedDeckId?: string;
  /** A held roll and pitch, or `"moving"` to swing through the site's motion. Level when absent. */
  attitude?: { rollDeg: number; pitchDeg: number } | "moving";
  /** Shows this in place of the beams as they are aimed, and of `attitude`. */
  worstCase?: WorstCase;
  /** Marked on the beams while the ship is level. */
  clearances?: BeamClearance[];
  /** The points between which a distance is measured: none, one or two. */
  ruler?: Vec3[];
  /** Marks a place with a standing person. */
  marker?: Vec3;
  /** Leaves out the people who give the ship its scale. */
  withoutPeople?: boolean;
  marks?: Marks;
  /** Shown in place of the key to the hazard colours. */
  legend?: ReactNode;
  onSelectAntenna?(id: string): void;
  /** A click, not a drag, on the ship. */
  onPick?(hit: Hit): void;
  /** Radomes can be dragged when this is given. The last call of a drag has `done` set. */
  onMoveAntenna?(id: string, position: Vec3, done: boolean): void;
  /** WebGL is missing or its context was lost. */
  onUnavailable?(): void;
  /** Further three.js content in ship coordinates, moving with the ship. */
  children?: ReactNode;
  ref?: Ref<ViewHandle>;
}

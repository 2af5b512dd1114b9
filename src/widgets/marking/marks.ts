import type { GlyphKind } from "../../drawing/glyphs.ts";
import type { RestrictionZone } from "../../marking/restriction-zones.ts";
import type { Vec3 } from "../../geometry/frame.ts";

export type PinKind = Exclude<GlyphKind, "antenna">;

/** A symbol of constant size at a place on the ship. */
export interface Pin {
  key: string;
  kind: PinKind;
  at: Vec3;
  /** The level of the deck it belongs to. */
  deckZ: number;
  /** The few characters on it. */
  text: string;
  /** What it is, in words. */
  title: string;
}

/** Restriction zones, signs, entrances and readings, as the 3D view and the 2D plan both take them. */
export interface Marks {
  zones: RestrictionZone[];
  /** The most important first: where they crowd, the later ones shrink. */
  pins: Pin[];
  /** They are for an earlier site: greyed, and they ignore the pointer. */
  stale?: boolean;
  selectedKey?: string;
  onSelect?(key: string): void;
  /**
   * Signs and entrances can be dragged when this is given. It is called once, on the drop, with the place at
   * the pin's own level and the place on whichever deck shows under the pointer.
   */
  onDrop?(key: string, level: Vec3, seen: Vec3 | undefined): void;
}

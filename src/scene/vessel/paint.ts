import { Color } from "three";
import type { Access } from "../../site/vessel.ts";

const colour = (hex: string): Color => new Color(hex);

/** Greys, blues and greens, but for the lifeboats: red, amber and pale cyan belong to the hazards. */
export const PAINT = {
  hull: colour("#2b4763"),
  bootTop: colour("#1b242c"),
  white: colour("#f3f4f2"),
  roof: colour("#dfe3e4"),
  steel: colour("#aab3b8"),
  dark: colour("#353d44"),
  glass: colour("#2c3f50"),
  balcony: colour("#8ea2b1"),
  water: colour("#5580a6"),
  lifeboat: colour("#f2621c"),
  skin: colour("#b9a08c"),
};

export const DECK_PAINT: Record<Access, Color> = {
  general: colour("#94a399"),
  occupational: colour("#7d8994"),
  none: colour("#5a636b"),
};

export const MIXED_PAINT = ["#4d6580", "#d5d8d6", "#5f7468", "#39434f", "#8b939b"].map(colour);

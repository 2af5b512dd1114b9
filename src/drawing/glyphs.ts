import { HAZARD_LOOKS } from "../exposure/hazard-state.ts";
import type { Vec2 } from "../geometry/frame.ts";
import { SIGN_LOOKS, signName, tierOfSign } from "../marking/describe.ts";
import type { SignLevel } from "../site/marking.ts";
import { circlePath, type Figure, type Group } from "./figure.ts";
import { DOUBT_INK, INK, OUTLINE_COLOUR, PAPER } from "./inks.ts";

interface Glyph {
  name: string;
  shape: string;
  colour: string;
  ink: string;
  drawing?: string;
  /** The colour of a band round it. */
  border?: string;
}

const BORDER_PX = 3.5;

const sign = (level: SignLevel, shape: string): Glyph => ({
  ...SIGN_LOOKS[level],
  name: signName(level),
  shape,
  border: HAZARD_LOOKS[tierOfSign(level)].colour,
});

const ROUND = { shape: circlePath(11), colour: PAPER, ink: INK };

/** In pixels about the origin. Each has its own shape, so that none is known by colour alone. */
export const GLYPHS = {
  notice: sign("notice", "M-9-9H9V9H-9Z"),
  caution: sign("caution", "M0-15L13 7H-13Z"),
  warning: sign("warning", "M0-12.5L12.5 0L0 12.5L-12.5 0Z"),
  ladder: { ...ROUND, name: "Ladder", drawing: "M-4-8V8M4-8V8M-4-4H4M-4 0H4M-4 4H4" },
  door: { ...ROUND, name: "Door", drawing: "M-4 7V-7H4V7ZM0 1H2.5" },
  antenna: {
    ...ROUND,
    name: "Antenna",
    drawing: [0.7, 2, 3.3, 4.6].map((radius) => circlePath(radius)).join(""),
  },
  zone: {
    name: "Restriction zone",
    shape: "M-7-8H7a8 8 0 0 1 0 16H-7a8 8 0 0 1 0-16",
    colour: OUTLINE_COLOUR,
    ink: PAPER,
  },
  reading: { ...ROUND, name: "Survey reading", colour: "#0b6470", ink: PAPER },
  "high-reading": {
    name: "Reading over a limit or the prediction",
    shape: "M0-16L12-4V10H-12V-4Z",
    colour: DOUBT_INK,
    ink: PAPER,
  },
} satisfies Record<string, Glyph>;

export type GlyphKind = keyof typeof GLYPHS;

/** The kinds among these, in the order of a key. */
export const inKeyOrder = (kinds: Iterable<string>): GlyphKind[] => {
  const used = new Set(kinds);
  return (Object.keys(GLYPHS) as GlyphKind[]).filter((kind) => used.has(kind));
};

/** A symbol, with the few characters that it may bear. */
export function glyph(kind: GlyphKind, at: Vec2 = [0, 0], scale = 1, text = ""): Group {
  const { shape, colour, ink, drawing, border }: Glyph = GLYPHS[kind];
  const parts: Figure = [{ path: shape, stroke: PAPER, width: 4 + (border ? 2 * BORDER_PX : 0) }];
  const edge = scale < 0.5 ? 1.8 : 1;
  if (border)
    parts.push(
      { path: shape, stroke: INK, width: 2 * BORDER_PX + 1.5 * edge },
      { path: shape, stroke: border, width: 2 * BORDER_PX },
      { path: shape, fill: colour },
    );
  else parts.push({ path: shape, fill: colour, stroke: INK, width: edge });
  if (drawing) parts.push({ path: drawing, stroke: ink, width: 1.5 });
  if (text) parts.push({ text, at: [0, 4], size: 11, colour: ink, bold: true, anchor: "middle" });
  return { parts, at, scale };
}

/** A word and an arrow to the right that ends at `tip`. The arrow is drawn, since a font may lack one. */
export const arrow = (word: string, tip: Vec2, size: number): Group => ({
  at: tip,
  scale: size / 11,
  parts: [
    { path: "M0 0L-12-5L-9 0L-12 5Z", fill: INK },
    { text: word, at: [-15, 4], size: 11, colour: INK, bold: true, anchor: "end" },
  ],
});

import { VERDICT_INKS } from "../../exposure/hazard-state.ts";

/* The report's look. Lengths are in points. */

export const COLOURS = {
  ink: "#18222d",
  muted: "#55626f",
  accent: "#123f63",
  rule: "#c5cdd5",
  tint: "#eef2f6",
  paper: "#ffffff",
  ...VERDICT_INKS,
};

export interface TextStyle {
  size: number;
  bold?: boolean;
  colour?: string;
}

export const TEXT = {
  title: { size: 19, bold: true, colour: COLOURS.accent },
  section: { size: 13.5, bold: true, colour: COLOURS.accent },
  heading: { size: 10.5, bold: true },
  subheading: { size: 8.5, bold: true, colour: COLOURS.accent },
  body: { size: 8.5 },
  cell: { size: 7.3 },
  note: { size: 7, colour: COLOURS.muted },
  label: { size: 6.3 },
  tick: { size: 6, colour: COLOURS.muted },
} satisfies Record<string, TextStyle>;

export const leadingOf = ({ size }: TextStyle): number => size * 1.38;

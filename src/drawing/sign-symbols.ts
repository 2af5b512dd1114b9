import type { Figure } from "./figure.ts";

/* The symbols on a sign, each in a box 100 wide and `SYMBOL_HEIGHT` high. */

export const SYMBOL_HEIGHT = 89;
export const INK = "#000000";
const WAVES_FROM_Y = 53;

/** A wave on each side of the mast's top. */
function waves(radius: number): string {
  const [across, up] = [radius * Math.cos(0.72), radius * Math.sin(0.72)].map((value) => +value.toFixed(2));
  const arc = (side: number) =>
    `M${50 + side * across!} ${WAVES_FROM_Y - up!}a${radius} ${radius} 0 0 ${side > 0 ? 1 : 0} 0 ${2 * up!}`;
  return `${arc(1)}${arc(-1)}`;
}

/** The RF energy symbol: a mast with waves, black on yellow, in a black triangle. */
export const RF_SYMBOL: Figure = [
  { path: "M50 3L97 86H3Z", fill: "#ffd100", stroke: INK, width: 6 },
  { path: `M50 ${WAVES_FROM_Y + 1}L57 79H43Z`, fill: INK },
  { path: `M46 ${WAVES_FROM_Y}a4 4 0 0 1 8 0a4 4 0 0 1 -8 0Z`, fill: INK },
  { path: [8, 12.6, 17.2].map(waves).join(""), stroke: INK, width: 2.3, roundEnds: true },
];

/** The safety alert symbol that precedes CAUTION and WARNING. */
export const ALERT_PATH =
  "M50 0L100 88H0ZM43 30Q50 23 57 30L53 61H47ZM43.5 73a6.5 6.5 0 0 1 13 0a6.5 6.5 0 0 1 -13 0Z";

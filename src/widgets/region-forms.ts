const disc = (x: number, radius: number) => `M${x} ${-radius}a2.5 ${radius} 0 1 0 .01 0Z`;

export const REGION_NAMES = {
  reflector: "Reflector",
  nearField: "Near field",
  transition: "Transition",
  farField: "Far field",
};
export type Region = keyof typeof REGION_NAMES;

/** Each region's form in the picture, as an SVG path 56 wide and 28 high about y = 0. It is not to scale. */
export const REGION_FORMS: Record<Region, string> = {
  reflector: "M26-12Q10 0 26 12ZM26 0H38M38-3V3",
  nearField: `M52-7H4a2.5 7 0 0 0 0 14H52Z${disc(52, 7)}`,
  transition: [7, 8, 9, 10, 11].map((radius, i) => disc(5 + 11.5 * i, radius)).join(""),
  farField: "M54-13L2-6V6L54 13M2-2L54-4.5M2 2L54 4.5",
};

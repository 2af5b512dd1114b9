export const INK = "#111820";
export const PAPER = "#ffffff";
/** Of restriction zones and their tags. */
export const OUTLINE_COLOUR = "#6a1fb0";
/** The colour of what is in doubt. No hazard is drawn in it. */
export const DOUBT_INK = "#5b3a9e";

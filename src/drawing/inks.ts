export const INK = "#111820";
export const PAPER = "#ffffff";
/** Of restriction zones and their tags. */
export const OUTLINE_COLOUR = "#6a1fb0";
/** The colour of what is in doubt. No hazard is drawn in it. */
export const DOUBT_INK = "#5b3a9e";

/** The paints of a structure, and of the rest of the ship, from above and from the side. */
export const STRUCTURE = { fill: "#bcc6ce", stroke: "#7b8a97" };
export const SURROUNDINGS = { fill: "#e0e6ea", stroke: "#a0adb8" };

/** Lines and shapes that explain the view and are no hazard. */
export const GUIDE_COLOUR = "#135e96";

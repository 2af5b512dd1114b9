import type { PerTier, Tier } from "../rf/limits.ts";

/** The highest limit that a place is over, or neither. */
export type HazardState = Tier | "within";

export const stateOf = (ratio: PerTier): HazardState =>
  ratio.occupational > 1 ? "occupational" : ratio.general > 1 ? "general" : "within";

/** The gravest state anywhere on a deck, whoever may go there. */
export const gravestOf = (zones: { tier: Tier }[]): HazardState =>
  zones.some(({ tier }) => tier === "occupational")
    ? "occupational"
    : zones.length > 0
      ? "general"
      : "within";

/** One look for each state in every picture. They differ in lightness and pattern as well as hue. */
export const HAZARD_LOOKS = {
  occupational: { label: "Over the worker limit", colour: "#c2123c", ink: "#8c0a2a", pattern: "crossed" },
  general: { label: "Over the public limit", colour: "#f7a81b", ink: "#8a5300", pattern: "striped" },
  within: { label: "Within both limits", colour: "#8fd0dc", ink: "#22697a", pattern: "plain" },
} as const satisfies Record<HazardState, object>;

/** The ink of a verdict. The page's theme.css has the same, under these names. */
export const VERDICT_INKS = { bad: "#a50f33", doubt: "#5b3a9e", good: "#14633c" };

/** The plain names of the general-population and occupational limits. */
export const LIMIT_NAMES: PerTier<string> = { general: "public limit", occupational: "worker limit" };

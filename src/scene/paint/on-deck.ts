import { DoubleSide } from "three";

/** For a material that lies on a deck: seen from both sides, and never hidden by the deck itself. */
export const ON_DECK = {
  side: DoubleSide,
  polygonOffset: true,
  polygonOffsetFactor: -1,
  polygonOffsetUnits: -2,
};

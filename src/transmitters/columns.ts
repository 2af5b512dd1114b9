import type { Column } from "./kind.ts";

/** Columns of a schedule that several kinds have. */
export const SHARED_COLUMNS = {
  band: { label: "Band", named: /^band name$/ },
  eirpDbw: { label: "EIRP", named: /^eirp dbw$/ },
  lengthM: { label: "Element length", quantity: "size", named: /\b(element|whip) length\b|^length$/ },
  verticalBeamwidthDeg: { label: "Vertical beam width", quantity: "angle", named: /\b(vertical|vert) beam ?width\b/ },
  distances: { label: "Maker's distances", named: /\bdistances$/ },
} satisfies Record<string, Column>;

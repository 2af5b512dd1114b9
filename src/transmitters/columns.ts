import { UPLINK_BANDS } from "../rf/bands.ts";
import type { Clues, Column } from "./kind.ts";

/** Columns of a schedule that several kinds have. */
export const SHARED_COLUMNS = {
  band: { label: "Band", named: /\bbands?\b/, also: /^(name|operating)$/ },
  eirpDbw: { label: "EIRP", quantity: "eirp", named: /\beirp\b/, also: /^peak$/ },
  lengthM: {
    label: "Element length",
    quantity: "size",
    named: /\b(element|whip|antenna|aerial) length\b|^length$/,
  },
  verticalBeamwidthDeg: {
    label: "Vertical beam width",
    quantity: "angle",
    named: /\b(vertical|vert) beam ?width\b/,
  },
  distances: { label: "Maker's distances", named: /\bdistances$/, also: /^(makers?|s|safe)$/ },
} satisfies Record<string, Column>;

/** The band of a satellite terminal: the one named, else the one that holds its frequency. */
export function uplinkIn({ bands, words, roughMHz = 0 }: Clues): string | undefined {
  const all = Object.entries(UPLINK_BANDS);
  const named = all.find(([band]) => band.toLowerCase() === bands[0]);
  const tuned = all.find(([, [bottom, top]]) => roughMHz >= bottom && roughMHz <= top);
  return (named ?? tuned)?.[0] ?? (/\b(gx|global xpress)\b/.test(words) && !roughMHz ? "Ka" : undefined);
}

import { parseSite } from "./parse-site.ts";
import { SITE_FORMAT, SITE_VERSION, type Site } from "./site.ts";

/** A new ship starts with a rough sea, so that its first verdict errs on the safe side. */
export const blankSite = (name: string): Site =>
  parseSite({
    format: SITE_FORMAT,
    version: SITE_VERSION,
    name,
    motion: { rollDeg: 15, pitchDeg: 4 },
    vessel: { datum: "baseline", decks: [] },
    antennas: [],
  });

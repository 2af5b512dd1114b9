import fc from "fast-check";
import { expect, test } from "vitest";
import { assess } from "../../src/exposure/assess.ts";
import { difference, grow } from "../../src/geometry/clip.ts";
import { areaOf, ringsOf } from "../../src/geometry/polygon.ts";
import { restrictionZones } from "../../src/marking/restriction-zones.ts";
import { check, real } from "../support/arbitraries.js";
import { deck, rectangle, siteOf } from "../support/sites.js";

/** Small sources, some of which only graze the deck's edge or people's heads. */
const sources = fc.array(fc.tuple(real(-11, 11), real(-9, 9), real(1, 3), real(0.3, 3)), {
  minLength: 1,
  maxLength: 6,
});

test("restriction shapes hold their zones, and none is under 2 m² or 0.9 m wide", () => {
  check(30, sources, (each) => {
    const site = siteOf({
      decks: [deck({ holes: [rectangle(2, 1, 5, 4)] })],
      antennas: each.map(([x, y, z, safeDistanceM], i) => ({
        id: `a${i}`,
        kind: "rated",
        position: [x, y, z],
        frequencyMHz: 14250,
        safeDistanceM,
        referenceMWcm2: 1,
      })),
    });
    const assessment = assess(site);
    const shapes = restrictionZones(site, assessment);
    for (const zone of assessment.decks[0].zones) {
      const strictEnough = shapes.filter(({ tier }) => tier === zone.tier || tier === "occupational");
      expect(areaOf(difference(ringsOf([zone]), ringsOf(strictEnough)))).toBeLessThan(1e-3);
    }
    for (const shape of shapes) {
      expect(shape.areaM2).toBeGreaterThanOrEqual(2);
      expect(grow([shape], -0.449)).not.toEqual([]);
    }
  });
});

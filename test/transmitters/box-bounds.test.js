import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { emittersOf } from "../../src/exposure/emitter.ts";
import { check, real } from "../support/arbitraries.js";
import { inRing } from "../support/reference.js";
import { deck, rectangle, siteOf } from "../support/sites.js";

const solid = (id, outline, topZ) => ({ id, outline, bottomZ: 0, topZ, solid: true });
const SCENES = {
  "in free space": {},
  "among steel": {
    decks: [deck(), deck({ id: "roof", z: 7, solid: true, outline: rectangle(-3, -3, 4, 2) })],
    structures: [solid("aft", rectangle(-4, -5, -1.5, 5), 6), solid("port", rectangle(-1, 2.5, 5, 3), 5)],
  },
};
const X_BAND = { kind: "radar", band: "X", peakKw: 25, scannerLengthM: 2 };
const SHARES = [0, 0.25, 0.5, 0.75, 1];
const STEPS = [-1, -0.7, 0, 0.7, 1];

const boxes = fc.record({
  x: real(-7, 7),
  y: real(-7, 7),
  z0: real(-3, 5),
  half: fc.constantFrom(0.02, 0.1, 0.5, 2),
  heightM: fc.constantFrom(0, 0.3, 2),
});

describe.each(Object.keys(SCENES))("%s", (scene) => {
  test.each([
    [{ kind: "whip", band: "VHF", lengthM: 1.3 }],
    [{ kind: "whip", band: "VHF" }],
    [{ kind: "whip", band: "L", eirpDbw: 19 }],
    [{ ...X_BAND, state: "turning" }],
    [{ ...X_BAND, band: "S", scannerLengthM: 3.7, verticalBeamwidthDeg: 25 }],
    [{ ...X_BAND, state: "turning" }, "eu"],
  ])("the bounds of %j hold at every point of a box", (figures, standard = "fcc") => {
    const site = siteOf({
      ...SCENES[scene],
      standard,
      antennas: [{ id: "a", position: [0, 0, 3], ...figures }],
    });
    const [{ pattern }] = emittersOf(site, "envelope", true);
    check(150, boxes, ({ x, y, z0, half, heightM }) => {
      const heights = [
        ...SHARES.map((share) => z0 + share * heightM),
        Math.min(z0 + heightM, Math.max(z0, 0)),
      ];
      const offsets = STEPS.flatMap((i) => STEPS.map((j) => [half * i, half * j]));
      const at = ([dx, dy], z) => pattern.at(x + dx, y + dy, z);
      // Inside a solid structure, a point can go without a shadow that the whole box is shown to have.
      const outside = ([dx, dy]) =>
        !site.vessel.structures.some(({ outline }) => inRing(outline, x + dx, y + dy));
      const inBox = offsets.filter(outside).flatMap((offset) => heights.map((z) => at(offset, z)));
      const inDisc = offsets
        .filter((offset) => Math.hypot(...offset) <= half)
        .map((offset) => at(offset, z0));
      expect(pattern.most(x, y, half, z0, z0 + heightM, 0) * (1 + 1e-9)).toBeGreaterThanOrEqual(
        Math.max(...inBox),
      );
      expect(pattern.least(x, y, z0, half) * (1 - 1e-9)).toBeLessThanOrEqual(Math.min(...inDisc));
    });
  });
});

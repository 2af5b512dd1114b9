import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { SEED } from "../support/arbitraries.js";
import { areaOf, boundsOf } from "../../src/geometry/polygon.ts";
import { placesOn } from "../../src/site/places.ts";
import { plateGroupsOf } from "../../src/site/plate-groups.ts";
import { markPlate } from "../../src/site/vessel-edits.ts";
import { VESSEL_TYPES, vesselFromDimensions } from "../../src/site/templates/vessel-types.ts";
import { validate } from "../../src/input/validate.ts";
import { Vessel } from "../../src/site/vessel.ts";

const from = (min, max) => fc.oneof(fc.constantFrom(min, max), fc.double({ min, max, noNaN: true }));
const anySize = from(20, 460).chain((lengthM) =>
  fc.record({
    lengthM: fc.constant(lengthM),
    beamM: from(Math.max(5, lengthM / 10), Math.min(70, lengthM / 3)),
    mainDeckHeightM: from(0.5, 30),
    deckSpacingM: from(2, 5),
  }),
);

describe.each(VESSEL_TYPES)("$name", ({ id, usual }) => {
  test("is valid, of the size asked, and has room on every deck, over the whole range", () => {
    const holds = (size) => {
      const vessel = validate(Vessel, vesselFromDimensions(id, size));
      const { minX, maxX, minY, maxY } = boundsOf(vessel.hull.outline);
      expect(maxX - minX).toBeCloseTo(size.lengthM, 1);
      expect(maxY - minY).toBeCloseTo(size.beamM, 1);
      expect(Math.min(...vessel.decks.map(({ z }) => z))).toBeCloseTo(size.mainDeckHeightM, 1);
      for (const deck of vessel.decks) expect(areaOf(placesOn(deck, vessel.structures))).toBeGreaterThan(0.3);
    };
    fc.assert(fc.property(anySize, holds), { seed: SEED, numRuns: 80 });
  });

  test("takes no credit that the user did not choose", () => {
    const { hull, decks, structures } = vesselFromDimensions(id, usual);
    expect([hull, ...decks, ...structures].filter(({ solid, nobody }) => solid || nobody)).toEqual([]);
    expect(decks.filter(({ access, restrictions }) => access !== "general" || restrictions)).toEqual([]);
  });
});

test.each([
  [{ lengthM: 110_000 }, /lengthM.*110000.*20 to 460 m/],
  [{ beamM: 60 }, /beamM.*60 m does not suit a length of 110 m. Give 11 to 36.6 m/],
  [{ deckSpacingM: undefined }, /deckSpacingM.*Missing/],
])("refuses %o", (change, message) => {
  expect(() => vesselFromDimensions("ferry", { ...VESSEL_TYPES[0].usual, ...change })).toThrow(message);
});

test("marking many at once leaves out what is glazed, open, unknown or said not to be plate", () => {
  const looks = ["wheelhouse", "mast", "cargo", "balconies", undefined, "tank", "house"];
  const structures = [
    ...looks.map((look) => ({ id: `${look}`, look })),
    { id: "grp", look: "tank", solid: false },
  ];
  const decks = [{ id: "open" }, { id: "room", indoors: true }, { id: "teak", solid: false }];
  const site = { vessel: { hull: {}, decks, structures } };
  const all = plateGroupsOf(site.vessel).flatMap(({ members }) => members);
  const { vessel } = markPlate(site, all, true);
  const marked = [...vessel.decks, ...vessel.structures].filter(({ solid }) => solid);
  expect(marked.map(({ id }) => id)).toEqual(["open", "tank", "house"]);
  expect(vessel.hull.solid).toBe(true);
  expect(markPlate(site, [{ deckId: "open" }], true).vessel.hull.solid).toBeUndefined();
});

test("refuses a hull whose top is under water", () => {
  const vessel = vesselFromDimensions("ferry", VESSEL_TYPES[0].usual);
  const sunk = { ...vessel, hull: { ...vessel.hull, waterlineZ: 8 } };
  expect(() => validate(Vessel, sunk)).toThrow(/hull.topZ.*6 m is not above the waterline, 8 m/);
});

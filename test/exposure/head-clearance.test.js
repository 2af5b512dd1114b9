import { expect, test } from "vitest";
import { beamClearances } from "../../src/exposure/head-clearance.ts";
import { formatClearance } from "../../src/rf/units.ts";
import { RAD } from "../support/reference.js";
import { deck, dish, rectangle, siteOf } from "../support/sites.js";

/*
 * A 1 m dish with a sleeve of 1 m radius, 8 m from the far edge of the deck that it is aimed across. People are 2 m
 * tall. At 2 W it is under 1 mW/cm² everywhere but on the reflector, and at 16 W it is over that for about 25 m.
 */
const clearanceOf = (z, rollDeg, fields = {}, decks = [deck({ outline: rectangle(-0.5, -8, 0.5, -3) })]) =>
  beamClearances(
    siteOf({
      motion: { rollDeg, pitchDeg: 0 },
      personHeightM: 2,
      vessel: { decks },
      antennas: [dish({ position: [0, 0, z], pointing: { azimuthDeg: 90, elevationDeg: 30 }, ...fields })],
    }),
    "envelope",
  )[0];

/** The underside of the sleeve above heads, `outM` from a dish at level `z` whose beam climbs at `deg`. */
const underside = (z, outM, deg) => z + outM * Math.tan(deg * RAD) - 1 / Math.cos(deg * RAD) - 2;

function expectJustUnder({ metres }, trueM) {
  expect(metres).toBeLessThanOrEqual(trueM);
  expect(metres).toBeGreaterThan(trueM - 0.1);
}

test("as aimed, a beam that climbs is lowest over the nearest edge of the deck", () => {
  const { aimed } = clearanceOf(8, 15);
  expectJustUnder(aimed, underside(8, 3, 30));
  expect(aimed.feet[1]).toBeCloseTo(-3, 0);
});

test("at 15° of roll the beam is 10° below the deck, and lowest over the far edge", () => {
  const { lowest } = clearanceOf(8, 15);
  expectJustUnder(lowest, underside(8, 8, -10));
  expect(lowest.feet[1]).toBeLessThan(-7.5);
});

test("a beam that is clear as aimed can reach people in a roll", () => {
  const { aimed, lowest } = clearanceOf(4, 15);
  expect(underside(4, 8, -10)).toBeLessThan(0);
  expect([aimed.metres > 0, lowest.metres]).toEqual([true, 0]);
});

test("the nearest deck is named, and one that nobody may enter does not count", () => {
  const decks = (access) => [
    deck({ outline: rectangle(-0.5, -8, 0.5, -3) }),
    deck({ id: "top", name: "Top", z: 3, access, outline: rectangle(-0.5, -6, 0.5, -4) }),
  ];
  const open = clearanceOf(8, 0, {}, decks("occupational")).aimed;
  expectJustUnder(open, underside(8, 4, 30) - 3);
  expect([open.deckName, clearanceOf(8, 0, {}, decks("none")).aimed.deckName]).toEqual(["Top", "deck"]);
});

test("no height is given where the beam passes over no deck, or is under the limit", () => {
  expect(clearanceOf(8, 15, { pointing: { azimuthDeg: 270, elevationDeg: 30 } }).aimed).toBeUndefined();
  expect(clearanceOf(8, 15, { powerW: 2 })).toEqual({ antennaId: "dish" });
});

test("a clearance is written rounded down, and never as nothing", () => {
  expect([4.29, 0.07].map((metres) => formatClearance(metres))).toEqual(["4.2 m", "under 0.1 m"]);
});

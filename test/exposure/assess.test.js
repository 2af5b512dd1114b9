import { describe, expect, test } from "vitest";
import { assess } from "../../src/exposure/assess.ts";
import { describeDeck } from "../../src/exposure/describe.ts";
import { meterFor, stayTime } from "../../src/exposure/probe.ts";
import { parseSite } from "../../src/site/read-site.ts";
import { perimeterOf } from "../support/reference.js";
import { deck, dish, readCase, rectangle, siteOf } from "../support/sites.js";

const worked = parseSite(readCase("worked.site.json"));
const codesOf = (fields, options) => assess(siteOf(fields), options).findings.map(({ code }) => code);
const SEA = { motion: { rollDeg: 10, pitchDeg: 3 } };
/** 16ηP/(πD²) with η = 9772.4 / 22299.2. */
const NEAR_FIELD = 3.5711;

describe.each(["pointed", "envelope"])("the worked site, %s", (mode) => {
  const expected = readCase("worked.expected.json")[mode];

  test.each(expected.points)("at $at", ({ at, generalRatio }) => {
    const share = meterFor(worked, mode).atPoint(at).generalRatio / generalRatio;
    expect(share).toBeGreaterThan(0.995);
    // Only [20, 0, 12] lies under the aft dish's zone, whose lean is bounded from above.
    expect(share).toBeLessThan(mode === "envelope" && at[0] === 20 ? 1.05 : 1.005);
  });

  test.each(expected.decks)("areas on $id", (exact) => {
    const result = assess(worked, { mode }).decks.find(({ id }) => id === exact.id);
    for (const [tier, key] of [
      ["general", "areaOverGeneralM2"],
      ["occupational", "areaOverOccupationalM2"],
    ]) {
      const perimeter = perimeterOf(result.zones.filter((zone) => zone.tier === tier));
      expect(result[key]).toBeGreaterThanOrEqual(exact[key] - Math.max(0.3, 0.03 * exact[key]));
      expect(result[key]).toBeLessThanOrEqual(exact[key] * 1.05 + 0.2 * perimeter);
    }
  });
});

test("antennas add, a transmit group counts as its worst member, and the margin scales the ratio", () => {
  const ratio = (first, second, rest) =>
    meterFor(
      siteOf({ antennas: [dish(first), dish({ id: "half", powerW: 8, ...second })], ...rest }),
      "envelope",
    ).atPoint([5, 0, 4]).generalRatio;
  const grouped = { transmitGroup: "pair" };
  expect(ratio()).toBeCloseTo(1.5 * NEAR_FIELD, 3);
  expect(ratio(grouped, grouped)).toBeCloseTo(NEAR_FIELD, 3);
  expect(ratio(grouped, grouped, { marginDb: 10 })).toBeCloseTo(10 * NEAR_FIELD, 2);
});

test("two dishes that each comply can fail together", () => {
  const weak = (id, x) => dish({ id, position: [x, 0, 2.6], powerW: 3 });
  expect(assess(siteOf({ antennas: [weak("a", -2)], ...SEA })).compliant).toBe(true);
  expect(assess(siteOf({ antennas: [weak("a", -2), weak("b", 2)], ...SEA })).compliant).toBe(false);
});

test("each access is judged by its own limit", () => {
  const judged = (access) =>
    assess(siteOf({ decks: [deck({ access })], antennas: [dish({ position: [0, 0, 2.6] })] })).decks[0];
  expect(["general", "occupational", "none"].map((access) => judged(access).compliant)).toEqual([
    false,
    true,
    true,
  ]);
  expect(judged("none").areaOverGeneralM2).toBeGreaterThan(50);
  expect(judged("none").maxGeneralRatio).toBeCloseTo(NEAR_FIELD, 1);
});

test("roll brings the beam of a dish that is safe on a level ship down to the deck", () => {
  const antennas = [dish({ position: [0, 0, 3.5] })];
  expect(assess(siteOf({ antennas })).compliant).toBe(true);
  const site = siteOf({ antennas, ...SEA });
  expect(describeDeck(assess(site).decks[0], site)).toMatch(
    /^deck: \d+ m² over the public limit, from dish$/,
  );
});

test("only structures that stand on or pass through a deck take places from it", () => {
  const areaWith = (bottomZ, topZ) =>
    assess(
      siteOf({
        structures: [{ id: "s", outline: rectangle(0, 0, 5, 4).reverse(), bottomZ, topZ }],
        antennas: [dish({ position: [0, 0, 0.5] })],
      }),
    ).decks[0].areaOverGeneralM2;
  expect([areaWith(0, 3), areaWith(-3, 3), areaWith(-3, 0), areaWith(2.5, 5)]).toEqual([300, 300, 320, 320]);
});

test.each([
  ["no decks", { decks: [] }],
  ["no antennas", { antennas: [] }],
  [
    "no place to stand",
    { structures: [{ id: "s", outline: rectangle(-20, -20, 20, 20), bottomZ: 0, topZ: 3 }] },
  ],
])("a site with %s is not compliant: nothing was assessed", (_, fields) => {
  expect(assess(siteOf(fields))).toMatchObject({ verdict: "nothing-assessed", compliant: false });
  expect(codesOf(fields)).toContain("nothing-assessed");
});

test("whatever makes a result look safer raises a finding", () => {
  const high = (fields) => ({ antennas: [dish({ position: [0, 0, 20], ...fields })], ...SEA });
  expect(codesOf(high())).toEqual([]);
  expect(codesOf({ ...high(), motion: {} })).toEqual(["no-motion"]);
  expect(codesOf(high(), { mode: "pointed" })).toEqual(["no-motion"]);
  expect(codesOf({ ...high(), personHeightM: 1 })).toEqual(["low-person-height"]);
  expect(codesOf({ ...high(), decks: [deck({ access: "none" })] })).toEqual(["no-deck-judged"]);
  expect(codesOf(high({ minElevationDeg: 3 }))).toEqual([]);
  expect(codesOf(high({ minElevationDeg: 0 }))).toEqual(["low-minimum-elevation"]);
  expect(codesOf(high({ gainDbi: 35 }))).toEqual(["dish-figures"]);
  expect(codesOf(high({ position: [900, 0, 20] }))).toEqual(["stray-antenna"]);
  const verdictAt = (x) => assess(siteOf(high({ position: [x, 0, 20] }))).verdict;
  expect([verdictAt(40), verdictAt(900)]).toEqual(["compliant", "in-doubt"]);
  expect(codesOf(high({ noTransmitZones: [{ startDeg: 0, stopDeg: 360 }] }))).toEqual(["muted"]);
});

test.each([
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
])("an antenna far off the ship toward %i, %i is queried, and farther still leaves it in doubt", (x, y) => {
  const strayAt = (offM) =>
    assess(siteOf({ antennas: [dish({ position: [x * offM, y * offM, 20] })], ...SEA }), { coarse: true })
      .findings.filter(({ code }) => code === "stray-antenna")
      .map(({ severity }) => severity);
  expect([20, 40, 120].map(strayAt)).toEqual([[], ["warning"], ["violation"]]);
});

test("a place reports the height and pointing that expose it, and a worker's stay time", () => {
  const site = siteOf({ antennas: [dish({ powerW: 48 })], motion: { rollDeg: 15 } });
  const place = meterFor(site, "envelope").standingAt([0, -6, 0]);
  expect(place.generalRatio).toBeCloseTo(3 * NEAR_FIELD, 3);
  expect(place.at).toEqual([0, -6, 2]);
  expect(place.shares[0].pointing.azimuthDeg).toBeCloseTo(90, 6);
  expect(place.shares[0].pointing.elevationDeg).toBeCloseTo(-4.764, 3);
  // 360 s × 5 / 10.714 mW/cm²
  expect(stayTime(place, site)).toEqual({ seconds: 168, periodMinutes: 6 });
});

test.each([
  [0, 7, 5],
  [90, 7, 5],
])(
  "a person who only grazes the sleeve of a beam on bearing %i gets the whole near field",
  (azimuthDeg, x, y) => {
    const antennas = [
      dish({ position: [x, y, 3], minElevationDeg: -10, pointing: { azimuthDeg, elevationDeg: -10 } }),
    ];
    // 10 m out the axis is 3 − 10·tan 10° = 1.2367 m up. This far aside the sleeve is 3 mm high.
    const feet = azimuthDeg === 0 ? [x + 10, y + 0.999999, 0] : [x + 0.999999, y - 10, 0];
    const { generalRatio, at } = meterFor(siteOf({ antennas }), "pointed").standingAt(feet);
    expect([generalRatio, at[2]]).toEqual([expect.closeTo(NEAR_FIELD, 3), expect.closeTo(1.2367, 2)]);
  },
);

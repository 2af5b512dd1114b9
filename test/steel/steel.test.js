import { expect, test } from "vitest";
import { assess } from "../../src/exposure/assess.ts";
import { emittersOf } from "../../src/exposure/emitter.ts";
import { judgedSpaces } from "../../src/exposure/judged-spaces.ts";
import { meterFor } from "../../src/exposure/probe.ts";
import { sheltersOf } from "../../src/exposure/shelter.ts";
import { review } from "../../src/review/review.ts";
import { parseSite } from "../../src/site/read-site.ts";
import { platesIn, struck } from "../support/rays.js";
import { deck, dish, readCase, rectangle, siteOf } from "../support/sites.js";

const block = (id, x0, y0, x1, y1, bottomZ, topZ) => ({
  id,
  outline: rectangle(x0, y0, x1, y1),
  bottomZ,
  topZ,
  solid: true,
  look: "funnel",
});
const AHEAD = dish({ position: [0, 0, 2], minElevationDeg: 0, pointing: { azimuthDeg: 0, elevationDeg: 0 } });
const shareAt = (at, fields) =>
  meterFor(siteOf({ antennas: [AHEAD], ...fields }), "pointed").atPoint(at).shares[0];
const left = (at, structures, fields) =>
  shareAt(at, { structures, ...fields }).mWcm2 / shareAt(at, { ...fields, decks: [] }).mWcm2;

function behindSteel(solid) {
  const data = readCase("faults/behind-steel.site.json");
  Object.assign(data.vessel.structures[0], { solid });
  return review(parseSite(data));
}

test("a solid house clears the deck behind it, on a condition that names it", () => {
  const { decks, conditions, findings } = behindSteel(true);
  expect(decks[1]).toMatchObject({ compliant: true, areaOverGeneralM2: 0 });
  expect(decks[1].freeSpaceAreaOverGeneralM2).toBeCloseTo(behindSteel().decks[1].areaOverGeneralM2, 6);
  expect(conditions).toContainEqual(
    expect.objectContaining({
      code: "shadow",
      structureId: "house",
      message: "house stays unbroken metal plate",
    }),
  );
  expect(findings.filter(({ code }) => ["beam-strike", "behind-unmarked"].includes(code))).toEqual([]);
});

test("unmarked, the house shields nothing and is offered once; marked as not solid, it is not offered", () => {
  const { decks, findings } = behindSteel();
  expect(decks[1].areaOverGeneralM2).toBeGreaterThan(330);
  expect(findings.filter(({ code }) => code === "behind-unmarked")).toMatchObject([{ structureId: "house" }]);
  expect(behindSteel(false).findings.map(({ code }) => code)).not.toContain("behind-unmarked");
});

test("a shadow is 20 dB, however many plates, and starts two Fresnel radii and the dish's radius inside the edge", () => {
  const wall = (edgeY) => block("wall", 5, -20, 5.05, edgeY, -20, 20);
  expect(left([10, 0, 2], [wall(20), block("second", 7, -20, 8, 20, -20, 20)])).toBeCloseTo(0.01, 9);
  // Half way along 10 m at 21 mm: 2·√(0.021 × 2.5) = 0.46 m, and half the dish's 0.5 m.
  expect([left([10, 0, 2], [wall(0.7)]), left([10, 0, 2], [wall(0.85)])]).toEqual([
    1,
    expect.closeTo(0.01, 9),
  ]);
  expect(shareAt([10, 0, 2], { structures: [wall(20)] }).behind).toBe("wall");
});

test("seams are no edges: side by side, stacked, or a wall on a deck", () => {
  const quarters = [-1, 1].flatMap((side) =>
    [
      [-5, 2],
      [2, 9],
    ].map(([z0, z1]) => block(`${side} ${z0}`, 5, 0, 5.3, 6 * side, z0, z1)),
  );
  expect(left([10, 0, 2], quarters)).toBeCloseTo(0.01, 9);
  expect(left([10, 0, 2], quarters.slice(1))).toBe(1);
  const thick = [block("a", 5, -8, 15, -0.3, -5, 9), block("b", 5, -0.3, 15, 8, -5, 9)];
  expect(left([20, 0, 2], thick)).toBeCloseTo(0.01, 9);
  const low = [block("wall", 5, -6, 5.3, 6, 1.8, 9)];
  expect(left([10, 0, 2], low, { decks: [deck({ z: 1.8 })] })).toBe(1);
  const above = { antennas: [{ ...AHEAD, position: [0, 0, 2.4] }] };
  expect(left([10, 0, 2], low, { ...above, decks: [deck({ z: 1.8, solid: true })] })).toBeCloseTo(0.01, 9);
});

test.each([
  [1, -1],
  [1, 0],
  [0, -1],
])(
  "a wall skewed by %i under one skewed by %i leaves a gap that a falling beam gets through",
  (under, over) => {
    const wall = (id, skew, bottomZ, topZ, thickM) => ({
      ...block(id, 0, 0, 1, 1, bottomZ, topZ),
      outline: rectangle(5 - thickM / 2, -4, 5 + thickM / 2, 4).map(([x, y]) => [x + skew * y, y]),
    });
    const walls = (thickM) => [wall("under", under, -9, 2, thickM), wall("over", over, 2, 12, thickM)];
    const pointing = { azimuthDeg: 0, elevationDeg: -22 };
    const antennas = [{ ...AHEAD, position: [0, 0, 4], minElevationDeg: -30, pointing }];
    const plates = platesIn({ decks: [], structures: walls(0.02) });
    // From near the dish's rim, a ray passes over the one and then under the other.
    const z = 4 - 0.08 * (under + over);
    expect(struck(plates, [0, -0.4, z], [10, 0, 0])).toBe(false);
    expect(left([10, 0, 0], walls(0.02), { antennas, decks: [] })).toBe(1);
    expect(left([10, 0, 0], walls(4), { antennas, decks: [] })).toBeCloseTo(0.01, 9);
  },
);

test("a hole in a deck lets the beam through, and VHF casts no shadow", () => {
  const under = (holes, antenna) => ({ decks: [deck({ z: 1, solid: true, holes })], antennas: [antenna] });
  const whip = { id: "w", kind: "whip", position: [0, 0, 2], band: "VHF", lengthM: 1 };
  expect(left([2, 0, 0], [], under([], AHEAD))).toBeCloseTo(0.01, 9);
  expect(left([2, 0, 0], [], under([rectangle(0.9, -0.1, 1.1, 0.1)], AHEAD))).toBe(1);
  expect(left([2, 0, 0], [], under([], whip))).toBe(1);
});

test("an antenna in a solid structure gets no shadow from it", () => {
  expect(left([10, 0, 2], [block("box", -3, -3, 3, 3, 0, 6)])).toBe(1);
});

test("a wall that the dish's rim reaches into casts no shadow for it", () => {
  const leftBehind = (x) => left([10, 0, 2], [block("house", x, -8, 6, 8, -5, 9)]);
  expect([leftBehind(0.3), leftBehind(0.7)]).toEqual([1, expect.closeTo(0.01, 9)]);
});

test("a wall throws the beam back over its unfolded length, onto deck that is clear without it", () => {
  const structures = [block("house", 10, -8, 20, 8, 0, 8)];
  // 10 m out and 15 m back: the near field's 3.5711 mW/cm² × 11.883 m / 25 m.
  expect(shareAt([-5, 0, 2], { structures })).toMatchObject({
    mWcm2: expect.closeTo(1.697, 3),
    off: "house",
  });
  const areaWith = (fields) =>
    assess(siteOf({ decks: [deck({ outline: rectangle(-10, -8, -2, 8) })], antennas: [AHEAD], ...fields }), {
      mode: "pointed",
    }).decks[0].areaOverGeneralM2;
  expect(areaWith()).toBe(0);
  // The sleeve, 2 m wide, over the deck's 8 m.
  expect(areaWith({ structures })).toBeGreaterThanOrEqual(16);
  expect(areaWith({ structures })).toBeLessThan(16 * 1.05 + 0.2 * 20);
});

test.each([0, -30, 30])(
  "a screen that barely tops a bounce does not shadow it, on a ship drawn %i m up",
  (z) => {
    const behindScreen = (topZ) =>
      shareAt([-5, 0, z + 2], {
        antennas: [{ ...AHEAD, position: [0, 0, z + 2] }],
        structures: [
          block("house", 10, -8, 20, 8, z, z + 8),
          block("screen", -2, -8, -1.9, 8, z - 5, z + topZ),
        ],
      }).mWcm2;
    // Two Fresnel radii there are 2·√(0.021 × 22 × 3 / 25) = 0.47 m.
    expect(behindScreen(2.2)).toBeCloseTo(1.697, 3);
    expect(behindScreen(5)).toBeLessThan(0.05);
  },
);

test.each([
  [5.9, -1],
  [-5.9, -1],
  [0, -0.1],
  [0, -11.9],
])("a box %d m aside, from %d m up, takes the bounce that only its edge gets", (y, z0) => {
  const structures = [block("plate", 10, -0.6, 11, 0.6, 1.4, 2.6)];
  const [{ pattern }] = emittersOf(siteOf({ decks: [], antennas: [AHEAD], structures }), "pointed", true);
  // It holds the point 6 m behind the dish: 3.5711 mW/cm² × 11.883 m / 26 m.
  expect(pattern.most(-12, y, 6, z0, z0 + 12, 0)).toBeGreaterThanOrEqual(1.632);
});

test.each([
  [-5, -10.2, 5, -10],
  [-5, 10, 5, 10.2],
  [-10.2, -5, -10, 5],
  [10, -5, 10.2, 5],
])("a plate from %d, %d that shelters only the edge of a deck is named", (...corners) => {
  const site = siteOf({
    decks: [deck({ outline: rectangle(-12, -12, 12, 12) })],
    antennas: [
      {
        id: "r",
        kind: "rated",
        position: [0, 0, 2],
        frequencyMHz: 14250,
        safeDistanceM: 30,
        referenceMWcm2: 1,
      },
    ],
    structures: [block("screen", ...corners, -5, 9)],
  });
  const shelters = sheltersOf(judgedSpaces(site), emittersOf(site, "envelope", true));
  expect(shelters.map(({ plate }) => plate.structureId)).toEqual(["screen"]);
});

test("a deckhead throws a rising beam down again, unless a wall stands in its way", () => {
  const rising = { ...AHEAD, pointing: { azimuthDeg: 0, elevationDeg: 45 } };
  const fields = { decks: [deck({ z: 6, solid: true })], antennas: [rising] };
  expect(shareAt([8, 0, 2], fields)).toMatchObject({ mWcm2: expect.closeTo(3.5711, 3), off: "deck" });
  expect(
    shareAt([8, 0, 2], { ...fields, structures: [block("wall", 6, -8, 6.5, 8, -5, 6)] }).mWcm2,
  ).toBeLessThan(0.04);
});

test("a solid hull puts no lid on a well", () => {
  const pit = rectangle(4, -2, 9, 2);
  const site = siteOf({
    decks: [deck({ z: 1.5, holes: [pit] }), deck({ id: "pit", z: -0.5, outline: pit })],
    antennas: [dish({ position: [0, 0, 4] })],
    motion: { pitchDeg: 25 },
  });
  const hull = { outline: rectangle(-10, -8, 10, 8), waterlineZ: -4, topZ: 1.5, solid: true };
  const shareIn = (at) =>
    meterFor({ ...site, vessel: { ...site.vessel, hull } }, "envelope").atPoint(at).shares[0];
  expect(shareIn([8, 0, 1.2]).mWcm2).toBeCloseTo(3.5711, 3);
  expect(shareIn([-8, 0, -2]).behind).toBe("the hull");
});

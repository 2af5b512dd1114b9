import fc from "fast-check";
import { expect, test } from "vitest";
import { bridgeWarnings, describeRest } from "../../src/aloft/describe.ts";
import { isolate } from "../../src/aloft/isolate.ts";
import { reflectedRatio } from "../../src/aloft/reflections.ts";
import { inEnglish } from "../../src/language/passage.ts";
import { nearestOfWork } from "../../src/aloft/work-space.ts";
import { emittersOf } from "../../src/exposure/emitter.ts";
import { meterFor } from "../../src/exposure/probe.ts";
import { Work } from "../../src/site/work.ts";
import { check, real } from "../support/arbitraries.js";
import { apart, between } from "../support/rays.js";
import { density, unit } from "../support/reference.js";
import { dish, rectangle, siteOf } from "../support/sites.js";

const answer = (antennas, work, fields) => isolate(siteOf({ antennas, ...fields }), Work.parse(work));
const reasonsOf = (...args) =>
  Object.fromEntries(answer(...args).antennas.map(({ antennaId, reason }) => [antennaId, reason]));
const MAST = { at: [10, 0, 8] };
const whip = (id, position, powerW) => ({
  id,
  kind: "whip",
  position,
  frequencyMHz: 156.8,
  gainDbi: 0,
  powerW,
});

test("a dish's near field counts against the public limit, or a trained worker's", () => {
  // 3.571 mW/cm² at 16 W, so 2.23 at 10 W: over half of 1, and under half of 5.
  const antennas = [dish({ powerW: 10 })];
  expect(answer(antennas, MAST)).toMatchObject({
    isolate: ["dish"],
    mayStayOn: [],
    ratioBefore: expect.closeTo(2.232, 1),
    ratioAfter: 0,
  });
  expect(answer(antennas, { ...MAST, who: "worker" })).toMatchObject({
    isolate: [],
    ratioAfter: expect.closeTo(0.446, 2),
  });
});

test.each([
  { noTransmitZones: [{ startDeg: 0, stopDeg: 360 }] },
  { dutyCycle: 0.05 },
  { minElevationDeg: 80 },
])("the setting %j earns no credit", (fields) =>
  expect(answer([dish(fields)], MAST).isolate).toEqual(["dish"]),
);

test("two that are each under half are summed, grouped or not, and the one that is no distress radio goes", () => {
  // At 5 m, 2.56 × 18 W × 2.9·√(5 / 1.912) gives 0.34 of the VHF limit; the dish gives 0.33 at 1.5 W.
  const antennas = [whip("vhf", [17, 0, 8], 18), dish({ powerW: 1.5 })].map((each) => ({
    ...each,
    transmitGroup: "g",
  }));
  expect(answer(antennas, MAST)).toMatchObject({
    isolate: ["dish"],
    mayStayOn: ["vhf"],
    antennas: [{ service: "distress radio" }, {}],
  });
});

test("some are isolated whatever the figures say", () => {
  const radar = (id, x) => ({
    id,
    kind: "radar",
    position: [x, 0, 8],
    band: "X",
    meanPowerW: 0.01,
    scannerLengthM: 2.4,
    state: "turning",
  });
  expect(
    reasonsOf(
      [
        whip("beside", [11.9, 0, 8], 0.01),
        whip("beyond", [12.5, 0, 8], 0.01),
        radar("swings", 13.1),
        radar("clear", 13.4),
        { id: "hf", kind: "hf", position: [-9, 0, 3] },
        { ...whip("unsure", [-9, 5, 3], 0.01), guessed: ["powerW"] },
        { id: "tv", kind: "receiver", position: [-9, -5, 3] },
      ],
      MAST,
    ),
  ).toEqual({ beside: "within-reach", swings: "scanner", hf: "not-predicted", unsure: "guessed" });
});

test("a turning radar counts as stopped", () => {
  const radar = { id: "r", kind: "radar", position: [0, 0, 8], band: "X", peakKw: 25, scannerLengthM: 2.4 };
  const ratioIf = (state) => answer([{ ...radar, state }], MAST).ratioBefore;
  expect(ratioIf("turning")).toBe(ratioIf("stopped"));
  expect(ratioIf("turning")).toBeGreaterThan(0.5);
});

test("the way up and the range of the tide count too", () => {
  const antennas = [whip("w", [14, 0, 1], 25)];
  const isolated = (work) => answer(antennas, { at: [10, 0, 12], ...work }).isolate;
  expect([isolated(), isolated({ to: [10, 0, 0] }), isolated({ heightRangeM: 10 })]).toEqual([
    [],
    ["w"],
    ["w"],
  ]);
});

test("a place far from the ship, or a ship with no transmitters, is refused", () => {
  expect(() => answer([dish()], { at: [900, 0, 8] })).toThrow(/^at: 900, 0, 8 is 890.0 m from the ship/);
  expect(() => answer([], MAST)).toThrow(/no transmitters/);
  expect(answer([dish()], { at: [0, 90, 20] }).isolate).toEqual([]);
});

test("what stays on is under half the limit everywhere within reach, and no shorter list would do", () => {
  const spot = fc.tuple(real(-14, 14), real(-8, 8), real(2, 12));
  const antenna = fc.oneof(
    fc.tuple(spot, real(0.3, 3)).map(([position, powerW]) => dish({ position, powerW, minElevationDeg: 0 })),
    fc.tuple(spot, real(10, 150)).map(([position, powerW]) => whip("w", position, powerW)),
  );
  const ways = [-90, -60, -30, 0, 30, 60, 90].flatMap((el) =>
    Array.from({ length: 12 }, (_, i) => unit(30 * i, el)),
  );
  let summed = 0;
  check(40, fc.array(antenna, { minLength: 4, maxLength: 7 }), spot, real(0, 6), (list, at, climbM) => {
    const site = siteOf({
      antennas: list.map((each, i) => ({ ...each, id: `a${i}` })),
      motion: { rollDeg: 8 },
    });
    const to = at.with(2, at[2] - climbM);
    const result = isolate(site, Work.parse({ at, to }));
    const meter = meterFor(site, "envelope");
    const rows = [0, 0.2, 0.4, 0.6, 0.8, 1]
      .flatMap((t) =>
        ways.flatMap((way) => [1, 2].map((r) => between(at, to, t).map((value, i) => value + r * way[i]))),
      )
      .map((point) => meter.atPoint(point).shares);
    const peakWith = (on) =>
      Math.max(
        ...rows.map((shares) =>
          shares.reduce((sum, s) => sum + (on.includes(s.antennaId) ? s.generalRatio : 0), 0),
        ),
      );
    expect(peakWith(result.mayStayOn)).toBeLessThanOrEqual(result.ratioAfter + 1e-9);
    expect(result.ratioAfter).toBeLessThanOrEqual(0.5);

    const free = result.antennas
      .filter(({ reason }) => reason !== "within-reach")
      .map(({ antennaId }) => antennaId);
    const subsets = Array.from({ length: 2 ** free.length }, (_, bits) =>
      free.filter((_id, i) => bits & (1 << i)),
    );
    // The samples can fall a little short of the true peak.
    for (const on of subsets.filter(({ length }) => length > result.mayStayOn.length))
      expect(peakWith(on)).toBeGreaterThan(0.47);
    if (result.antennas.some(({ reason, ratio }) => reason === "exposure" && ratio <= 0.5)) summed++;
  });
  expect(summed).toBeGreaterThan(15);
});

const rated = (id, position, frequencyMHz) => ({
  id,
  kind: "rated",
  position,
  frequencyMHz,
  safeDistanceM: 1,
  referenceMWcm2: 1,
});

test("a rated source is a stopped scanner in a radar band, and no scanner in another", () => {
  expect(
    reasonsOf(
      [rated("radar", [13.5, 0, 8], 9410), { ...rated("link", [6.5, 0, 8], 14250), safeDistanceM: 0.5 }],
      MAST,
    ),
  ).toEqual({
    radar: "scanner",
  });
  // Stopped, 1 m becomes √(2π × 4 / (0.886 × 0.03186)) = 29.8 m, and the nearest point is 18 m off.
  expect(answer([rated("radar", [-10, 0, 8], 9410)], MAST).ratioBefore).toBeCloseTo((29.84 / 18) ** 2, 1);
});

test("a maker's distance for a turning radar is stretched", () => {
  const radar = {
    id: "r",
    kind: "radar",
    position: [-10, 0, 8],
    frequencyMHz: 9410,
    state: "turning",
    distances: [{ distanceM: 1, mWcm2: 1 }],
  };
  expect(answer([radar], MAST).ratioBefore).toBeCloseTo((29.84 / 18) ** 2, 1);
  expect(answer([{ ...radar, distancesState: "stopped" }], MAST).isolate).toEqual([]);
});

test("both bands of a radome go when it is within reach", () => {
  const band = (id, diameterM) =>
    dish({ id, diameterM, position: [13, 0, 8], powerW: 0.001, gainDbi: undefined, efficiency: 0.6 });
  expect(answer([band("small", 0.6)], MAST).isolate).toEqual([]);
  expect(answer([band("large", 2.4), band("small", 0.6)], MAST).isolate).toEqual(["large", "small"]);
});

test("a solid funnel shields a worker well behind it, but not one who climbs it", () => {
  const structures = [{ id: "funnel", outline: rectangle(8, -6, 16, 6), bottomZ: 0, topZ: 20, solid: true }];
  const isolated = (at) => answer([dish()], { at }, { structures }).isolate;
  expect([isolated([22, 0, 8]), isolated([16, 0, 8]), isolated([12, 0, 8])]).toEqual([
    [],
    ["dish"],
    ["dish"],
  ]);
});

test("solid plate shields nobody who can reach it", () => {
  const structures = [
    { id: "screen", outline: rectangle(8, -30, 9, 30), bottomZ: -20, topZ: 30, solid: true },
  ];
  const isolated = (work) => answer([dish()], work, { structures }).isolate;
  // 3 m behind the plate.
  expect([2, 3].map((reachM) => isolated({ at: [12, 0, 4], reachM }))).toEqual([[], ["dish"]]);
});

test("a reflection counts at the nearest point that a worker can reach, from along the beam or beside it", () => {
  const aimed = dish({ minElevationDeg: 0, pointing: { azimuthDeg: 0, elevationDeg: 0 } });
  const structures = [{ id: "wall", outline: rectangle(10, -3, 11, 3), bottomZ: 0, topZ: 9 }];
  const emitters = emittersOf(siteOf({ decks: [], antennas: [aimed], structures }), "pointed");
  const ratioAt = (y) => reflectedRatio(emitters, Work.parse({ at: [-6, y, 2.5], reachM: 4 }), "general");
  // 10 m to the wall and 16 m back, less the reach, and less up to half the dish.
  expect(ratioAt(0)).toBeGreaterThanOrEqual(density(aimed, 22, 0));
  expect(ratioAt(0)).toBeLessThan(density(aimed, 21, 0));
  for (const y of [-4, 4]) expect(ratioAt(y)).toBeGreaterThanOrEqual(density(aimed, 26, 0));
  expect(ratioAt(8)).toBe(0);
});

test("the gap to a slanting climb is that to the nearest of its points", () => {
  const spot = fc.tuple(real(-10, 10), real(-10, 10), real(0, 20));
  check(50, spot, spot, spot, (at, to, point) => {
    const gaps = Array.from({ length: 1001 }, (_, i) => apart(between(at, to, i / 1000), point));
    expect(nearestOfWork(Work.parse({ at, to }), point).gapM).toBeCloseTo(Math.min(...gaps), 1);
  });
});

test("a guessed position does not stretch the ship, and a slip in one end of a climb is refused", () => {
  const lost = { ...whip("w", [300, 0, 8], 1), guessed: ["position"] };
  expect(() => answer([lost], { at: [290, 0, 8] })).toThrow(/280.0 m from the ship/);
  expect(() => answer([dish()], { ...MAST, to: [10, 0, 3000] })).toThrow(/^to: /);
});

test("the words tell of a roll of zero, and of the last radar", () => {
  const radar = (id, x) => ({
    id,
    kind: "radar",
    position: [x, 0, 8],
    band: "X",
    meanPowerW: 0.001,
    scannerLengthM: 2,
  });
  const said = (antennas, rollDeg) => {
    const site = siteOf({ antennas, motion: { rollDeg } });
    const isolation = isolate(site, Work.parse(MAST));
    return inEnglish([
      describeRest(isolation),
      ...bridgeWarnings(site, isolation).map(({ message }) => message),
    ]);
  };
  expect(said([radar("X", 11), radar("S", -9)], 0)).toMatch(
    /only on an upright ship.*loses 1 radar: X. It keeps S/,
  );
  expect(said([radar("X", 11), whip("w", [-9, 0, 8], 1)], 8)).toMatch(/up to 8° of roll.*NO RADAR is left/);
});

test("500 antennas along a 300 m climb are refused, with the remedy", () => {
  const antennas = Array.from({ length: 500 }, (_, i) => whip(`w${i}`, [0.6 * i, 0, 3], 25));
  expect(() => answer(antennas, { at: [0, 0, 9], to: [300, 0, 9] })).toThrow(/shorter parts/);
});

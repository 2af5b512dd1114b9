import { describe, expect, test } from "vitest";
import { scheduleCsv } from "../../src/export/schedule-csv.ts";
import { assess } from "../../src/exposure/assess.ts";
import { reachOf } from "../../src/exposure/emitter.ts";
import { meterFor } from "../../src/exposure/probe.ts";
import { readSchedule } from "../../src/import/schedule/read-schedule.ts";
import { readSheets } from "../../src/import/schedule/sheet.ts";
import { deck, dish, rectangle, siteOf } from "../support/sites.js";

const whip = (fields) => ({
  id: "whip",
  kind: "whip",
  position: [0, 0, 1],
  frequencyMHz: 146,
  powerW: 25,
  gainDbi: 3,
  ...fields,
});
const rated = (fields) => ({
  id: "radar",
  kind: "rated",
  position: [0, 0, 1],
  frequencyMHz: 9410,
  safeDistanceM: 3,
  referenceMWcm2: 1,
  ...fields,
});

const probe = (antennas, at, rest) => meterFor(siteOf({ antennas, ...rest }), "pointed").atPoint(at);
const densityOf = (antenna, at) => probe([antenna], at).mWcm2;
function reach(antenna, rest) {
  const site = siteOf({ antennas: [antenna], ...rest });
  return reachOf(site.antennas[0], site);
}

/** 25 W × 10^0.3 / 4π is 3.9695 W/m² at one metre, and the deck's reflection makes it 2.56 times that. */
const WHIP_AT_1_M = 1.016178;

describe("a whip outside marine VHF", () => {
  test("follows the far-field formula in every direction, after loss and duty cycle", () => {
    for (const at of [
      [2, 0, 1],
      [0, -2, 1],
      [0, 0, 3],
    ])
      expect(densityOf(whip(), at)).toBeCloseTo(WHIP_AT_1_M / 4, 5);
    expect(densityOf(whip({ lineLossDb: 10, dutyCycle: 0.5 }), [1, 0, 1])).toBeCloseTo(WHIP_AT_1_M / 20, 5);
  });

  test("counts range from the nearest part of its element", () => {
    expect(densityOf(whip({ lengthM: 2 }), [0, 0, 4])).toBeCloseTo(WHIP_AT_1_M / 4, 5);
    expect(reach(whip({ lengthM: 2 })).general).toBeCloseTo(Math.sqrt(WHIP_AT_1_M / 0.2), 4);
  });

  test.each([
    [{}, 0.2],
    [{ standard: "safety-code-6" }, 0.1291],
    [{ marginDb: 10 }, 0.02],
  ])("has the safe distance that %j gives", (criteria, limit) => {
    expect(reach(whip(), criteria).general).toBeCloseTo(Math.sqrt(WHIP_AT_1_M / limit), 4);
  });

  test("below 30 MHz is sent to its own kind", () => {
    expect(() => siteOf({ antennas: [whip({ frequencyMHz: 8.291 })] })).toThrow(
      /frequencyMHz.*8\.291.*the kind "hf"/,
    );
  });
});

describe("a rated source", () => {
  test("gives the maker's density at the maker's distance, the inverse square nearer, and 1/r farther", () => {
    expect([1.5, 3, 6].map((x) => densityOf(rated(), [x, 0, 1]))).toEqual([4, 1, 0.5]);
    expect(reach(rated()).occupational).toBeCloseTo(3 / Math.sqrt(5));
  });

  test("rated at 100 W/m², falls only as 1/r", () => {
    const radar = rated({ safeDistanceM: 0.5, referenceMWcm2: 10 });
    expect([1, 5, 10].map((x) => densityOf(radar, [x, 0, 1]))).toEqual([5, 1, 0.5]);
    expect(reach(radar)).toEqual({ general: 5, occupational: 1 });
  });

  test("falls as 1/r until it meets a public limit that is under 1 mW/cm²", () => {
    const link = rated({ frequencyMHz: 146 });
    // 1 mW/cm² at 3 m is the limit of 0.2 at 15 m.
    expect(reach(link).general).toBeCloseTo(15, 6);
    expect(densityOf(link, [12, 0, 1])).toBeCloseTo(0.25, 6);
  });

  test.each([
    [19, 1],
    [-19, 1],
    [21, 0.1],
    [-90, 0.1],
  ])("with a 20° beam has, %d° off the deck plane, %d of its strength", (deg, share) => {
    const at = [3 * Math.cos((deg * Math.PI) / 180), 0, 1 + 3 * Math.sin((deg * Math.PI) / 180)];
    expect(densityOf(rated({ verticalBeamwidthDeg: 20 }), at)).toBeCloseTo(share);
    expect(densityOf(rated(), at)).toBeCloseTo(1);
  });

  test("clears a deck under it only when its beam is known to be narrow", () => {
    const complies = (fields) =>
      assess(siteOf({ antennas: [rated({ position: [0, 0, 4], ...fields })] })).compliant;
    expect(complies({})).toBe(false);
    expect(complies({ verticalBeamwidthDeg: 20 })).toBe(true);
  });
});

test.each([
  [whip(), Math.sqrt(WHIP_AT_1_M / 0.2)],
  [rated(), 3],
  [rated({ verticalBeamwidthDeg: 20 }), 3],
])("the zone round %j is its circle, never less and barely more", (antenna, radiusM) => {
  const [{ areaOverGeneralM2 }] = assess(siteOf({ antennas: [antenna] })).decks;
  expect(areaOverGeneralM2).toBeGreaterThanOrEqual(Math.PI * radiusM ** 2);
  expect(areaOverGeneralM2).toBeLessThan(1.05 * Math.PI * radiusM ** 2 + 0.4 * Math.PI * radiusM);
});

test.each([
  [-200, 0, 60, 8],
  [200, 0, 60, 8],
  [0, -200, 8, 60],
  [0, 200, 8, 60],
])("a long deck far from the origin, at %i, %i, is checked to both its ends", (x, y, halfX, halfY) => {
  const decks = [deck({ outline: rectangle(x - halfX, y - halfY, x + halfX, y + halfY) })];
  const antennas = [-1, 1].map((end) =>
    rated({ id: `r${end}`, position: [x + end * (halfX - 4), y + end * (halfY - 4), 1] }),
  );
  const [{ areaOverGeneralM2 }] = assess(siteOf({ decks, antennas }), { coarse: true }).decks;
  expect(areaOverGeneralM2).toBeGreaterThanOrEqual(2 * Math.PI * 3 ** 2);
});

test("a zone names every antenna that gives a quarter of the limit in it, however strong the first", () => {
  // Each of the others is 3 m over people's heads.
  const over = (id, referenceMWcm2) => rated({ id, position: [0, 0, 5], referenceMWcm2 });
  const [{ zones }] = assess(siteOf({ antennas: [rated(), over("third", 0.33), over("tenth", 0.1)] })).decks;
  expect(zones.find(({ tier }) => tier === "general").antennaIds).toEqual(["radar", "third"]);
});

test.each([
  [60, 40],
  [-60, -40],
])("a top at %i, %i is asked about, far as it is from the origin", (x, y) => {
  const structures = [
    { id: "tank", look: "tank", outline: rectangle(x - 2, y - 2, x + 2, y + 2), bottomZ: 0, topZ: 6 },
  ];
  const { placesInDoubt } = assess(siteOf({ structures, antennas: [rated({ position: [x, y, 9] })] }));
  expect(placesInDoubt.map(({ id }) => id)).toEqual(["top:tank"]);
});

test.each([
  ["fcc", 0.2, 1],
  ["safety-code-6", 0.1291, 0.06455 * Math.sqrt(146)],
])("under %s, each kind adds its share of its own limit", (standard, vhfGeneral, vhfOccupational) => {
  const antennas = [
    dish({ position: [-5, 0, 1], gainDbi: undefined, efficiency: 0.5, powerW: 2, minElevationDeg: 0 }),
    whip({ position: [0, 4, 1] }),
    rated({ position: [0, -6, 1] }),
  ];
  const microwave = (16 * 0.5 * 2) / Math.PI / 10 + 0.5;
  const result = probe(antennas, [0, 0, 1], { standard });
  expect(result.shares.every(({ generalRatio }) => generalRatio < 1)).toBe(true);
  expect(result.generalRatio).toBeCloseTo(microwave + WHIP_AT_1_M / 16 / vhfGeneral, 4);
  expect(result.occupationalRatio).toBeCloseTo(microwave / 5 + WHIP_AT_1_M / 16 / vhfOccupational, 4);
});

describe("a schedule", () => {
  const read = async (csv) =>
    readSchedule((await readSheets(Buffer.from(csv)))[0], siteOf({ antennas: [] }), {});

  test("carries every kind, and a controller's limits, out and back", async () => {
    const { antennas } = siteOf({
      antennas: [
        dish({ maxZones: 2, minZoneWidthDeg: 5 }),
        whip({ lengthM: 1.2 }),
        rated({ verticalBeamwidthDeg: 22 }),
      ],
    });
    expect((await read(scheduleCsv(antennas))).antennas).toEqual(antennas);
  });

  test.each(["two", "2.5", "0"])("asks about %s as the most zones", async (cell) => {
    const { questions } = await read(
      `Name,x,y,z,Diameter,Frequency,Gain,Power,Max zones\nA,0,0,3,1,14250,39.9,16,${cell}`,
    );
    expect(questions.map(({ text }) => text)).toEqual([expect.stringMatching(/Max zones.*not allowed/)]);
  });
});
